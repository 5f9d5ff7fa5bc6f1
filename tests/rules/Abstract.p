% Status   : Theorem
% A definition with quantifiers, and with its arguments swapped.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(p_type,type,p: $i > $o).
thf(q_type,type,q: $i > $o).
thf(r_type,type,r: $i > $i > $o).
thf(definition1,definition,! [X: $i, Y: $i] : ((r @ Y @ X) <=> ((p @ X) & (q @ Y)))).
thf(goal,conjecture,(r @ a @ b) => (p @ b)).
