% Status   : Theorem
% Strategy : input_first=on
% The first premise subsumes the second.
thf(a_type,type,a: $i).
thf(s_type,type,s: $o).
thf(f_type,type,f: $i > $i).
thf(p_type,type,p: $i > $o).
thf(q_type,type,q: $i > $o).
thf(r_type,type,r: $i > $i > $o).
thf(premise1,axiom,! [X: $i] : ((p @ X) | (q @ X))).
thf(premise2,axiom,(p @ a) | (q @ a) | s).
thf(premise3,axiom,! [X: $i] : ((q @ X) => (r @ X @ X))).
thf(goal,conjecture,? [X: $i] : ((p @ (f @ X)) | (r @ (f @ X) @ (f @ X)))).
