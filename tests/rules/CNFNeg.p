% Status   : Theorem
% Modus tollens.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(premise1,axiom,s => t).
thf(premise2,axiom,~ t).
thf(goal,conjecture,~ s).
