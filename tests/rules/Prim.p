% Status   : Theorem
% No other clause suggests a value for P.
thf(a_type,type,a: $i).
thf(goal,conjecture,? [P: $i > $o] : (P @ a)).
