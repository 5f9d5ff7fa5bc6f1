% Status   : Theorem
% Strategy : split=all
% Only the SAT solver sees that no case is left.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(premise1,axiom,s | t).
thf(premise2,axiom,s | ~ t).
thf(premise3,axiom,~ s | t).
thf(goal,conjecture,s & t).
