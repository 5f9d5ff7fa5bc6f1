% Status   : Theorem
% The induction follows a recursion that takes two constructors at a time.
tff(nat_type,type-datatype,nat: $tType).
tff(z_type,type-datatype_constructor,z: nat).
tff(s_type,type-datatype_constructor,s: nat > nat).
tff(half_type,type,half: nat > nat).
tff(half_1,axiom,half(z) = z).
tff(half_2,axiom,half(s(z)) = z).
tff(half_3,axiom,! [N: nat] : half(s(s(N))) = s(half(N))).
tff(even_type,type,even: nat > $o).
tff(even_1,axiom,even(z)).
tff(even_2,axiom,~ even(s(z))).
tff(even_3,axiom,! [N: nat] : (even(s(s(N))) <=> even(N))).
tff(twice_type,type,twice: nat > nat).
tff(twice_1,axiom,twice(z) = z).
tff(twice_2,axiom,! [N: nat] : twice(s(N)) = s(s(twice(N)))).
tff(goal,conjecture,! [N: nat] : (even(N) => twice(half(N)) = N)).
