% Status   : Theorem
% Functions with equal values are equal.
thf(f_type,type,f: $i > $i).
thf(g_type,type,g: $i > $i).
thf(premise1,axiom,! [X: $i] : ((f @ X) = (g @ X))).
thf(goal,conjecture,f = g).
