// The lemmas of arithmetic, from the basis of numbers. Nothing is assumed here.

// Equations between reals, and what they may replace.

opaque symbol =ˢ [x y : τ ℝ] (e : π (x = y)) : π (y = x) ≔ =ₛ ℝ x y e;
opaque symbol =ᵗ [x y z : τ ℝ] (e : π (x = y)) (f : π (y = z)) : π (x = z) ≔
  =← ℝ x y e (λ ξ, ξ = z) f;
opaque symbol =ᶜ [x y : τ ℝ] (f : τ ℝ → τ ℝ) (e : π (x = y)) : π (f x = f y) ≔
  =← ℝ x y e (λ ξ, f ξ = f y) (eq_refl (f y));
opaque symbol <₌ [x y u v : τ ℝ] (e : π (x = u)) (f : π (y = v)) (h : π (x < y)) : π (u < v) ≔
  =→ ℝ x u e (λ ξ, ξ < v) (=→ ℝ y v f (λ ξ, x < ξ) h);
opaque symbol ≤₌ [x y u v : τ ℝ] (e : π (x = u)) (f : π (y = v)) (h : π (x ≤ y)) : π (u ≤ v) ≔
  λ k, h (<₌ (=ˢ f) (=ˢ e) k);
opaque symbol ∋₌ [x y : τ ℝ] (a : Set) (e : π (x = y)) (h : π (∋ a x)) : π (∋ a y) ≔
  =→ ℝ x y e (∋ a) h;
opaque symbol ·cases (p q : Prop) (yes : π p → π q) (no : π (¬ p) → π q) : π (q) ≔
  @∨ₑ p (¬ p) q (em p) yes no;

// Rings.

opaque symbol zero·sum (x : τ ℝ) : π (𝟘 + x = x) ≔ =ᵗ (sum·commutes 𝟘 x) (sum·zero x);
opaque symbol sum·swap (x y z : τ ℝ) : π (x + y + z = y + x + z) ≔
  =ᵗ (sum·commutes x (y + z)) (=ᵗ (sum·associates y z x) (=ᶜ (λ ξ : τ ℝ, y + ξ) (=ˢ (sum·commutes x
    z))));
opaque symbol sum·cancels (x y : τ ℝ) : π ((x + y) + − y = x) ≔
  =ᵗ (sum·associates x y (− y)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, x + ξ) (sum·inverse y)) (sum·zero x));
opaque symbol sum·interchange (w x y z : τ ℝ) : π ((w + x) + y + z = (w + y) + x + z) ≔
  =ᵗ (sum·associates w x (y + z)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, w + ξ) (sum·swap x y z)) (=ˢ (sum·associates w
    y (x + z))));
opaque symbol product·swap (x y z : τ ℝ) : π (x × y × z = y × x × z) ≔
  =ᵗ (product·commutes x (y × z)) (=ᵗ (product·associates y z x) (=ᶜ (λ ξ : τ ℝ, y × ξ) (=ˢ
    (product·commutes x z))));
opaque symbol sum·product (x y z : τ ℝ) : π ((x + y) × z = x × z + y × z) ≔
  =ᵗ (product·commutes (x + y) z) (=ᵗ (product·distributes z x y) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + z × y)
    (product·commutes z x)) (=ᶜ (λ ξ : τ ℝ, x × z + ξ) (=ˢ (product·commutes y z)))));
opaque symbol product·zero (x : τ ℝ) : π (x × 𝟘 = 𝟘) ≔
  =ᵗ (=ˢ (sum·cancels (x × 𝟘) (x × 𝟘))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + − (x × 𝟘)) (=ˢ (product·distributes
    x 𝟘 𝟘))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, x × ξ + − (x × 𝟘)) (sum·zero 𝟘)) (sum·inverse (x × 𝟘))));
opaque symbol zero·product (x : τ ℝ) : π (𝟘 × x = 𝟘) ≔ =ᵗ (product·commutes 𝟘 x) (product·zero x);
opaque symbol minus·unique [x y : τ ℝ] (e : π (y + x = 𝟘)) : π (− x = y) ≔
  =ᵗ (=ˢ (zero·sum (− x))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + − x) (=ˢ e)) (sum·cancels y x));
opaque symbol minus·product (x y : τ ℝ) : π (− (x × y) = − x × y) ≔
  minus·unique (=ᵗ (sum·commutes (− x × y) (x × y)) (=ᵗ (=ˢ (sum·product x (− x) y)) (=ᵗ (=ᶜ (λ ξ :
    τ ℝ, ξ × y) (sum·inverse x)) (zero·product y))));
opaque symbol minus·minus (x : τ ℝ) : π (− (− x) = x) ≔ minus·unique (sum·inverse x);
opaque symbol minus·one (x : τ ℝ) : π (− 𝟙 × x = − x) ≔
  =ᵗ (=ˢ (minus·product 𝟙 x)) (=ᶜ (λ ξ : τ ℝ, − ξ) (product·one x));
opaque symbol minus·sum (x y : τ ℝ) : π (− (x + y) = − x + − y) ≔
  =ᵗ (=ˢ (minus·one (x + y))) (=ᵗ (product·distributes (− 𝟙) x y) (=ᵗ (=ᶜ (λ ξ : τ ℝ, − 𝟙 × x + ξ)
    (minus·one y)) (=ᶜ (λ ξ : τ ℝ, ξ + − y) (minus·one x))));

// Order.

opaque symbol <≤ [x y : τ ℝ] (h : π (x < y)) : π (x ≤ y) ≔
  λ k, less·irreflexive x (less·transitive x y x h k);
opaque symbol <≠ [x y : τ ℝ] (h : π (x < y)) : π (y ≠ x) ≔
  λ e, less·irreflexive x (<₌ (eq_refl x) e h);
opaque symbol =≤ [x y : τ ℝ] (e : π (x = y)) : π (x ≤ y) ≔ λ k, <≠ k e;
opaque symbol <≤< [x y z : τ ℝ] (h : π (x < y)) (k : π (y ≤ z)) : π (x < z) ≔
  ·cases (y < z) (x < z) (less·transitive x y z h) (λ n, <₌ (eq_refl x) (less·total y z k n) h);
opaque symbol <→₀ [x y : τ ℝ] (h : π (x < y)) : π (𝟘 < y + − x) ≔
  <₌ (sum·inverse x) (eq_refl (y + − x)) (less·sum x y (− x) h);
opaque symbol <←₀ [x y : τ ℝ] (h : π (𝟘 < y + − x)) : π (x < y) ≔
  <₌ (zero·sum x) (=ᵗ (sum·commutes (y + − x) x) (=ᵗ (=ˢ (sum·associates x y (− x))) (=ᵗ (=ᶜ (λ ξ :
    τ ℝ, ξ + − x) (sum·commutes x y)) (sum·cancels y x)))) (less·sum 𝟘 (y + − x) x h);
opaque symbol ≤→₀ [x y : τ ℝ] (h : π (x ≤ y)) : π (𝟘 ≤ y + − x) ≔
  λ k, h (<₌ (=ᵗ (sum·commutes (y + − x) x) (=ᵗ (=ˢ (sum·associates x y (− x))) (=ᵗ (=ᶜ (λ ξ : τ ℝ,
    ξ + − x) (sum·commutes x y)) (sum·cancels y x)))) (zero·sum x) (less·sum (y + − x) 𝟘 x k));
opaque symbol ≤←₀ [x y : τ ℝ] (h : π (𝟘 ≤ y + − x)) : π (x ≤ y) ≔
  λ k, h (<₌ (eq_refl (y + − x)) (sum·inverse x) (less·sum y x (− x) k));
opaque symbol minus·negative [x : τ ℝ] (h : π (x < 𝟘)) : π (𝟘 < − x) ≔
  <₌ (eq_refl 𝟘) (zero·sum (− x)) (<→₀ h);
opaque symbol less·times [x y z : τ ℝ] (k : π (𝟘 < z)) (h : π (x < y)) : π (z × x < z × y) ≔
  <←₀ (<₌ (eq_refl 𝟘) (=ᵗ (product·distributes z y (− x)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, z × y + ξ) (=ˢ
    (product·commutes (− x) z))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, z × y + ξ) (=ˢ (minus·product x z))) (=ᶜ (λ ξ :
    τ ℝ, z × y + − ξ) (=ˢ (product·commutes z x)))))) (less·product z (y + − x) k (<→₀ h)));
opaque symbol atmost·times [x y z : τ ℝ] (k : π (𝟘 < z)) (h : π (x ≤ y)) : π (z × x ≤ z × y) ≔
  ·cases (x < y) (z × x ≤ z × y) (λ l, <≤ (less·times k l)) (λ n, =≤ (=ᶜ (λ ξ : τ ℝ, z × ξ)
    (less·total x y h n)));
opaque symbol less·minus [x y : τ ℝ] (h : π (− x < − y)) : π (y < x) ≔
  <←₀ (<₌ (eq_refl 𝟘) (=ᵗ (=ᶜ (λ ξ : τ ℝ, − y + ξ) (minus·minus x)) (=ˢ (sum·commutes x (− y))))
    (<→₀ h));
opaque symbol less·flip [x y z : τ ℝ] (k : π (z < 𝟘)) (h : π (x < y)) : π (z × y < z × x) ≔
  less·minus (<₌ (=ˢ (minus·product z x)) (=ˢ (minus·product z y)) (less·times (minus·negative k)
    h));
opaque symbol atmost·flip [x y z : τ ℝ] (k : π (z < 𝟘)) (h : π (x ≤ y)) : π (z × y ≤ z × x) ≔
  ·cases (x < y) (z × y ≤ z × x) (λ l, <≤ (less·flip k l)) (λ n, =≤ (=ᶜ (λ ξ : τ ℝ, z × ξ)
    (less·total y x n h)));
opaque symbol atmost·product [x y : τ ℝ] (h : π (𝟘 ≤ x)) (k : π (𝟘 ≤ y)) : π (𝟘 ≤ x × y) ≔
  ·cases (𝟘 < x) (𝟘 ≤ x × y) (λ l, ≤₌ (product·zero x) (eq_refl (x × y)) (atmost·times l k)) (λ n,
    =≤ (=ᵗ (=ˢ (zero·product y)) (=ᶜ (λ ξ : τ ℝ, ξ × y) ((less·total 𝟘 x h n)))));
opaque symbol atmost·square (x : τ ℝ) : π (𝟘 ≤ x × x) ≔
  ·cases (x < 𝟘) (𝟘 ≤ x × x) (λ l, <≤ (<₌ (product·zero x) (eq_refl (x × x)) (less·flip l l))) (λ n,
    @atmost·product x x n n);

// A sum of inequalities. Each says that a polynomial is positive, or is not negative.

opaque symbol <·start [x y p q n r : τ ℝ] (e : π (x = p)) (f : π (y = q)) (g : π (− 𝟙 × p = n)) (k :
    π (q + n = r)) (h : π (x < y)) : π (𝟘 < r) ≔
  <₌ (eq_refl 𝟘) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + − x) f) (=ᵗ (=ᶜ (λ ξ : τ ℝ, q + − ξ) e) (=ᵗ (=ᶜ (λ ξ : τ ℝ,
    q + ξ) (=ˢ (minus·one p))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, q + ξ) g) k)))) (<→₀ h);
opaque symbol ≤·start [x y p q n r : τ ℝ] (e : π (x = p)) (f : π (y = q)) (g : π (− 𝟙 × p = n)) (k :
    π (q + n = r)) (h : π (x ≤ y)) : π (𝟘 ≤ r) ≔
  ≤₌ (eq_refl 𝟘) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + − x) f) (=ᵗ (=ᶜ (λ ξ : τ ℝ, q + − ξ) e) (=ᵗ (=ᶜ (λ ξ : τ ℝ,
    q + ξ) (=ˢ (minus·one p))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, q + ξ) g) k)))) (≤→₀ h);
opaque symbol <·scale [c p r : τ ℝ] (k : π (𝟘 < c)) (e : π (c × p = r)) (h : π (𝟘 < p)) : π (𝟘 < r)
    ≔
  <₌ (product·zero c) e (less·times k h);
opaque symbol ≤·scale [c p r : τ ℝ] (k : π (𝟘 < c)) (e : π (c × p = r)) (h : π (𝟘 ≤ p)) : π (𝟘 ≤ r)
    ≔
  ≤₌ (product·zero c) e (atmost·times k h);
opaque symbol ≤<·add [p q r : τ ℝ] (e : π (p + q = r)) (h : π (𝟘 ≤ p)) (k : π (𝟘 < q)) : π (𝟘 < r) ≔
  ·cases (𝟘 < p) (𝟘 < r) (λ l, less·transitive 𝟘 q r k (<₌ (zero·sum q) e (less·sum 𝟘 p q l))) (λ n,
    <₌ (eq_refl 𝟘) (=ᵗ (=ˢ (zero·sum q)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + q) ((less·total 𝟘 p h n))) e)) k);
opaque symbol <≤·add [p q r : τ ℝ] (e : π (p + q = r)) (h : π (𝟘 < p)) (k : π (𝟘 ≤ q)) : π (𝟘 < r) ≔
  ≤<·add (=ᵗ (sum·commutes q p) e) k h;
opaque symbol <<·add [p q r : τ ℝ] (e : π (p + q = r)) (h : π (𝟘 < p)) (k : π (𝟘 < q)) : π (𝟘 < r) ≔
  ≤<·add e (<≤ h) k;
opaque symbol ≤≤·add [p q r : τ ℝ] (e : π (p + q = r)) (h : π (𝟘 ≤ p)) (k : π (𝟘 ≤ q)) : π (𝟘 ≤ r) ≔
  ·cases (𝟘 < q) (𝟘 ≤ r) (λ l, <≤ (≤<·add e h l)) (λ n, ≤₌ (eq_refl 𝟘) (=ᵗ (=ˢ (sum·zero p)) (=ᵗ (=ᶜ
    (λ ξ : τ ℝ, p + ξ) ((less·total 𝟘 q k n))) e)) h);

// Which numbers a sort has.

opaque symbol ∋𝟘 (a : Set) (s : π (is·numeric a)) : π (∋ a 𝟘) ≔
  ∋₌ a (sum·inverse 𝟙) (∋+ a s 𝟙 (− 𝟙) (∋𝟙 a s) (∋− a s 𝟙 (∋𝟙 a s)));
opaque symbol ∋↑ (a : Set) (s : π (is·numeric a)) (x : τ a) : π (∋ a (↑ a x)) ≔
  =← a (↓ a (↑ a x)) x (↓↑ a s x) (λ ξ, ↑ a ξ = ↑ a x) (eq_refl (↑ a x));
opaque symbol ↑= (a : Set) (s : π (is·numeric a)) (x y : τ a) (e : π (↑ a x = ↑ a y)) : π (x = y) ≔
  =→ a (↓ a (↑ a y)) y (↓↑ a s y) (λ ξ, x = ξ) (=→ ℝ (↑ a x) (↑ a y) e (λ ξ, x = ↓ a ξ) (=ₛ a (↓ a
    (↑ a x)) x (↓↑ a s x)));
opaque symbol =↑ (a : Set) (x y : τ a) (e : π (x = y)) : π (↑ a x = ↑ a y) ≔
  =← a x y e (λ ξ, ↑ a ξ = ↑ a y) (eq_refl (↑ a y));
opaque symbol ∋·natural (a : Set) (s : π (is·numeric a)) (n : τ ℝ) : π (∋ ℤ n ⇒ 𝟘 ≤ n ⇒ ∋ a n) ≔
  ℤ·induction (∋ a) (∋𝟘 a s) (λ m i j h, ∋+ a s m 𝟙 h (∋𝟙 a s)) n;
opaque symbol ∋·whole (a : Set) (s : π (is·numeric a)) (n : τ ℝ) (w : π (∋ ℤ n)) : π (∋ a n) ≔
  ·cases (n < 𝟘) (∋ a n) (λ l, ∋₌ a (minus·minus n) (∋− a s (− n) (∋·natural a s (− n) (∋− ℤ
    ℤ·numeric n w) (<≤ (minus·negative l))))) (∋·natural a s n w);
opaque symbol ∋·0 (n : τ ℝ) (w : π (∋ ℤ n)) : π (∋ ℤ (·0 n)) ≔
  ∋× ℤ ℤ·numeric (𝟙 + 𝟙) n (∋+ ℤ ℤ·numeric 𝟙 𝟙 (∋𝟙 ℤ ℤ·numeric) (∋𝟙 ℤ ℤ·numeric)) w;
opaque symbol ∋·1 (n : τ ℝ) (w : π (∋ ℤ n)) : π (∋ ℤ (·1 n)) ≔
  ∋+ ℤ ℤ·numeric (·0 n) 𝟙 (∋·0 n w) (∋𝟙 ℤ ℤ·numeric);
opaque symbol ∋·fraction (n d : τ ℝ) (v : π (∋ ℤ n)) (w : π (∋ ℤ d)) : π (∋ ℚ (n × ⅟ d)) ≔
  ∋× ℚ ℚ·numeric n (⅟ d) (∋·whole ℚ ℚ·numeric n v) (ℚ·inverse d (∋·whole ℚ ℚ·numeric d w));
opaque symbol ∋·term (c m p : τ ℝ) (u : π (∋ ℤ c)) (v : π (∋ ℤ m)) (w : π (∋ ℤ p)) : π (∋ ℤ (c × m +
    p)) ≔
  ∋+ ℤ ℤ·numeric (c × m) p (∋× ℤ ℤ·numeric c m u v) w;
opaque symbol ∋⌊⌋ (a : Set) (s : π (is·numeric a)) (x : τ ℝ) : π (∋ a (⌊⌋ x)) ≔
  ∋·whole a s (⌊⌋ x) (⌊⌋·whole x);

// No whole number lies between two neighbours.

opaque symbol whole·positive (n : τ ℝ) (w : π (∋ ℤ n)) (h : π (𝟘 < n)) : π (𝟙 ≤ n) ≔
  ℤ·induction (λ m, 𝟘 < m ⇒ 𝟙 ≤ m) (λ l, @⊥ₑ (𝟙 ≤ 𝟘) (less·irreflexive 𝟘 l)) (λ m i j k l, ≤←₀ (≤₌
    (eq_refl 𝟘) (=ˢ (sum·cancels m 𝟙)) j)) n w (<≤ h) h;
opaque symbol whole·rounded [p r : τ ℝ] (e : π (p + 𝟙 = r)) (w : π (∋ ℤ p)) (h : π (𝟘 < r)) : π (𝟘 ≤
    p) ≔
  ≤₌ (eq_refl 𝟘) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + − 𝟙) (=ˢ e)) (sum·cancels p 𝟙)) (≤→₀ (whole·positive r (∋₌
    ℤ e (∋+ ℤ ℤ·numeric p 𝟙 w (∋𝟙 ℤ ℤ·numeric))) h));
opaque symbol whole·floor (n : τ ℝ) (w : π (∋ ℤ n)) : π (n = ⌊⌋ n) ≔
  less·total n (⌊⌋ n) (≤←₀ (whole·rounded (=ᵗ (sum·commutes (⌊⌋ n + − n) 𝟙) (=ᵗ (=ˢ (sum·associates
    𝟙 (⌊⌋ n) (− n))) (=ᶜ (λ ξ : τ ℝ, ξ + − n) (=ˢ (sum·commutes (⌊⌋ n) 𝟙))))) (∋+ ℤ ℤ·numeric (⌊⌋ n)
    (− n) (⌊⌋·whole n) (∋− ℤ ℤ·numeric n w)) (<→₀ (⌊⌋·near n)))) (⌊⌋·below n);

// Numerals, digit by digit.

opaque symbol sum·swapped [m n r : τ ℝ] (e : π (n + m = r)) : π (m + n = r) ≔
  =ᵗ (sum·commutes m n) e;
opaque symbol product·swapped [m n r : τ ℝ] (e : π (n × m = r)) : π (m × n = r) ≔
  =ᵗ (product·commutes m n) e;
opaque symbol one·one : π (𝟙 + 𝟙 = ·0 𝟙) ≔
  =ᵗ (=ˢ (product·one (𝟙 + 𝟙))) (=ˢ (product·commutes (𝟙 + 𝟙) 𝟙));
opaque symbol ·1+𝟙 [m r : τ ℝ] (e : π (m + 𝟙 = r)) : π (·1 m + 𝟙 = ·0 r) ≔
  =ᵗ (sum·associates ((𝟙 + 𝟙) × m) 𝟙 𝟙) (=ᵗ (=ᶜ (λ ξ : τ ℝ, (𝟙 + 𝟙) × m + ξ) (=ˢ (product·one (𝟙 +
    𝟙)))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, (𝟙 + 𝟙) × m + ξ) (=ˢ (product·commutes (𝟙 + 𝟙) 𝟙))) (=ᵗ (=ˢ
    (product·distributes (𝟙 + 𝟙) m 𝟙)) (=ᶜ (λ ξ : τ ℝ, (𝟙 + 𝟙) × ξ) e))));
opaque symbol ·0+·0 [m n r : τ ℝ] (e : π (m + n = r)) : π (·0 m + ·0 n = ·0 r) ≔
  =ᵗ (=ˢ (product·distributes (𝟙 + 𝟙) m n)) (=ᶜ (λ ξ : τ ℝ, (𝟙 + 𝟙) × ξ) e);
opaque symbol ·0+·1 [m n r : τ ℝ] (e : π (m + n = r)) : π (·0 m + ·1 n = ·1 r) ≔
  =ᵗ (=ˢ (sum·associates ((𝟙 + 𝟙) × m) ((𝟙 + 𝟙) × n) 𝟙)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + 𝟙) (=ˢ
    (product·distributes (𝟙 + 𝟙) m n))) (=ᶜ (λ ξ : τ ℝ, (𝟙 + 𝟙) × ξ + 𝟙) e));
opaque symbol ·1+·0 [m n r : τ ℝ] (e : π (m + n = r)) : π (·1 m + ·0 n = ·1 r) ≔
  =ᵗ (sum·commutes ((𝟙 + 𝟙) × m + 𝟙) ((𝟙 + 𝟙) × n)) (=ᵗ (=ˢ (sum·associates ((𝟙 + 𝟙) × n) ((𝟙 + 𝟙) ×
    m) 𝟙)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + 𝟙) (=ˢ (sum·commutes ((𝟙 + 𝟙) × m) ((𝟙 + 𝟙) × n)))) (=ᵗ (=ᶜ (λ ξ
    : τ ℝ, ξ + 𝟙) (=ˢ (product·distributes (𝟙 + 𝟙) m n))) (=ᶜ (λ ξ : τ ℝ, (𝟙 + 𝟙) × ξ + 𝟙) e))));
opaque symbol ·1+·1 [m n q r : τ ℝ] (e : π (m + n = q)) (f : π (q + 𝟙 = r)) : π (·1 m + ·1 n = ·0 r)
    ≔
  =ᵗ (=ˢ (sum·associates ((𝟙 + 𝟙) × m + 𝟙) ((𝟙 + 𝟙) × n) 𝟙)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + 𝟙) ((·1+·0 e)))
    ((·1+𝟙 f)));
opaque symbol ·0× [m n r : τ ℝ] (e : π (m × n = r)) : π (·0 m × n = ·0 r) ≔
  =ᵗ (product·associates (𝟙 + 𝟙) m n) (=ᶜ (λ ξ : τ ℝ, (𝟙 + 𝟙) × ξ) e);
opaque symbol ·1× [m n q r : τ ℝ] (e : π (·0 m × n = q)) (f : π (q + n = r)) : π (·1 m × n = r) ≔
  =ᵗ (sum·product ((𝟙 + 𝟙) × m) 𝟙 n) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ((𝟙 + 𝟙) × m) × n + ξ) (product·one n)) (=ᵗ
    (=ᶜ (λ ξ : τ ℝ, ξ + n) e) f));
opaque symbol ·0·positive [n : τ ℝ] (h : π (𝟘 < n)) : π (𝟘 < ·0 n) ≔
  less·product (𝟙 + 𝟙) n (<<·add (eq_refl (𝟙 + 𝟙)) less·one less·one) h;
opaque symbol ·1·positive [n : τ ℝ] (h : π (𝟘 < n)) : π (𝟘 < ·1 n) ≔
  <<·add (eq_refl (·1 n)) (·0·positive h) less·one;

// Signs.

opaque symbol −+− [m n r : τ ℝ] (e : π (m + n = r)) : π (− m + − n = − r) ≔
  =ᵗ (=ˢ (minus·sum m n)) (=ᶜ (λ ξ : τ ℝ, − ξ) e);
opaque symbol ·+−small [m n r : τ ℝ] (e : π (r + n = m)) : π (m + − n = r) ≔
  =ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + − n) (=ˢ e)) (sum·cancels r n);
opaque symbol ·+−large [m n r : τ ℝ] (e : π (r + m = n)) : π (m + − n = − r) ≔
  =ᵗ (sum·commutes m (− n)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, − ξ + m) (=ˢ e)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + m)
    (minus·sum r m)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, (− r + − m) + ξ) (=ˢ (minus·minus m))) (sum·cancels (− r)
    (− m)))));
opaque symbol −× [m n r : τ ℝ] (e : π (m × n = r)) : π (− m × n = − r) ≔
  =ᵗ (=ˢ (minus·product m n)) (=ᶜ (λ ξ : τ ℝ, − ξ) e);
opaque symbol −×− [m n r : τ ℝ] (e : π (m × n = r)) : π (− m × − n = r) ≔
  =ᵗ (=ˢ (minus·product m (− n))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, − ξ) (=ˢ (product·commutes (− n) m))) (=ᵗ (=ᶜ
    (λ ξ : τ ℝ, − ξ) (=ˢ (minus·product n m))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, − (− ξ)) (=ˢ (product·commutes m
    n))) (=ᵗ (minus·minus (m × n)) e))));

// Fractions, by way of their multiples that are whole.

opaque symbol ⅟·multiple [n d k u v : τ ℝ] (h : π (𝟘 < d)) (e : π (k × d = u)) (f : π (k × n = v)) :
    π (u × n × ⅟ d = v) ≔
  =ᵗ (=ᶜ (λ ξ : τ ℝ, ξ × n × ⅟ d) (=ˢ e)) (=ᵗ (product·associates k d (n × ⅟ d)) (=ᵗ (=ᶜ (λ ξ : τ ℝ,
    k × ξ) (=ˢ (product·swap n d (⅟ d)))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, k × ξ) (product·commutes n (d × ⅟ d)))
    (=ᵗ (=ᶜ (λ ξ : τ ℝ, k × ξ × n) ((product·inverse d (<≠ h)))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, k × ξ)
    (product·one n)) f)))));
opaque symbol ×·cancel [d x y : τ ℝ] (h : π (𝟘 < d)) (e : π (d × x = d × y)) : π (x = y) ≔
  less·total x y (λ l, <≠ (less·times h l) e) (λ l, <≠ (less·times h l) (=ˢ e));
opaque symbol ⅟·sum [d x y z u v w : τ ℝ] (h : π (𝟘 < d)) (e : π (d × x = u)) (f : π (d × y = v)) (g
    : π (d × z = w)) (k : π (u + v = w)) : π (x + y = z) ≔
  ×·cancel h (=ᵗ (product·distributes d x y) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + d × y) e) (=ᵗ (=ᶜ (λ ξ : τ ℝ, u
    + ξ) f) (=ᵗ k (=ˢ g)))));
opaque symbol ⅟·product [b c d x y z u v w : τ ℝ] (h : π (𝟘 < d)) (i : π (b × c = d)) (e : π (b × x
    = u)) (f : π (c × y = v)) (g : π (d × z = w)) (k : π (u × v = w)) : π (x × y = z) ≔
  ×·cancel h (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ × x × y) (=ˢ i)) (=ᵗ (product·associates b c (x × y)) (=ᵗ (=ᶜ (λ
    ξ : τ ℝ, b × ξ) (=ˢ (product·swap x c y))) (=ᵗ (=ˢ (product·associates b x (c × y))) (=ᵗ (=ᶜ (λ
    ξ : τ ℝ, ξ × c × y) e) (=ᵗ (=ᶜ (λ ξ : τ ℝ, u × ξ) f) (=ᵗ k (=ˢ g))))))));
opaque symbol ⅟·positive [d x u : τ ℝ] (h : π (𝟘 < d)) (e : π (d × x = u)) (k : π (𝟘 < u)) : π (𝟘 <
    x) ≔
  ¬ₑ (𝟘 < x) (λ n, ≤₌ e (product·zero d) (@atmost·times x 𝟘 d h n) k);

// Polynomials. One is a numeral, or c × m + p for a numeral c, a product m and a polynomial p.

opaque symbol term·atom (x : τ ℝ) : π (x = 𝟙 × x + 𝟘) ≔
  =ᵗ (=ˢ (product·one x)) (=ˢ (sum·zero (𝟙 × x)));
opaque symbol term·sum_left [p q r : τ ℝ] (t : τ ℝ) (e : π (p + q = r)) : π ((t + p) + q = t + r) ≔
  =ᵗ (sum·associates t p q) (=ᶜ (λ ξ : τ ℝ, t + ξ) e);
opaque symbol term·sum_right [p q r : τ ℝ] (t : τ ℝ) (e : π (p + q = r)) : π (p + t + q = t + r) ≔
  =ᵗ (sum·swap p t q) (=ᶜ (λ ξ : τ ℝ, t + ξ) e);
opaque symbol term·sum_both [b c d p q r : τ ℝ] (m : τ ℝ) (f : π (b + c = d)) (e : π (p + q = r)) :
    π ((b × m + p) + c × m + q = d × m + r) ≔
  =ᵗ (sum·interchange (b × m) p (c × m) q) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + p + q) (=ˢ (sum·product b c m)))
    (=ᵗ (=ᶜ (λ ξ : τ ℝ, (b + c) × m + ξ) e) (=ᶜ (λ ξ : τ ℝ, ξ × m + r) f)));
opaque symbol term·sum_none [b c p q r : τ ℝ] (m : τ ℝ) (f : π (b + c = 𝟘)) (e : π (p + q = r)) : π
    ((b × m + p) + c × m + q = r) ≔
  =ᵗ (term·sum_both m f e) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + r) (zero·product m)) (zero·sum r));
opaque symbol term·scaled [k c d p r : τ ℝ] (m : τ ℝ) (f : π (k × c = d)) (e : π (k × p = r)) : π (k
    × (c × m + p) = d × m + r) ≔
  =ᵗ (product·distributes k (c × m) p) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + k × p) (=ˢ (product·associates k c
    m))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, (k × c) × m + ξ) e) (=ᶜ (λ ξ : τ ℝ, ξ × m + r) f)));
opaque symbol term·times [m n u p r : τ ℝ] (c : τ ℝ) (f : π (m × n = u)) (e : π (m × p = r)) : π (m
    × (c × n + p) = c × u + r) ≔
  =ᵗ (product·distributes m (c × n) p) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + m × p) (product·swap m c n)) (=ᵗ (=ᶜ
    (λ ξ : τ ℝ, c × m × n + ξ) e) (=ᶜ (λ ξ : τ ℝ, c × ξ + r) f)));
opaque symbol term·last (m c : τ ℝ) : π (m × c = c × m + 𝟘) ≔
  =ᵗ (product·commutes m c) (=ˢ (sum·zero (c × m)));
opaque symbol term·product [c m p q u v w r : τ ℝ] (e : π (m × q = u)) (f : π (c × u = v)) (g : π (p
    × q = w)) (k : π (v + w = r)) : π ((c × m + p) × q = r) ≔
  =ᵗ (sum·product (c × m) p q) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + p × q) (product·associates c m q)) (=ᵗ (=ᶜ (λ
    ξ : τ ℝ, c × m × q + ξ) g) (=ᵗ (=ᶜ (λ ξ : τ ℝ, c × ξ + w) e) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + w) f)
    k))));
opaque symbol factor·left [m n r : τ ℝ] (x : τ ℝ) (e : π (m × n = r)) : π ((x × m) × n = x × r) ≔
  =ᵗ (product·associates x m n) (=ᶜ (λ ξ : τ ℝ, x × ξ) e);
opaque symbol factor·right [m n r : τ ℝ] (x : τ ℝ) (e : π (m × n = r)) : π (m × x × n = x × r) ≔
  =ᵗ (product·swap m x n) (=ᶜ (λ ξ : τ ℝ, x × ξ) e);

// From TPTP's operators to polynomials.

opaque symbol ↑uminus [p r : τ ℝ] (a : Set) (s : π (is·numeric a)) (x : τ a) (e : π (↑ a x = p)) (f
    : π (− 𝟙 × p = r)) : π (↑ a (·uminus a x) = r) ≔
  =ᵗ (∋− a s (↑ a x) (∋↑ a s x)) (=ᵗ (=ˢ (minus·one (↑ a x))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, − 𝟙 × ξ) e) f));
opaque symbol ↑sum [p q r : τ ℝ] (a : Set) (s : π (is·numeric a)) (x y : τ a) (e : π (↑ a x = p)) (f
    : π (↑ a y = q)) (g : π (p + q = r)) : π (↑ a (·sum a x y) = r) ≔
  =ᵗ (∋+ a s (↑ a x) (↑ a y) (∋↑ a s x) (∋↑ a s y)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + ↑ a y) e) (=ᵗ (=ᶜ (λ ξ :
    τ ℝ, p + ξ) f) g));
opaque symbol ↑difference [p q n r : τ ℝ] (a : Set) (s : π (is·numeric a)) (x y : τ a) (e : π (↑ a x
    = p)) (f : π (↑ a y = q)) (k : π (− 𝟙 × q = n)) (g : π (p + n = r)) : π (↑ a (·difference a x y)
    = r) ≔
  =ᵗ (∋+ a s (↑ a x) (− (↑ a y)) (∋↑ a s x) (∋− a s (↑ a y) (∋↑ a s y))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + −
    (↑ a y)) e) (=ᵗ (=ᶜ (λ ξ : τ ℝ, p + − ξ) f) (=ᵗ (=ᶜ (λ ξ : τ ℝ, p + ξ) (=ˢ (minus·one q))) (=ᵗ
    (=ᶜ (λ ξ : τ ℝ, p + ξ) k) g))));
opaque symbol ↑× (a : Set) (s : π (is·numeric a)) (x y : τ a) : π (↑ a (·product a x y) = ↑ a x × ↑
    a y) ≔
  ∋× a s (↑ a x) (↑ a y) (∋↑ a s x) (∋↑ a s y);
opaque symbol ↑product [p q r : τ ℝ] (a : Set) (s : π (is·numeric a)) (x y : τ a) (e : π (↑ a x =
    p)) (f : π (↑ a y = q)) (g : π (p × q = r)) : π (↑ a (·product a x y) = r) ≔
  =ᵗ (↑× a s x y) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ × ↑ a y) e) (=ᵗ (=ᶜ (λ ξ : τ ℝ, p × ξ) f) g));
opaque symbol ·equal (a : Set) (x y : τ a) (e : π (x = y)) : π (·lesseq a x y) ≔ =≤ (=↑ a x y e);
opaque symbol ·equal′ (a : Set) (x y : τ a) (e : π (x = y)) : π (·lesseq a y x) ≔
  =≤ (=ˢ (=↑ a x y e));
opaque symbol ·unequal (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (x ≠ y)) (h : π (·lesseq
    a y x)) (k : π (·lesseq a x y)) : π (⊥) ≔
  n (↑= a s x y (less·total (↑ a x) (↑ a y) k h));

// What the laws below share.

opaque symbol ·if·cases (a : Set) (c : Prop) (x y : τ a) : π ((c ⇒ ·if a c x y = x) ∧ (¬ c ⇒ ·if a c
    x y = y)) ≔
  @εᵢ a (λ z, (c ⇒ z = x) ∧ (¬ c ⇒ z = y)) (·cases c (`∃ z : τ a, (c ⇒ z = x) ∧ (¬ c ⇒ z = y)) (λ h,
    @∃ᵢ a (λ z, (c ⇒ z = x) ∧ (¬ c ⇒ z = y)) x (@∧ᵢ (c ⇒ x = x) (¬ c ⇒ x = y) (λ k, eq_refl x) (λ n,
    @⊥ₑ (x = y) (n h)))) (λ n, @∃ᵢ a (λ z, (c ⇒ z = x) ∧ (¬ c ⇒ z = y)) y (@∧ᵢ (c ⇒ y = x) (¬ c ⇒ y
    = y) (λ h, @⊥ₑ (y = x) (n h)) (λ k, eq_refl y))));
opaque symbol ·then (a : Set) (c : Prop) (x y z : τ a) (h : π (c)) (e : π (x = z)) : π (·if a c x y
    = z) ≔
  =← a (·if a c x y) x (∧ₑ₁ (·if·cases a c x y) h) (λ ξ, ξ = z) e;
opaque symbol ·else (a : Set) (c : Prop) (x y z : τ a) (n : π (¬ c)) (e : π (y = z)) : π (·if a c x
    y = z) ≔
  =← a (·if a c x y) y (∧ₑ₂ (·if·cases a c x y) n) (λ ξ, ξ = z) e;
opaque symbol ·nonzero (a : Set) (k : τ ℝ) (x y r z : τ a) (n : π (y ≠ ·zero a)) (e : π (r = z)) : π
    (·unless_zero a k x y r = z) ≔
  ·else a (y = ·zero a) (÷𝟘 a a k x) r z n e;
opaque symbol ·positive (a : Set) (s : π (is·numeric a)) (y : τ a) (h : π (·less a (·zero a) y)) : π
    (𝟘 < ↑ a y) ≔
  <₌ (∋𝟘 a s) (eq_refl (↑ a y)) h;
opaque symbol ·negative (a : Set) (s : π (is·numeric a)) (y : τ a) (h : π (·less a y (·zero a))) : π
    (↑ a y < 𝟘) ≔
  <₌ (eq_refl (↑ a y)) (∋𝟘 a s) h;
opaque symbol ·above (a : Set) (x y : τ a) (h : π (·less a x y)) : π (y ≠ x) ≔
  λ e, <≠ h (=↑ a y x e);
opaque symbol ·below (a : Set) (x y : τ a) (h : π (·less a x y)) : π (x ≠ y) ≔
  λ e, <≠ h (=ˢ (=↑ a x y e));
opaque symbol ·divides (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero a)) : π (↑ a y
    × ↑ a x × ⅟ (↑ a y) = ↑ a x) ≔
  =ᵗ (product·swap (↑ a y) (↑ a x) (⅟ (↑ a y))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ↑ a x × ξ) ((product·inverse (↑
    a y) (λ e, n (↑= a s y (·zero a) (=ᵗ e (=ˢ (∋𝟘 a s)))))))) (=ᵗ (=ˢ (product·commutes 𝟙 (↑ a x)))
    (product·one (↑ a x))));
opaque symbol ↑quotient_f (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero a)) : π (↑
    a (·quotient_f a x y) = ⌊⌋ (↑ a x × ⅟ (↑ a y))) ≔
  =ᵗ (=↑ a (·quotient_f a x y) (↓ a (⌊⌋ (↑ a x × ⅟ (↑ a y)))) (·nonzero a 𝟙 x y (↓ a (⌊⌋ (↑ a x × ⅟
    (↑ a y)))) (↓ a (⌊⌋ (↑ a x × ⅟ (↑ a y)))) n (eq_refl (↓ a (⌊⌋ (↑ a x × ⅟ (↑ a y))))))) (∋⌊⌋ a s
    (↑ a x × ⅟ (↑ a y)));
opaque symbol ↑multiple (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero a)) : π (↑ a
    (·product a y (·quotient_f a x y)) = ↑ a y × ⌊⌋ (↑ a x × ⅟ (↑ a y))) ≔
  ↑product a s y (·quotient_f a x y) (eq_refl (↑ a y)) (↑quotient_f a s x y n) (eq_refl (↑ a y × ⌊⌋
    (↑ a x × ⅟ (↑ a y))));
opaque symbol ↑next·multiple (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero a)) : π
    (↑ a (·sum a (·product a y (·quotient_f a x y)) y) = ↑ a y × (⌊⌋ (↑ a x × ⅟ (↑ a y)) + 𝟙)) ≔
  ↑sum a s (·product a y (·quotient_f a x y)) y (↑multiple a s x y n) (eq_refl (↑ a y)) (=ᵗ (=ᶜ (λ ξ
    : τ ℝ, ↑ a y × ⌊⌋ (↑ a x × ⅟ (↑ a y)) + ξ) (=ˢ (product·one (↑ a y)))) (=ᵗ (=ᶜ (λ ξ : τ ℝ, ↑ a y
    × ⌊⌋ (↑ a x × ⅟ (↑ a y)) + ξ) (=ˢ (product·commutes (↑ a y) 𝟙))) (=ˢ (product·distributes (↑ a
    y) (⌊⌋ (↑ a x × ⅟ (↑ a y))) 𝟙))));

// The laws, as calculus/numbers/laws.def states them.

opaque symbol law·product_positive (a : Set) (s : π (is·numeric a)) (x y : τ a) (h : π (·less a
    (·zero a) x)) (k : π (·less a (·zero a) y)) : π (·less a (·zero a) (·product a x y)) ≔
  <₌ (=ˢ (∋𝟘 a s)) (=ˢ (↑× a s x y)) (less·product (↑ a x) (↑ a y) (·positive a s x h) (·positive a
    s y k));
opaque symbol law·product_not_negative (a : Set) (s : π (is·numeric a)) (x y : τ a) (h : π (·lesseq
    a (·zero a) x)) (k : π (·lesseq a (·zero a) y)) : π (·lesseq a (·zero a) (·product a x y)) ≔
  ≤₌ (=ˢ (∋𝟘 a s)) (=ˢ (↑× a s x y)) (atmost·product (≤₌ (∋𝟘 a s) (eq_refl (↑ a x)) h) (≤₌ (∋𝟘 a s)
    (eq_refl (↑ a y)) k));
opaque symbol law·product_zero (a : Set) (s : π (is·numeric a)) (x y : τ a) (e : π (x = ·zero a)) :
    π (·product a x y = ·zero a) ≔
  ↑= a s (·product a x y) (·zero a) (=ᵗ (↑product a s x y (=ᵗ (=↑ a x (·zero a) e) (∋𝟘 a s))
    (eq_refl (↑ a y)) (zero·product (↑ a y))) (=ˢ (∋𝟘 a s)));
opaque symbol law·square (a : Set) (s : π (is·numeric a)) (x : τ a) : π (·lesseq a (·zero a)
    (·product a x x)) ≔
  ≤₌ (=ˢ (∋𝟘 a s)) (=ˢ (↑× a s x x)) (atmost·square (↑ a x));
opaque symbol law·floor_below (a : Set) (s : π (is·numeric a)) (x : τ a) : π (·lesseq a (·floor a x)
    x) ≔
  ≤₌ (=ˢ (∋⌊⌋ a s (↑ a x))) (eq_refl (↑ a x)) (⌊⌋·below (↑ a x));
opaque symbol law·floor_near (a : Set) (s : π (is·numeric a)) (x : τ a) : π (·less a x (·sum a
    (·floor a x) (↓ a 𝟙))) ≔
  <₌ (eq_refl (↑ a x)) (=ˢ (↑sum a s (·floor a x) (↓ a 𝟙) (∋⌊⌋ a s (↑ a x)) (∋𝟙 a s) (eq_refl (⌊⌋ (↑
    a x) + 𝟙)))) (⌊⌋·near (↑ a x));
opaque symbol law·floor_whole (a : Set) (s : π (is·numeric a)) (x : τ a) : π (·floor a x = ↓ a (↑ ℤ
    (·to_int a x))) ≔
  =← ℝ (↑ ℤ (·to_int a x)) (⌊⌋ (↑ a x)) (⌊⌋·whole (↑ a x)) (λ ξ, ·floor a x = ↓ a ξ) (eq_refl
    (·floor a x));
opaque symbol law·to_int (x : τ ℤ) : π (·to_int ℤ x = ·floor ℤ x) ≔ eq_refl (·floor ℤ x);
opaque symbol law·ceiling (a : Set) (s : π (is·numeric a)) (x : τ a) : π (·ceiling a x = ·uminus a
    (·floor a (·uminus a x))) ≔
  eq_refl (·ceiling a x);
opaque symbol law·is_int (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (·is_int a x)) : π
    (·floor a x = x) ≔
  h;
opaque symbol law·is_int_if (a : Set) (s : π (is·numeric a)) (x : τ a) (e : π (·floor a x = x)) : π
    (·is_int a x) ≔
  e;
opaque symbol law·is_rat (x : τ ℝ) (h : π (·is_rat ℝ x)) : π (·to_real ℚ (·to_rat ℝ x) = x) ≔
  =← ℝ (↑ ℚ (·to_rat ℝ x)) (↑ ℝ x) h (λ ξ, ↓ ℝ ξ = x) (↓↑ ℝ ℝ·numeric x);
opaque symbol law·is_rat_if (x : τ ℝ) (q : τ ℚ) (e : π (x = ·to_real ℚ q)) : π (·is_rat ℝ x) ≔
  ∋₌ ℚ (=ˢ (=ᵗ (=↑ ℝ x (·to_real ℚ q) e) (ℝ·all (↑ ℚ q)))) (∋↑ ℚ ℚ·numeric q);
opaque symbol law·is_rat_of_rat (x : τ ℚ) : π (·is_rat ℚ x) ≔ ∋↑ ℚ ℚ·numeric x;
opaque symbol law·is_rat_of_int (x : τ ℤ) : π (·is_rat ℤ x) ≔
  ∋·whole ℚ ℚ·numeric (↑ ℤ x) (∋↑ ℤ ℤ·numeric x);
opaque symbol law·abs_negative (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (·less a x (·zero
    a))) : π (·abs a x = ·uminus a x) ≔
  ·then a (·less a x (·zero a)) (·uminus a x) x (·uminus a x) h (eq_refl (·uminus a x));
opaque symbol law·abs_other (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (¬ (·less a x (·zero
    a)))) : π (·abs a x = x) ≔
  ·else a (·less a x (·zero a)) (·uminus a x) x x h (eq_refl x);
opaque symbol law·truncate_negative (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (·less a x
    (·zero a))) : π (·truncate a x = ·ceiling a x) ≔
  ·then a (·less a x (·zero a)) (·ceiling a x) (·floor a x) (·ceiling a x) h (eq_refl (·ceiling a
    x));
opaque symbol law·truncate_other (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (¬ (·less a x
    (·zero a)))) : π (·truncate a x = ·floor a x) ≔
  ·else a (·less a x (·zero a)) (·ceiling a x) (·floor a x) (·floor a x) h (eq_refl (·floor a x));
opaque symbol law·round_down (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (·less a (·difference
    a x (·floor a x)) (·difference a (·ceiling a x) x))) : π (·round a x = ·floor a x) ≔
  ·then a (·less a (·difference a x (·floor a x)) (·difference a (·ceiling a x) x)) (·floor a x)
    (·if a (·less a (·difference a (·ceiling a x) x) (·difference a x (·floor a x))) (·ceiling a x)
    (·if a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a) (·floor a x) (·ceiling a x)))
    (·floor a x) h (eq_refl (·floor a x));
opaque symbol law·round_up (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (¬ (·less a
    (·difference a x (·floor a x)) (·difference a (·ceiling a x) x)))) (k : π (·less a (·difference
    a (·ceiling a x) x) (·difference a x (·floor a x)))) : π (·round a x = ·ceiling a x) ≔
  ·else a (·less a (·difference a x (·floor a x)) (·difference a (·ceiling a x) x)) (·floor a x)
    (·if a (·less a (·difference a (·ceiling a x) x) (·difference a x (·floor a x))) (·ceiling a x)
    (·if a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a) (·floor a x) (·ceiling a x)))
    (·ceiling a x) h (·then a (·less a (·difference a (·ceiling a x) x) (·difference a x (·floor a
    x))) (·ceiling a x) (·if a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a) (·floor a x)
    (·ceiling a x)) (·ceiling a x) k (eq_refl (·ceiling a x)));
opaque symbol law·round_even (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (¬ (·less a
    (·difference a x (·floor a x)) (·difference a (·ceiling a x) x)))) (k : π (¬ (·less a
    (·difference a (·ceiling a x) x) (·difference a x (·floor a x))))) (l : π (·remainder_f a
    (·floor a x) (↓ a (·0 𝟙)) = ·zero a)) : π (·round a x = ·floor a x) ≔
  ·else a (·less a (·difference a x (·floor a x)) (·difference a (·ceiling a x) x)) (·floor a x)
    (·if a (·less a (·difference a (·ceiling a x) x) (·difference a x (·floor a x))) (·ceiling a x)
    (·if a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a) (·floor a x) (·ceiling a x)))
    (·floor a x) h (·else a (·less a (·difference a (·ceiling a x) x) (·difference a x (·floor a
    x))) (·ceiling a x) (·if a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a) (·floor a x)
    (·ceiling a x)) (·floor a x) k (·then a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a)
    (·floor a x) (·ceiling a x) (·floor a x) l (eq_refl (·floor a x))));
opaque symbol law·round_odd (a : Set) (s : π (is·numeric a)) (x : τ a) (h : π (¬ (·less a
    (·difference a x (·floor a x)) (·difference a (·ceiling a x) x)))) (k : π (¬ (·less a
    (·difference a (·ceiling a x) x) (·difference a x (·floor a x))))) (l : π (¬ (·remainder_f a
    (·floor a x) (↓ a (·0 𝟙)) = ·zero a))) : π (·round a x = ·ceiling a x) ≔
  ·else a (·less a (·difference a x (·floor a x)) (·difference a (·ceiling a x) x)) (·floor a x)
    (·if a (·less a (·difference a (·ceiling a x) x) (·difference a x (·floor a x))) (·ceiling a x)
    (·if a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a) (·floor a x) (·ceiling a x)))
    (·ceiling a x) h (·else a (·less a (·difference a (·ceiling a x) x) (·difference a x (·floor a
    x))) (·ceiling a x) (·if a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a) (·floor a x)
    (·ceiling a x)) (·ceiling a x) k (·else a (·remainder_f a (·floor a x) (↓ a (·0 𝟙)) = ·zero a)
    (·floor a x) (·ceiling a x) (·ceiling a x) l (eq_refl (·ceiling a x))));
opaque symbol ↑quotient (a : Set) (s : π (is·numeric a)) (b : Set) (x y : τ a) (n : π (y ≠ ·zero a))
    (w : π (∋ b (↑ a x × ⅟ (↑ a y)))) : π (↑ a y × ↑ b (·quotient a b x y) = ↑ a x) ≔
  =ᵗ (=ᶜ (λ ξ : τ ℝ, ↑ a y × ξ) (=ᵗ (=↑ b (·quotient a b x y) (↓ b (↑ a x × ⅟ (↑ a y))) (·else b (y
    = ·zero a) (÷𝟘 a b 𝟘 x) (↓ b (↑ a x × ⅟ (↑ a y))) (↓ b (↑ a x × ⅟ (↑ a y))) n (eq_refl (↓ b (↑ a
    x × ⅟ (↑ a y)))))) w)) (·divides a s x y n);
opaque symbol law·quotient_of_reals (x y : τ ℝ) (n : π (y ≠ ·zero ℝ)) : π (·product ℝ y (·quotient ℝ
    ℝ x y) = x) ≔
  ↑= ℝ ℝ·numeric (·product ℝ y (·quotient ℝ ℝ x y)) x (=ᵗ (↑× ℝ ℝ·numeric y (·quotient ℝ ℝ x y))
    (↑quotient ℝ ℝ·numeric ℝ x y n (ℝ·all (↑ ℝ x × ⅟ (↑ ℝ y)))));
opaque symbol law·quotient_of_rats (x y : τ ℚ) (n : π (y ≠ ·zero ℚ)) : π (·product ℚ y (·quotient ℚ
    ℚ x y) = x) ≔
  ↑= ℚ ℚ·numeric (·product ℚ y (·quotient ℚ ℚ x y)) x (=ᵗ (↑× ℚ ℚ·numeric y (·quotient ℚ ℚ x y))
    (↑quotient ℚ ℚ·numeric ℚ x y n (∋× ℚ ℚ·numeric (↑ ℚ x) (⅟ (↑ ℚ y)) (∋↑ ℚ ℚ·numeric x) (ℚ·inverse
    (↑ ℚ y) (∋↑ ℚ ℚ·numeric y)))));
opaque symbol law·quotient_of_ints (x y : τ ℤ) (n : π (y ≠ ·zero ℤ)) : π (·product ℚ (·to_rat ℤ y)
    (·quotient ℤ ℚ x y) = ·to_rat ℤ x) ≔
  ↑= ℚ ℚ·numeric (·product ℚ (·to_rat ℤ y) (·quotient ℤ ℚ x y)) (·to_rat ℤ x) (=ᵗ (↑product ℚ
    ℚ·numeric (·to_rat ℤ y) (·quotient ℤ ℚ x y) (law·is_rat_of_int y) (eq_refl (↑ ℚ (·quotient ℤ ℚ x
    y))) (↑quotient ℤ ℤ·numeric ℚ x y n (∋·fraction (↑ ℤ x) (↑ ℤ y) (∋↑ ℤ ℤ·numeric x) (∋↑ ℤ
    ℤ·numeric y)))) (=ˢ (law·is_rat_of_int x)));
opaque symbol law·quotient_f_below (a : Set) (s : π (is·numeric a)) (x y : τ a) (h : π (·less a
    (·zero a) y)) : π (·lesseq a (·product a y (·quotient_f a x y)) x) ≔
  ≤₌ (=ˢ (↑multiple a s x y (·above a (·zero a) y h))) (·divides a s x y (·above a (·zero a) y h))
    (atmost·times (·positive a s y h) (⌊⌋·below (↑ a x × ⅟ (↑ a y))));
opaque symbol law·quotient_f_near (a : Set) (s : π (is·numeric a)) (x y : τ a) (h : π (·less a
    (·zero a) y)) : π (·less a x (·sum a (·product a y (·quotient_f a x y)) y)) ≔
  <₌ (·divides a s x y (·above a (·zero a) y h)) (=ˢ (↑next·multiple a s x y (·above a (·zero a) y
    h))) (less·times (·positive a s y h) (⌊⌋·near (↑ a x × ⅟ (↑ a y))));
opaque symbol law·quotient_f_above (a : Set) (s : π (is·numeric a)) (x y : τ a) (h : π (·less a y
    (·zero a))) : π (·lesseq a x (·product a y (·quotient_f a x y))) ≔
  ≤₌ (·divides a s x y (·below a y (·zero a) h)) (=ˢ (↑multiple a s x y (·below a y (·zero a) h)))
    (atmost·flip (·negative a s y h) (⌊⌋·below (↑ a x × ⅟ (↑ a y))));
opaque symbol law·quotient_f_near_above (a : Set) (s : π (is·numeric a)) (x y : τ a) (h : π (·less a
    y (·zero a))) : π (·less a (·sum a (·product a y (·quotient_f a x y)) y) x) ≔
  <₌ (=ˢ (↑next·multiple a s x y (·below a y (·zero a) h))) (·divides a s x y (·below a y (·zero a)
    h)) (less·flip (·negative a s y h) (⌊⌋·near (↑ a x × ⅟ (↑ a y))));
opaque symbol law·quotient_f_whole (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero
    a)) : π (·quotient_f a x y = ·floor a (·quotient_f a x y)) ≔
  ↑= a s (·quotient_f a x y) (·floor a (·quotient_f a x y)) (=ᵗ (whole·floor (↑ a (·quotient_f a x
    y)) (∋₌ ℤ (=ˢ (↑quotient_f a s x y n)) (⌊⌋·whole (↑ a x × ⅟ (↑ a y))))) (=ˢ (∋⌊⌋ a s (↑ a
    (·quotient_f a x y)))));
opaque symbol law·quotient_e_negative (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero
    a)) (h : π (·less a y (·zero a))) : π (·quotient_e a x y = ·uminus a (·quotient_f a x (·uminus a
    y))) ≔
  ·nonzero a (·0 𝟙) x y (·if a (·less a y (·zero a)) (·uminus a (·quotient_f a x (·uminus a y)))
    (·quotient_f a x y)) (·uminus a (·quotient_f a x (·uminus a y))) n (·then a (·less a y (·zero
    a)) (·uminus a (·quotient_f a x (·uminus a y))) (·quotient_f a x y) (·uminus a (·quotient_f a x
    (·uminus a y))) h (eq_refl (·uminus a (·quotient_f a x (·uminus a y)))));
opaque symbol law·quotient_e_other (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero
    a)) (h : π (¬ (·less a y (·zero a)))) : π (·quotient_e a x y = ·quotient_f a x y) ≔
  ·nonzero a (·0 𝟙) x y (·if a (·less a y (·zero a)) (·uminus a (·quotient_f a x (·uminus a y)))
    (·quotient_f a x y)) (·quotient_f a x y) n (·else a (·less a y (·zero a)) (·uminus a
    (·quotient_f a x (·uminus a y))) (·quotient_f a x y) (·quotient_f a x y) h (eq_refl (·quotient_f
    a x y)));
opaque symbol law·quotient_t_negative (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero
    a)) (h : π (·less a (·product a x y) (·zero a))) : π (·quotient_t a x y = ·uminus a (·quotient_f
    a (·uminus a x) y)) ≔
  ·nonzero a (·1 𝟙) x y (·if a (·less a (·product a x y) (·zero a)) (·uminus a (·quotient_f a
    (·uminus a x) y)) (·quotient_f a x y)) (·uminus a (·quotient_f a (·uminus a x) y)) n (·then a
    (·less a (·product a x y) (·zero a)) (·uminus a (·quotient_f a (·uminus a x) y)) (·quotient_f a
    x y) (·uminus a (·quotient_f a (·uminus a x) y)) h (eq_refl (·uminus a (·quotient_f a (·uminus a
    x) y))));
opaque symbol law·quotient_t_other (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero
    a)) (h : π (¬ (·less a (·product a x y) (·zero a)))) : π (·quotient_t a x y = ·quotient_f a x y)
    ≔
  ·nonzero a (·1 𝟙) x y (·if a (·less a (·product a x y) (·zero a)) (·uminus a (·quotient_f a
    (·uminus a x) y)) (·quotient_f a x y)) (·quotient_f a x y) n (·else a (·less a (·product a x y)
    (·zero a)) (·uminus a (·quotient_f a (·uminus a x) y)) (·quotient_f a x y) (·quotient_f a x y) h
    (eq_refl (·quotient_f a x y)));
opaque symbol law·remainder_f (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero a)) : π
    (·remainder_f a x y = ·difference a x (·product a y (·quotient_f a x y))) ≔
  ·nonzero a (·0 (·0 𝟙)) x y (·difference a x (·product a y (·quotient_f a x y))) (·difference a x
    (·product a y (·quotient_f a x y))) n (eq_refl (·difference a x (·product a y (·quotient_f a x
    y))));
opaque symbol law·remainder_e (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero a)) : π
    (·remainder_e a x y = ·difference a x (·product a y (·quotient_e a x y))) ≔
  ·nonzero a (·1 (·0 𝟙)) x y (·difference a x (·product a y (·quotient_e a x y))) (·difference a x
    (·product a y (·quotient_e a x y))) n (eq_refl (·difference a x (·product a y (·quotient_e a x
    y))));
opaque symbol law·remainder_t (a : Set) (s : π (is·numeric a)) (x y : τ a) (n : π (y ≠ ·zero a)) : π
    (·remainder_t a x y = ·difference a x (·product a y (·quotient_t a x y))) ≔
  ·nonzero a (·0 (·1 𝟙)) x y (·difference a x (·product a y (·quotient_t a x y))) (·difference a x
    (·product a y (·quotient_t a x y))) n (eq_refl (·difference a x (·product a y (·quotient_t a x
    y))));

// Induction from the bound b is the basis's induction on the distance from b.

opaque symbol ·counted (b : τ ℤ) (p : τ ℤ → Prop) (h : π (p b))
    (k : π (`∀ n : τ ℤ, ·lesseq ℤ b n ⇒ p n ⇒ p (·sum ℤ n (↓ ℤ 𝟙)))) (m : τ ℝ) :
    π (∋ ℤ m ⇒ 𝟘 ≤ m ⇒ p (↓ ℤ (m + ↑ ℤ b))) ≔
  ℤ·induction (λ n, p (↓ ℤ (n + ↑ ℤ b)))
    (=← ℝ (𝟘 + ↑ ℤ b) (↑ ℤ b) (zero·sum (↑ ℤ b)) (λ ξ : τ ℝ, p (↓ ℤ ξ))
      (=← ℤ (↓ ℤ (↑ ℤ b)) b (↓↑ ℤ ℤ·numeric b) p h))
    (λ n w l i, =← ℝ ((n + 𝟙) + ↑ ℤ b) (↑ ℤ (↓ ℤ (n + ↑ ℤ b)) + ↑ ℤ (↓ ℤ 𝟙))
      (=ᵗ (sum·associates n 𝟙 (↑ ℤ b)) (=ᵗ (=ᶜ (λ ξ : τ ℝ, n + ξ) (sum·commutes 𝟙 (↑ ℤ b)))
        (=ˢ (=ᵗ (=ᶜ (λ ξ : τ ℝ, ξ + ↑ ℤ (↓ ℤ 𝟙)) (∋+ ℤ ℤ·numeric n (↑ ℤ b) w (∋↑ ℤ ℤ·numeric b)))
          (=ᵗ (=ᶜ (λ ξ : τ ℝ, (n + ↑ ℤ b) + ξ) (∋𝟙 ℤ ℤ·numeric)) (sum·associates n (↑ ℤ b) 𝟙))))))
      (λ ξ : τ ℝ, p (↓ ℤ ξ))
      (k (↓ ℤ (n + ↑ ℤ b))
        (≤₌ (eq_refl (↑ ℤ b)) (=ˢ (∋+ ℤ ℤ·numeric n (↑ ℤ b) w (∋↑ ℤ ℤ·numeric b)))
          (≤←₀ (≤₌ (eq_refl 𝟘) (=ˢ (sum·cancels n (↑ ℤ b))) l))) i))
    m;
opaque symbol law·induction (b x : τ ℤ) (p : τ ℤ → Prop) (h : π (p b))
    (k : π (`∀ n : τ ℤ, ·lesseq ℤ b n ⇒ p n ⇒ p (·sum ℤ n (↓ ℤ 𝟙)))) (l : π (·lesseq ℤ b x)) :
    π (p x) ≔
  =→ ℤ (↓ ℤ (↑ ℤ x)) x (↓↑ ℤ ℤ·numeric x) p
    (=→ ℝ ((↑ ℤ x + − (↑ ℤ b)) + ↑ ℤ b) (↑ ℤ x)
      (=ᵗ (=ᶜ (λ ξ : τ ℝ, (↑ ℤ x + − (↑ ℤ b)) + ξ) (=ˢ (minus·minus (↑ ℤ b))))
        (sum·cancels (↑ ℤ x) (− (↑ ℤ b))))
      (λ ξ : τ ℝ, p (↓ ℤ ξ))
      (·counted b p h k (↑ ℤ x + − (↑ ℤ b))
        (∋+ ℤ ℤ·numeric (↑ ℤ x) (− (↑ ℤ b)) (∋↑ ℤ ℤ·numeric x)
          (∋− ℤ ℤ·numeric (↑ ℤ b) (∋↑ ℤ ℤ·numeric b)))
        (≤→₀ l)));
