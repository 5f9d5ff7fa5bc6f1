% Status   : Theorem
% A TF1 premise at a compound sort, and two objects that only the search equates.
tff(l,type,list:$tType>$tType).
tff(n,type,nil:!>[A:$tType]:list(A)).
tff(k,type,kind:!>[A:$tType]:(A>$i)).
tff(all,axiom,![A:$tType,X:A]:kind(A,X)="thing").
tff(g,conjecture,kind(list($i),nil($i))!="other").
