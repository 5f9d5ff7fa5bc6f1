% Status   : Theorem
% Equal functions have equal values.
thf(a_type,type,a: $i).
thf(f_type,type,f: $i > $i).
thf(g_type,type,g: $i > $i).
thf(premise1,axiom,f = g).
thf(goal,conjecture,(f @ a) = (g @ a)).
