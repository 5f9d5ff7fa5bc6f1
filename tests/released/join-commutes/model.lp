// Written by Margay. Certificate format 2.
require open Certificate.base Certificate.rules;
flag "eta_equality" on;

// The datatypes, and their laws, are all that is assumed.
constant symbol item : Set;
constant symbol seq : Set;
constant symbol end_ : τ seq; // 'end'
constant symbol more : τ (item ⤳ seq ⤳ seq);
constant symbol item#1 : τ item;
constant symbol item#2 : τ item;
constant symbol i#1 : τ ι;
constant symbol end_not_more : π (`∀ Y1 : τ item, `∀ Y2 : τ seq, end_ ≠ more Y1 Y2);
constant symbol more_injective : π (`∀ X1 : τ item, `∀ X2 : τ seq, `∀ Y1 : τ item, `∀ Y2 : τ seq, (more X1 X2 = more Y1 Y2) ⇔ ((X1 = Y1) ∧ (X2 = Y2)));
constant symbol seq_induction : π (`∀ P : τ (seq ⤳ o), (P end_ ∧ (`∀ X1 : τ item, `∀ X2 : τ seq, P X2 ⇒ P (more X1 X2))) ⇒ (`∀ X : τ seq, P X));
constant symbol item_1_not_item#2 : π (item#1 ≠ item#2);
constant symbol item_induction∙ : π (`∀ P : τ (item ⤳ o), (P item#1 ∧ P item#2) ⇒ (`∀ X : τ item, P X));
constant symbol s_i_induction∙ : π (`∀ P : τ (ι ⤳ o), P i#1 ⇒ (`∀ X : τ ι, P X));

symbol match∙seq (ρ : Set) : τ (seq ⤳ (o ⤳ ρ) ⤳ (item ⤳ seq ⤳ ρ) ⤳ ρ) ≔ λ (χ1 : τ seq) (χ2 : τ (o ⤳ ρ)) (χ3 : τ (item ⤳ seq ⤳ ρ)), @ε ρ ((λ x1 : τ seq, λ x2 : τ (o ⤳ ρ), λ x3 : τ (item ⤳ seq ⤳ ρ), λ x4 : τ ρ, (@= seq x1 end_ ⇒ @= ρ x4 (x2 ⊤)) ∧ @∀ item (λ x5 : τ item, @∀ seq (λ x6 : τ seq, @= seq x1 (more x5 x6) ⇒ @= ρ x4 (x3 x5 x6)))) χ1 χ2 χ3);
opaque symbol match∙seq∙choice (ρ : Set) : π (@∀ seq (λ x1 : τ seq, @∀ (o ⤳ ρ) (λ x2 : τ (o ⤳ ρ), @∀ (item ⤳ seq ⤳ ρ) (λ x3 : τ (item ⤳ seq ⤳ ρ), @∀ ρ (λ x4 : τ ρ, ((@= seq x1 end_ ⇒ @= ρ x4 (x2 ⊤)) ∧ @∀ item (λ x5 : τ item, @∀ seq (λ x6 : τ seq, @= seq x1 (more x5 x6) ⇒ @= ρ x4 (x3 x5 x6)))) ⇒ ((@= seq x1 end_ ⇒ @= ρ (match∙seq ρ x1 x2 x3) (x2 ⊤)) ∧ @∀ item (λ x5 : τ item, @∀ seq (λ x6 : τ seq, @= seq x1 (more x5 x6) ⇒ @= ρ (match∙seq ρ x1 x2 x3) (x3 x5 x6))))))))) ≔
  λ (χ1 : τ seq) (χ2 : τ (o ⤳ ρ)) (χ3 : τ (item ⤳ seq ⤳ ρ)), ·chosen ρ ((λ x1 : τ seq, λ x2 : τ (o ⤳ ρ), λ x3 : τ (item ⤳ seq ⤳ ρ), λ x4 : τ ρ, (@= seq x1 end_ ⇒ @= ρ x4 (x2 ⊤)) ∧ @∀ item (λ x5 : τ item, @∀ seq (λ x6 : τ seq, @= seq x1 (more x5 x6) ⇒ @= ρ x4 (x3 x5 x6)))) χ1 χ2 χ3);
opaque match∙seq;

symbol t1 (ρ : Set) ≔ @∀ (o ⤳ ρ) (λ x1 : τ (o ⤳ ρ), @∀ (item ⤳ seq ⤳ ρ) (λ x2 : τ (item ⤳ seq ⤳ ρ), @= ρ (match∙seq ρ end_ x1 x2) (x1 ⊤)));
symbol t2 (ρ : Set) ≔ λ x1 : τ (o ⤳ ρ), @∀ (item ⤳ seq ⤳ ρ) (λ x2 : τ (item ⤳ seq ⤳ ρ), @= ρ (match∙seq ρ end_ x1 x2) (x1 ⊤));
symbol sk1 (ρ : Set) ≔ @ε (o ⤳ ρ) (λ y0 : τ (o ⤳ ρ), ¬ ((t2 ρ) y0));
opaque symbol sk1ᵢ (ρ : Set) : π ((t2 ρ) (sk1 ρ)) → π (@∀ (o ⤳ ρ) (λ y0 : τ (o ⤳ ρ), (t2 ρ) y0)) ≔ ε∀ (o ⤳ ρ) (t2 ρ);
opaque sk1;
symbol t3 (ρ : Set) ≔ λ x1 : τ (item ⤳ seq ⤳ ρ), @= ρ (match∙seq ρ end_ (sk1 ρ) x1) (sk1 ρ ⊤);
symbol sk2 (ρ : Set) ≔ @ε (item ⤳ seq ⤳ ρ) (λ y0 : τ (item ⤳ seq ⤳ ρ), ¬ ((t3 ρ) y0));
opaque symbol sk2ᵢ (ρ : Set) : π ((t3 ρ) (sk2 ρ)) → π (@∀ (item ⤳ seq ⤳ ρ) (λ y0 : τ (item ⤳ seq ⤳ ρ), (t3 ρ) y0)) ≔ ε∀ (item ⤳ seq ⤳ ρ) (t3 ρ);
opaque sk2;
symbol t4 (ρ : Set) ≔ λ x1 : τ item, @∀ seq (λ x2 : τ seq, @= seq end_ (more x1 x2) ⇒ @= ρ (sk1 ρ ⊤) (sk2 ρ x1 x2));
symbol sk3 (ρ : Set) ≔ @ε item (λ y0 : τ item, ¬ ((t4 ρ) y0));
opaque symbol sk3ᵢ (ρ : Set) : π ((t4 ρ) (sk3 ρ)) → π (@∀ item (λ y0 : τ item, (t4 ρ) y0)) ≔ ε∀ item (t4 ρ);
opaque sk3;
symbol t5 (ρ : Set) ≔ λ x1 : τ seq, @= seq end_ (more (sk3 ρ) x1) ⇒ @= ρ (sk1 ρ ⊤) (sk2 ρ (sk3 ρ) x1);
symbol sk4 (ρ : Set) ≔ @ε seq (λ y0 : τ seq, ¬ ((t5 ρ) y0));
opaque symbol sk4ᵢ (ρ : Set) : π ((t5 ρ) (sk4 ρ)) → π (@∀ seq (λ y0 : τ seq, (t5 ρ) y0)) ≔ ε∀ seq (t5 ρ);
opaque sk4;
// Define CNFEx Resolve LiftEq CNFDisj CNFConj HeuInst
opaque symbol c1 (ρ : Set)(nc:π(¬ (t1 ρ))):π ⊥ ≔
  nc((sk1ᵢ ρ)((sk2ᵢ ρ)(@∧ₑ₁ (@= seq end_ end_ ⇒ @= ρ (match∙seq ρ end_ (sk1 ρ) (sk2 ρ)) (sk1 ρ ⊤))(@∀ item (λ x1 : τ item, @∀ seq (λ x2 : τ seq, @= seq end_ (more x1 x2) ⇒ @= ρ (match∙seq ρ end_ (sk1 ρ) (sk2 ρ)) (sk2 ρ x1 x2))))(match∙seq∙choice ρ end_ (sk1 ρ)(sk2 ρ)(sk1 ρ ⊤)(@∧ᵢ (@= seq end_ end_ ⇒ @= ρ (sk1 ρ ⊤) (sk1 ρ ⊤))(@∀ item (λ x1 : τ item, (t4 ρ) x1))(λ a:π(@= seq end_ end_),@eq_refl ρ (sk1 ρ ⊤))((sk3ᵢ ρ)((sk4ᵢ ρ)(λ a:π(@= seq end_ (more (sk3 ρ) (sk4 ρ))),@⊥ₑ (@= ρ (sk1 ρ ⊤) (sk2 ρ (sk3 ρ) (sk4 ρ)))(end_not_more (sk3 ρ)(sk4 ρ)(=ₛ seq (more (sk3 ρ) (sk4 ρ))end_(=ₛ seq end_ (more (sk3 ρ) (sk4 ρ))a))))))))(@eq_refl seq end_))));
opaque symbol match∙seq∙equation (ρ : Set) : π (t1 ρ) ≔
  ¬ₑ (t1 ρ) (c1 ρ);

symbol t6 (ρ : Set) ≔ @∀ item (λ x1 : τ item, @∀ seq (λ x2 : τ seq, @∀ (o ⤳ ρ) (λ x3 : τ (o ⤳ ρ), @∀ (item ⤳ seq ⤳ ρ) (λ x4 : τ (item ⤳ seq ⤳ ρ), @= ρ (match∙seq ρ (more x1 x2) x3 x4) (x4 x1 x2)))));
symbol t7 (ρ : Set) ≔ λ x1 : τ item, @∀ seq (λ x2 : τ seq, @∀ (o ⤳ ρ) (λ x3 : τ (o ⤳ ρ), @∀ (item ⤳ seq ⤳ ρ) (λ x4 : τ (item ⤳ seq ⤳ ρ), @= ρ (match∙seq ρ (more x1 x2) x3 x4) (x4 x1 x2))));
symbol sk5 (ρ : Set) ≔ @ε item (λ y0 : τ item, ¬ ((t7 ρ) y0));
opaque symbol sk5ᵢ (ρ : Set) : π ((t7 ρ) (sk5 ρ)) → π (@∀ item (λ y0 : τ item, (t7 ρ) y0)) ≔ ε∀ item (t7 ρ);
opaque sk5;
symbol t8 (ρ : Set) ≔ λ x1 : τ seq, @∀ (o ⤳ ρ) (λ x2 : τ (o ⤳ ρ), @∀ (item ⤳ seq ⤳ ρ) (λ x3 : τ (item ⤳ seq ⤳ ρ), @= ρ (match∙seq ρ (more (sk5 ρ) x1) x2 x3) (x3 (sk5 ρ) x1)));
symbol sk6 (ρ : Set) ≔ @ε seq (λ y0 : τ seq, ¬ ((t8 ρ) y0));
opaque symbol sk6ᵢ (ρ : Set) : π ((t8 ρ) (sk6 ρ)) → π (@∀ seq (λ y0 : τ seq, (t8 ρ) y0)) ≔ ε∀ seq (t8 ρ);
opaque sk6;
symbol t9 (ρ : Set) ≔ λ x1 : τ (o ⤳ ρ), @∀ (item ⤳ seq ⤳ ρ) (λ x2 : τ (item ⤳ seq ⤳ ρ), @= ρ (match∙seq ρ (more (sk5 ρ) (sk6 ρ)) x1 x2) (x2 (sk5 ρ) (sk6 ρ)));
symbol sk9 (ρ : Set) ≔ @ε (o ⤳ ρ) (λ y0 : τ (o ⤳ ρ), ¬ ((t9 ρ) y0));
opaque symbol sk9ᵢ (ρ : Set) : π ((t9 ρ) (sk9 ρ)) → π (@∀ (o ⤳ ρ) (λ y0 : τ (o ⤳ ρ), (t9 ρ) y0)) ≔ ε∀ (o ⤳ ρ) (t9 ρ);
opaque sk9;
symbol t10 (ρ : Set) ≔ λ x1 : τ (item ⤳ seq ⤳ ρ), @= ρ (match∙seq ρ (more (sk5 ρ) (sk6 ρ)) (sk9 ρ) x1) (x1 (sk5 ρ) (sk6 ρ));
symbol sk8 (ρ : Set) ≔ @ε (item ⤳ seq ⤳ ρ) (λ y0 : τ (item ⤳ seq ⤳ ρ), ¬ ((t10 ρ) y0));
opaque symbol sk8ᵢ (ρ : Set) : π ((t10 ρ) (sk8 ρ)) → π (@∀ (item ⤳ seq ⤳ ρ) (λ y0 : τ (item ⤳ seq ⤳ ρ), (t10 ρ) y0)) ≔ ε∀ (item ⤳ seq ⤳ ρ) (t10 ρ);
opaque sk8;
symbol t11 (ρ : Set) ≔ λ x1 : τ item, @∀ seq (λ x2 : τ seq, @= seq (more (sk5 ρ) (sk6 ρ)) (more x1 x2) ⇒ @= ρ (sk8 ρ (sk5 ρ) (sk6 ρ)) (sk8 ρ x1 x2));
symbol sk7 (ρ : Set) ≔ @ε item (λ y0 : τ item, ¬ ((t11 ρ) y0));
opaque symbol sk7ᵢ (ρ : Set) : π ((t11 ρ) (sk7 ρ)) → π (@∀ item (λ y0 : τ item, (t11 ρ) y0)) ≔ ε∀ item (t11 ρ);
opaque sk7;
symbol t12 (ρ : Set) ≔ λ x1 : τ seq, @= seq (more (sk5 ρ) (sk6 ρ)) (more (sk7 ρ) x1) ⇒ @= ρ (sk8 ρ (sk5 ρ) (sk6 ρ)) (sk8 ρ (sk7 ρ) x1);
symbol sk10 (ρ : Set) ≔ @ε seq (λ y0 : τ seq, ¬ ((t12 ρ) y0));
opaque symbol sk10ᵢ (ρ : Set) : π ((t12 ρ) (sk10 ρ)) → π (@∀ seq (λ y0 : τ seq, (t12 ρ) y0)) ≔ ε∀ seq (t12 ρ);
opaque sk10;
symbol t13 (ρ : Set) ≔ @= seq (more (sk5 ρ) (sk6 ρ)) (more (sk7 ρ) (sk10 ρ));
symbol t14 (ρ : Set) ≔ match∙seq ρ (more (sk5 ρ) (sk6 ρ)) (sk9 ρ) (sk8 ρ);
symbol t15 (ρ : Set) ≔ @= seq (more (sk5 ρ) (sk6 ρ)) end_;
// HeuInst LiftEq Define CNFConj Resolve CNFEx CNFDisj
opaque symbol c2 (ρ : Set)(nc:π(¬ (t6 ρ)))(a:π((t13 ρ) ⇒ @= ρ (sk8 ρ (sk5 ρ) (sk6 ρ)) (sk8 ρ (sk7 ρ) (sk10 ρ)))):π ⊥ ≔
  nc((sk5ᵢ ρ)((sk6ᵢ ρ)((sk9ᵢ ρ)((sk8ᵢ ρ)(=ₛ ρ (sk8 ρ (sk5 ρ) (sk6 ρ))(t14 ρ)(=ₛ ρ (t14 ρ)(sk8 ρ (sk5 ρ) (sk6 ρ))(@∧ₑ₂ ((t15 ρ) ⇒ @= ρ (t14 ρ) (sk9 ρ ⊤))(@∀ item (λ x1 : τ item, @∀ seq (λ x2 : τ seq, @= seq (more (sk5 ρ) (sk6 ρ)) (more x1 x2) ⇒ @= ρ (t14 ρ) (sk8 ρ x1 x2))))(match∙seq∙choice ρ (more (sk5 ρ) (sk6 ρ))(sk9 ρ)(sk8 ρ)(sk8 ρ (sk5 ρ) (sk6 ρ))(@∧ᵢ ((t15 ρ) ⇒ @= ρ (sk8 ρ (sk5 ρ) (sk6 ρ)) (sk9 ρ ⊤))(@∀ item (λ x1 : τ item, (t11 ρ) x1))(λ b:π(t15 ρ),@⊥ₑ (@= ρ (sk8 ρ (sk5 ρ) (sk6 ρ)) (sk9 ρ ⊤))(end_not_more (sk5 ρ)(sk6 ρ)(=ₛ seq (more (sk5 ρ) (sk6 ρ))end_ b)))((sk7ᵢ ρ)((sk10ᵢ ρ)a))))(sk5 ρ)(sk6 ρ)(@eq_refl seq (more (sk5 ρ) (sk6 ρ))))))))));
symbol t16 (ρ : Set) ≔ @= item (sk5 ρ) (sk7 ρ) ∧ @= seq (sk6 ρ) (sk10 ρ);
// Define CNFConj LiftEq Resolve HeuInst PBE
opaque symbol c3 (ρ : Set)(nc:π(¬ (t6 ρ))):π(t16 ρ) ≔
  ¬ₑ (t16 ρ)(λ a:π(¬ (t16 ρ)),c2 ρ nc(λ b:π(t13 ρ),@⊥ₑ (@= ρ (sk8 ρ (sk5 ρ) (sk6 ρ)) (sk8 ρ (sk7 ρ) (sk10 ρ)))(PBE⇔₂ (t13 ρ)(t16 ρ)(=ₛ seq (more (sk7 ρ) (sk10 ρ))(more (sk5 ρ) (sk6 ρ))(=ₛ seq (more (sk5 ρ) (sk6 ρ))(more (sk7 ρ) (sk10 ρ))b))a(more_injective (sk5 ρ)(sk6 ρ)(sk7 ρ)(sk10 ρ)))));
// Define CNFConj LiftEq Resolve Congruence
opaque symbol c4 (ρ : Set)(nc:π(¬ (t6 ρ))):π ⊥ ≔
  (λ a:π(@= ρ (sk8 ρ (sk7 ρ) (sk10 ρ)) (sk8 ρ (sk5 ρ) (sk6 ρ))),c2 ρ nc(λ b:π(t13 ρ),=ₛ ρ (sk8 ρ (sk7 ρ) (sk10 ρ))(sk8 ρ (sk5 ρ) (sk6 ρ))a))(=→ seq (sk10 ρ)(sk6 ρ)(=ₛ seq (sk6 ρ)(sk10 ρ)(@∧ₑ₂ (@= item (sk5 ρ) (sk7 ρ))(@= seq (sk6 ρ) (sk10 ρ))(c3 ρ nc)))(λ x1 : τ seq, @= ρ (sk8 ρ (sk7 ρ) (sk10 ρ)) (sk8 ρ (sk5 ρ) x1))(=→ item (sk7 ρ)(sk5 ρ)(=ₛ item (sk5 ρ)(sk7 ρ)(@∧ₑ₁ (@= item (sk5 ρ) (sk7 ρ))(@= seq (sk6 ρ) (sk10 ρ))(c3 ρ nc)))(λ x1 : τ item, @= ρ (sk8 ρ (sk7 ρ) (sk10 ρ)) (sk8 ρ x1 (sk10 ρ)))(@eq_refl ρ (sk8 ρ (sk7 ρ) (sk10 ρ)))));
opaque symbol match∙seq∙equation_2 (ρ : Set) : π (t6 ρ) ≔
  ¬ₑ (t6 ρ) (c4 ρ);

symbol join′Result : Set ≔ seq ⤳ o;
symbol join′Whole : Set ≔ (join′Result ⤳ join′Result) ⤳ seq ⤳ seq ⤳ join′Result;
symbol join′body ≔ λ x1 : τ (seq ⤳ seq ⤳ seq), λ x2 : τ seq, λ x3 : τ seq, match∙seq seq x2 (λ x4 : τ o, x3) (λ x4 : τ item, λ x5 : τ seq, more x4 (x1 x5 x3));
symbol join′in (υ : τ seq) : τ join′Result ≔ λ (υ1 : τ seq), @= seq υ1 υ;
symbol join′out (ζ : τ join′Result) : τ seq ≔ @ε seq (λ υ : τ seq, ζ υ);
symbol join′at (χ1 : τ seq) (χ2 : τ seq) (φ : τ join′Whole) : τ join′Result ≔ φ (λ (υ1 : τ join′Result), υ1) χ1 χ2;
symbol join′of (φ : τ join′Whole) (χ1 : τ seq) (χ2 : τ seq) : τ seq ≔ join′out (join′at χ1 χ2 φ);
symbol join′step (φ : τ join′Whole) : τ join′Whole ≔ λ (ω1 : τ (join′Result ⤳ join′Result)) (ω2 : τ seq) (ω3 : τ seq), ω1 (join′in (join′body (join′of φ) ω2 ω3));
symbol join′glue (σ : τ ((join′Whole ⤳ join′Result) ⤳ join′Whole)) : τ join′Whole ≔ λ (ω1 : τ (join′Result ⤳ join′Result)) (ω2 : τ seq) (ω3 : τ seq), σ (λ φ : τ join′Whole, φ ω1 ω2 ω3) ω1 ω2 ω3;
symbol join : τ (seq ⤳ seq ⤳ seq) ≔ (join′of (·solution join′Whole join′Result join′glue join′step));
symbol join∙settled : τ (seq ⤳ seq ⤳ o) ≔ λ (χ1 : τ seq) (χ2 : τ seq), ·settled join′Whole join′Result join′glue join′step (join′at χ1 χ2);
opaque symbol join∙settles : π (@∀ seq (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, @∀ (seq ⤳ seq ⤳ seq) (λ x3 : τ (seq ⤳ seq ⤳ seq), @∀ (seq ⤳ seq ⤳ seq) (λ x4 : τ (seq ⤳ seq ⤳ seq), @∀ seq (λ x5 : τ seq, @∀ seq (λ x6 : τ seq, join∙settled x5 x6 ⇒ @= seq (x3 x5 x6) (x4 x5 x6))) ⇒ @= seq (match∙seq seq x1 (λ x5 : τ o, x2) (λ x5 : τ item, λ x6 : τ seq, more x5 (x3 x6 x2))) (match∙seq seq x1 (λ x5 : τ o, x2) (λ x5 : τ item, λ x6 : τ seq, more x5 (x4 x6 x2))))) ⇒ join∙settled x1 x2))) ≔
  begin assume χ1 χ2 θ; refine ·settle join′Whole join′Result join′glue join′step (join′at χ1 χ2) (λ σ : τ ((join′Whole ⤳ join′Result) ⤳ join′Whole), @eq_refl join′Result ((join′at χ1 χ2) (σ (join′at χ1 χ2)))) (λ (φ ψ : τ join′Whole) (η : π (·agree join′Whole join′Result (·settled join′Whole join′Result join′glue join′step) φ ψ)), ·map₌ seq join′Result join′in (join′body (join′of φ) χ1 χ2) (join′body (join′of ψ) χ1 χ2) (θ (join′of φ) (join′of ψ) (λ (υ1 : τ seq) (υ2 : τ seq) (δ : π (·settled join′Whole join′Result join′glue join′step (join′at υ1 υ2))), ·map₌ join′Result seq join′out ((join′at υ1 υ2) φ) ((join′at υ1 υ2) ψ) (η (join′at υ1 υ2) δ)))) end;
opaque symbol join∙unfolds : π (@∀ seq (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, join∙settled x1 x2 ⇒ @= seq (join x1 x2) (match∙seq seq x1 (λ x3 : τ o, x2) (λ x3 : τ item, λ x4 : τ seq, more x3 (join x4 x2)))))) ≔
  λ (χ1 : τ seq) (χ2 : τ seq) (δ : π (·settled join′Whole join′Result join′glue join′step (join′at χ1 χ2))), ·then₌ seq ((join′of (·solution join′Whole join′Result join′glue join′step)) χ1 χ2) (join′out (join′in (join′body (join′of (·solution join′Whole join′Result join′glue join′step)) χ1 χ2))) (join′body (join′of (·solution join′Whole join′Result join′glue join′step)) χ1 χ2) (·map₌ join′Result seq join′out ((join′at χ1 χ2) (·solution join′Whole join′Result join′glue join′step)) (join′in (join′body (join′of (·solution join′Whole join′Result join′glue join′step)) χ1 χ2)) (·solves join′Whole join′Result join′glue join′step (join′at χ1 χ2) δ)) (·chosen seq (λ υ : τ seq, @= seq υ (join′body (join′of (·solution join′Whole join′Result join′glue join′step)) χ1 χ2)) (join′body (join′of (·solution join′Whole join′Result join′glue join′step)) χ1 χ2) (@eq_refl seq (join′body (join′of (·solution join′Whole join′Result join′glue join′step)) χ1 χ2)));
opaque join;
opaque join∙settled;

symbol t17 ≔ @∀ seq (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, join∙settled x1 x2));
symbol t18 ≔ λ x1 : τ item, @∀ seq (λ x2 : τ seq, @∀ seq (λ x3 : τ seq, join∙settled x2 x3) ⇒ @∀ seq (λ x3 : τ seq, join∙settled (more x1 x2) x3));
symbol sk12 ≔ @ε item (λ y0 : τ item, ¬ (t18 y0));
opaque symbol sk12ᵢ : π (t18 sk12) → π (@∀ item (λ y0 : τ item, t18 y0)) ≔ ε∀ item t18;
opaque sk12;
symbol t19 ≔ λ x1 : τ seq, @∀ seq (λ x2 : τ seq, join∙settled x1 x2) ⇒ @∀ seq (λ x2 : τ seq, join∙settled (more sk12 x1) x2);
symbol sk11 ≔ @ε seq (λ y0 : τ seq, ¬ (t19 y0));
opaque symbol sk11ᵢ : π (t19 sk11) → π (@∀ seq (λ y0 : τ seq, t19 y0)) ≔ ε∀ seq t19;
opaque sk11;
symbol t20 ≔ join∙settled (more sk12 sk11);
symbol sk13 ≔ @ε seq (λ y0 : τ seq, ¬ ((join∙settled end_) y0));
opaque symbol sk13ᵢ : π ((join∙settled end_) sk13) → π (@∀ seq (λ y0 : τ seq, (join∙settled end_) y0)) ≔ ε∀ seq (join∙settled end_);
opaque sk13;
symbol t21 (X1 : τ (seq ⤳ seq ⤳ seq)) ≔ match∙seq seq end_ (λ x1 : τ o, sk13) (λ x1 : τ item, λ x2 : τ seq, more x1 (X1 x2 sk13));
symbol t22 ≔ λ x1 : τ (seq ⤳ seq ⤳ seq), @∀ (seq ⤳ seq ⤳ seq) (λ x2 : τ (seq ⤳ seq ⤳ seq), @∀ seq (λ x3 : τ seq, @∀ seq (λ x4 : τ seq, join∙settled x3 x4 ⇒ @= seq (x1 x3 x4) (x2 x3 x4))) ⇒ @= seq (t21 x1) (t21 x2));
symbol sk14 ≔ @ε (seq ⤳ seq ⤳ seq) (λ y0 : τ (seq ⤳ seq ⤳ seq), ¬ (t22 y0));
opaque symbol sk14ᵢ : π (t22 sk14) → π (@∀ (seq ⤳ seq ⤳ seq) (λ y0 : τ (seq ⤳ seq ⤳ seq), t22 y0)) ≔ ε∀ (seq ⤳ seq ⤳ seq) t22;
opaque sk14;
symbol t23 ≔ match∙seq seq end_ (λ x1 : τ o, sk13) (λ x1 : τ item, λ x2 : τ seq, more x1 (sk14 x2 sk13));
symbol t24 ≔ λ x1 : τ (seq ⤳ seq ⤳ seq), @∀ seq (λ x2 : τ seq, @∀ seq (λ x3 : τ seq, join∙settled x2 x3 ⇒ @= seq (sk14 x2 x3) (x1 x2 x3))) ⇒ @= seq t23 (t21 x1);
symbol sk15 ≔ @ε (seq ⤳ seq ⤳ seq) (λ y0 : τ (seq ⤳ seq ⤳ seq), ¬ (t24 y0));
opaque symbol sk15ᵢ : π (t24 sk15) → π (@∀ (seq ⤳ seq ⤳ seq) (λ y0 : τ (seq ⤳ seq ⤳ seq), t24 y0)) ≔ ε∀ (seq ⤳ seq ⤳ seq) t24;
opaque sk15;
symbol t25 ≔ match∙seq seq end_ (λ x1 : τ o, sk13) (λ x1 : τ item, λ x2 : τ seq, more x1 (sk15 x2 sk13));
// HeuInst LiftEq Congruence Resolve Define CNFConj CNFEx CNFDisj
opaque symbol c5(nc:π(¬ t17))(a:π(@∀ seq (λ x1 : τ seq, join∙settled sk11 x1) ⇒ @∀ seq (λ x1 : τ seq, t20 x1))):π ⊥ ≔
  nc(seq_induction (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, join∙settled x1 x2))(@∧ᵢ (@∀ seq (λ x1 : τ seq, join∙settled end_ x1))(@∀ item (λ x1 : τ item, t18 x1))(sk13ᵢ(join∙settles end_ sk13(sk14ᵢ(sk15ᵢ(λ b:π(@∀ seq (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, join∙settled x1 x2 ⇒ @= seq (sk14 x1 x2) (sk15 x1 x2)))),=ₛ seq t25 t23(=← seq t23 sk13(match∙seq∙equation seq (λ x1 : τ o, sk13)(λ x1 : τ item, λ x2 : τ seq, more x1 (sk14 x2 sk13)))(λ x1 : τ seq, @= seq t25 x1)(match∙seq∙equation seq (λ x1 : τ o, sk13)(λ x1 : τ item, λ x2 : τ seq, more x1 (sk15 x2 sk13)))))))))(sk12ᵢ(sk11ᵢ a))));
symbol sk17 ≔ @ε seq (λ y0 : τ seq, ¬ (t20 y0));
opaque symbol sk17ᵢ : π (t20 sk17) → π (@∀ seq (λ y0 : τ seq, t20 y0)) ≔ ε∀ seq t20;
opaque sk17;
symbol t26 (X1 : τ (seq ⤳ seq ⤳ seq)) ≔ match∙seq seq (more sk12 sk11) (λ x1 : τ o, sk17) (λ x1 : τ item, λ x2 : τ seq, more x1 (X1 x2 sk17));
symbol t27 ≔ λ x1 : τ (seq ⤳ seq ⤳ seq), @∀ (seq ⤳ seq ⤳ seq) (λ x2 : τ (seq ⤳ seq ⤳ seq), @∀ seq (λ x3 : τ seq, @∀ seq (λ x4 : τ seq, join∙settled x3 x4 ⇒ @= seq (x1 x3 x4) (x2 x3 x4))) ⇒ @= seq (t26 x1) (t26 x2));
symbol sk16 ≔ @ε (seq ⤳ seq ⤳ seq) (λ y0 : τ (seq ⤳ seq ⤳ seq), ¬ (t27 y0));
opaque symbol sk16ᵢ : π (t27 sk16) → π (@∀ (seq ⤳ seq ⤳ seq) (λ y0 : τ (seq ⤳ seq ⤳ seq), t27 y0)) ≔ ε∀ (seq ⤳ seq ⤳ seq) t27;
opaque sk16;
symbol t28 ≔ match∙seq seq (more sk12 sk11) (λ x1 : τ o, sk17) (λ x1 : τ item, λ x2 : τ seq, more x1 (sk16 x2 sk17));
symbol t29 ≔ λ x1 : τ (seq ⤳ seq ⤳ seq), @∀ seq (λ x2 : τ seq, @∀ seq (λ x3 : τ seq, join∙settled x2 x3 ⇒ @= seq (sk16 x2 x3) (x1 x2 x3))) ⇒ @= seq t28 (t26 x1);
symbol sk18 ≔ @ε (seq ⤳ seq ⤳ seq) (λ y0 : τ (seq ⤳ seq ⤳ seq), ¬ (t29 y0));
opaque symbol sk18ᵢ : π (t29 sk18) → π (@∀ (seq ⤳ seq ⤳ seq) (λ y0 : τ (seq ⤳ seq ⤳ seq), t29 y0)) ≔ ε∀ (seq ⤳ seq ⤳ seq) t29;
opaque sk18;
symbol t30 ≔ @∀ seq (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, join∙settled x1 x2 ⇒ @= seq (sk16 x1 x2) (sk18 x1 x2)));
symbol t31 ≔ match∙seq seq (more sk12 sk11) (λ x1 : τ o, sk17) (λ x1 : τ item, λ x2 : τ seq, more x1 (sk18 x2 sk17));
symbol t32 ≔ @= seq t28 t31;
// Define CNFConj Resolve CNFEx HeuInst CNFDisj
opaque symbol c6(nc:π(¬ t17))(a:π(t30 ⇒ t32)):π ⊥ ≔
  c5 nc(λ b:π(@∀ seq (λ x1 : τ seq, join∙settled sk11 x1)),sk17ᵢ(join∙settles (more sk12 sk11)sk17(sk16ᵢ(sk18ᵢ a))));
symbol t33 ≔ more sk12 (sk18 sk11 sk17);
symbol t34 ≔ more sk12 (sk16 sk11 sk17);
symbol t35 ≔ λ x1 : τ seq, @= seq t31 x1;
// Define CNFConj LiftEq Resolve HeuInst CNFDisj Congruence
opaque symbol c7(nc:π(¬ t17)):π ⊥ ≔
  c6 nc(λ a:π t30,@⊥ₑ t32(c5 nc(λ b:π(@∀ seq (λ x1 : τ seq, join∙settled sk11 x1)),@⊥ₑ (@∀ seq (λ x1 : τ seq, t20 x1))((λ c:π(@= seq t33 t34),c6 nc(λ d:π t30,=ₛ seq t31 t28(=→ seq t34 t28(=ₛ seq t28 t34(match∙seq∙equation_2 seq sk12 sk11 (λ x1 : τ o, sk17)(λ x1 : τ item, λ x2 : τ seq, more x1 (sk16 x2 sk17))))t35(=→ seq t33 t34 c t35(=← seq t33 t31(=ₛ seq t31 t33(match∙seq∙equation_2 seq sk12 sk11 (λ x1 : τ o, sk17)(λ x1 : τ item, λ x2 : τ seq, more x1 (sk18 x2 sk17))))t35(@eq_refl seq t31))))))(=→ seq (sk18 sk11 sk17)(sk16 sk11 sk17)(=← seq (sk16 sk11 sk17)(sk18 sk11 sk17)(a sk11 sk17(b sk17))(λ x1 : τ seq, @= seq (sk18 sk11 sk17) x1)(@eq_refl seq (sk18 sk11 sk17)))(λ x1 : τ seq, @= seq t33 (more sk12 x1))(@eq_refl seq t33))))));
opaque symbol join∙terminates : π t17 ≔
  ¬ₑ t17 c7;

symbol t36 ≔ @∀ seq (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, @= seq (join x1 x2) (match∙seq seq x1 (λ x3 : τ o, x2) (λ x3 : τ item, λ x4 : τ seq, more x3 (join x4 x2)))));
symbol t37 ≔ λ x1 : τ seq, @∀ seq (λ x2 : τ seq, @= seq (join x1 x2) (match∙seq seq x1 (λ x3 : τ o, x2) (λ x3 : τ item, λ x4 : τ seq, more x3 (join x4 x2))));
symbol sk19 ≔ @ε seq (λ y0 : τ seq, ¬ (t37 y0));
opaque symbol sk19ᵢ : π (t37 sk19) → π (@∀ seq (λ y0 : τ seq, t37 y0)) ≔ ε∀ seq t37;
opaque sk19;
symbol t38 ≔ λ x1 : τ seq, @= seq (join sk19 x1) (match∙seq seq sk19 (λ x2 : τ o, x1) (λ x2 : τ item, λ x3 : τ seq, more x2 (join x3 x1)));
symbol sk20 ≔ @ε seq (λ y0 : τ seq, ¬ (t38 y0));
opaque symbol sk20ᵢ : π (t38 sk20) → π (@∀ seq (λ y0 : τ seq, t38 y0)) ≔ ε∀ seq t38;
opaque sk20;
symbol t39 ≔ match∙seq seq sk19 (λ x1 : τ o, sk20) (λ x1 : τ item, λ x2 : τ seq, more x1 (join x2 sk20));
// Define CNFEx Resolve HeuInst CNFDisj LiftEq
opaque symbol c8(nc:π(¬ t36)):π ⊥ ≔
  nc(sk19ᵢ(sk20ᵢ(=ₛ seq t39 (join sk19 sk20)(=ₛ seq (join sk19 sk20)t39(join∙unfolds sk19 sk20(join∙terminates sk19 sk20))))));
opaque symbol join∙equation : π t36 ≔
  ¬ₑ t36 c8;

symbol t40 ≔ @∀ seq (λ x1 : τ seq, @= seq (join end_ x1) x1);
symbol t41 ≔ λ x1 : τ seq, @= seq (join end_ x1) x1;
symbol sk21 ≔ @ε seq (λ y0 : τ seq, ¬ (t41 y0));
opaque symbol sk21ᵢ : π (t41 sk21) → π (@∀ seq (λ y0 : τ seq, t41 y0)) ≔ ε∀ seq t41;
opaque sk21;
symbol t42 ≔ match∙seq seq end_ (λ x1 : τ o, sk21) (λ x1 : τ item, λ x2 : τ seq, more x1 (join x2 sk21));
// Define CNFEx LiftEq Resolve HeuInst Congruence
opaque symbol c9(nc:π(¬ t40)):π ⊥ ≔
  nc(sk21ᵢ(=→ seq t42 sk21(match∙seq∙equation seq (λ x1 : τ o, sk21)(λ x1 : τ item, λ x2 : τ seq, more x1 (join x2 sk21)))(λ x1 : τ seq, @= seq (join end_ sk21) x1)(=← seq t42 (join end_ sk21)(=ₛ seq (join end_ sk21)t42(join∙equation end_ sk21))(λ x1 : τ seq, @= seq (join end_ sk21) x1)(@eq_refl seq (join end_ sk21)))));
opaque symbol join_end : π (`∀ R : τ seq, join end_ R = R) ≔
  begin refine ¬ₑ t40 c9 end;

symbol t43 ≔ @∀ item (λ x1 : τ item, @∀ seq (λ x2 : τ seq, @∀ seq (λ x3 : τ seq, @= seq (join (more x1 x2) x3) (more x1 (join x2 x3)))));
symbol t44 ≔ λ x1 : τ item, @∀ seq (λ x2 : τ seq, @∀ seq (λ x3 : τ seq, @= seq (join (more x1 x2) x3) (more x1 (join x2 x3))));
symbol sk22 ≔ @ε item (λ y0 : τ item, ¬ (t44 y0));
opaque symbol sk22ᵢ : π (t44 sk22) → π (@∀ item (λ y0 : τ item, t44 y0)) ≔ ε∀ item t44;
opaque sk22;
symbol t45 ≔ λ x1 : τ seq, @∀ seq (λ x2 : τ seq, @= seq (join (more sk22 x1) x2) (more sk22 (join x1 x2)));
symbol sk23 ≔ @ε seq (λ y0 : τ seq, ¬ (t45 y0));
opaque symbol sk23ᵢ : π (t45 sk23) → π (@∀ seq (λ y0 : τ seq, t45 y0)) ≔ ε∀ seq t45;
opaque sk23;
symbol t46 ≔ λ x1 : τ seq, @= seq (join (more sk22 sk23) x1) (more sk22 (join sk23 x1));
symbol sk24 ≔ @ε seq (λ y0 : τ seq, ¬ (t46 y0));
opaque symbol sk24ᵢ : π (t46 sk24) → π (@∀ seq (λ y0 : τ seq, t46 y0)) ≔ ε∀ seq t46;
opaque sk24;
symbol t47 ≔ more sk22 (join sk23 sk24);
symbol t48 ≔ join (more sk22 sk23) sk24;
symbol t49 ≔ match∙seq seq (more sk22 sk23) (λ x1 : τ o, sk24) (λ x1 : τ item, λ x2 : τ seq, more x1 (join x2 sk24));
// Define CNFEx Resolve LiftEq HeuInst Congruence
opaque symbol c10(nc:π(¬ t43)):π ⊥ ≔
  nc(sk22ᵢ(sk23ᵢ(sk24ᵢ(=ₛ seq t47 t48(=→ seq t49 t48(=ₛ seq t48 t49(join∙equation (more sk22 sk23)sk24))(λ x1 : τ seq, @= seq t47 x1)(=← seq t49 t47(match∙seq∙equation_2 seq sk22 sk23 (λ x1 : τ o, sk24)(λ x1 : τ item, λ x2 : τ seq, more x1 (join x2 sk24)))(λ x1 : τ seq, @= seq t47 x1)(@eq_refl seq t47)))))));
opaque symbol join_more : π (`∀ X : τ item, `∀ L : τ seq, `∀ R : τ seq, join (more X L) R = more X (join L R)) ≔
  begin refine ¬ₑ t43 c10 end;

symbol t50 ≔ ¬ (@∀ seq (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, @= seq (join x1 x2) (join x2 x1))));
symbol t51 ≔ @∀ seq (λ x1 : τ seq, @∀ seq (λ x2 : τ seq, @= seq (join x1 x2) (join x2 x1)));
symbol t52 ≔ join end_ (more item#1 end_);
symbol t53 ≔ more item#2 t52;
symbol t54 ≔ join end_ (more item#2 end_);
symbol t55 ≔ more item#1 t54;
symbol t56 ≔ @= seq t52 t54;
symbol t57 ≔ @= item item#2 item#1 ∧ t56;
symbol t58 ≔ λ x1 : τ item, λ x2 : τ seq, more x1 (join x2 (more item#1 end_));
symbol t59 ≔ match∙seq seq (more item#2 end_) (λ x1 : τ o, more item#1 end_) t58;
symbol t60 ≔ λ x1 : τ seq, @= seq t55 x1;
symbol t61 ≔ join (more item#2 end_) (more item#1 end_);
symbol t62 ≔ join (more item#1 end_) (more item#2 end_);
symbol t63 ≔ λ x1 : τ item, λ x2 : τ seq, more x1 (join x2 (more item#2 end_));
symbol t64 ≔ match∙seq seq (more item#1 end_) (λ x1 : τ o, more item#2 end_) t63;
// LiftEq Define HeuInst Resolve Congruence PBE CNFConj
opaque symbol c11(nc:π(¬ t50)):π ⊥ ≔
  nc(λ a:π t51,PBE⇔₂ (@= seq t53 t55)t57(=ₛ seq t55 t53(=← seq t53 t59(=ₛ seq t59 t53(match∙seq∙equation_2 seq item#2 end_ (λ x1 : τ o, more item#1 end_)t58))t60(=← seq t59 t61(=ₛ seq t61 t59(join∙equation (more item#2 end_)(more item#1 end_)))t60(=← seq t61 t62(=ₛ seq t62 t61(a (more item#1 end_)(more item#2 end_)))t60(=→ seq t64 t62(=ₛ seq t62 t64(join∙equation (more item#1 end_)(more item#2 end_)))t60(=ₛ seq t64 t55(match∙seq∙equation_2 seq item#1 end_ (λ x1 : τ o, more item#2 end_)t63)))))))(λ b:π t57,item_1_not_item#2(=ₛ item item#2 item#1(@∧ₑ₁ (@= item item#2 item#1)t56 b)))(more_injective item#2 t52 item#1 t54));
symbol conjecture : Prop ≔ `∀ L : τ seq, `∀ R : τ seq, join L R = join R L;
opaque symbol theorem : π (¬ conjecture) ≔ ¬ₑ t50 c11;
