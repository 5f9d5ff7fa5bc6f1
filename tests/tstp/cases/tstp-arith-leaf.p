% Status   : Theorem
tff(p,type,p:$int>$o).
tff(a,axiom,![X:$int]:p($sum(X,1))).
tff(c,conjecture,p($sum(2,1))).
