% Status   : CounterSatisfiable
% Modus ponens derives tautologies without end, and never the bare proposition c. There are
% infinitely many formulas, so no finite model shows that. A search runs until something stops it,
% which makes this the problem to try limits and signals on.
thf(imp_type,type,imp: $i > $i > $i).
thf(c_type,type,c: $i).
thf(provable_type,type,provable: $i > $o).
thf(modus_ponens,axiom,
    ! [X: $i,Y: $i] : (((provable @ (imp @ X @ Y)) & (provable @ X)) => (provable @ Y))).
thf(weakening,axiom,! [X: $i,Y: $i] : (provable @ (imp @ X @ (imp @ Y @ X)))).
thf(distribution,axiom,
    ! [X: $i,Y: $i,Z: $i] :
      (provable @ (imp @ (imp @ X @ (imp @ Y @ Z)) @ (imp @ (imp @ X @ Y) @ (imp @ X @ Z))))).
thf(c_is_atomic,axiom,! [X: $i] : ((imp @ X @ X) != c)).
thf(formulas_differ,axiom,! [X: $i,Y: $i] : (((imp @ X @ X) = (imp @ Y @ Y)) => (X = Y))).
thf(goal,conjecture,provable @ c).
