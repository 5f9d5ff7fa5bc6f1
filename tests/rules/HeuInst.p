% Status   : Theorem
% Strategy : prim=0,leibniz=0,flex_atoms=0
% One of the four truth functions is negation.
thf(goal,conjecture,? [N: $o > $o] : ((N @ $false) & ~ (N @ $true))).
