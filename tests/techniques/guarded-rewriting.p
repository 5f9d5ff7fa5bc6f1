% Status   : Theorem
% Strategy : guards=rewrite,soft_types=on
% Without  : guards=none,soft_types=off
% Each use of the law needs the type of a compound term.
fof(sum,axiom,! [X,Y] : ((in(X,c) & in(Y,c)) => in(plus(X,Y),c))).
fof(product,axiom,! [X,Y] : ((in(X,c) & in(Y,c)) => in(times(X,Y),c))).
fof(real,axiom,! [X] : (in(X,r) => in(X,c))).
fof(law,axiom,! [X] : (in(X,c) => minus(minus(X)) = X)).
fof(goal,conjecture,! [A,B] : ((in(A,r) & in(B,c)) =>
  minus(minus(plus(times(plus(A,B),times(B,B)),times(plus(A,A),times(A,plus(B,A))))))
  = plus(times(plus(A,B),times(B,B)),times(plus(A,A),times(A,plus(B,A)))))).
