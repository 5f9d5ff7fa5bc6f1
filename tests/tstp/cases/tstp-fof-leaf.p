% Status   : Theorem
fof(a,axiom,![X]:p(X)).
fof(c,conjecture,p(b)).
