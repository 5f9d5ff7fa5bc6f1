% Status   : Theorem
% Strategy : schemas=on,flex_atoms=none,select=none,instances=none,unify_depth=0,postpone=off,prim=0,leibniz=never
% Without  : schemas=off
% The conclusion of the rule tells which sets its premise is about.
thf(below,type,below: ($i > $o) > ($i > $o) > $o). thf(p,type,p: $i > $o). thf(q,type,q: $i > $o).
thf(rule,axiom,! [S: $i > $o,T: $i > $o] : (! [X: $i] : ((S @ X) => (T @ X)) => (below @ S @ T))).
thf(goal,conjecture,below @ (^ [X: $i] : ((p @ X) & (q @ X))) @ p).
