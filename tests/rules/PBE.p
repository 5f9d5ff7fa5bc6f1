% Status   : Theorem
% Equal formulas imply each other.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(u_type,type,u: $o).
thf(premise1,axiom,s = (t & u)).
thf(goal,conjecture,s => t).
