% Lists with their length in their type. The goal is well typed only because 0 + N = N.
thf(nat_type, type, nat: $tType).
thf(zero_type, type, zero: nat).
thf(plus_type, type, plus: nat > nat > nat).
thf(vector_type, type, vector: nat > $tType).
thf(nil_type, type, nil: vector @ zero).
thf(append_type, type, append:
    !> [N: nat, M: nat] : ((vector @ N) > (vector @ M) > (vector @ (plus @ N @ M)))).
thf(plus_zero, axiom, ! [N: nat] : ((plus @ zero @ N) = N)).
thf(append_nil, axiom, ! [N: nat, V: vector @ N] : ((append @ zero @ N @ nil @ V) = V)).
thf(goal, conjecture, (append @ zero @ zero @ nil @ nil) = nil).
