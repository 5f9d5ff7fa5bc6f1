% Status   : Unknown
% TPTP has a subrole for codatatypes, but no meaning yet.
tff(stream_type,type-codatatype,stream: $tType).
tff(g,conjecture,! [S: stream,T: stream] : S = T).
