% Status   : Theorem
% Strategy : leibniz=instead
% Leibniz's equality is equality.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(f_type,type,f: $i > $i).
thf(premise1,axiom,! [P: $i > $o] : ((P @ a) => (P @ b))).
thf(goal,conjecture,(f @ a) = (f @ b)).
