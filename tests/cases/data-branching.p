% Status   : Theorem
% A constructor may take a function into its own type.
thf(ord_type,type-datatype,ord: $tType).
thf(zero_type,type-datatype_constructor,zero: ord).
thf(limit_type,type-datatype_constructor,limit: ($i > ord) > ord).
thf(plus_type,type,plus: ord > ord > ord).
thf(plus_1,axiom,! [A: ord] : ((plus @ A @ zero) = A)).
thf(plus_2,axiom,! [A: ord,F: $i > ord] : ((plus @ A @ (limit @ F)) = (limit @ (^ [I: $i] : (plus @ A @ (F @ I)))))).
thf(goal,conjecture,! [A: ord] : ((plus @ zero @ A) = A)).
