% Status   : Theorem
thf(p,type,p:$o).
thf(a,assumption,p).
thf(c,conjecture,p).
