% Status   : InputError
% The local symbol f takes the type a, for which no $domains are given.
tff(s,logic,$modal==[$domains==[b==$varying],$designation==$rigid,$terms==[$global,f==$local],$modalities==$modal_system_K]).
tff(a,type,a:$tType).
tff(b,type,b:$tType).
tff(f,type,f:a>b).
tff(c,type,c:a).
tff(g,conjecture,?[X:b]:X=f(c)).
