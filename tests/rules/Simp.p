% Status   : Theorem
% An identity applies below a binder.
thf(p_type,type,p: $i > $o).
thf(e_type,type,e: ($i > $o) > $i).
thf(goal,conjecture,(e @ (^ [X: $i] : ((p @ X) | $false))) = (e @ p)).
