% Status   : Theorem
% A tree whose children are a list of trees.
tff(list_type,type-datatype,list: $tType > $tType).
tff(nil_type,type-datatype_constructor,nil: !>[A: $tType] : list(A)).
tff(cons_type,type-datatype_constructor,cons: !>[A: $tType] : ((A * list(A)) > list(A))).
tff(rose_type,type-datatype,rose: $tType).
tff(bud_type,type-datatype_constructor,bud: list(rose) > rose).
tff(copies_type,type,copies: list(rose) > list(rose)).
tff(copy_type,type,copy: rose > rose).
tff(copy_1,axiom,! [L: list(rose)] : copy(bud(L)) = bud(copies(L))).
tff(copies_1,axiom,copies(nil(rose)) = nil(rose)).
tff(copies_2,axiom,! [R: rose,L: list(rose)] : copies(cons(rose,R,L)) = cons(rose,copy(R),copies(L))).
tff(goal,conjecture,! [R: rose] : copy(R) = R).
