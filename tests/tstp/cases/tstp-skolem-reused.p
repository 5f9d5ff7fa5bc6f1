% Status   : Theorem
thf(p,type,p:$i>$o).
thf(q,type,q:$o).
thf(a,axiom,q|(?[X:$i]:(p@X))).
thf(b,axiom,(~q)|(?[X:$i]:(p@X))).
thf(d,axiom,![X:$i]:~(p@X)).
thf(c,conjecture,$false).
