% Status   : Theorem
% Strategy : truths=2,cases=never,constraints=0
% Without  : truths=0
% What is said of all truth values becomes a table, whose entries then rewrite.
thf(f,type,f: $o > $i). thf(p,type,p: $i > $o).
thf(law,axiom,! [A: $o] : (p @ (f @ (~ A)))).
thf(goal,conjecture,p @ (f @ $true)).
