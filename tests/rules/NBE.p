% Status   : Theorem
% Formulas that imply each other are equal.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(goal,conjecture,(s & t) = (t & s)).
