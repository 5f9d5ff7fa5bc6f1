% Status   : Theorem
% Strategy : type_instances=400,type_variety=12
% Without  : type_instances=1,type_variety=1
% One law is needed at four types.
thf(list,type,list: $tType > $tType). thf(ok,type,ok: !> [A: $tType] : (A > $o)).
thf(wrap,type,wrap: !> [A: $tType] : (A > (list @ A))). thf(c,type,c: $i).
thf(law,axiom,! [A: $tType,X: A] : ((ok @ A @ X) => (ok @ (list @ A) @ (wrap @ A @ X)))).
thf(start,axiom,ok @ $i @ c).
thf(goal,conjecture,ok @ (list @ (list @ (list @ (list @ $i)))) @ (wrap @ (list @ (list @ (list @ $i)))
  @ (wrap @ (list @ (list @ $i)) @ (wrap @ (list @ $i) @ (wrap @ $i @ c))))).
