% Status   : Theorem
% Resolution alone never shortens these clauses.
thf(p_type,type,p: $i > $o).
thf(premise1,axiom,! [X: $i, Y: $i] : ((p @ X) | (p @ Y))).
thf(goal,conjecture,? [X: $i, Y: $i] : ((p @ X) & (p @ Y))).
