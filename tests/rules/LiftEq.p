% Status   : Theorem
% An equation rewrites only once it is a literal.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(f_type,type,f: $i > $i).
thf(p_type,type,p: $i > $o).
thf(premise1,axiom,(f @ a) = b).
thf(premise2,axiom,p @ b).
thf(goal,conjecture,p @ (f @ a)).
