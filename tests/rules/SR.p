% Status   : Theorem
% Strategy : input_first=on
% The first premise shortens the second.
thf(f_type,type,f: $i > $i).
thf(p_type,type,p: $i > $o).
thf(q_type,type,q: $i > $o).
thf(premise1,axiom,! [X: $i] : ((p @ X) | (q @ X))).
thf(premise2,axiom,! [X: $i] : ((p @ (f @ X)) => (q @ (f @ X)))).
thf(goal,conjecture,? [X: $i] : (q @ (f @ (f @ X)))).
