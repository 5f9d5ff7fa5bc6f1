% Status   : Theorem
% Variables are rigid, so this is a theorem. Read as scheme 4, it is invalid in K.
thf(s,logic,$modal == [$modalities == $modal_system_K]).
thf(g,conjecture,! [P:$o] : (([.] P) => ([.] ([.] P)))).
