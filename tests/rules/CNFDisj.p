% Status   : Theorem
% Each of the three disjunctive shapes.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(u_type,type,u: $o).
thf(premise1,axiom,s | t).
thf(premise2,axiom,s => u).
thf(premise3,axiom,~ (t & ~ u)).
thf(goal,conjecture,u).
