% Status   : CounterSatisfiable
% The conjecture is about $o too, and the axiom is not.
tff(one,axiom,![A:$tType,X:A,Y:A]:X=Y).
thf(c,conjecture,![A:$tType,X:A,Y:A]:(X=Y)).
