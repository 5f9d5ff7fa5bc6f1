% Status   : CounterSatisfiable
% A type of constants has a model, with just those elements.
tff(colour_type,type-datatype,colour: $tType).
tff(red_type,type-datatype_constructor,red: colour).
tff(green_type,type-datatype_constructor,green: colour).
tff(blue_type,type-datatype_constructor,blue: colour).
tff(goal,conjecture,! [C: colour] : (C = red | C = green)).
