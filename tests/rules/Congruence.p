% Status   : Theorem
% Strategy : engine=instantiation
% Equal arguments give equal values, twice over.
fof(cycle,axiom,f(f(a)) = a).
fof(start,axiom,p(a)).
fof(goal,conjecture,p(f(f(f(f(a)))))).
