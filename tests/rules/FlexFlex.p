% Status   : Theorem
% Two constant functions will do.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(goal,conjecture,? [F: $i > $i, G: $i > $i] : ((F @ a) = (G @ b))).
