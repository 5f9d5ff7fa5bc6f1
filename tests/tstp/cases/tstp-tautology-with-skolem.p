% Status   : Theorem
thf(c,conjecture,![P:$i>$o,X:$i]:((P@X)=>(P@(@+[Y:$i]:(P@Y))))).
