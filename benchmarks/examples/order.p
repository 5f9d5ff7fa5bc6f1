% A strict order, developed step by step: margay order.p --each
fof(transitive, axiom, ! [X, Y, Z] : ((less(X, Y) & less(Y, Z)) => less(X, Z))).
fof(irreflexive, axiom, ! [X] : ~ less(X, X)).
fof(a_below_b, axiom, less(a, b)).
fof(asymmetric, lemma, ! [X, Y] : (less(X, Y) => ~ less(Y, X))).
fof(total, lemma, ! [X, Y] : (less(X, Y) | X = Y | less(Y, X))).
fof(b_not_below_a, conjecture, ~ less(b, a)).
