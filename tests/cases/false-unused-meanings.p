% Status   : CounterSatisfiable
% Margay does not know what these mean, but nothing uses them.
tff(oracle_type,type,$$oracle: $i > $o).
tff(stream_type,type-codatatype,stream: $tType).
tff(more_type,type-codatatype_constructor,more: ($i * stream) > stream).
tff(g,conjecture,! [X] : p(X)).
