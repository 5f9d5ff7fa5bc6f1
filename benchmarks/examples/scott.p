% Scott's version of Gödel's ontological argument. See docs/ontological-argument.md.
thf(semantics, logic, $modal == [$domains == $constant, $designation == $rigid,
    $modalities == $modal_system_S5U, $$variables == $$intensional]).

thf(positive_type, type, positive: ($i > $o) > $o).
thf(godlike_type, type, godlike: $i > $o).
thf(essence_type, type, essence: ($i > $o) > $i > $o).
thf(necessarily_existing_type, type, necessarily_existing: $i > $o).

% To be godlike is to have every positive property.
thf(godlike, definition, godlike = (^ [X: $i] : ! [P: $i > $o] : ((positive @ P) => (P @ X)))).
% An essence of a thing is a property of it that entails all its others.
thf(essence, definition, essence = (^ [P: $i > $o, X: $i] :
    ((P @ X) & ! [Q: $i > $o] : ((Q @ X) => ([.] (! [Y: $i] : ((P @ Y) => (Q @ Y)))))))).
thf(necessarily_existing, definition, necessarily_existing = (^ [X: $i] :
    ! [P: $i > $o] : ((essence @ P @ X) => ([.] (? [Y: $i] : (P @ Y)))))).

thf(one_of_two, axiom, ! [P: $i > $o] : ((positive @ (^ [X: $i] : ~ (P @ X))) <=> ~ (positive @ P))).
thf(entailed, axiom, ! [P: $i > $o, Q: $i > $o] :
    (((positive @ P) & ([.] (! [X: $i] : ((P @ X) => (Q @ X))))) => (positive @ Q))).
thf(godlike_is_positive, axiom, positive @ godlike).
thf(positive_by_necessity, axiom, ! [P: $i > $o] : ((positive @ P) => ([.] (positive @ P)))).
thf(existing_is_positive, axiom, positive @ necessarily_existing).

thf(inconsistent, conjecture, $false).
thf(positive_is_possible, lemma, ! [P: $i > $o] : ((positive @ P) => (<.> (? [X: $i] : (P @ X))))).
thf(god_is_possible, lemma, <.> (? [X: $i] : (godlike @ X))).
thf(godlike_is_essence, lemma, ! [X: $i] : ((godlike @ X) => (essence @ godlike @ X))).
thf(god_is_necessary, theorem, [.] (? [X: $i] : (godlike @ X))).
thf(god_exists, corollary, ? [X: $i] : (godlike @ X)).
thf(collapse, corollary, ! [P: $o] : (P => ([.] P))).
