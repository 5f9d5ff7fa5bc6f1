% Status   : Theorem
% The equation names the witness.
thf(a_type,type,a: $i).
thf(p_type,type,p: $i > $o).
thf(premise1,axiom,p @ a).
thf(goal,conjecture,? [X: $i] : ((X = a) & (p @ X))).
