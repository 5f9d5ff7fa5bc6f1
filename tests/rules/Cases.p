% Status   : Theorem
% Strategy : cases=instead
% The argument is true or false.
thf(s_type,type,s: $o).
thf(p_type,type,p: $i > $o).
thf(m_type,type,m: $o > $i).
thf(premise1,axiom,p @ (m @ $true)).
thf(premise2,axiom,p @ (m @ $false)).
thf(goal,conjecture,p @ (m @ s)).
