// Written by Margay. Certificate format 1.
// ======== base.lp
require open Stdlib.Set Stdlib.Prop Stdlib.FOL Stdlib.HOL Stdlib.Impred Stdlib.Eq
  Stdlib.Classic Stdlib.Epsilon Stdlib.FunExt Stdlib.PropExt;
// ======== rules.lp
opaque symbol ⇒ᵣ (p : Prop) : π p → π p ≔ λ h, h;
// ======== problem.lp
constant symbol list : Set → Set;
constant symbol nil : Π A : Set, τ (list A);
constant symbol {|a c|} : τ ι;
constant symbol P : τ (ι ⤳ o);
constant symbol G : τ ((ι ⤳ o) ⤳ o);
constant symbol all : π (`∀ X : τ ι, P X);
symbol conjecture : Prop ≔ `∃ X : τ ι, P X ∨ ¬ G P ∧ nil o ≠ nil o;
// ======== proof.lp
flag "eta_equality" on;
symbol d (x y : τ ι) ≔ (λ z : τ ι, P z) x ⇔ (∧) (x = y) ⊤;
symbol sk ≔ @ε ι (d {|a c|});
opaque symbol s1 (h : π (`∃ x : τ ι, d {|a c|} x)) : π (d {|a c|} sk) ≔ @εᵢ ι (d {|a c|}) h;
opaque sk;
opaque symbol s2 : π (G P ⇒ G (λ x, P x)) ≔ ⇒ᵣ (G P);
symbol rest : Prop ≔ ¬ G P ∧ nil o ≠ nil o;
opaque symbol theorem : π conjecture ≔
  @∃ᵢ ι (λ x : τ ι, P x ∨ rest) sk (@∨ᵢ₁ (P sk) rest (all sk));
