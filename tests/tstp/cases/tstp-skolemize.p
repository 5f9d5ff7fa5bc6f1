% Status   : Theorem
thf(p,type,p:$i>$o).
thf(r,type,r:$i>$o).
thf(a,axiom,?[X:$i]:((p@X)&(r@X))).
thf(c,conjecture,?[X:$i]:(p@X)).
