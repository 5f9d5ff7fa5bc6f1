% Status   : Theorem
% Strategy : input_first=on
% An instance of the disequation deletes a literal.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(f_type,type,f: $i > $i).
thf(g_type,type,g: $i > $i).
thf(premise1,axiom,! [X: $i] : ((f @ X) != a)).
thf(premise2,axiom,((f @ b) = a) | ((g @ b) = a)).
thf(goal,conjecture,(g @ b) = a).
