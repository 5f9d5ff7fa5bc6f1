% Status   : Theorem
% Strategy : prim=0,flex_atoms=none
% Andrews's equality is equality.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(f_type,type,f: $i > $i).
thf(premise1,axiom,! [R: $i > $i > $o] : ((! [X: $i] : (R @ X @ X)) => (R @ a @ b))).
thf(goal,conjecture,(f @ a) = (f @ b)).
