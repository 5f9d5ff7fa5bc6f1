% Status   : Theorem
% Strategy : induction=on,unify_depth=0,postpone=off,prim=0,leibniz=never
% Without  : induction=off
% The claim must hold of every accumulator, not only of the given one.
thf(z,type,z: $i). thf(s,type,s: $i > $i). thf(add,type,add: $i > $i > $i).
thf(base,axiom,! [Y: $i] : ((add @ z @ Y) = Y)).
thf(step,axiom,! [X: $i,Y: $i] : ((add @ (s @ X) @ Y) = (add @ X @ (s @ Y)))).
thf(induction,axiom,! [P: $i > $o] :
  (((P @ z) & ! [X: $i] : ((P @ X) => (P @ (s @ X)))) => ! [X: $i] : (P @ X))).
thf(goal,conjecture,! [Y: $i,X: $i] : ((add @ X @ (s @ Y)) = (s @ (add @ X @ Y)))).
