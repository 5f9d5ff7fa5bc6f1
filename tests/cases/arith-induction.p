% Status   : Theorem
% Induction on an integer, from 0.
tff(sum_type,type,sum: $int > $int).
tff(sum_1,axiom,sum(0) = 0).
tff(sum_2,axiom,! [N: $int] : ($greater(N,0) => sum(N) = $sum(sum($difference(N,1)),N))).
tff(goal,conjecture,! [N: $int] : ($greatereq(N,0) => $product(2,sum(N)) = $product(N,$sum(N,1)))).
