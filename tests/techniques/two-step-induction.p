% Status   : Theorem
% Strategy : trials=1,induction=on,instances=none,prim=0,split=all,leibniz=never,unify_depth=0,postpone=off,flex_atoms=none
% Without  : trials=0
% The induction only goes through for the claim about a number and its successor together.
thf(z,type,z: $i). thf(s,type,s: $i > $i). thf(p,type,p: $i > $o).
thf(induction,axiom,! [P: $i > $o] : (((P @ z) & ! [X: $i] : ((P @ X) => (P @ (s @ X))))
  => ! [X: $i] : (P @ X))).
thf(start,axiom,(p @ z) & (p @ (s @ z))).
thf(step,axiom,! [X: $i] : ((p @ X) => (p @ (s @ (s @ X))))).
thf(goal,conjecture,! [X: $i] : (p @ X)).
