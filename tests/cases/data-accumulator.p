% Status   : Theorem
% The goal is too weak to be its own hypothesis.
tff(seq_type,type-datatype,seq: $tType).
tff(end_type,type-datatype_constructor,end: seq).
tff(more_type,type-datatype_constructor,more: ($int * seq) > seq).
tff(total_type,type,total: seq > $int).
tff(total_1,axiom,total(end) = 0).
tff(total_2,axiom,! [X: $int,L: seq] : total(more(X,L)) = $sum(X,total(L))).
tff(loop_type,type,loop: (seq * $int) > $int).
tff(loop_1,axiom,! [A: $int] : loop(end,A) = A).
tff(loop_2,axiom,! [X: $int,L: seq,A: $int] : loop(more(X,L),A) = loop(L,$sum(A,X))).
tff(goal,conjecture,! [L: seq] : loop(L,0) = total(L)).
