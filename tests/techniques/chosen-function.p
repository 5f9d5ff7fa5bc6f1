% Status   : Theorem
% Strategy : solve=explicit
% Without  : solve=none
% The function chooses a value that meets the demand on each argument.
thf(r,type,r: $i > $i > $o). thf(p,type,p: $i > $o).
thf(total,axiom,! [X: $i] : ((p @ X) | ? [Y: $i] : (r @ X @ Y))).
thf(goal,conjecture,? [F: $i > $i] : ! [X: $i] : (((p @ X) & ((F @ X) = X)) | (~ (p @ X) & (r @ X @ (F @ X))))).
