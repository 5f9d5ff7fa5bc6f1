% Status   : Theorem
% Strategy : triggers=instead,by_size=0,by_goal=0,by_support=0,select=ground,select_when=always,reach=0
% Without  : triggers=never
% Resolution enumerates all the numbers, where only those of the goal matter.
thf(z,type,z: $i). thf(s,type,s: $i > $i). thf(add,type,add: $i > $i > $i).
thf(number,type,number: $i > $o).
thf(zero,axiom,number @ z).
thf(successor,axiom,! [X: $i] : ((number @ X) => (number @ (s @ X)))).
thf(sum,axiom,! [X: $i,Y: $i] : (((number @ X) & (number @ Y)) => (number @ (add @ X @ Y)))).
thf(goal,conjecture,number @ (s @ (add @ (s @ (add @ (s @ z) @ (s @ (s @ z))))
  @ (add @ (s @ (s @ (s @ z))) @ (s @ (add @ z @ (s @ z))))))).
