// Written by Margay. Certificate format 3.
require open Certificate.base Certificate.rules Certificate.problem;
flag "eta_equality" on;

opaque symbol ℓ1 : π (∋ ℤ 𝟘) ≔ ∋𝟘 ℤ ℤ·numeric;
opaque symbol ℓ2 : π ((·1 𝟙) × 𝟙 = (·1 𝟙)) ≔ product·swapped (product·one (·1 𝟙));
opaque symbol ℓ3 (ξ1 : τ ℤ) : π ((·1 𝟙) × (𝟙 × ↑ ℤ ξ1 + 𝟘) = ((·1 𝟙) × ↑ ℤ ξ1 + 𝟘)) ≔ term·scaled (↑ ℤ ξ1) ℓ2 (product·zero (·1 𝟙));
opaque symbol ℓ4 : π (𝟘 < (·1 𝟙)) ≔ ·1·positive less·one;
opaque symbol ℓ5 (ξ1 : τ ℤ) : π (↑ ℤ (↓ ℤ 𝟘) ≤ ↑ ℤ ξ1) → π (𝟘 ≤ ((·1 𝟙) × ↑ ℤ ξ1 + 𝟘)) ≔ λ η, ≤·scale ℓ4 (ℓ3 ξ1) (≤·start ℓ1 (term·atom (↑ ℤ ξ1)) (product·zero (− 𝟙)) (sum·zero (𝟙 × ↑ ℤ ξ1 + 𝟘)) η);
opaque symbol ℓ6 (ξ1 : τ ℤ) : π ((·0 (·1 (·0 𝟙))) + ((− (·0 𝟙)) × ↑ ℤ ξ1 + 𝟘) = ((− (·0 𝟙)) × ↑ ℤ ξ1 + (·0 (·1 (·0 𝟙))))) ≔ term·sum_right ((− (·0 𝟙)) × ↑ ℤ ξ1) (sum·zero (·0 (·1 (·0 𝟙))));
opaque symbol ℓ7 (ξ1 ξ2 : τ ℤ) : π ((·0 (·1 (·0 𝟙))) + ((− 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + 𝟘) = ((− 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 (·1 (·0 𝟙))))) ≔ term·sum_right ((− 𝟙) × ↑ ℤ ξ1) (ℓ6 ξ2);
opaque symbol ℓ8 (ξ1 : τ ℤ) : π ((− 𝟙) × ((·0 𝟙) × ↑ ℤ ξ1 + 𝟘) = ((− (·0 𝟙)) × ↑ ℤ ξ1 + 𝟘)) ≔ term·scaled (↑ ℤ ξ1) (minus·one (·0 𝟙)) (product·zero (− 𝟙));
opaque symbol ℓ9 (ξ1 ξ2 : τ ℤ) : π ((− 𝟙) × (𝟙 × ↑ ℤ ξ1 + (·0 𝟙) × ↑ ℤ ξ2 + 𝟘) = ((− 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + 𝟘)) ≔ term·scaled (↑ ℤ ξ1) (minus·one 𝟙) (ℓ8 ξ2);
opaque symbol ℓ10 : π (∋ ℤ 𝟙) ≔ ∋𝟙 ℤ ℤ·numeric;
opaque symbol ℓ11 : π (∋ ℤ (·0 𝟙)) ≔ ∋·0 𝟙 ℓ10;
opaque symbol ℓ12 : π (∋ ℤ (·1 (·0 𝟙))) ≔ ∋·1 (·0 𝟙) ℓ11;
opaque symbol ℓ13 : π (∋ ℤ (·0 (·1 (·0 𝟙)))) ≔ ∋·0 (·1 (·0 𝟙)) ℓ12;
opaque symbol ℓ14 (ξ1 ξ2 : τ ℤ) : π (((·0 𝟙) × ↑ ℤ ξ1 + 𝟘) + (𝟙 × ↑ ℤ ξ2 + 𝟘) = (𝟙 × ↑ ℤ ξ2 + (·0 𝟙) × ↑ ℤ ξ1 + 𝟘)) ≔ term·sum_right (𝟙 × ↑ ℤ ξ2) (sum·zero ((·0 𝟙) × ↑ ℤ ξ1 + 𝟘));
opaque symbol ℓ15 : π ((·0 𝟙) × 𝟙 = (·0 𝟙)) ≔ product·swapped (product·one (·0 𝟙));
opaque symbol ℓ16 (ξ1 : τ ℤ) : π ((·0 𝟙) × (𝟙 × ↑ ℤ ξ1 + 𝟘) = ((·0 𝟙) × ↑ ℤ ξ1 + 𝟘)) ≔ term·scaled (↑ ℤ ξ1) ℓ15 (product·zero (·0 𝟙));
opaque symbol ℓ17 (ξ1 : τ ℤ) : π (↑ ℤ (·product ℤ (↓ ℤ (·0 𝟙)) ξ1) = ((·0 𝟙) × ↑ ℤ ξ1 + 𝟘)) ≔ ↑product ℤ ℤ·numeric (↓ ℤ (·0 𝟙)) ξ1 ℓ11 (term·atom (↑ ℤ ξ1)) (ℓ16 ξ1);
opaque symbol ℓ18 (ξ1 ξ2 : τ ℤ) : π (↑ ℤ (·sum ℤ (·product ℤ (↓ ℤ (·0 𝟙)) ξ1) ξ2) = (𝟙 × ↑ ℤ ξ2 + (·0 𝟙) × ↑ ℤ ξ1 + 𝟘)) ≔ ↑sum ℤ ℤ·numeric (·product ℤ (↓ ℤ (·0 𝟙)) ξ1) ξ2 (ℓ17 ξ1) (term·atom (↑ ℤ ξ2)) (ℓ14 ξ1 ξ2);
opaque symbol ℓ19 (ξ1 ξ2 : τ ℤ) : π (↑ ℤ (·sum ℤ (·product ℤ (↓ ℤ (·0 𝟙)) ξ1) ξ2) ≤ ↑ ℤ (↓ ℤ (·0 (·1 (·0 𝟙))))) → π (𝟘 ≤ ((− 𝟙) × ↑ ℤ ξ2 + (− (·0 𝟙)) × ↑ ℤ ξ1 + (·0 (·1 (·0 𝟙))))) ≔ λ η, ≤·start (ℓ18 ξ1 ξ2) ℓ13 (ℓ9 ξ2 ξ1) (ℓ7 ξ2 ξ1) η;
opaque symbol ℓ20 : π ((·0 𝟙) + 𝟙 = (·1 𝟙)) ≔ eq_refl (·1 𝟙);
opaque symbol ℓ21 : π ((·1 𝟙) + (− 𝟙) = (·0 𝟙)) ≔ ·+−small ℓ20;
opaque symbol ℓ22 (ξ1 ξ2 : τ ℤ) : π (((·1 𝟙) × ↑ ℤ ξ1 + 𝟘) + ((− 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 (·1 (·0 𝟙)))) = ((·0 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 (·1 (·0 𝟙))))) ≔ term·sum_both (↑ ℤ ξ1) ℓ21 (zero·sum ((− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 (·1 (·0 𝟙)))));
opaque symbol ℓ23 (ξ1 ξ2 : τ ℤ) : π (𝟘 ≤ ((·1 𝟙) × ↑ ℤ ξ1 + 𝟘)) → π (𝟘 ≤ ((− 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 (·1 (·0 𝟙))))) → π (𝟘 ≤ ((·0 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 (·1 (·0 𝟙))))) ≔ ≤≤·add (ℓ22 ξ1 ξ2);
opaque symbol ℓ24 (ξ1 : τ ℤ) : π ((𝟙 × ↑ ℤ ξ1 + 𝟘) + (− (·0 (·0 (·0 𝟙)))) = (𝟙 × ↑ ℤ ξ1 + (− (·0 (·0 (·0 𝟙)))))) ≔ term·sum_left (𝟙 × ↑ ℤ ξ1) (zero·sum (− (·0 (·0 (·0 𝟙)))));
opaque symbol ℓ25 (ξ1 ξ2 : τ ℤ) : π (((− 𝟙) × ↑ ℤ ξ1 + 𝟙 × ↑ ℤ ξ2 + 𝟘) + (− (·0 (·0 (·0 𝟙)))) = ((− 𝟙) × ↑ ℤ ξ1 + 𝟙 × ↑ ℤ ξ2 + (− (·0 (·0 (·0 𝟙)))))) ≔ term·sum_left ((− 𝟙) × ↑ ℤ ξ1) (ℓ24 ξ2);
opaque symbol ℓ26 (ξ1 ξ2 : τ ℤ) : π ((𝟙 × ↑ ℤ ξ1 + 𝟘) + ((− 𝟙) × ↑ ℤ ξ2 + 𝟘) = ((− 𝟙) × ↑ ℤ ξ2 + 𝟙 × ↑ ℤ ξ1 + 𝟘)) ≔ term·sum_right ((− 𝟙) × ↑ ℤ ξ2) (sum·zero (𝟙 × ↑ ℤ ξ1 + 𝟘));
opaque symbol ℓ27 (ξ1 : τ ℤ) : π ((− 𝟙) × (𝟙 × ↑ ℤ ξ1 + 𝟘) = ((− 𝟙) × ↑ ℤ ξ1 + 𝟘)) ≔ term·scaled (↑ ℤ ξ1) (minus·one 𝟙) (product·zero (− 𝟙));
opaque symbol ℓ28 (ξ1 ξ2 : τ ℤ) : π (↑ ℤ (·difference ℤ ξ1 ξ2) = ((− 𝟙) × ↑ ℤ ξ2 + 𝟙 × ↑ ℤ ξ1 + 𝟘)) ≔ ↑difference ℤ ℤ·numeric ξ1 ξ2 (term·atom (↑ ℤ ξ1)) (term·atom (↑ ℤ ξ2)) (ℓ27 ξ2) (ℓ26 ξ1 ξ2);
opaque symbol ℓ29 : π (∋ ℤ (·0 (·0 𝟙))) ≔ ∋·0 (·0 𝟙) ℓ11;
opaque symbol ℓ30 : π (∋ ℤ (·0 (·0 (·0 𝟙)))) ≔ ∋·0 (·0 (·0 𝟙)) ℓ29;
opaque symbol ℓ31 : π ((·0 𝟙) × (·0 (·0 (·0 𝟙))) = (·0 (·0 (·0 (·0 𝟙))))) ≔ ·0× (product·one (·0 (·0 (·0 𝟙))));
opaque symbol ℓ32 : π ((·0 (·0 (·0 𝟙))) × (·0 𝟙) = (·0 (·0 (·0 (·0 𝟙))))) ≔ product·swapped ℓ31;
opaque symbol ℓ33 : π ((− (·0 (·0 (·0 𝟙)))) × (·0 𝟙) = (− (·0 (·0 (·0 (·0 𝟙)))))) ≔ −× ℓ32;
opaque symbol ℓ34 : π ((·0 𝟙) × (− (·0 (·0 (·0 𝟙)))) = (− (·0 (·0 (·0 (·0 𝟙)))))) ≔ product·swapped ℓ33;
opaque symbol ℓ35 (ξ1 : τ ℤ) : π ((·0 𝟙) × (𝟙 × ↑ ℤ ξ1 + (− (·0 (·0 (·0 𝟙))))) = ((·0 𝟙) × ↑ ℤ ξ1 + (− (·0 (·0 (·0 (·0 𝟙))))))) ≔ term·scaled (↑ ℤ ξ1) ℓ15 ℓ34;
opaque symbol ℓ36 : π ((·0 𝟙) × (− 𝟙) = (− (·0 𝟙))) ≔ product·swapped (minus·one (·0 𝟙));
opaque symbol ℓ37 (ξ1 ξ2 : τ ℤ) : π ((·0 𝟙) × ((− 𝟙) × ↑ ℤ ξ1 + 𝟙 × ↑ ℤ ξ2 + (− (·0 (·0 (·0 𝟙))))) = ((− (·0 𝟙)) × ↑ ℤ ξ1 + (·0 𝟙) × ↑ ℤ ξ2 + (− (·0 (·0 (·0 (·0 𝟙))))))) ≔ term·scaled (↑ ℤ ξ1) ℓ36 (ℓ35 ξ2);
opaque symbol ℓ38 : π (𝟘 < (·0 𝟙)) ≔ ·0·positive less·one;
opaque symbol ℓ39 (ξ1 ξ2 : τ ℤ) : π (↑ ℤ (↓ ℤ (·0 (·0 (·0 𝟙)))) ≤ ↑ ℤ (·difference ℤ ξ1 ξ2)) → π (𝟘 ≤ ((− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 𝟙) × ↑ ℤ ξ1 + (− (·0 (·0 (·0 (·0 𝟙))))))) ≔ λ η, ≤·scale ℓ38 (ℓ37 ξ2 ξ1) (≤·start ℓ30 (ℓ28 ξ1 ξ2) (minus·one (·0 (·0 (·0 𝟙)))) (ℓ25 ξ2 ξ1) η);
opaque symbol ℓ40 : π (𝟙 + 𝟙 = (·0 𝟙)) ≔ one·one;
opaque symbol ℓ41 : π ((·1 𝟙) + 𝟙 = (·0 (·0 𝟙))) ≔ ·1+𝟙 ℓ40;
opaque symbol ℓ42 : π (𝟙 + (·0 𝟙) = (·1 𝟙)) ≔ sum·swapped ℓ20;
opaque symbol ℓ43 : π ((·1 𝟙) + (·1 (·0 𝟙)) = (·0 (·0 (·0 𝟙)))) ≔ ·1+·1 ℓ42 ℓ41;
opaque symbol ℓ44 : π ((·0 (·1 𝟙)) + (·0 (·1 (·0 𝟙))) = (·0 (·0 (·0 (·0 𝟙))))) ≔ ·0+·0 ℓ43;
opaque symbol ℓ45 : π ((·0 (·1 (·0 𝟙))) + (− (·0 (·0 (·0 (·0 𝟙))))) = (− (·0 (·1 𝟙)))) ≔ ·+−large ℓ44;
opaque symbol ℓ46 : π ((·0 𝟙) + (− (·0 𝟙)) = 𝟘) ≔ ·+−small (zero·sum (·0 𝟙));
opaque symbol ℓ47 : π ((− (·0 𝟙)) + (·0 𝟙) = 𝟘) ≔ sum·swapped ℓ46;
opaque symbol ℓ48 (ξ1 : τ ℤ) : π (((− (·0 𝟙)) × ↑ ℤ ξ1 + (·0 (·1 (·0 𝟙)))) + ((·0 𝟙) × ↑ ℤ ξ1 + (− (·0 (·0 (·0 (·0 𝟙)))))) = (− (·0 (·1 𝟙)))) ≔ term·sum_none (↑ ℤ ξ1) ℓ47 ℓ45;
opaque symbol ℓ49 (ξ1 ξ2 : τ ℤ) : π (((·0 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 (·1 (·0 𝟙)))) + ((− (·0 𝟙)) × ↑ ℤ ξ1 + (·0 𝟙) × ↑ ℤ ξ2 + (− (·0 (·0 (·0 (·0 𝟙)))))) = (− (·0 (·1 𝟙)))) ≔ term·sum_none (↑ ℤ ξ1) ℓ46 (ℓ48 ξ2);
opaque symbol ℓ50 (ξ1 ξ2 : τ ℤ) : π (𝟘 ≤ ((·0 𝟙) × ↑ ℤ ξ1 + (− (·0 𝟙)) × ↑ ℤ ξ2 + (·0 (·1 (·0 𝟙))))) → π (𝟘 ≤ ((− (·0 𝟙)) × ↑ ℤ ξ1 + (·0 𝟙) × ↑ ℤ ξ2 + (− (·0 (·0 (·0 (·0 𝟙))))))) → π (𝟘 ≤ (− (·0 (·1 𝟙)))) ≔ ≤≤·add (ℓ49 ξ1 ξ2);
opaque symbol ℓ51 : π (𝟘 < (·0 (·1 𝟙))) ≔ ·0·positive ℓ4;
opaque symbol ℓ52 : π ((·0 (·1 𝟙)) + (− (·0 (·1 𝟙))) = 𝟘) ≔ ·+−small (zero·sum (·0 (·1 𝟙)));
opaque symbol ℓ53 : π ((− (·0 (·1 𝟙))) + (·0 (·1 𝟙)) = 𝟘) ≔ sum·swapped ℓ52;
opaque symbol ℓ54 : π (𝟘 ≤ (− (·0 (·1 𝟙)))) → π (𝟘 < (·0 (·1 𝟙))) → π (𝟘 < 𝟘) ≔ ≤<·add ℓ53;
opaque symbol arith·1 (ξ1 ξ2 : τ ℤ) : π (·greatereq ℤ ξ1 (↓ ℤ 𝟘)) → π (·greatereq ℤ (·difference ℤ ξ2 ξ1) (↓ ℤ (·0 (·0 (·0 𝟙))))) → π (·lesseq ℤ (·sum ℤ (·product ℤ (↓ ℤ (·0 𝟙)) ξ2) ξ1) (↓ ℤ (·0 (·1 (·0 𝟙))))) → π ⊥ ≔ λ η1 η2 η3, less·irreflexive 𝟘 (ℓ54 (ℓ50 ξ1 ξ2 (ℓ23 ξ1 ξ2 (ℓ5 ξ1 η1) (ℓ19 ξ2 ξ1 η3)) (ℓ39 ξ2 ξ1 η2)) ℓ51);
symbol sk1 ≔ ε (λ X : τ s_int, ¬ (`∀ Y : τ s_int, (s_lesseq (s_sum (s_product n2 X) Y) n10 ∧ s_greatereq (s_difference X Y) n8 ∧ s_greatereq Y n0) ⇒ s_less X n0));
// CNFEx c1
opaque symbol c2 (c1 : π (¬ conjecture)) : π (¬ (`∀ Y : τ s_int, (s_lesseq (s_sum (s_product n2 sk1) Y) n10 ∧ s_greatereq (s_difference sk1 Y) n8 ∧ s_greatereq Y n0) ⇒ s_less sk1 n0)) ≔
  begin assume c1; refine CNFEx∀ c1 end;
opaque sk1;
symbol sk2 ≔ ε (λ X : τ s_int, ¬ ((s_lesseq (s_sum (s_product n2 sk1) X) n10 ∧ s_greatereq (s_difference sk1 X) n8 ∧ s_greatereq X n0) ⇒ s_less sk1 n0));
// CNFEx c2
opaque symbol c3 (c1 : π (¬ conjecture)) : π (¬ ((s_lesseq (s_sum (s_product n2 sk1) sk2) n10 ∧ s_greatereq (s_difference sk1 sk2) n8 ∧ s_greatereq sk2 n0) ⇒ s_less sk1 n0)) ≔
  begin assume c1; refine CNFEx∀ (c2 c1) end;
opaque sk2;
// CNFConj c3
opaque symbol c4 (c1 : π (¬ conjecture)) : π (s_lesseq (s_sum (s_product n2 sk1) sk2) n10 ∧ s_greatereq (s_difference sk1 sk2) n8 ∧ s_greatereq sk2 n0) ≔
  begin assume c1; refine CNFConj⇒₁ (c3 c1) end;
// CNFConj c4
opaque symbol c5 (c1 : π (¬ conjecture)) : π (s_lesseq (s_sum (s_product n2 sk1) sk2) n10) ≔
  begin assume c1; refine CNFConj∧₁ (c4 c1) end;
// CNFConj c4
opaque symbol c6 (c1 : π (¬ conjecture)) : π (s_greatereq (s_difference sk1 sk2) n8 ∧ s_greatereq sk2 n0) ≔
  begin assume c1; refine CNFConj∧₂ (c4 c1) end;
// CNFConj c6
opaque symbol c7 (c1 : π (¬ conjecture)) : π (s_greatereq (s_difference sk1 sk2) n8) ≔
  begin assume c1; refine CNFConj∧₁ (c6 c1) end;
// CNFConj c6
opaque symbol c8 (c1 : π (¬ conjecture)) : π (s_greatereq sk2 n0) ≔
  begin assume c1; refine CNFConj∧₂ (c6 c1) end;
// Arith
opaque symbol c9 : π (¬ (s_lesseq (s_sum (s_product n2 sk1) sk2) n10) ∨ ¬ (s_greatereq (s_difference sk1 sk2) n8) ∨ ¬ (s_greatereq sk2 n0)) ≔
  begin refine or⁻ _; assume h1; refine or⁻ _; assume h2 h3; refine arith·1 sk2 sk1 h3 h2 h1 end;
// Resolve
opaque symbol c10 (c1 : π (¬ conjecture)):π ⊥ ≔
  @cutₗ¬ (s_greatereq (s_difference sk1 sk2) n8)(¬ (s_greatereq sk2 n0))(@cutₗ¬ (s_lesseq (s_sum (s_product n2 sk1) sk2) n10)(¬ (s_greatereq (s_difference sk1 sk2) n8) ∨ ¬ (s_greatereq sk2 n0))c9(c5 c1))(c7 c1)(c8 c1);

opaque symbol theorem : π conjecture ≔ ¬ₑ conjecture c10;
