% Status   : SemanticError
% The type is left of an arrow once the other is unfolded.
thf(set_type,type-datatype,set: $tType > $tType).
thf(collect_type,type-datatype_constructor,collect: !>[A: $tType] : ((A > $o) > (set @ A))).
thf(big_type,type-datatype,big: $tType).
thf(leaf_type,type-datatype_constructor,leaf: big).
thf(pack_type,type-datatype_constructor,pack: (set @ big) > big).
thf(goal,conjecture,$false).
