% Status   : Theorem
% Strategy : solve=fixed_points,pfe=instead,nfe=instead,by_size=2,flex_weight=30,literal_weight=30,unifiers=2,constraints=0,unify_depth=0,postpone=off,prim=0,leibniz=never
% Without  : solve=explicit
% A monotone map on sets has a fixed point.
thf(f,type,f:($i>$o)>$i>$o).
thf(m,axiom,![A:$i>$o,B:$i>$o]:((![X:$i]:((A @ X) => (B @ X))) => ![X:$i]:((f @ A @ X) => (f @ B @ X)))).
thf(g,conjecture,?[A:$i>$o]:((f @ A)=A)).
