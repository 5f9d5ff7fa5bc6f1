% Status   : Theorem
% Strategy : one_point=on,instances=none,unify_depth=0,postpone=off,prim=0,leibniz=never,lambda_free=on
% Without  : one_point=off
% The premise of the rule defines its function variable.
thf(g,type,g: $i > $i > $i). thf(a,type,a: $i). thf(p,type,p: $i > $o).
thf(rule,axiom,! [F: $i > $i] : (! [X: $i] : ((F @ X) = (g @ X @ X)) => (p @ (F @ a)))).
thf(goal,conjecture,p @ (g @ a @ a)).
