% Status   : Theorem
% The goal is a premise.
thf(s_type,type,s: $o).
thf(premise1,axiom,s).
thf(goal,conjecture,s).
