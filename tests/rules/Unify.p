% Status   : Theorem
% The constraint has a first-order solution.
thf(a_type,type,a: $i).
thf(b_type,type,b: $i).
thf(h_type,type,h: $i > $i > $i).
thf(goal,conjecture,? [X: $i, Y: $i] : ((h @ X @ a) = (h @ b @ Y))).
