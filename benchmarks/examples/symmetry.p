% Status   : CounterSatisfiable
% Everybody likes somebody else. It does not follow that liking is mutual.
thf(person_type,type,person: $tType).
thf(ann_type,type,ann: person).
thf(likes_type,type,likes: person > person > $o).
thf(sociable,axiom,! [X: person] : ? [Y: person] : ((X != Y) & (likes @ X @ Y))).
thf(popular,axiom,! [X: person] : ((X != ann) => (likes @ X @ ann))).
thf(mutual,conjecture,! [X: person,Y: person] : ((likes @ X @ Y) => (likes @ Y @ X))).
