% Status   : Theorem
% Strategy : chaining=on
% Without  : chaining=off
% The witness must make up for any summand, which no term of the problem does.
tff(f_type,type,f: $int > $int).
tff(above,axiom,! [X: $int] : $greater(f(X),X)).
tff(goal,conjecture,! [Y: $int,Z: $int] : ? [X: $int] : $less(Y,$sum(Z,f(X)))).
