% Status   : Theorem
% Strategy : congruences=instead,instances=none,prim=0,unify_depth=0,postpone=off
% Without  : congruences=never
% The value of a table at a point is given by a premise, in place of a substitution.
thf(value,type,value: $tType).
thf(named,type,named: $i > value).
thf(table,type,table: ($i > value) > value).
thf(at,type,at: value > value > value).
thf(pair,type,pair: value > value > value).
thf(good,type,good: value > $o).
thf(c,type,c: value).
thf(lookup,axiom,! [Entry: $i > value,Point: value,Result: value] :
    ((! [X: $i] : (((named @ X) = Point) => ((Entry @ X) = Result)))
     => ((at @ (table @ Entry) @ Point) = Result))).
thf(twins,axiom,! [V: value] : (good @ (pair @ V @ V))).
thf(goal,conjecture,good @ (at @ (table @ ^ [X: $i] : (pair @ (named @ X) @ (named @ X))) @ c)).
