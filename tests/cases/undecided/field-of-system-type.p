% Status   : GaveUp
% No formula mentions $$one, but it may have a single member, and then so has `box`.
tff(one_type,type,$$one: $tType).
tff(box_type,type-datatype,box: $tType).
tff(wrap_type,type-datatype_constructor,wrap: $$one > box).
tff(g,conjecture,! [X: box,Y: box] : X = Y).
