% Status   : Theorem
thf(a,type,a:$i).
thf(b,type,b:$i).
thf(c,conjecture,($ite($true,a,b))=a).
