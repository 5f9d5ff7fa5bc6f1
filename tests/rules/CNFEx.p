% Status   : Theorem
% A Skolem function for the premise, and a Skolem constant for the goal.
thf(r_type,type,r: $i > $i > $o).
thf(premise1,axiom,! [X: $i] : ? [Y: $i] : (r @ X @ Y)).
thf(goal,conjecture,! [X: $i] : ? [Y: $i, Z: $i] : ((r @ X @ Y) & (r @ Y @ Z))).
