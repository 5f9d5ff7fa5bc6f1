% Status   : Theorem
% Strategy : extensionality=on,flex_terms=none,support=all
% Without  : extensionality=off
% Two sets are equal by two inclusions.
fof(antisymmetry,axiom,! [A,B] : ((subset(A,B) & subset(B,A)) => A = B)).
fof(inclusion,axiom,! [A,B] : (! [X] : (in(X,A) => in(X,B)) => subset(A,B))).
fof(union,axiom,! [X,A,B] : (in(X,union(A,B)) <=> (in(X,A) | in(X,B)))).
fof(goal,conjecture,! [A,B] : union(A,B) = union(B,A)).
