% Status   : Theorem
% Strategy : unify_depth=0,choice=none
% F needs an imitation, which the unifier is not allowed.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(h_type,type,h: $i > $i > $i).
thf(goal,conjecture,? [F: $i > $i] : (((F @ a) = (h @ a @ a)) & ((F @ b) = (h @ b @ a)))).
