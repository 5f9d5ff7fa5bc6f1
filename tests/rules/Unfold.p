% Status   : Theorem
% One definition uses the other.
thf(a_type,type,a: $i).
thf(f_type,type,f: $i > $i).
thf(p_type,type,p: $i > $o).
thf(q_type,type,q: $i > $o).
thf(r_type,type,r: $i > $i > $o).
thf(definition1,definition,p = (^ [X: $i] : (r @ X @ X))).
thf(definition2,definition,q = (^ [X: $i] : (p @ (f @ X)))).
thf(goal,conjecture,(q @ a) => (r @ (f @ a) @ (f @ a))).
