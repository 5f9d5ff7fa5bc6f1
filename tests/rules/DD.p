% Status   : Theorem
% The repeated literals are not neighbours, so Simp misses them.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(premise1,axiom,(s | t) | s).
thf(premise2,axiom,~ t).
thf(goal,conjecture,s).
