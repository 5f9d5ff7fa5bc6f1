// Written by Margay. Certificate format 1.
require open Certificate.finite;
flag "eta_equality" on;

constant symbol ι#1 : τ ι;
constant symbol ι#2 : τ ι;
constant symbol ι#3 : τ ι;
constant symbol ι#4 : τ ι;
constant symbol ι#5 : τ ι;
constant symbol ι#6 : τ ι;
constant symbol ι#7 : τ ι;
constant symbol ι#8 : τ ι;
constant symbol ι#9 : τ ι;
constant symbol ι#10 : τ ι;
constant symbol ι#11 : τ ι;
constant symbol ι#12 : τ ι;
constant symbol ι#13 : τ ι;
constant symbol ι#14 : τ ι;
constant symbol ι#15 : τ ι;
constant symbol ι#16 : τ ι;
constant symbol ι#17 : τ ι;
constant symbol ι#18 : τ ι;
constant symbol ι#19 : τ ι;
constant symbol ι#20 : τ ι;
constant symbol ι#21 : τ ι;
constant symbol ι#22 : τ ι;
constant symbol ι#23 : τ ι;
constant symbol ι#24 : τ ι;
constant symbol ι#25 : τ ι;
constant symbol ι#26 : τ ι;
constant symbol ι#27 : τ ι;
constant symbol ι#28 : τ ι;
constant symbol ι#29 : τ ι;
constant symbol ι#30 : τ ι;
constant symbol ι#31 : τ ι;
constant symbol ι#32 : τ ι;
constant symbol ι#33 : τ ι;
rule #elements ι ↪ (#cons ι#1 (#cons ι#2 (#cons ι#3 (#cons ι#4 (#cons ι#5 (#cons ι#6 (#cons ι#7 (#cons ι#8 (#cons ι#9 (#cons ι#10 (#cons ι#11 (#cons ι#12 (#cons ι#13 (#cons ι#14 (#cons ι#15 (#cons ι#16 (#cons ι#17 (#cons ι#18 (#cons ι#19 (#cons ι#20 (#cons ι#21 (#cons ι#22 (#cons ι#23 (#cons ι#24 (#cons ι#25 (#cons ι#26 (#cons ι#27 (#cons ι#28 (#cons ι#29 (#cons ι#30 (#cons ι#31 (#cons ι#32 (#cons ι#33 #nil)))))))))))))))))))))))))))))))))
with #number ι#1 ↪ #zero
with #number ι#2 ↪ #next (#number ι#1)
with #number ι#3 ↪ #next (#number ι#2)
with #number ι#4 ↪ #next (#number ι#3)
with #number ι#5 ↪ #next (#number ι#4)
with #number ι#6 ↪ #next (#number ι#5)
with #number ι#7 ↪ #next (#number ι#6)
with #number ι#8 ↪ #next (#number ι#7)
with #number ι#9 ↪ #next (#number ι#8)
with #number ι#10 ↪ #next (#number ι#9)
with #number ι#11 ↪ #next (#number ι#10)
with #number ι#12 ↪ #next (#number ι#11)
with #number ι#13 ↪ #next (#number ι#12)
with #number ι#14 ↪ #next (#number ι#13)
with #number ι#15 ↪ #next (#number ι#14)
with #number ι#16 ↪ #next (#number ι#15)
with #number ι#17 ↪ #next (#number ι#16)
with #number ι#18 ↪ #next (#number ι#17)
with #number ι#19 ↪ #next (#number ι#18)
with #number ι#20 ↪ #next (#number ι#19)
with #number ι#21 ↪ #next (#number ι#20)
with #number ι#22 ↪ #next (#number ι#21)
with #number ι#23 ↪ #next (#number ι#22)
with #number ι#24 ↪ #next (#number ι#23)
with #number ι#25 ↪ #next (#number ι#24)
with #number ι#26 ↪ #next (#number ι#25)
with #number ι#27 ↪ #next (#number ι#26)
with #number ι#28 ↪ #next (#number ι#27)
with #number ι#29 ↪ #next (#number ι#28)
with #number ι#30 ↪ #next (#number ι#29)
with #number ι#31 ↪ #next (#number ι#30)
with #number ι#32 ↪ #next (#number ι#31)
with #number ι#33 ↪ #next (#number ι#32);

// The symbols.
symbol c0 : τ ι ≔ ι#2;
symbol c1 : τ ι ≔ ι#1;
symbol c2 : τ ι ≔ ι#3;
symbol c3 : τ ι ≔ ι#4;
symbol c4 : τ ι ≔ ι#5;
symbol c5 : τ ι ≔ ι#6;
symbol c6 : τ ι ≔ ι#7;
symbol c7 : τ ι ≔ ι#8;
symbol c8 : τ ι ≔ ι#9;
symbol c9 : τ ι ≔ ι#10;
symbol c10 : τ ι ≔ ι#11;
symbol c11 : τ ι ≔ ι#12;
symbol c12 : τ ι ≔ ι#13;
symbol c13 : τ ι ≔ ι#14;
symbol c14 : τ ι ≔ ι#15;
symbol c15 : τ ι ≔ ι#16;
symbol c16 : τ ι ≔ ι#17;
symbol c17 : τ ι ≔ ι#18;
symbol c18 : τ ι ≔ ι#19;
symbol c19 : τ ι ≔ ι#20;
symbol c20 : τ ι ≔ ι#21;
symbol c21 : τ ι ≔ ι#22;
symbol c22 : τ ι ≔ ι#23;
symbol c23 : τ ι ≔ ι#24;
symbol c24 : τ ι ≔ ι#25;
symbol c25 : τ ι ≔ ι#26;
symbol c26 : τ ι ≔ ι#27;
symbol c27 : τ ι ≔ ι#28;
symbol c28 : τ ι ≔ ι#29;
symbol c29 : τ ι ≔ ι#30;
symbol c30 : τ ι ≔ ι#31;
symbol c31 : τ ι ≔ ι#32;
symbol c32 : τ ι ≔ ι#33;
symbol other : τ ι ≔ ι#1;

// The problem.
symbol all_differ : Prop ≔ ((((((c0 ≠ c1) ∧ (c0 ≠ c2) ∧ (c0 ≠ c3) ∧ (c0 ≠ c4) ∧ (c0 ≠ c5) ∧ (c0 ≠ c6) ∧ (c0 ≠ c7) ∧ (c0 ≠ c8) ∧ (c0 ≠ c9) ∧ (c0 ≠ c10) ∧ (c0 ≠ c11) ∧ (c0 ≠ c12) ∧ (c0 ≠ c13) ∧ (c0 ≠ c14) ∧ (c0 ≠ c15) ∧ (c0 ≠ c16)) ∧ (c0 ≠ c17) ∧ (c0 ≠ c18) ∧ (c0 ≠ c19) ∧ (c0 ≠ c20) ∧ (c0 ≠ c21) ∧ (c0 ≠ c22) ∧ (c0 ≠ c23) ∧ (c0 ≠ c24) ∧ (c0 ≠ c25) ∧ (c0 ≠ c26) ∧ (c0 ≠ c27) ∧ (c0 ≠ c28) ∧ (c0 ≠ c29) ∧ (c0 ≠ c30) ∧ (c0 ≠ c31) ∧ (c0 ≠ c32) ∧ (c1 ≠ c2)) ∧ ((c1 ≠ c3) ∧ (c1 ≠ c4) ∧ (c1 ≠ c5) ∧ (c1 ≠ c6) ∧ (c1 ≠ c7) ∧ (c1 ≠ c8) ∧ (c1 ≠ c9) ∧ (c1 ≠ c10) ∧ (c1 ≠ c11) ∧ (c1 ≠ c12) ∧ (c1 ≠ c13) ∧ (c1 ≠ c14) ∧ (c1 ≠ c15) ∧ (c1 ≠ c16) ∧ (c1 ≠ c17) ∧ (c1 ≠ c18)) ∧ (c1 ≠ c19) ∧ (c1 ≠ c20) ∧ (c1 ≠ c21) ∧ (c1 ≠ c22) ∧ (c1 ≠ c23) ∧ (c1 ≠ c24) ∧ (c1 ≠ c25) ∧ (c1 ≠ c26) ∧ (c1 ≠ c27) ∧ (c1 ≠ c28) ∧ (c1 ≠ c29) ∧ (c1 ≠ c30) ∧ (c1 ≠ c31) ∧ (c1 ≠ c32) ∧ (c2 ≠ c3) ∧ (c2 ≠ c4) ∧ (c2 ≠ c5)) ∧ (((c2 ≠ c6) ∧ (c2 ≠ c7) ∧ (c2 ≠ c8) ∧ (c2 ≠ c9) ∧ (c2 ≠ c10) ∧ (c2 ≠ c11) ∧ (c2 ≠ c12) ∧ (c2 ≠ c13) ∧ (c2 ≠ c14) ∧ (c2 ≠ c15) ∧ (c2 ≠ c16) ∧ (c2 ≠ c17) ∧ (c2 ≠ c18) ∧ (c2 ≠ c19) ∧ (c2 ≠ c20) ∧ (c2 ≠ c21)) ∧ (c2 ≠ c22) ∧ (c2 ≠ c23) ∧ (c2 ≠ c24) ∧ (c2 ≠ c25) ∧ (c2 ≠ c26) ∧ (c2 ≠ c27) ∧ (c2 ≠ c28) ∧ (c2 ≠ c29) ∧ (c2 ≠ c30) ∧ (c2 ≠ c31) ∧ (c2 ≠ c32) ∧ (c3 ≠ c4) ∧ (c3 ≠ c5) ∧ (c3 ≠ c6) ∧ (c3 ≠ c7) ∧ (c3 ≠ c8) ∧ (c3 ≠ c9)) ∧ ((c3 ≠ c10) ∧ (c3 ≠ c11) ∧ (c3 ≠ c12) ∧ (c3 ≠ c13) ∧ (c3 ≠ c14) ∧ (c3 ≠ c15) ∧ (c3 ≠ c16) ∧ (c3 ≠ c17) ∧ (c3 ≠ c18) ∧ (c3 ≠ c19) ∧ (c3 ≠ c20) ∧ (c3 ≠ c21) ∧ (c3 ≠ c22) ∧ (c3 ≠ c23) ∧ (c3 ≠ c24) ∧ (c3 ≠ c25)) ∧ (c3 ≠ c26) ∧ (c3 ≠ c27) ∧ (c3 ≠ c28) ∧ (c3 ≠ c29) ∧ (c3 ≠ c30) ∧ (c3 ≠ c31) ∧ (c3 ≠ c32) ∧ (c4 ≠ c5) ∧ (c4 ≠ c6) ∧ (c4 ≠ c7) ∧ (c4 ≠ c8) ∧ (c4 ≠ c9) ∧ (c4 ≠ c10) ∧ (c4 ≠ c11) ∧ (c4 ≠ c12) ∧ (c4 ≠ c13) ∧ (c4 ≠ c14)) ∧ ((((c4 ≠ c15) ∧ (c4 ≠ c16) ∧ (c4 ≠ c17) ∧ (c4 ≠ c18) ∧ (c4 ≠ c19) ∧ (c4 ≠ c20) ∧ (c4 ≠ c21) ∧ (c4 ≠ c22) ∧ (c4 ≠ c23) ∧ (c4 ≠ c24) ∧ (c4 ≠ c25) ∧ (c4 ≠ c26) ∧ (c4 ≠ c27) ∧ (c4 ≠ c28) ∧ (c4 ≠ c29) ∧ (c4 ≠ c30)) ∧ (c4 ≠ c31) ∧ (c4 ≠ c32) ∧ (c5 ≠ c6) ∧ (c5 ≠ c7) ∧ (c5 ≠ c8) ∧ (c5 ≠ c9) ∧ (c5 ≠ c10) ∧ (c5 ≠ c11) ∧ (c5 ≠ c12) ∧ (c5 ≠ c13) ∧ (c5 ≠ c14) ∧ (c5 ≠ c15) ∧ (c5 ≠ c16) ∧ (c5 ≠ c17) ∧ (c5 ≠ c18) ∧ (c5 ≠ c19) ∧ (c5 ≠ c20)) ∧ ((c5 ≠ c21) ∧ (c5 ≠ c22) ∧ (c5 ≠ c23) ∧ (c5 ≠ c24) ∧ (c5 ≠ c25) ∧ (c5 ≠ c26) ∧ (c5 ≠ c27) ∧ (c5 ≠ c28) ∧ (c5 ≠ c29) ∧ (c5 ≠ c30) ∧ (c5 ≠ c31) ∧ (c5 ≠ c32) ∧ (c6 ≠ c7) ∧ (c6 ≠ c8) ∧ (c6 ≠ c9) ∧ (c6 ≠ c10)) ∧ (c6 ≠ c11) ∧ (c6 ≠ c12) ∧ (c6 ≠ c13) ∧ (c6 ≠ c14) ∧ (c6 ≠ c15) ∧ (c6 ≠ c16) ∧ (c6 ≠ c17) ∧ (c6 ≠ c18) ∧ (c6 ≠ c19) ∧ (c6 ≠ c20) ∧ (c6 ≠ c21) ∧ (c6 ≠ c22) ∧ (c6 ≠ c23) ∧ (c6 ≠ c24) ∧ (c6 ≠ c25) ∧ (c6 ≠ c26) ∧ (c6 ≠ c27)) ∧ (((c6 ≠ c28) ∧ (c6 ≠ c29) ∧ (c6 ≠ c30) ∧ (c6 ≠ c31) ∧ (c6 ≠ c32) ∧ (c7 ≠ c8) ∧ (c7 ≠ c9) ∧ (c7 ≠ c10) ∧ (c7 ≠ c11) ∧ (c7 ≠ c12) ∧ (c7 ≠ c13) ∧ (c7 ≠ c14) ∧ (c7 ≠ c15) ∧ (c7 ≠ c16) ∧ (c7 ≠ c17) ∧ (c7 ≠ c18)) ∧ (c7 ≠ c19) ∧ (c7 ≠ c20) ∧ (c7 ≠ c21) ∧ (c7 ≠ c22) ∧ (c7 ≠ c23) ∧ (c7 ≠ c24) ∧ (c7 ≠ c25) ∧ (c7 ≠ c26) ∧ (c7 ≠ c27) ∧ (c7 ≠ c28) ∧ (c7 ≠ c29) ∧ (c7 ≠ c30) ∧ (c7 ≠ c31) ∧ (c7 ≠ c32) ∧ (c8 ≠ c9) ∧ (c8 ≠ c10) ∧ (c8 ≠ c11)) ∧ ((c8 ≠ c12) ∧ (c8 ≠ c13) ∧ (c8 ≠ c14) ∧ (c8 ≠ c15) ∧ (c8 ≠ c16) ∧ (c8 ≠ c17) ∧ (c8 ≠ c18) ∧ (c8 ≠ c19) ∧ (c8 ≠ c20) ∧ (c8 ≠ c21) ∧ (c8 ≠ c22) ∧ (c8 ≠ c23) ∧ (c8 ≠ c24) ∧ (c8 ≠ c25) ∧ (c8 ≠ c26) ∧ (c8 ≠ c27)) ∧ (c8 ≠ c28) ∧ (c8 ≠ c29) ∧ (c8 ≠ c30) ∧ (c8 ≠ c31) ∧ (c8 ≠ c32) ∧ (c9 ≠ c10) ∧ (c9 ≠ c11) ∧ (c9 ≠ c12) ∧ (c9 ≠ c13) ∧ (c9 ≠ c14) ∧ (c9 ≠ c15) ∧ (c9 ≠ c16) ∧ (c9 ≠ c17) ∧ (c9 ≠ c18) ∧ (c9 ≠ c19) ∧ (c9 ≠ c20) ∧ (c9 ≠ c21)) ∧ (((((c9 ≠ c22) ∧ (c9 ≠ c23) ∧ (c9 ≠ c24) ∧ (c9 ≠ c25) ∧ (c9 ≠ c26) ∧ (c9 ≠ c27) ∧ (c9 ≠ c28) ∧ (c9 ≠ c29) ∧ (c9 ≠ c30) ∧ (c9 ≠ c31) ∧ (c9 ≠ c32) ∧ (c10 ≠ c11) ∧ (c10 ≠ c12) ∧ (c10 ≠ c13) ∧ (c10 ≠ c14) ∧ (c10 ≠ c15)) ∧ (c10 ≠ c16) ∧ (c10 ≠ c17) ∧ (c10 ≠ c18) ∧ (c10 ≠ c19) ∧ (c10 ≠ c20) ∧ (c10 ≠ c21) ∧ (c10 ≠ c22) ∧ (c10 ≠ c23) ∧ (c10 ≠ c24) ∧ (c10 ≠ c25) ∧ (c10 ≠ c26) ∧ (c10 ≠ c27) ∧ (c10 ≠ c28) ∧ (c10 ≠ c29) ∧ (c10 ≠ c30) ∧ (c10 ≠ c31) ∧ (c10 ≠ c32)) ∧ ((c11 ≠ c12) ∧ (c11 ≠ c13) ∧ (c11 ≠ c14) ∧ (c11 ≠ c15) ∧ (c11 ≠ c16) ∧ (c11 ≠ c17) ∧ (c11 ≠ c18) ∧ (c11 ≠ c19) ∧ (c11 ≠ c20) ∧ (c11 ≠ c21) ∧ (c11 ≠ c22) ∧ (c11 ≠ c23) ∧ (c11 ≠ c24) ∧ (c11 ≠ c25) ∧ (c11 ≠ c26) ∧ (c11 ≠ c27)) ∧ (c11 ≠ c28) ∧ (c11 ≠ c29) ∧ (c11 ≠ c30) ∧ (c11 ≠ c31) ∧ (c11 ≠ c32) ∧ (c12 ≠ c13) ∧ (c12 ≠ c14) ∧ (c12 ≠ c15) ∧ (c12 ≠ c16) ∧ (c12 ≠ c17) ∧ (c12 ≠ c18) ∧ (c12 ≠ c19) ∧ (c12 ≠ c20) ∧ (c12 ≠ c21) ∧ (c12 ≠ c22) ∧ (c12 ≠ c23) ∧ (c12 ≠ c24)) ∧ (((c12 ≠ c25) ∧ (c12 ≠ c26) ∧ (c12 ≠ c27) ∧ (c12 ≠ c28) ∧ (c12 ≠ c29) ∧ (c12 ≠ c30) ∧ (c12 ≠ c31) ∧ (c12 ≠ c32) ∧ (c13 ≠ c14) ∧ (c13 ≠ c15) ∧ (c13 ≠ c16) ∧ (c13 ≠ c17) ∧ (c13 ≠ c18) ∧ (c13 ≠ c19) ∧ (c13 ≠ c20) ∧ (c13 ≠ c21)) ∧ (c13 ≠ c22) ∧ (c13 ≠ c23) ∧ (c13 ≠ c24) ∧ (c13 ≠ c25) ∧ (c13 ≠ c26) ∧ (c13 ≠ c27) ∧ (c13 ≠ c28) ∧ (c13 ≠ c29) ∧ (c13 ≠ c30) ∧ (c13 ≠ c31) ∧ (c13 ≠ c32) ∧ (c14 ≠ c15) ∧ (c14 ≠ c16) ∧ (c14 ≠ c17) ∧ (c14 ≠ c18) ∧ (c14 ≠ c19) ∧ (c14 ≠ c20)) ∧ ((c14 ≠ c21) ∧ (c14 ≠ c22) ∧ (c14 ≠ c23) ∧ (c14 ≠ c24) ∧ (c14 ≠ c25) ∧ (c14 ≠ c26) ∧ (c14 ≠ c27) ∧ (c14 ≠ c28) ∧ (c14 ≠ c29) ∧ (c14 ≠ c30) ∧ (c14 ≠ c31) ∧ (c14 ≠ c32) ∧ (c15 ≠ c16) ∧ (c15 ≠ c17) ∧ (c15 ≠ c18) ∧ (c15 ≠ c19)) ∧ (c15 ≠ c20) ∧ (c15 ≠ c21) ∧ (c15 ≠ c22) ∧ (c15 ≠ c23) ∧ (c15 ≠ c24) ∧ (c15 ≠ c25) ∧ (c15 ≠ c26) ∧ (c15 ≠ c27) ∧ (c15 ≠ c28) ∧ (c15 ≠ c29) ∧ (c15 ≠ c30) ∧ (c15 ≠ c31) ∧ (c15 ≠ c32) ∧ (c16 ≠ c17) ∧ (c16 ≠ c18) ∧ (c16 ≠ c19) ∧ (c16 ≠ c20)) ∧ ((((c16 ≠ c21) ∧ (c16 ≠ c22) ∧ (c16 ≠ c23) ∧ (c16 ≠ c24) ∧ (c16 ≠ c25) ∧ (c16 ≠ c26) ∧ (c16 ≠ c27) ∧ (c16 ≠ c28) ∧ (c16 ≠ c29) ∧ (c16 ≠ c30) ∧ (c16 ≠ c31) ∧ (c16 ≠ c32) ∧ (c17 ≠ c18) ∧ (c17 ≠ c19) ∧ (c17 ≠ c20) ∧ (c17 ≠ c21)) ∧ (c17 ≠ c22) ∧ (c17 ≠ c23) ∧ (c17 ≠ c24) ∧ (c17 ≠ c25) ∧ (c17 ≠ c26) ∧ (c17 ≠ c27) ∧ (c17 ≠ c28) ∧ (c17 ≠ c29) ∧ (c17 ≠ c30) ∧ (c17 ≠ c31) ∧ (c17 ≠ c32) ∧ (c18 ≠ c19) ∧ (c18 ≠ c20) ∧ (c18 ≠ c21) ∧ (c18 ≠ c22) ∧ (c18 ≠ c23) ∧ (c18 ≠ c24)) ∧ ((c18 ≠ c25) ∧ (c18 ≠ c26) ∧ (c18 ≠ c27) ∧ (c18 ≠ c28) ∧ (c18 ≠ c29) ∧ (c18 ≠ c30) ∧ (c18 ≠ c31) ∧ (c18 ≠ c32) ∧ (c19 ≠ c20) ∧ (c19 ≠ c21) ∧ (c19 ≠ c22) ∧ (c19 ≠ c23) ∧ (c19 ≠ c24) ∧ (c19 ≠ c25) ∧ (c19 ≠ c26) ∧ (c19 ≠ c27)) ∧ (c19 ≠ c28) ∧ (c19 ≠ c29) ∧ (c19 ≠ c30) ∧ (c19 ≠ c31) ∧ (c19 ≠ c32) ∧ (c20 ≠ c21) ∧ (c20 ≠ c22) ∧ (c20 ≠ c23) ∧ (c20 ≠ c24) ∧ (c20 ≠ c25) ∧ (c20 ≠ c26) ∧ (c20 ≠ c27) ∧ (c20 ≠ c28) ∧ (c20 ≠ c29) ∧ (c20 ≠ c30) ∧ (c20 ≠ c31) ∧ (c20 ≠ c32)) ∧ (((c21 ≠ c22) ∧ (c21 ≠ c23) ∧ (c21 ≠ c24) ∧ (c21 ≠ c25) ∧ (c21 ≠ c26) ∧ (c21 ≠ c27) ∧ (c21 ≠ c28) ∧ (c21 ≠ c29) ∧ (c21 ≠ c30) ∧ (c21 ≠ c31) ∧ (c21 ≠ c32) ∧ (c22 ≠ c23) ∧ (c22 ≠ c24) ∧ (c22 ≠ c25) ∧ (c22 ≠ c26) ∧ (c22 ≠ c27)) ∧ (c22 ≠ c28) ∧ (c22 ≠ c29) ∧ (c22 ≠ c30) ∧ (c22 ≠ c31) ∧ (c22 ≠ c32) ∧ (c23 ≠ c24) ∧ (c23 ≠ c25) ∧ (c23 ≠ c26) ∧ (c23 ≠ c27) ∧ (c23 ≠ c28) ∧ (c23 ≠ c29) ∧ (c23 ≠ c30) ∧ (c23 ≠ c31) ∧ (c23 ≠ c32) ∧ (c24 ≠ c25) ∧ (c24 ≠ c26) ∧ (c24 ≠ c27)) ∧ ((c24 ≠ c28) ∧ (c24 ≠ c29) ∧ (c24 ≠ c30) ∧ (c24 ≠ c31) ∧ (c24 ≠ c32) ∧ (c25 ≠ c26) ∧ (c25 ≠ c27) ∧ (c25 ≠ c28) ∧ (c25 ≠ c29) ∧ (c25 ≠ c30) ∧ (c25 ≠ c31) ∧ (c25 ≠ c32) ∧ (c26 ≠ c27) ∧ (c26 ≠ c28) ∧ (c26 ≠ c29) ∧ (c26 ≠ c30)) ∧ (c26 ≠ c31) ∧ (c26 ≠ c32) ∧ (c27 ≠ c28) ∧ (c27 ≠ c29) ∧ (c27 ≠ c30) ∧ (c27 ≠ c31) ∧ (c27 ≠ c32) ∧ (c28 ≠ c29) ∧ (c28 ≠ c30) ∧ (c28 ≠ c31) ∧ (c28 ≠ c32) ∧ (c29 ≠ c30) ∧ (c29 ≠ c31) ∧ (c29 ≠ c32) ∧ (c30 ≠ c31) ∧ (c30 ≠ c32) ∧ (c31 ≠ c32);
assert ⊢ all_differ ≡ ⊤;
symbol conjecture : Prop ≔ c1 ≠ other;
assert ⊢ conjecture ≡ ⊥;
