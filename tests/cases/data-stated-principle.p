% Status   : Theorem
% No datatype is declared, as in the exports of proof assistants.
thf(n_type,type,n: $tType).
thf(o_type,type,o: n).
thf(next_type,type,next: n > n).
thf(principle,axiom,! [P: n > $o,X: n] : ((P @ o) => ((! [Y: n] : ((P @ Y) => (P @ (next @ Y)))) => (P @ X)))).
thf(add_type,type,add: n > n > n).
thf(add_1,axiom,! [Y: n] : ((add @ o @ Y) = Y)).
thf(add_2,axiom,! [X: n,Y: n] : ((add @ (next @ X) @ Y) = (next @ (add @ X @ Y)))).
thf(goal,conjecture,! [X: n,Y: n] : ((add @ X @ Y) = (add @ Y @ X))).
