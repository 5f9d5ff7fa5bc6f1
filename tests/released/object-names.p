% Status   : Theorem
% Names that the premises about distinct objects displace.
fof(first,axiom,p("a","b","c")).
fof(distinct_objects,axiom,'distinct objects').
fof(g,conjecture,('distinct objects' & "a" != "c")).
