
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
