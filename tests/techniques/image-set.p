% Status   : Theorem
% Strategy : solve=explicit,prim=0,unify_depth=0,postpone=off
% Without  : solve=none
% The set is what its lower bound puts in.
thf(f,type,f: $i > $i). thf(p,type,p: $i > $o).
thf(injective,axiom,! [X: $i,Y: $i] : (((f @ X) = (f @ Y)) => (X = Y))).
thf(goal,conjecture,? [S: $i > $o] :
  (! [X: $i] : ((p @ X) => (S @ (f @ X))) & ! [X: $i] : (~ (p @ X) => ~ (S @ (f @ X))))).
