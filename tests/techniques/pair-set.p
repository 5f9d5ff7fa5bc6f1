% Status   : Theorem
% Strategy : trials=1,restart=30,instances=none,prim=0,split=all,leibniz=never,unify_depth=0,postpone=off,flex_atoms=none
% Without  : trials=0
% No formula mentions the set of a and b, whose least element decides the question.
thf(le,type,le: $i > $i > $o). thf(a,type,a: $i). thf(b,type,b: $i).
thf(least,axiom,! [S: $i > $o] : (? [X: $i] : (S @ X)
  => ? [M: $i] : ((S @ M) & ! [Y: $i] : ((S @ Y) => (le @ M @ Y))))).
thf(goal,conjecture,(le @ a @ b) | (le @ b @ a)).
