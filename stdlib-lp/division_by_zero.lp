
// For a model in which a division by zero gives 0.

symbol ·gives_zero (a b : Set) : Prop ≔ `∀ n : τ ℝ, `∀ x : τ a, @= b (÷𝟘 a b n x) (↓ b 𝟘);

opaque symbol quotient·by_zero (a b : Set) (H : π (·gives_zero a b)) (x y : τ a)
    (h : π (y = ·zero a)) : π (·quotient a b x y = ·zero b) ≔
  ·then b (y = ·zero a) (÷𝟘 a b 𝟘 x) (↓ b (↑ a x × ⅟ (↑ a y))) (·zero b) h (H 𝟘 x);
opaque symbol ·by_zero (a : Set) (H : π (·gives_zero a a)) (k : τ ℝ) (x y r : τ a)
    (h : π (y = ·zero a)) : π (·unless_zero a k x y r = ·zero a) ≔
  ·then a (y = ·zero a) (÷𝟘 a a k x) r (·zero a) h (H k x);

opaque symbol quotient_f·by_zero (a : Set) (H : π (·gives_zero a a)) (x y : τ a) (h : π (y = ·zero a)) :
    π (·quotient_f a x y = ·zero a) ≔
  ·by_zero a H 𝟙 x y
    (↓ a (⌊⌋ (↑ a x × ⅟ (↑ a y)))) h;
opaque symbol quotient_e·by_zero (a : Set) (H : π (·gives_zero a a)) (x y : τ a) (h : π (y = ·zero a)) :
    π (·quotient_e a x y = ·zero a) ≔
  ·by_zero a H (·0 𝟙) x y
    (·if a (·less a y (·zero a)) (·uminus a (·quotient_f a x (·uminus a y))) (·quotient_f a x y)) h;
opaque symbol quotient_t·by_zero (a : Set) (H : π (·gives_zero a a)) (x y : τ a) (h : π (y = ·zero a)) :
    π (·quotient_t a x y = ·zero a) ≔
  ·by_zero a H (·1 𝟙) x y
    (·if a (·less a (·product a x y) (·zero a))
      (·uminus a (·quotient_f a (·uminus a x) y)) (·quotient_f a x y)) h;
opaque symbol remainder_f·by_zero (a : Set) (H : π (·gives_zero a a)) (x y : τ a) (h : π (y = ·zero a)) :
    π (·remainder_f a x y = ·zero a) ≔
  ·by_zero a H (·0 (·0 𝟙)) x y
    (·difference a x (·product a y (·quotient_f a x y))) h;
opaque symbol remainder_e·by_zero (a : Set) (H : π (·gives_zero a a)) (x y : τ a) (h : π (y = ·zero a)) :
    π (·remainder_e a x y = ·zero a) ≔
  ·by_zero a H (·1 (·0 𝟙)) x y
    (·difference a x (·product a y (·quotient_e a x y))) h;
opaque symbol remainder_t·by_zero (a : Set) (H : π (·gives_zero a a)) (x y : τ a) (h : π (y = ·zero a)) :
    π (·remainder_t a x y = ·zero a) ≔
  ·by_zero a H (·0 (·1 𝟙)) x y
    (·difference a x (·product a y (·quotient_t a x y))) h;
