% Status   : Theorem
thf(p,type,p:$i>$o).
thf(a,type,a:$i).
thf(x,axiom,!! @ p).
thf(c,conjecture,p@a).
