% Status   : Theorem
% Strategy : split=all
% The literals of the premise share no variable.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(r_type,type,r: $i > $i > $o).
thf(premise1,axiom,! [X: $i, Y: $i] : ((r @ a @ X) | (r @ Y @ b))).
thf(goal,conjecture,? [X: $i] : (r @ X @ X)).
