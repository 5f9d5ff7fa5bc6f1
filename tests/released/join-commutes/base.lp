// Written by Margay. Certificate format 2.
// System HOL (Taprogge, Blanqui and Steen), under the names of Lambdapi's standard library.
// Besides the problem, this is all that a certificate assumes.

// Simple types. `τ a` holds the terms of type a, and is never empty.
constant symbol Set : TYPE;
constant symbol ι : Set;
constant symbol o : Set;
constant symbol ⤳ : Set → Set → Set;
notation ⤳ infix right 20;
injective symbol τ : Set → TYPE;
symbol el (a : Set) : τ a;

// Formulas. `π p` holds the proofs of p.
constant symbol Prop : TYPE;
injective symbol π : Prop → TYPE;
constant symbol ⊤ : Prop;
constant symbol ⊥ : Prop;
constant symbol ⇒ : Prop → Prop → Prop;
notation ⇒ infix right 5;
constant symbol ∨ : Prop → Prop → Prop;
notation ∨ infix right 6;
constant symbol ∧ : Prop → Prop → Prop;
notation ∧ infix right 7;
constant symbol = [a : Set] : τ a → τ a → Prop;
notation = infix 10;
constant symbol ∀ [a : Set] : (τ a → Prop) → Prop;
notation ∀ quantifier;
constant symbol ∃ [a : Set] : (τ a → Prop) → Prop;
notation ∃ quantifier;

// Functions are functions, formulas are terms, and proofs of ⇒ and ∀ are functions too.
rule τ ($a ⤳ $b) ↪ τ $a → τ $b;
rule τ o ↪ Prop;
rule π ($p ⇒ $q) ↪ π $p → π $q;
rule π (∀ (λ x, $p.[x])) ↪ Π x, π $p.[x];

// Abbreviations.
symbol ¬ (p : Prop) : Prop ≔ p ⇒ ⊥;
notation ¬ prefix 35;
symbol ⇔ (p q : Prop) : Prop ≔ (p ⇒ q) ∧ (q ⇒ p);
notation ⇔ infix right 5;
symbol ≠ [a : Set] (x y : τ a) : Prop ≔ ¬ (x = y);
notation ≠ infix 10;

// Natural deduction.
constant symbol ⊤ᵢ : π ⊤;
constant symbol ⊥ₑ [p : Prop] : π ⊥ → π p;
constant symbol ∧ᵢ [p q : Prop] : π p → π q → π (p ∧ q);
symbol ∧ₑ₁ [p q : Prop] : π (p ∧ q) → π p;
symbol ∧ₑ₂ [p q : Prop] : π (p ∧ q) → π q;
constant symbol ∨ᵢ₁ [p q : Prop] : π p → π (p ∨ q);
constant symbol ∨ᵢ₂ [p q : Prop] : π q → π (p ∨ q);
symbol ∨ₑ [p q r : Prop] : π (p ∨ q) → (π p → π r) → (π q → π r) → π r;
constant symbol ∃ᵢ [a : Set] [p : τ a → Prop] (x : τ a) : π (p x) → π (@∃ a p);
symbol ∃ₑ [a : Set] [p : τ a → Prop] :
  π (@∃ a p) → Π [q : Prop], (Π x : τ a, π (p x) → π q) → π q;

// Equality.
constant symbol eq_refl [a : Set] (x : τ a) : π (x = x);
symbol ind_eq [a : Set] [x y : τ a] : π (x = y) → Π p : τ a → Prop, π (p y) → π (p x);

// Excluded middle, extensionality and choice.
symbol em (p : Prop) : π (p ∨ ¬ p);
symbol funExt [a b : Set] (f g : τ (a ⤳ b)) : (Π x : τ a, π (f x = g x)) → π (f = g);
symbol propExt (p q : Prop) : (π p → π q) → (π q → π p) → π (p = q);
symbol ε [a : Set] : (τ a → Prop) → τ a;
symbol εᵢ [a : Set] (p : τ a → Prop) : π (@∃ a p) → π (p (@ε a p));
