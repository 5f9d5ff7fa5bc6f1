% Status   : CounterSatisfiable
% It needs every kind of command that a model's certificate has.
thf(colour_type,type,colour: $tType).
thf(paint_type,type,paint: $i > colour).
thf(pick_type,type,pick: ($i > $o) > $i).
thf(alike_type,type,alike: $i > $i > $o).
thf(alike,definition,alike = (^ [X: $i,Y: $i] : ((paint @ X) = (paint @ Y)))).
thf(picked,axiom,(pick @ (alike @ "door")) != (@+ [X: $i] : (alike @ "door" @ X))).
thf(goal,conjecture,alike @ "door" @ $ite(alike @ "wall" @ "roof", "wall", "roof")).
