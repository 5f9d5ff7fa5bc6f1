% Status   : Theorem
% Each of two types needs a claim about the other.
tff(tree_type,type-datatype,tree: $tType).
tff(forest_type,type-datatype,forest: $tType).
tff(node_type,type-datatype_constructor,node: ($i * forest) > tree).
tff(none_type,type-datatype_constructor,none: forest).
tff(more_type,type-datatype_constructor,more: (tree * forest) > forest).
tff(f_type,type,f: $i > $i).
tff(map_forest_type,type,map_forest: forest > forest).
tff(width_type,type,width: forest > $int).
tff(map_tree_type,type,map_tree: tree > tree).
tff(map_tree_1,axiom,! [X: $i,F: forest] : map_tree(node(X,F)) = node(f(X),map_forest(F))).
tff(size_type,type,size: tree > $int).
tff(size_1,axiom,! [X: $i,F: forest] : size(node(X,F)) = $sum(1,width(F))).
tff(map_forest_1,axiom,map_forest(none) = none).
tff(map_forest_2,axiom,! [T: tree,F: forest] : map_forest(more(T,F)) = more(map_tree(T),map_forest(F))).
tff(width_1,axiom,width(none) = 0).
tff(width_2,axiom,! [T: tree,F: forest] : width(more(T,F)) = $sum(size(T),width(F))).
tff(goal,conjecture,! [T: tree] : size(map_tree(T)) = size(T)).
