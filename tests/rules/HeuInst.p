% Status   : Theorem
% Strategy : prim=0,leibniz=never,flex_atoms=none
% One of the four truth functions is negation.
thf(goal,conjecture,? [N: $o > $o] : ((N @ $false) & ~ (N @ $true))).
