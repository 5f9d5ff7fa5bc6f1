% Status   : Theorem
% Both quotients multiply X, and only their difference says anything.
tff(g,conjecture,! [X: $int,Y: $int,Z: $int] :
  ($less(0,X) => $remainder_e($sum($product(X,Y),Z),X) = $remainder_e(Z,X))).
