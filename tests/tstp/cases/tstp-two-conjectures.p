% Status   : Theorem
thf(p,type,p:$o).
thf(q,type,q:$o).
thf(a,axiom,p&q).
thf(c,conjecture,p).
thf(d,conjecture,q).
