% Status   : Inappropriate
% A constructor that builds only one instance.
tff(box_type,type-datatype,box: $tType > $tType).
tff(wrap_type,type-datatype_constructor,wrap: $i > box($i)).
tff(goal,conjecture,$false).
