% Status   : Theorem
% Strategy : lift=on
% The lifted function needs its defining equation.
thf(p_type,type,p: $i > $o).
thf(q_type,type,q: $i > $o).
thf(e_type,type,e: ($i > $o) > $i).
thf(goal,conjecture,(e @ (^ [X: $i] : ((p @ X) & (q @ X)))) = (e @ (^ [X: $i] : ((q @ X) & (p @ X))))).
