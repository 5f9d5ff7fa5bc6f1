% Status   : Theorem
% Strategy : equivalences=formulas,lpo=on,constraints=0
% Without  : equivalences=on
% An equivalence rewrites an atom that is no literal.
thf(in,type,in: $i > $i > $o). thf(meet,type,meet: $i > $i > $i). thf(k,type,k: ($i > $o) > $o).
thf(a,type,a: $i). thf(b,type,b: $i).
thf(law,axiom,! [X: $i,A: $i,B: $i] : ((in @ X @ (meet @ A @ B)) <=> ((in @ X @ A) & (in @ X @ B)))).
thf(known,axiom,k @ (^ [X: $i] : ((in @ X @ a) & (in @ X @ b)))).
thf(goal,conjecture,k @ (^ [X: $i] : (in @ X @ (meet @ a @ b)))).
