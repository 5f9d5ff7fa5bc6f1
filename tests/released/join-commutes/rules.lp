// Written by Margay. Certificate format 2.
// The lemmas that proofs use. Nothing is assumed here.
// Every name holds a character outside ASCII, so that none clashes with a name of the problem.

require open Certificate.base;
flag "eta_equality" on;

// Implication and negation.

opaque symbol ⇒ᵣ (p : Prop) : π p → π p ≔ λ h : π p, h;
opaque symbol ⇒ₖ (p q : Prop) : π q → π p → π q ≔ λ (h : π q) (unused : π p), h;
opaque symbol ¬ₑ (p : Prop) : (π (¬ p) → π ⊥) → π p ≔
  λ h : π (¬ p) → π ⊥, @∨ₑ p (¬ p) p (em p) (⇒ᵣ p) (λ n : π (¬ p), @⊥ₑ p (h n));

// Equality.

opaque symbol =← (a : Set) (x y : τ a) :
  π (x = y) → Π P : τ a → Prop, π (P y) → π (P x) ≔ @ind_eq a x y;
opaque symbol =ₛ (a : Set) (x y : τ a) : π (x = y) → π (y = x) ≔
  λ e : π (@= a x y), =← a x y e (@= a y) (@eq_refl a y);
opaque symbol =→ (a : Set) (x y : τ a) :
  π (x = y) → Π P : τ a → Prop, π (P x) → π (P y) ≔
  λ e : π (@= a x y), =← a y x (=ₛ a x y e);
opaque symbol =ₑ (p q : Prop) : π (p = q) → π p → π q ≔
  λ e : π (@= o p q), =→ o p q e (λ r : Prop, r);
opaque symbol =ₜ (p q r : Prop) : π (p = q) → π (q = r) → π (p = r) ≔
  λ e : π (@= o p q), =← o p q e (λ s : Prop, @= o s r);
opaque symbol ⊤ᵢ₌ (p : Prop) : π p → π (p = ⊤) ≔
  λ h : π p, propExt p ⊤ (⇒ₖ p ⊤ ⊤ᵢ) (⇒ₖ ⊤ p h);
opaque symbol ⊥ᵢ₌ (p : Prop) : π (¬ p) → π (p = ⊥) ≔
  λ n : π (¬ p), propExt p ⊥ n (@⊥ₑ p);

// Clausification and extensionality: each refutes a literal from the refutations of its parts.

opaque symbol ¬∨ᵢ (p q : Prop) : π (¬ p) → π (¬ q) → π (¬ (p ∨ q)) ≔
  λ (m : π (¬ p)) (n : π (¬ q)) (h : π (p ∨ q)), @∨ₑ p q ⊥ h m n;
opaque symbol ⇔₌ (p q : Prop) : π (p ⇔ q) → π (@= o p q) ≔
  λ h : π (p ⇔ q), propExt p q (@∧ₑ₁ (p ⇒ q) (q ⇒ p) h) (@∧ₑ₂ (p ⇒ q) (q ⇒ p) h);
opaque symbol PBE⇔₁ (p q : Prop) (n : π (¬ p)) (h : π q) : π (¬ (p ⇔ q)) ≔
  λ e : π (p ⇔ q), n (@∧ₑ₂ (p ⇒ q) (q ⇒ p) e h);
opaque symbol PBE⇔₂ (p q : Prop) (h : π p) (n : π (¬ q)) : π (¬ (p ⇔ q)) ≔
  λ e : π (p ⇔ q), n (@∧ₑ₁ (p ⇒ q) (q ⇒ p) e h);
opaque symbol NBE⇔₁ (p q : Prop) (m : π (¬ p)) (n : π (¬ q)) : π (p ⇔ q) ≔
  @∧ᵢ (p ⇒ q) (q ⇒ p) (λ h : π p, @⊥ₑ q (m h)) (λ h : π q, @⊥ₑ p (n h));
opaque symbol NBE⇔₂ (p q : Prop) (h : π p) (k : π q) : π (p ⇔ q) ≔
  @∧ᵢ (p ⇒ q) (q ⇒ p) (⇒ₖ p q k) (⇒ₖ q p h);
opaque symbol PBE₁ (p q : Prop) (n : π (¬ p)) (h : π q) : π (¬ (@= o p q)) ≔
  λ e : π (@= o p q), n (=← o p q e (λ r : Prop, r) h);
opaque symbol PBE₂ (p q : Prop) (h : π p) (n : π (¬ q)) : π (¬ (@= o p q)) ≔
  λ e : π (@= o p q), n (=ₑ p q e h);
opaque symbol NBE₁ (p q : Prop) (m : π (¬ p)) (n : π (¬ q)) : π (@= o p q) ≔
  ⇔₌ p q (NBE⇔₁ p q m n);
opaque symbol NBE₂ (p q : Prop) (h : π p) (k : π q) : π (@= o p q) ≔ ⇔₌ p q (NBE⇔₂ p q h k);
opaque symbol PFE₁ (a b : Set) (f g : τ (a ⤳ b)) (x : τ a) (n : π (¬ (@= b (f x) (g x)))) :
  π (¬ (@= (a ⤳ b) f g)) ≔ λ e : π (@= (a ⤳ b) f g),
    n (=→ (a ⤳ b) f g e (λ k : τ (a ⤳ b), @= b (f x) (k x)) (@eq_refl b (f x)));

// Skolemisation: ε chooses a witness, or a counterexample.

opaque symbol ε∃ (a : Set) (P : τ a → Prop) : π (`∃ x : τ a, P x) → π (P (@ε a P)) ≔ @εᵢ a P;
opaque symbol ε∀ (a : Set) (P : τ a → Prop) :
  π (P (@ε a (λ x : τ a, ¬ (P x)))) → π (`∀ x : τ a, P x) ≔
  λ (h : π (P (@ε a (λ x : τ a, ¬ (P x))))) (y : τ a), ¬ₑ (P y) (λ n : π (¬ (P y)),
    @εᵢ a (λ x : τ a, ¬ (P x)) (@∃ᵢ a (λ x : τ a, ¬ (P x)) y n) h);

// Simplification. After `≈`, a name pictures the left side of its identity: for a connective C,
// `≈⊤C` is about ⊤ C p, `≈CC` about p C p, `≈¬C` about ¬ p C p, and `≈C¬` about p C ¬ p.

opaque symbol ≈¬⊤ : π ((¬ ⊤) = ⊥) ≔ ⊥ᵢ₌ (¬ ⊤) (λ n : π (¬ ⊤), n ⊤ᵢ);
opaque symbol ≈¬⊥ : π ((¬ ⊥) = ⊤) ≔ ⊤ᵢ₌ (¬ ⊥) (⇒ᵣ ⊥);
opaque symbol ≈¬¬ (p : Prop) : π ((¬ (¬ p)) = p) ≔
  propExt (¬ (¬ p)) p (¬ₑ p) (λ (h : π p) (n : π (¬ p)), n h);

opaque symbol ≈⊤∧ (p : Prop) : π ((⊤ ∧ p) = p) ≔ propExt (⊤ ∧ p) p (@∧ₑ₂ ⊤ p) (@∧ᵢ ⊤ p ⊤ᵢ);
opaque symbol ≈∧⊤ (p : Prop) : π ((p ∧ ⊤) = p) ≔
  propExt (p ∧ ⊤) p (@∧ₑ₁ p ⊤) (λ h : π p, @∧ᵢ p ⊤ h ⊤ᵢ);
opaque symbol ≈⊥∧ (p : Prop) : π ((⊥ ∧ p) = ⊥) ≔ ⊥ᵢ₌ (⊥ ∧ p) (@∧ₑ₁ ⊥ p);
opaque symbol ≈∧⊥ (p : Prop) : π ((p ∧ ⊥) = ⊥) ≔ ⊥ᵢ₌ (p ∧ ⊥) (@∧ₑ₂ p ⊥);
opaque symbol ≈∧∧ (p : Prop) : π ((p ∧ p) = p) ≔
  propExt (p ∧ p) p (@∧ₑ₁ p p) (λ h : π p, @∧ᵢ p p h h);
opaque symbol ≈¬∧ (p : Prop) : π ((¬ p ∧ p) = ⊥) ≔
  ⊥ᵢ₌ (¬ p ∧ p) (λ h : π (¬ p ∧ p), @∧ₑ₁ (¬ p) p h (@∧ₑ₂ (¬ p) p h));
opaque symbol ≈∧¬ (p : Prop) : π ((p ∧ ¬ p) = ⊥) ≔
  ⊥ᵢ₌ (p ∧ ¬ p) (λ h : π (p ∧ ¬ p), @∧ₑ₂ p (¬ p) h (@∧ₑ₁ p (¬ p) h));

opaque symbol ≈⊤∨ (p : Prop) : π ((⊤ ∨ p) = ⊤) ≔ ⊤ᵢ₌ (⊤ ∨ p) (@∨ᵢ₁ ⊤ p ⊤ᵢ);
opaque symbol ≈∨⊤ (p : Prop) : π ((p ∨ ⊤) = ⊤) ≔ ⊤ᵢ₌ (p ∨ ⊤) (@∨ᵢ₂ p ⊤ ⊤ᵢ);
opaque symbol ≈⊥∨ (p : Prop) : π ((⊥ ∨ p) = p) ≔
  propExt (⊥ ∨ p) p (λ h : π (⊥ ∨ p), @∨ₑ ⊥ p p h (@⊥ₑ p) (⇒ᵣ p)) (@∨ᵢ₂ ⊥ p);
opaque symbol ≈∨⊥ (p : Prop) : π ((p ∨ ⊥) = p) ≔
  propExt (p ∨ ⊥) p (λ h : π (p ∨ ⊥), @∨ₑ p ⊥ p h (⇒ᵣ p) (@⊥ₑ p)) (@∨ᵢ₁ p ⊥);
opaque symbol ≈∨∨ (p : Prop) : π ((p ∨ p) = p) ≔
  propExt (p ∨ p) p (λ h : π (p ∨ p), @∨ₑ p p p h (⇒ᵣ p) (⇒ᵣ p)) (@∨ᵢ₁ p p);
opaque symbol ≈¬∨ (p : Prop) : π ((¬ p ∨ p) = ⊤) ≔
  ⊤ᵢ₌ (¬ p ∨ p) (@∨ₑ p (¬ p) (¬ p ∨ p) (em p) (@∨ᵢ₂ (¬ p) p) (@∨ᵢ₁ (¬ p) p));
opaque symbol ≈∨¬ (p : Prop) : π ((p ∨ ¬ p) = ⊤) ≔ ⊤ᵢ₌ (p ∨ ¬ p) (em p);

opaque symbol ≈⊤⇒ (p : Prop) : π ((⊤ ⇒ p) = p) ≔
  propExt (⊤ ⇒ p) p (λ h : π (⊤ ⇒ p), h ⊤ᵢ) (⇒ₖ ⊤ p);
opaque symbol ≈⇒⊤ (p : Prop) : π ((p ⇒ ⊤) = ⊤) ≔ ⊤ᵢ₌ (p ⇒ ⊤) (⇒ₖ p ⊤ ⊤ᵢ);
opaque symbol ≈⊥⇒ (p : Prop) : π ((⊥ ⇒ p) = ⊤) ≔ ⊤ᵢ₌ (⊥ ⇒ p) (@⊥ₑ p);
opaque symbol ≈⇒⊥ (p : Prop) : π ((p ⇒ ⊥) = (¬ p)) ≔ @eq_refl o (¬ p);
opaque symbol ≈⇒⇒ (p : Prop) : π ((p ⇒ p) = ⊤) ≔ ⊤ᵢ₌ (p ⇒ p) (⇒ᵣ p);
opaque symbol ≈¬⇒ (p : Prop) : π ((¬ p ⇒ p) = p) ≔
  propExt (¬ p ⇒ p) p (λ h : π (¬ p ⇒ p), @∨ₑ p (¬ p) p (em p) (⇒ᵣ p) h) (⇒ₖ (¬ p) p);
opaque symbol ≈⇒¬ (p : Prop) : π ((p ⇒ ¬ p) = (¬ p)) ≔
  propExt (p ⇒ ¬ p) (¬ p) (λ (f : π (p ⇒ ¬ p)) (h : π p), f h h) (⇒ₖ p (¬ p));

// An identity about p = q yields the one about q = p.
opaque symbol ≈=ₛ (p q r : Prop) : π ((p = q) = r) → π ((q = p) = r) ≔
  =ₜ (@= o q p) (@= o p q) r (propExt (@= o q p) (@= o p q) (=ₛ o q p) (=ₛ o p q));
opaque symbol ≈⊤= (p : Prop) : π ((⊤ = p) = p) ≔
  propExt (⊤ = p) p (λ e : π (⊤ = p), =ₑ ⊤ p e ⊤ᵢ) (λ h : π p, =ₛ o p ⊤ (⊤ᵢ₌ p h));
opaque symbol ≈=⊤ (p : Prop) : π ((p = ⊤) = p) ≔ ≈=ₛ ⊤ p p (≈⊤= p);
opaque symbol ≈=⊥ (p : Prop) : π ((p = ⊥) = (¬ p)) ≔ propExt (p = ⊥) (¬ p) (=ₑ p ⊥) (⊥ᵢ₌ p);
opaque symbol ≈⊥= (p : Prop) : π ((⊥ = p) = (¬ p)) ≔ ≈=ₛ p ⊥ (¬ p) (≈=⊥ p);
opaque symbol ≈== (a : Set) (x : τ a) : π ((x = x) = ⊤) ≔ ⊤ᵢ₌ (x = x) (@eq_refl a x);
opaque symbol ≈=¬ (p : Prop) : π ((p = (¬ p)) = ⊥) ≔
  ⊥ᵢ₌ (@= o p (¬ p)) (λ e : π (@= o p (¬ p)),
    =→ o p (¬ p) e (λ q : Prop, ¬ q) (λ h : π p, =ₑ p (¬ p) e h h) (λ h : π p, =ₑ p (¬ p) e h h));
opaque symbol ≈¬= (p : Prop) : π (((¬ p) = p) = ⊥) ≔ ≈=ₛ p (¬ p) ⊥ (≈=¬ p);

// An identity about p = q yields the one about p ⇔ q.
opaque symbol ≈⇔₌ (p q r : Prop) : π ((p = q) = r) → π ((p ⇔ q) = r) ≔
  =ₜ (p ⇔ q) (@= o p q) r (propExt (p ⇔ q) (@= o p q)
    (λ h : π (p ⇔ q), propExt p q (@∧ₑ₁ (p ⇒ q) (q ⇒ p) h) (@∧ₑ₂ (p ⇒ q) (q ⇒ p) h))
    (λ e : π (@= o p q), @∧ᵢ (p ⇒ q) (q ⇒ p) (=ₑ p q e) (=ₑ q p (=ₛ o p q e))));
opaque symbol ≈⊤⇔ (p : Prop) : π ((⊤ ⇔ p) = p) ≔ ≈⇔₌ ⊤ p p (≈⊤= p);
opaque symbol ≈⇔⊤ (p : Prop) : π ((p ⇔ ⊤) = p) ≔ ≈⇔₌ p ⊤ p (≈=⊤ p);
opaque symbol ≈⊥⇔ (p : Prop) : π ((⊥ ⇔ p) = (¬ p)) ≔ ≈⇔₌ ⊥ p (¬ p) (≈⊥= p);
opaque symbol ≈⇔⊥ (p : Prop) : π ((p ⇔ ⊥) = (¬ p)) ≔ ≈⇔₌ p ⊥ (¬ p) (≈=⊥ p);
opaque symbol ≈⇔⇔ (p : Prop) : π ((p ⇔ p) = ⊤) ≔ ≈⇔₌ p p ⊤ (≈== o p);
opaque symbol ≈¬⇔ (p : Prop) : π ((¬ p ⇔ p) = ⊥) ≔ ≈⇔₌ (¬ p) p ⊥ (≈¬= p);
opaque symbol ≈⇔¬ (p : Prop) : π ((p ⇔ ¬ p) = ⊥) ≔ ≈⇔₌ p (¬ p) ⊥ (≈=¬ p);

opaque symbol ≈∀ (a : Set) (p : Prop) : π ((`∀ x : τ a, p) = p) ≔
  propExt (`∀ x : τ a, p) p (λ h : π (`∀ x : τ a, p), h (el a)) (λ (h : π p) (x : τ a), h);
opaque symbol ≈∃ (a : Set) (p : Prop) : π ((`∃ x : τ a, p) = p) ≔
  propExt (`∃ x : τ a, p) p (@εᵢ a (λ x : τ a, p)) (@∃ᵢ a (λ x : τ a, p) (el a));

// Scripts. A clause is a disjunction. `or⁺` and `or⁻` assume that its first literal is refuted, and
// a cut takes a refuted literal off: the left, the middle or the right one.
opaque symbol contra¬ [p : Prop] : (π (¬ p) → π ⊥) → π p ≔ ¬ₑ p;
opaque symbol or⁺ [p q : Prop] (f : π (¬ p) → π q) : π (p ∨ q) ≔
  @∨ₑ p (¬ p) (p ∨ q) (em p) (@∨ᵢ₁ p q) (λ n : π (¬ p), @∨ᵢ₂ p q (f n));
opaque symbol or⁻ [p q : Prop] (f : π p → π q) : π (¬ p ∨ q) ≔
  @or⁺ (¬ p) q (λ n : π (¬ (¬ p)), f (¬ₑ p n));
opaque symbol cutₗ [p q : Prop] (c : π (p ∨ q)) (n : π (¬ p)) : π q ≔
  @∨ₑ p q q c (λ h : π p, @⊥ₑ q (n h)) (⇒ᵣ q);
opaque symbol cutᵣ [p q : Prop] (c : π (p ∨ q)) (n : π (¬ q)) : π p ≔
  @∨ₑ p q p c (⇒ᵣ p) (λ h : π q, @⊥ₑ p (n h));
opaque symbol cutₘ [p q r : Prop] (c : π (p ∨ q ∨ r)) (n : π (¬ q)) : π (p ∨ r) ≔
  @or⁺ p r (λ m : π (¬ p), @cutₗ q r (@cutₗ p (q ∨ r) c m) n);
opaque symbol cutₗ¬ [p q : Prop] (c : π (¬ p ∨ q)) (h : π p) : π q ≔
  @cutₗ (¬ p) q c (λ n : π (¬ p), n h);
opaque symbol cutᵣ¬ [p q : Prop] (c : π (p ∨ ¬ q)) (h : π q) : π p ≔
  @cutᵣ p (¬ q) c (λ n : π (¬ q), n h);
opaque symbol cutₘ¬ [p q r : Prop] (c : π (p ∨ ¬ q ∨ r)) (h : π q) : π (p ∨ r) ≔
  @cutₘ p (¬ q) r c (λ n : π (¬ q), n h);

// The lemmas above, with what Lambdapi can infer left implicit.
opaque symbol apply⇒ [p q : Prop] (f : π (p ⇒ q)) : π p → π q ≔ f;
opaque symbol apply∀ [a : Set] [P : τ a → Prop] (h : π (@∀ a P)) : Π x : τ a, π (P x) ≔
  =→ (a ⤳ o) P (λ x : τ a, P x) (@eq_refl (a ⤳ o) P) (@∀ a) h;
opaque symbol subst→ [a : Set] [x y : τ a] :
  π (@= a x y) → Π P : τ a → Prop, π (P x) → π (P y) ≔ =→ a x y;
opaque symbol subst← [a : Set] [x y : τ a] :
  π (@= a x y) → Π P : τ a → Prop, π (P y) → π (P x) ≔ =← a x y;
opaque symbol sym₌ [a : Set] [x y : τ a] : π (@= a x y) → π (@= a y x) ≔ =ₛ a x y;
opaque symbol true₌ [p : Prop] : π p → π (@= o p ⊤) ≔ ⊤ᵢ₌ p;
opaque symbol false₌ [p : Prop] : π (¬ p) → π (@= o p ⊥) ≔ ⊥ᵢ₌ p;
opaque symbol neither∨ [p q : Prop] : π (¬ p) → π (¬ q) → π (¬ (p ∨ q)) ≔ ¬∨ᵢ p q;

// The rules of fixed shape, each on the literal that it changes.
opaque symbol Para¬ [p : Prop] (n : π (¬ p)) : π p → π ⊥ ≔ n;
opaque symbol Para→ [a : Set] [x y : τ a] ≔ =→ a x y;
opaque symbol Para← [a : Set] [x y : τ a] ≔ =← a x y;
opaque symbol RW← [a : Set] [x y : τ a] ≔ =← a x y;
opaque symbol Simp← [a : Set] [x y : τ a] ≔ =← a x y;
opaque symbol Unfold← [a : Set] [x y : τ a] ≔ =← a x y;
opaque symbol LiftEq⇔ [p q : Prop] : π (p ⇔ q) → π (@= o p q) ≔ ⇔₌ p q;
opaque symbol CNFNeg¬ [p : Prop] (n : π (¬ (¬ p))) : π p ≔ ¬ₑ p n;
opaque symbol CNFDisj∧ [p q : Prop] (n : π (¬ (p ∧ q))) : π (¬ p ∨ ¬ q) ≔
  @or⁻ p (¬ q) (λ (h : π p) (k : π q), n (@∧ᵢ p q h k));
opaque symbol CNFDisj⇒ [p q : Prop] (f : π (p ⇒ q)) : π (¬ p ∨ q) ≔ @or⁻ p q f;
opaque symbol CNFConj∧₁ [p q : Prop] : π (p ∧ q) → π p ≔ @∧ₑ₁ p q;
opaque symbol CNFConj∧₂ [p q : Prop] : π (p ∧ q) → π q ≔ @∧ₑ₂ p q;
opaque symbol CNFConj∨₁ [p q : Prop] (n : π (¬ (p ∨ q))) : π (¬ p) ≔ λ h : π p, n (@∨ᵢ₁ p q h);
opaque symbol CNFConj∨₂ [p q : Prop] (n : π (¬ (p ∨ q))) : π (¬ q) ≔ λ h : π q, n (@∨ᵢ₂ p q h);
opaque symbol CNFConj⇒₁ [p q : Prop] (n : π (¬ (p ⇒ q))) : π p ≔
  ¬ₑ p (λ m : π (¬ p), n (λ h : π p, @⊥ₑ q (m h)));
opaque symbol CNFConj⇒₂ [p q : Prop] (n : π (¬ (p ⇒ q))) : π (¬ q) ≔ λ h : π q, n (⇒ₖ p q h);
opaque symbol CNFAll∀ [a : Set] [P : τ a → Prop] ≔ @apply∀ a P;
opaque symbol CNFAll∃ [a : Set] [P : τ a → Prop] (n : π (¬ (@∃ a P))) (x : τ a) : π (¬ (P x)) ≔
  λ h : π (P x), n (@∃ᵢ a P x h);
opaque symbol HeuInst∃ [a : Set] [P : τ a → Prop] ≔ @CNFAll∃ a P;
opaque symbol CNFEx∃ [a : Set] [P : τ a → Prop] : π (@∃ a P) → π (P (@ε a P)) ≔ @εᵢ a P;
opaque symbol CNFEx∀ [a : Set] [P : τ a → Prop] (n : π (¬ (@∀ a P))) :
  π (¬ (P (@ε a (λ x : τ a, ¬ (P x))))) ≔ λ h : π (P (@ε a (λ x : τ a, ¬ (P x)))),
    n (=← (a ⤳ o) P (λ x : τ a, P x) (@eq_refl (a ⤳ o) P) (@∀ a) (ε∀ a P h));
// In the standard library `⤳` is not injective, so `a` and `b` are inferred from an arrow.
opaque symbol PFE₌ [a b : Set] [f g : τ a → τ b] (e : π (@= (a ⤳ b) f g)) (x : τ a) :
  π (@= b (f x) (g x)) ≔ =→ (a ⤳ b) f g e (λ k : τ (a ⤳ b), @= b (f x) (k x)) (@eq_refl b (f x));
opaque symbol NFE₌ [a b : Set] [f g : τ a → τ b] (n : π (¬ (@= (a ⤳ b) f g))) ≔
  @CNFEx∀ a (λ x : τ a, @= b (f x) (g x))
    (λ h : π (@∀ a (λ x : τ a, @= b (f x) (g x))), n (@funExt a b f g h));
opaque symbol PBE→ [p q : Prop] (e : π (@= o p q)) : π (¬ p ∨ q) ≔ @or⁻ p q (=ₑ p q e);
opaque symbol PBE← [p q : Prop] (e : π (@= o p q)) : π (p ∨ ¬ q) ≔
  @or⁺ p (¬ q) (λ (n : π (¬ p)) (h : π q), PBE₁ p q n h e);
opaque symbol PBE⇔→ [p q : Prop] (e : π (p ⇔ q)) : π (¬ p ∨ q) ≔ @PBE→ p q (⇔₌ p q e);
opaque symbol PBE⇔← [p q : Prop] (e : π (p ⇔ q)) : π (p ∨ ¬ q) ≔ @PBE← p q (⇔₌ p q e);
opaque symbol NBE⇔⁻ [p q : Prop] (n : π (¬ (p ⇔ q))) : π (¬ p ∨ ¬ q) ≔
  @or⁻ p (¬ q) (λ (h : π p) (k : π q), n (NBE⇔₂ p q h k));
opaque symbol NBE⇔⁺ [p q : Prop] (n : π (¬ (p ⇔ q))) : π (p ∨ q) ≔
  @or⁺ p q (λ l : π (¬ p), ¬ₑ q (λ m : π (¬ q), n (NBE⇔₁ p q l m)));
opaque symbol NBE⁻ [p q : Prop] (n : π (¬ (@= o p q))) : π (¬ p ∨ ¬ q) ≔
  @NBE⇔⁻ p q (λ e : π (p ⇔ q), n (⇔₌ p q e));
opaque symbol NBE⁺ [p q : Prop] (n : π (¬ (@= o p q))) : π (p ∨ q) ≔
  @NBE⇔⁺ p q (λ e : π (p ⇔ q), n (⇔₌ p q e));

// Recursion. A function φ of type a is seen through its points p, such as λ φ, φ x y. `glue` makes
// one function of a choice for each point. The equation φ = F φ then has a solution at all points
// that are settled: those at which F looks only at points that are settled before.

symbol ·point (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (p : τ (a ⤳ b)) : Prop ≔
  `∀ s : τ ((a ⤳ b) ⤳ a), @= b (p (glue s)) (p (s p));
symbol ·agree (a b : Set) (S : τ ((a ⤳ b) ⤳ o)) (f g : τ a) : Prop ≔
  `∀ q : τ (a ⤳ b), S q ⇒ @= b (q f) (q g);
symbol ·rests (a b : Set) (F : τ (a ⤳ a)) (S : τ ((a ⤳ b) ⤳ o)) (p : τ (a ⤳ b)) : Prop ≔
  `∀ f : τ a, `∀ g : τ a, ·agree a b S f g ⇒ @= b (p (F f)) (p (F g));

// `R p h` is to say that h is right at p. One step: h is F f at p, and f is right where p rests.
symbol ·step (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (R : τ ((a ⤳ b) ⤳ a ⤳ o)) (p : τ (a ⤳ b)) (h : τ a) : Prop ≔
  `∀ z : τ o, (`∀ S : τ ((a ⤳ b) ⤳ o), `∀ f : τ a,
    ·point a b glue p ⇒ (`∀ q : τ (a ⤳ b), S q ⇒ ·point a b glue q) ⇒
    (`∀ q : τ (a ⤳ b), S q ⇒ R q f) ⇒ ·rests a b F S p ⇒ @= b (p h) (p (F f)) ⇒ z) ⇒ z;
symbol ·right (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) (h : τ a) : Prop ≔
  `∀ R : τ ((a ⤳ b) ⤳ a ⤳ o),
    (`∀ q : τ (a ⤳ b), `∀ k : τ a, ·step a b glue F R q k ⇒ R q k) ⇒ R p h;
symbol ·solution (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a)) : τ a ≔
  glue (λ p : τ (a ⤳ b), @ε a (·right a b glue F p));
symbol ·settled (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) : Prop ≔ ·right a b glue F p (·solution a b glue F);

opaque symbol ·then₌ (a : Set) (x y z : τ a) (e : π (@= a x y)) (d : π (@= a y z)) : π (@= a x z) ≔
  =← a x y e (λ w : τ a, @= a w z) d;
opaque symbol ·both₌ (a : Set) (x y z : τ a) (e : π (@= a x z)) (d : π (@= a y z)) : π (@= a x y) ≔
  ·then₌ a x z y e (=ₛ a y z d);
opaque symbol ·map₌ (a b : Set) (f : τ (a ⤳ b)) (x y : τ a) (e : π (@= a x y)) :
  π (@= b (f x) (f y)) ≔ =← a x y e (λ w : τ a, @= b (f w) (f y)) (@eq_refl b (f y));
opaque symbol ·chosen (a : Set) (P : τ (a ⤳ o)) (x : τ a) (h : π (P x)) : π (P (@ε a P)) ≔
  @εᵢ a P (@∃ᵢ a P x h);

opaque symbol ·step·grows (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (R Q : τ ((a ⤳ b) ⤳ a ⤳ o)) (within : Π (q : τ (a ⤳ b)) (k : τ a), π (R q k) → π (Q q k))
  (p : τ (a ⤳ b)) (h : τ a) (step : π (·step a b glue F R p h)) : π (·step a b glue F Q p h) ≔
begin
  assume a b glue F R Q within p h step z use;
  refine step z _;
  assume S f point points known;
  refine use S f point points _;
  assume q member;
  refine within q f (known q member)
end;

opaque symbol ·right·if (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) (h : τ a) (step : π (·step a b glue F (·right a b glue F) p h)) :
  π (·right a b glue F p h) ≔
begin
  assume a b glue F p h step R closed;
  refine closed p h (·step·grows a b glue F (·right a b glue F) R
    (λ (q : τ (a ⤳ b)) (k : τ a) (r : π (·right a b glue F q k)), r R closed) p h step)
end;

opaque symbol ·right·only_if (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) (h : τ a) (r : π (·right a b glue F p h)) :
  π (·step a b glue F (·right a b glue F) p h) ≔
  r (·step a b glue F (·right a b glue F))
    (·step·grows a b glue F (·step a b glue F (·right a b glue F)) (·right a b glue F)
      (·right·if a b glue F));

opaque symbol ·right·point (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) (h : τ a) (r : π (·right a b glue F p h)) : π (·point a b glue p) ≔
begin
  assume a b glue F p h r;
  refine ·right·only_if a b glue F p h r (·point a b glue p) _;
  assume S f point points known rests value;
  refine point
end;

// Two functions that agree on the points that two sets share have a common extension.
symbol ·suits (a b : Set) (S T : τ ((a ⤳ b) ⤳ o)) (f g : τ a) (q : τ (a ⤳ b)) (h : τ a) : Prop ≔
  (S q ⇒ @= b (q h) (q f)) ∧ (T q ⇒ @= b (q h) (q g));
opaque symbol ·suits·some (a b : Set) (S T : τ ((a ⤳ b) ⤳ o)) (f g : τ a) (q : τ (a ⤳ b))
  (same : π (S q) → π (T q) → π (@= b (q f) (q g))) :
  π (·suits a b S T f g q (@ε a (·suits a b S T f g q))) ≔
  @∨ₑ (S q) (¬ (S q)) (·suits a b S T f g q (@ε a (·suits a b S T f g q))) (em (S q))
    (λ s : π (S q), ·chosen a (·suits a b S T f g q) f
      (@∧ᵢ (S q ⇒ @= b (q f) (q f)) (T q ⇒ @= b (q f) (q g))
        (λ again : π (S q), @eq_refl b (q f)) (same s)))
    (λ n : π (¬ (S q)), ·chosen a (·suits a b S T f g q) g
      (@∧ᵢ (S q ⇒ @= b (q g) (q f)) (T q ⇒ @= b (q g) (q g))
        (λ s : π (S q), @⊥ₑ (@= b (q g) (q f)) (n s)) (λ t : π (T q), @eq_refl b (q g))));
symbol ·extension (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (S T : τ ((a ⤳ b) ⤳ o)) (f g : τ a) :
  τ a ≔ glue (λ q : τ (a ⤳ b), @ε a (·suits a b S T f g q));
opaque symbol ·extension·suits (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a))
  (S T : τ ((a ⤳ b) ⤳ o)) (f g : τ a) (q : τ (a ⤳ b)) (point : π (·point a b glue q))
  (same : π (S q) → π (T q) → π (@= b (q f) (q g))) :
  π (·suits a b S T f g q (·extension a b glue S T f g)) ≔
  =← b (q (·extension a b glue S T f g)) (q (@ε a (·suits a b S T f g q)))
    (point (λ r : τ (a ⤳ b), @ε a (·suits a b S T f g r)))
    (λ v : τ b, (S q ⇒ @= b v (q f)) ∧ (T q ⇒ @= b v (q g))) (·suits·some a b S T f g q same);

opaque symbol ·right·unique (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) (h : τ a) (r : π (·right a b glue F p h)) :
  π (`∀ k : τ a, ·right a b glue F p k ⇒ @= b (p h) (p k)) ≔
begin
  assume a b glue F p0 h0 r;
  refine r (λ (p : τ (a ⤳ b)) (h : τ a), `∀ k : τ a, ·right a b glue F p k ⇒ @= b (p h) (p k)) _;
  assume p h step k other;
  refine step (@= b (p h) (p k)) _;
  assume S f point points unique rests value;
  refine ·right·only_if a b glue F p k other (@= b (p h) (p k)) _;
  assume T g point′ points′ known rests′ value′;
  have suits : Π q : τ (a ⤳ b), π (·point a b glue q) →
      π (·suits a b S T f g q (·extension a b glue S T f g))
    { assume q at; refine ·extension·suits a b glue S T f g q at _;
      assume s t; refine unique q s g (known q t) };
  have first : π (@= b (p (F (·extension a b glue S T f g))) (p (F f)))
    { refine rests (·extension a b glue S T f g) f _; assume q s;
      refine @∧ₑ₁ (S q ⇒ @= b (q (·extension a b glue S T f g)) (q f))
        (T q ⇒ @= b (q (·extension a b glue S T f g)) (q g)) (suits q (points q s)) s };
  have second : π (@= b (p (F (·extension a b glue S T f g))) (p (F g)))
    { refine rests′ (·extension a b glue S T f g) g _; assume q t;
      refine @∧ₑ₂ (S q ⇒ @= b (q (·extension a b glue S T f g)) (q f))
        (T q ⇒ @= b (q (·extension a b glue S T f g)) (q g)) (suits q (points′ q t)) t };
  refine ·both₌ b (p h) (p k) (p (F (·extension a b glue S T f g)))
    (·both₌ b (p h) (p (F (·extension a b glue S T f g))) (p (F f)) value first)
    (·both₌ b (p k) (p (F (·extension a b glue S T f g))) (p (F g)) value′ second)
end;

opaque symbol ·right·settles (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) (h : τ a) (r : π (·right a b glue F p h)) : π (·settled a b glue F p) ≔
begin
  assume a b glue F p h r;
  refine ·right·if a b glue F p (·solution a b glue F) _;
  assume z use;
  refine ·right·only_if a b glue F p (@ε a (·right a b glue F p))
    (·chosen a (·right a b glue F p) h r) z _;
  assume S f point points known rests value;
  refine use S f point points known rests
    (·then₌ b (p (·solution a b glue F)) (p (@ε a (·right a b glue F p))) (p (F f))
      (point (λ q : τ (a ⤳ b), @ε a (·right a b glue F q))) value)
end;

// The two lemmas that a model uses.
opaque symbol ·settle (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) (point : π (·point a b glue p))
  (rests : π (·rests a b F (·settled a b glue F) p)) : π (·settled a b glue F p) ≔
begin
  assume a b glue F p point rests;
  refine ·right·settles a b glue F p (F (·solution a b glue F)) _;
  refine ·right·if a b glue F p (F (·solution a b glue F)) _;
  assume z use;
  refine use (·settled a b glue F) (·solution a b glue F) point
    (λ q : τ (a ⤳ b), ·right·point a b glue F q (·solution a b glue F))
    (λ q : τ (a ⤳ b), ⇒ᵣ (·settled a b glue F q)) rests
    (@eq_refl b (p (F (·solution a b glue F))))
end;

opaque symbol ·solves (a b : Set) (glue : τ (((a ⤳ b) ⤳ a) ⤳ a)) (F : τ (a ⤳ a))
  (p : τ (a ⤳ b)) (settled : π (·settled a b glue F p)) :
  π (@= b (p (·solution a b glue F)) (p (F (·solution a b glue F)))) ≔
begin
  assume a b glue F p settled;
  refine ·right·only_if a b glue F p (·solution a b glue F) settled
    (@= b (p (·solution a b glue F)) (p (F (·solution a b glue F)))) _;
  assume S f point points known rests value;
  refine ·then₌ b (p (·solution a b glue F)) (p (F f)) (p (F (·solution a b glue F))) value _;
  refine rests f (·solution a b glue F) _;
  assume q member;
  refine ·right·unique a b glue F q f (known q member) (·solution a b glue F)
    (·right·settles a b glue F q f (known q member))
end;
