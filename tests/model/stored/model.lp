// Written by Margay. Certificate format 1.
require open Certificate.finite;
flag "eta_equality" on;

constant symbol ι#1 : τ ι;
constant symbol ι#2 : τ ι;
constant symbol ι#3 : τ ι;
rule #elements ι ↪ (#cons ι#1 (#cons ι#2 (#cons ι#3 #nil)))
with #number ι#1 ↪ #zero
with #number ι#2 ↪ #next (#number ι#1)
with #number ι#3 ↪ #next (#number ι#2);

constant symbol colour : Set;
constant symbol colour#1 : τ colour;
constant symbol colour#2 : τ colour;
rule #elements colour ↪ (#cons colour#1 (#cons colour#2 #nil))
with #number colour#1 ↪ #zero
with #number colour#2 ↪ #next (#number colour#1);

// The symbols.
symbol ε#1 : τ ((ι ⤳ o) ⤳ ι) ≔ λ #x1 : τ (ι ⤳ o), (#if ι (@= (ι ⤳ o) #x1 (λ #x2 : τ ι, (#if o (@= ι #x2 ι#1) ⊤ ⊥))) ι#3 ι#1);
rule #preferred ι ↪ ε#1;
symbol paint : τ (ι ⤳ colour) ≔ λ #x1 : τ ι, (#if colour (@= ι #x1 ι#1) colour#2 (#if colour (@= ι #x1 ι#2) colour#2 colour#1));
symbol pick : τ ((ι ⤳ o) ⤳ ι) ≔ λ #x1 : τ (ι ⤳ o), (#if ι (@= (ι ⤳ o) #x1 (λ #x2 : τ ι, (#if o (@= ι #x2 ι#1) ⊤ (#if o (@= ι #x2 ι#2) ⊤ ⊥)))) ι#2 (#if ι (@= (ι ⤳ o) #x1 (λ #x2 : τ ι, (#if o (@= ι #x2 ι#1) ⊤ (#if o (@= ι #x2 ι#2) ⊤ (#if o (@= ι #x2 ι#3) ⊤ ⊥))))) ι#2 ι#1));
symbol s_door_ : τ ι ≔ ι#1; // '\"door\"'
symbol s_wall_ : τ ι ≔ ι#2; // '\"wall\"'
symbol s_roof_ : τ ι ≔ ι#3; // '\"roof\"'
symbol ite : τ (o ⤳ ι ⤳ ι ⤳ ι) ≔ #if ι;
symbol alike : τ (ι ⤳ ι ⤳ o) ≔ λ X : τ ι, λ Y : τ ι, paint X = paint Y;

// The problem.
assert ⊢ #distinct (#cons s_door_ (#cons s_wall_ (#cons s_roof_ #nil))) ≡ ⊤;
symbol alike_ax : Prop ≔ alike = (λ X : τ ι, λ Y : τ ι, paint X = paint Y); // 'alike'
assert ⊢ alike_ax ≡ ⊤;
symbol picked : Prop ≔ pick (alike s_door_) ≠ @ε ι (λ X : τ ι, alike s_door_ X);
assert ⊢ picked ≡ ⊤;
symbol if_then_else : Prop ≔ `∀ C : τ o, `∀ X : τ ι, `∀ Y : τ ι, (C ⇒ (ite C X Y = X)) ∧ ((¬ C) ⇒ (ite C X Y = Y));
assert ⊢ if_then_else ≡ ⊤;
symbol conjecture : Prop ≔ alike s_door_ (ite (alike s_wall_ s_roof_) s_wall_ s_roof_);
assert ⊢ conjecture ≡ ⊥;
