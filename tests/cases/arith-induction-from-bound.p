% Status   : Theorem
% The bound is another variable of the goal.
tff(f_type,type,f: $int > $int).
tff(f_1,axiom,! [N: $int] : $lesseq(f(N),f($sum(N,1)))).
tff(goal,conjecture,! [A: $int,B: $int] : ($less(A,B) => $lesseq(f(A),f(B)))).
