% Status   : Theorem
% Next to no search, so it shows what starting and stopping cost.
thf(goal,conjecture,! [P: $o] : (P => P)).
