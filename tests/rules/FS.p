% Status   : Theorem
% No term without choice denotes this function.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(premise1,axiom,a != b).
thf(goal,conjecture,? [F: $i > $i] : (((F @ a) = b) & ((F @ b) = a))).
