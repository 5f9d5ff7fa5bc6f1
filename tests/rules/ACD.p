% Status   : Theorem
% The axiom makes e a choice operator, and is used only through ACI.
thf(a_type,type,a: $i).
thf(p_type,type,p: $i > $o).
thf(e_type,type,e: ($i > $o) > $i).
thf(premise1,axiom,! [P: $i > $o, X: $i] : ((P @ X) => (P @ (e @ P)))).
thf(premise2,axiom,p @ a).
thf(goal,conjecture,p @ (e @ p)).
