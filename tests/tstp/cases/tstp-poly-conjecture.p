% Status   : Theorem
thf(c,conjecture,![A:$tType,X:A]:(X=X)).
