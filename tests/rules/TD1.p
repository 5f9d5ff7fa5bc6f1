% Status   : Theorem
% The first premise says nothing.
thf(s_type,type,s: $o).
thf(t_type,type,t: $o).
thf(u_type,type,u: $o).
thf(f_type,type,f: $i > $i).
thf(premise1,axiom,! [X: $i] : (((f @ X) = (f @ X)) | s)).
thf(premise2,axiom,t & u).
thf(goal,conjecture,t).
