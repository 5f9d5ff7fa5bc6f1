% Status   : Theorem
% The equation rewrites a term with a bound variable.
thf(f_type,type,f: $i > $i).
thf(p_type,type,p: $i > $o).
thf(e_type,type,e: ($i > $o) > $i).
thf(premise1,axiom,! [X: $i] : ((f @ X) = X)).
thf(goal,conjecture,(e @ (^ [X: $i] : (p @ (f @ X)))) = (e @ p)).
