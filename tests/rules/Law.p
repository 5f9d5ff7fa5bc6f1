% Status   : Theorem
% Strategy : engine=instantiation
% Only a law says what a floor is.
tff(goal,conjecture,! [X: $real] : $lesseq($floor(X),X)).
