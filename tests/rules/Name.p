% Status   : Theorem
% Strategy : naming=1
% Distributing would multiply the clauses.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(u_type,type,u: $o).
thf(premise1,axiom,(s & t) | (u & s)).
thf(goal,conjecture,s).
