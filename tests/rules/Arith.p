% Status   : Theorem
% Strategy : engine=instantiation
% No integer lies between two neighbours.
tff(goal,conjecture,! [X: $int,Y: $int] : ($less(X,Y) => $lesseq($sum(X,1),Y))).
