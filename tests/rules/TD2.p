% Status   : Theorem
% The first premise says nothing.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(u_type,type,u: $o).
thf(premise1,axiom,(s | t) | ~ s).
thf(premise2,axiom,t & u).
thf(goal,conjecture,t).
