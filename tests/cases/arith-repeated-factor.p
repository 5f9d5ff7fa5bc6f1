% Status   : Theorem
% The law of signs for a square has one condition twice.
tff(g,conjecture,! [A: $int,B: $int] : ($product($product(A,B),B) = 0 => (B = 0 | A = 0))).
