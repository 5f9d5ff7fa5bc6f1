% Status   : Theorem
% Each of the three conjunctive shapes.
thf(a_type,type,a: $i).
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(u_type,type,u: $o).
thf(p_type,type,p: $i > $o).
thf(premise1,axiom,s & t).
thf(goal,conjecture,((s & t) => u) => (u | (p @ a))).
