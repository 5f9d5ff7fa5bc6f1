// Written by Margay. Certificate format 3.
require open Certificate.base;
flag "eta_equality" on;
symbol s_int : Set ≔ ℤ; // '$int'
symbol n2 : τ s_int ≔ ↓ ℤ (·0 𝟙); // '2'
symbol s_product : τ (s_int ⤳ s_int ⤳ s_int) ≔ ·product ℤ; // '$product'
symbol s_sum : τ (s_int ⤳ s_int ⤳ s_int) ≔ ·sum ℤ; // '$sum'
symbol s_lesseq : τ (s_int ⤳ s_int ⤳ o) ≔ ·lesseq ℤ; // '$lesseq'
symbol n10 : τ s_int ≔ ↓ ℤ (·0 (·1 (·0 𝟙))); // '10'
symbol s_difference : τ (s_int ⤳ s_int ⤳ s_int) ≔ ·difference ℤ; // '$difference'
symbol s_greatereq : τ (s_int ⤳ s_int ⤳ o) ≔ ·greatereq ℤ; // '$greatereq'
symbol n8 : τ s_int ≔ ↓ ℤ (·0 (·0 (·0 𝟙))); // '8'
symbol n0 : τ s_int ≔ ↓ ℤ 𝟘; // '0'
symbol s_less : τ (s_int ⤳ s_int ⤳ o) ≔ ·less ℤ; // '$less'
symbol conjecture : Prop ≔ `∀ X : τ s_int, `∀ Y : τ s_int, (s_lesseq (s_sum (s_product n2 X) Y) n10 ∧ s_greatereq (s_difference X Y) n8 ∧ s_greatereq Y n0) ⇒ s_less X n0;
