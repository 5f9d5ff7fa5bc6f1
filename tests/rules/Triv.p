% Status   : Theorem
% Rewriting leaves a constraint with equal sides.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(f_type,type,f: $i > $i).
thf(premise1,axiom,a = b).
thf(goal,conjecture,(f @ a) = (f @ b)).
