% Insertion sort is correct, for any total order. docs/induction.md goes through it with --each.
tff(item_type,type,item: $tType).
tff(le_type,type,le: (item * item) > $o).
tff(le_total,axiom,! [X: item,Y: item] : (le(X,Y) | le(Y,X))).

tff(list_type,type-datatype,list: $tType).
tff(nil_type,type-datatype_constructor,nil: list).
tff(cons_type,type-datatype_constructor,cons: (item * list) > list).

tff(insert_type,type,insert: (item * list) > list).
tff(insert_nil,axiom,! [X: item] : insert(X,nil) = cons(X,nil)).
tff(insert_here,axiom,! [X: item,Y: item,L: list] :
    (le(X,Y) => insert(X,cons(Y,L)) = cons(X,cons(Y,L)))).
tff(insert_later,axiom,! [X: item,Y: item,L: list] :
    (~ le(X,Y) => insert(X,cons(Y,L)) = cons(Y,insert(X,L)))).

tff(sort_type,type,sort: list > list).
tff(sort_nil,axiom,sort(nil) = nil).
tff(sort_cons,axiom,! [X: item,L: list] : sort(cons(X,L)) = insert(X,sort(L))).

tff(sorted_type,type,sorted: list > $o).
tff(sorted_nil,axiom,sorted(nil)).
tff(sorted_one,axiom,! [X: item] : sorted(cons(X,nil))).
tff(sorted_two,axiom,! [X: item,Y: item,L: list] :
    (sorted(cons(X,cons(Y,L))) <=> (le(X,Y) & sorted(cons(Y,L))))).

tff(count_type,type,count: (item * list) > $int).
tff(count_nil,axiom,! [X: item] : count(X,nil) = 0).
tff(count_cons,axiom,! [X: item,Y: item,L: list] :
    count(X,cons(Y,L)) = $sum($ite(X = Y,1,0),count(X,L))).

tff(insert_keeps_order,lemma,! [X: item,L: list] : (sorted(L) => sorted(insert(X,L)))).
tff(sort_sorts,conjecture,! [L: list] : sorted(sort(L))).
tff(sort_permutes,conjecture,! [X: item,L: list] : count(X,sort(L)) = count(X,L)).
