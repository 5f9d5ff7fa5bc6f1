% Status   : Theorem
% Strategy : flex_terms=into_applied
% An injective function has a left inverse.
thf(f_type,type,f: $i > $i).
thf(premise1,axiom,! [X: $i, Y: $i] : (((f @ X) = (f @ Y)) => (X = Y))).
thf(goal,conjecture,? [G: $i > $i] : ! [X: $i] : ((G @ (f @ X)) = X)).
