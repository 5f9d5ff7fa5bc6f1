% Status   : Theorem
% The recursive calls are on shorter lists that are no parts of the argument.
tff(seq_type,type-datatype,seq: $tType).
tff(end_type,type-datatype_constructor,end: seq).
tff(more_type,type-datatype_constructor,more: ($int * seq) > seq).
tff(join_type,type,join: (seq * seq) > seq).
tff(join_1,axiom,! [R: seq] : join(end,R) = R).
tff(join_2,axiom,! [X: $int,L: seq,R: seq] : join(more(X,L),R) = more(X,join(L,R))).
tff(below_type,type,below: ($int * seq) > seq).
tff(below_1,axiom,! [P: $int] : below(P,end) = end).
tff(below_2,axiom,! [P: $int,X: $int,L: seq] : below(P,more(X,L)) = $ite($less(X,P),more(X,below(P,L)),below(P,L))).
tff(above_type,type,above: ($int * seq) > seq).
tff(above_1,axiom,! [P: $int] : above(P,end) = end).
tff(above_2,axiom,! [P: $int,X: $int,L: seq] : above(P,more(X,L)) = $ite($less(X,P),above(P,L),more(X,above(P,L)))).
tff(sort_type,type,sort: seq > seq).
tff(sort_1,axiom,sort(end) = end).
tff(sort_2,axiom,! [X: $int,L: seq] : sort(more(X,L)) = join(sort(below(X,L)),more(X,sort(above(X,L))))).
tff(total_type,type,total: seq > $int).
tff(total_1,axiom,total(end) = 0).
tff(total_2,axiom,! [X: $int,L: seq] : total(more(X,L)) = $sum(X,total(L))).
tff(goal,conjecture,! [L: seq] : total(sort(L)) = total(L)).
