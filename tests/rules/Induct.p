% Strategy : engine=induction
tff(nat_type,type-datatype,nat: $tType).
tff(z_type,type-datatype_constructor,z: nat).
tff(s_type,type-datatype_constructor,s: nat > nat).
tff(goal,conjecture,! [N: nat] : s(N) != N).
