% Status   : Theorem
% S5 is given for $knows alone, yet applies to $believes.
tff(s,logic,$modal==[$modalities==[$modal_system_K,{$knows}==$modal_system_S5]]).
tff(c,conjecture,({$believes}@(p))=>p).
