% Status   : Theorem
% A universal premise and an existential goal.
thf(a_type,type,a: $i).
thf(r_type,type,r: $i > $i > $o).
thf(premise1,axiom,! [X: $i, Y: $i] : (r @ X @ Y)).
thf(goal,conjecture,? [X: $i] : (r @ X @ a)).
