% Status   : Theorem
% Strategy : congruences=as_well,instances=none,prim=0,unify_depth=0,postpone=off
% Without  : congruences=never
% Two premises substitute one after the other, under a condition and in either direction.
thf(value,type,value: $tType). thf(named,type,named: $i > value).
thf(every,type,every: ($i > $o) > $o). thf(good,type,good: value > value > value > $o).
thf(s,type,s: $o). thf(c,type,c: value). thf(d,type,d: value).
thf(rule,axiom,! [P: $i > $i > $o,Q: $i > $o,R: $o,A: value,B: value] :
    ((! [X: $i,Y: $i] : ((s & (A = (named @ X))) => ((Q @ Y) <=> (P @ X @ Y))))
     => ((! [Y: $i] : (s => (((named @ Y) = B) => ((Q @ Y) = R))))
         => ((every @ ^ [X: $i] : (every @ (P @ X))) => R)))).
thf(all,axiom,
    every @ ^ [X: $i] : (every @ ^ [Y: $i] : (good @ (named @ Y) @ (named @ X) @ (named @ X)))).
thf(goal,conjecture,good @ d @ c @ c).
