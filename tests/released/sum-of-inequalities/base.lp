// Written by Margay. Certificate format 3.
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

// Numbers. With these, the text above and the problem are all that a certificate assumes.

// ℝ is an ordered field. − negates, and ⅟ inverts.
constant symbol ℝ : Set;
constant symbol 𝟘 : τ ℝ;
constant symbol 𝟙 : τ ℝ;
constant symbol + : τ ℝ → τ ℝ → τ ℝ;
notation + infix right 22;
constant symbol × : τ ℝ → τ ℝ → τ ℝ;
notation × infix right 24;
constant symbol − : τ ℝ → τ ℝ;
constant symbol ⅟ : τ ℝ → τ ℝ;
constant symbol < : τ ℝ → τ ℝ → Prop;
notation < infix 10;
symbol ≤ (x y : τ ℝ) : Prop ≔ ¬ (y < x);
notation ≤ infix 10;

constant symbol sum·commutes (x y : τ ℝ) : π (x + y = y + x);
constant symbol sum·associates (x y z : τ ℝ) : π ((x + y) + z = x + y + z);
constant symbol sum·zero (x : τ ℝ) : π (x + 𝟘 = x);
constant symbol sum·inverse (x : τ ℝ) : π (x + − x = 𝟘);
constant symbol product·commutes (x y : τ ℝ) : π (x × y = y × x);
constant symbol product·associates (x y z : τ ℝ) : π ((x × y) × z = x × y × z);
constant symbol product·one (x : τ ℝ) : π (𝟙 × x = x);
constant symbol product·inverse (x : τ ℝ) : π (x ≠ 𝟘 ⇒ x × ⅟ x = 𝟙);
constant symbol product·distributes (x y z : τ ℝ) : π (x × (y + z) = x × y + x × z);
constant symbol less·irreflexive (x : τ ℝ) : π (¬ (x < x));
constant symbol less·transitive (x y z : τ ℝ) : π (x < y ⇒ y < z ⇒ x < z);
constant symbol less·total (x y : τ ℝ) : π (x ≤ y ⇒ y ≤ x ⇒ x = y);
constant symbol less·sum (x y z : τ ℝ) : π (x < y ⇒ x + z < y + z);
constant symbol less·product (x y : τ ℝ) : π (𝟘 < x ⇒ 𝟘 < y ⇒ 𝟘 < x × y);
constant symbol less·one : π (𝟘 < 𝟙);

// Each of the three sorts of numbers is a copy of a subring of ℝ. ↑ gives the real that a number
// stands for, and ↓ leads back. `∋ a x` says that the sort a has the real x.
constant symbol ℤ : Set;
constant symbol ℚ : Set;
constant symbol ↑ (a : Set) : τ a → τ ℝ;
constant symbol ↓ (a : Set) : τ ℝ → τ a;
symbol ∋ (a : Set) (x : τ ℝ) : Prop ≔ ↑ a (↓ a x) = x;
constant symbol is·numeric : Set → Prop;
constant symbol ℤ·numeric : π (is·numeric ℤ);
constant symbol ℚ·numeric : π (is·numeric ℚ);
constant symbol ℝ·numeric : π (is·numeric ℝ);

constant symbol ↓↑ (a : Set) (s : π (is·numeric a)) (x : τ a) : π (↓ a (↑ a x) = x);
constant symbol ∋𝟙 (a : Set) (s : π (is·numeric a)) : π (∋ a 𝟙);
constant symbol ∋− (a : Set) (s : π (is·numeric a)) (x : τ ℝ) : π (∋ a x ⇒ ∋ a (− x));
constant symbol ∋+ (a : Set) (s : π (is·numeric a)) (x y : τ ℝ) : π (∋ a x ⇒ ∋ a y ⇒ ∋ a (x + y));
constant symbol ∋× (a : Set) (s : π (is·numeric a)) (x y : τ ℝ) : π (∋ a x ⇒ ∋ a y ⇒ ∋ a (x × y));

// ℝ has every real, ℚ the fractions, and ℤ what counting reaches. ⌊⌋ is the floor.
constant symbol ℝ·all (x : τ ℝ) : π (∋ ℝ x);
constant symbol ℚ·inverse (x : τ ℝ) : π (∋ ℚ x ⇒ ∋ ℚ (⅟ x));
constant symbol ℚ·fraction (x : τ ℝ) :
  π (∋ ℚ x ⇒ (`∃ n : τ ℝ, ∋ ℤ n ∧ 𝟘 < n ∧ ∋ ℤ (n × x)));
constant symbol ℤ·induction (P : τ ℝ → Prop) :
  π (P 𝟘) → (Π n : τ ℝ, π (∋ ℤ n ⇒ 𝟘 ≤ n ⇒ P n ⇒ P (n + 𝟙))) →
  Π n : τ ℝ, π (∋ ℤ n ⇒ 𝟘 ≤ n ⇒ P n);
constant symbol ⌊⌋ : τ ℝ → τ ℝ;
constant symbol ⌊⌋·whole (x : τ ℝ) : π (∋ ℤ (⌊⌋ x));
constant symbol ⌊⌋·below (x : τ ℝ) : π (⌊⌋ x ≤ x);
constant symbol ⌊⌋·near (x : τ ℝ) : π (x < ⌊⌋ x + 𝟙);

// What the operator with the given number makes of a dividend when the divisor is zero.
constant symbol ÷𝟘 (a b : Set) : τ ℝ → τ a → τ b;

// The rest are definitions. A numeral is binary: ·0 and ·1 append a digit, so 6 is ·0 (·1 𝟙).
symbol ·0 (n : τ ℝ) : τ ℝ ≔ (𝟙 + 𝟙) × n;
symbol ·1 (n : τ ℝ) : τ ℝ ≔ ·0 n + 𝟙;
symbol ·if (a : Set) (c : Prop) (x y : τ a) : τ a ≔
  @ε a (λ z : τ a, (c ⇒ z = x) ∧ (¬ c ⇒ z = y));
symbol ·zero (a : Set) : τ a ≔ ↓ a 𝟘;

// TPTP's operators, on the sort a.
symbol ·less (a : Set) (x y : τ a) : Prop ≔ ↑ a x < ↑ a y;
symbol ·lesseq (a : Set) (x y : τ a) : Prop ≔ ↑ a x ≤ ↑ a y;
symbol ·greater (a : Set) (x y : τ a) : Prop ≔ ↑ a y < ↑ a x;
symbol ·greatereq (a : Set) (x y : τ a) : Prop ≔ ↑ a y ≤ ↑ a x;
symbol ·uminus (a : Set) (x : τ a) : τ a ≔ ↓ a (− (↑ a x));
symbol ·sum (a : Set) (x y : τ a) : τ a ≔ ↓ a (↑ a x + ↑ a y);
symbol ·difference (a : Set) (x y : τ a) : τ a ≔ ↓ a (↑ a x + − (↑ a y));
symbol ·product (a : Set) (x y : τ a) : τ a ≔ ↓ a (↑ a x × ↑ a y);
symbol ·to_int (a : Set) (x : τ a) : τ ℤ ≔ ↓ ℤ (⌊⌋ (↑ a x));
symbol ·to_rat (a : Set) (x : τ a) : τ ℚ ≔ ↓ ℚ (↑ a x);
symbol ·to_real (a : Set) (x : τ a) : τ ℝ ≔ ↓ ℝ (↑ a x);
symbol ·floor (a : Set) (x : τ a) : τ a ≔ ↓ a (⌊⌋ (↑ a x));
symbol ·is_int (a : Set) (x : τ a) : Prop ≔ ·floor a x = x;
symbol ·is_rat (a : Set) (x : τ a) : Prop ≔ ∋ ℚ (↑ a x);
symbol ·abs (a : Set) (x : τ a) : τ a ≔ ·if a (·less a x (·zero a)) (·uminus a x) x;
symbol ·ceiling (a : Set) (x : τ a) : τ a ≔ ·uminus a (·floor a (·uminus a x));
symbol ·truncate (a : Set) (x : τ a) : τ a ≔
  ·if a (·less a x (·zero a)) (·ceiling a x) (·floor a x);

// The exact quotient is of the sort b, which is ℚ if a is ℤ.
symbol ·quotient (a b : Set) (x y : τ a) : τ b ≔
  ·if b (y = ·zero a) (÷𝟘 a b 𝟘 x) (↓ b (↑ a x × ⅟ (↑ a y)));
symbol ·unless_zero (a : Set) (number : τ ℝ) (x y result : τ a) : τ a ≔
  ·if a (y = ·zero a) (÷𝟘 a a number x) result;
symbol ·quotient_f (a : Set) (x y : τ a) : τ a ≔
  ·unless_zero a 𝟙 x y (↓ a (⌊⌋ (↑ a x × ⅟ (↑ a y))));
symbol ·quotient_e (a : Set) (x y : τ a) : τ a ≔ ·unless_zero a (·0 𝟙) x y
  (·if a (·less a y (·zero a)) (·uminus a (·quotient_f a x (·uminus a y))) (·quotient_f a x y));
symbol ·quotient_t (a : Set) (x y : τ a) : τ a ≔ ·unless_zero a (·1 𝟙) x y
  (·if a (·less a (·product a x y) (·zero a))
    (·uminus a (·quotient_f a (·uminus a x) y)) (·quotient_f a x y));
symbol ·remainder_f (a : Set) (x y : τ a) : τ a ≔
  ·unless_zero a (·0 (·0 𝟙)) x y (·difference a x (·product a y (·quotient_f a x y)));
symbol ·remainder_e (a : Set) (x y : τ a) : τ a ≔
  ·unless_zero a (·1 (·0 𝟙)) x y (·difference a x (·product a y (·quotient_e a x y)));
symbol ·remainder_t (a : Set) (x y : τ a) : τ a ≔
  ·unless_zero a (·0 (·1 𝟙)) x y (·difference a x (·product a y (·quotient_t a x y)));

// To the nearest whole number, and a half to the even one.
symbol ·round (a : Set) (x : τ a) : τ a ≔
  ·if a (·less a (·difference a x (·floor a x)) (·difference a (·ceiling a x) x)) (·floor a x)
    (·if a (·less a (·difference a (·ceiling a x) x) (·difference a x (·floor a x))) (·ceiling a x)
      (·if a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a) (·floor a x) (·ceiling a x)));
