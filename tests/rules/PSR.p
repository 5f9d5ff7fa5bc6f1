% Status   : Theorem
% Strategy : input_first=on
% The equation cannot rewrite, since each side has a variable of its own.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(c_type,type,c: $i).
thf(f_type,type,f: $i > $i).
thf(g_type,type,g: $i > $i).
thf(h_type,type,h: $i > $i > $i).
thf(premise1,axiom,! [X: $i, Y: $i] : ((f @ X) = (g @ Y))).
thf(goal,conjecture,(h @ a @ (f @ b)) = (h @ a @ (g @ c))).
