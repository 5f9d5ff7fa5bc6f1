% Status   : Theorem
% The equation applies only once Y is instantiated.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(h_type,type,h: $i > $i > $i).
thf(p_type,type,p: $i > $o).
thf(premise1,axiom,! [X: $i] : ((h @ a @ X) = X)).
thf(premise2,axiom,p @ b).
thf(goal,conjecture,? [Y: $i] : (p @ (h @ Y @ b))).
