% Status   : Theorem
% What is chosen from an inhabited set is in it.
thf(a_type,type,a: $i).
thf(p_type,type,p: $i > $o).
thf(premise1,axiom,p @ a).
thf(goal,conjecture,p @ (@+ [X: $i] : (p @ X))).
