% The largest item of a list, with a fault: the empty list gives 0.
tff(list_type,type-datatype,list: $tType).
tff(nil_type,type-datatype_constructor,nil: list).
tff(cons_type,type-datatype_constructor,cons: ($int * list) > list).

tff(has_type,type,has: (list * $int) > $o).
tff(has_nil,axiom,! [X: $int] : ~ has(nil,X)).
tff(has_cons,axiom,! [X: $int,Y: $int,L: list] : (has(cons(Y,L),X) <=> (X = Y | has(L,X)))).

tff(largest_type,type,largest: list > $int).
tff(largest_nil,axiom,largest(nil) = 0).
tff(largest_cons,axiom,! [X: $int,L: list] :
  largest(cons(X,L)) = $ite($less(X,largest(L)),largest(L),X)).

tff(is_an_item,conjecture,! [L: list] : (L != nil => has(L,largest(L)))).
