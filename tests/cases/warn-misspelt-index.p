% Status   : CounterSatisfiable
% The exception is for an index that no formula uses.
tff(s,logic,$modal==[$modalities==[$modal_system_K,{$box(#alise)}==$modal_system_S5]]).
tff(c,conjecture,({$box(#alice)}@(p))=>p).
