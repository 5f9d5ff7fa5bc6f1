% Status   : SemanticError
% A constructor of a type that is no datatype.
tff(t_type,type,t: $tType).
tff(c_type,type-datatype_constructor,c: t).
tff(goal,conjecture,$false).
