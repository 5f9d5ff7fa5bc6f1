% Status   : Theorem
% Strategy : streams=1,unify_depth=1,postpone=off,instances=none,choice=none
% Without  : streams=0
% The function keeps one occurrence of its argument and abstracts the other, four symbols deep.
thf(f,type,f: $i > $i > $i). thf(g,type,g: $i > $i). thf(a,type,a: $i). thf(b,type,b: $i).
thf(p,type,p: $i > $i > $o).
thf(fact,axiom,p @ (g @ (g @ (f @ b @ (f @ a @ a)))) @ (g @ (g @ (f @ b @ (f @ a @ b))))).
thf(goal,conjecture,? [F: $i > $i] : (p @ (F @ a) @ (F @ b))).
