// Higher-order logic over finite domains, as a program: a closed formula computes to ⊤ or ⊥.
// A model supplies the rules for #elements, #number and #preferred at its own sorts.

// Simple types, as in a proof's base.lp.
constant symbol Set : TYPE;
constant symbol ι : Set;
constant symbol o : Set;
constant symbol ⤳ : Set → Set → Set;
notation ⤳ infix right 20;
injective symbol τ : Set → TYPE;
constant symbol Prop : TYPE;
rule τ ($a ⤳ $b) ↪ τ $a → τ $b;
rule τ o ↪ Prop;

// The two truth values, and the connectives.
constant symbol ⊤ : Prop;
constant symbol ⊥ : Prop;
symbol #if (a : Set) : Prop → τ a → τ a → τ a;
rule #if _ ⊤ $x _ ↪ $x
with #if _ ⊥ _ $y ↪ $y;
symbol ¬ (p : Prop) : Prop ≔ #if o p ⊥ ⊤;
notation ¬ prefix 35;
symbol ⇒ (p q : Prop) : Prop ≔ #if o p q ⊤;
notation ⇒ infix right 5;
symbol ⇔ (p q : Prop) : Prop ≔ #if o p q (¬ q);
notation ⇔ infix right 5;
symbol ∨ (p q : Prop) : Prop ≔ #if o p ⊤ q;
notation ∨ infix right 6;
symbol ∧ (p q : Prop) : Prop ≔ #if o p q ⊥;
notation ∧ infix right 7;

// Lists. `#first p l d` is the first member of l that satisfies p, or else d.
constant symbol #List : Set → TYPE;
constant symbol #nil [a : Set] : #List a;
constant symbol #cons [a : Set] : τ a → #List a → #List a;
symbol #head [a : Set] : #List a → τ a;
rule #head (#cons $x _) ↪ $x;
symbol #fold [a b : Set] : (τ a → #List b → #List b) → #List a → #List b → #List b;
rule #fold _ #nil $r ↪ $r
with @#fold $a $b $f (#cons $x $l) $r ↪ $f $x (@#fold $a $b $f $l $r);
symbol #every [a : Set] : (τ a → Prop) → #List a → Prop;
rule #every _ #nil ↪ ⊤
with @#every $a $p (#cons $x $l) ↪ #if o ($p $x) (@#every $a $p $l) ⊥;
symbol #first [a : Set] : (τ a → Prop) → #List a → τ a → τ a;
rule #first _ #nil $d ↪ $d
with @#first $a $p (#cons $x $l) $d ↪ #if $a ($p $x) $x (@#first $a $p $l $d);

// The quantifiers run through all the values of a type.
symbol #elements (a : Set) : #List a;
symbol ∀ [a : Set] (p : τ a → Prop) : Prop ≔ @#every a p (#elements a);
notation ∀ quantifier;
symbol ∃ [a : Set] (p : τ a → Prop) : Prop ≔ ¬ (@∀ a (λ x : τ a, ¬ (p x)));
notation ∃ quantifier;

// Elements are equal if their numbers are, and functions if their results are. Where a premise
// defines a function, both sides are the same term, and no argument has to be tried.
constant symbol #Number : TYPE;
constant symbol #zero : #Number;
constant symbol #next : #Number → #Number;
symbol #number [a : Set] : τ a → #Number;
symbol #same : #Number → #Number → Prop;
rule #same #zero #zero ↪ ⊤
with #same #zero (#next _) ↪ ⊥
with #same (#next _) #zero ↪ ⊥
with #same (#next $m) (#next $n) ↪ #same $m $n;
sequential symbol = [a : Set] : τ a → τ a → Prop;
notation = infix 10;
sequential symbol #agree (a b : Set) : τ (a ⤳ b) → τ (a ⤳ b) → Prop;
rule #agree _ _ $f $f ↪ ⊤
with #agree $a $b $f $g ↪ @∀ $a (λ x : τ $a, @= $b ($f x) ($g x));
rule @= o $p $q ↪ $p ⇔ $q
with @= ($a ⤳ $b) $f $g ↪ #agree $a $b $f $g
with @= $a $x $y ↪ #same (@#number $a $x) (@#number $a $y);
symbol ≠ [a : Set] (x y : τ a) : Prop ≔ ¬ (@= a x y);
notation ≠ infix 10;
symbol #distinct [a : Set] : #List a → Prop;
rule #distinct #nil ↪ ⊤
with @#distinct $a (#cons $x $l) ↪ @#every $a (@≠ $a $x) $l ∧ @#distinct $a $l;

// All functions, in lexicographic order. `#tables a b l` has every way to give results to l.
symbol #tables (a b : Set) : #List a → #List (a ⤳ b);
rule #tables $a $b #nil ↪ @#cons ($a ⤳ $b) (λ _ : τ $a, @#head $b (#elements $b)) #nil
with #tables $a $b (#cons $x $l) ↪
  @#fold $b ($a ⤳ $b)
    (λ v : τ $b, @#fold ($a ⤳ $b) ($a ⤳ $b)
      (λ f : τ ($a ⤳ $b), @#cons ($a ⤳ $b) (λ y : τ $a, #if $b (@= $a y $x) v (f y)))
      (#tables $a $b $l))
    (#elements $b) #nil;
rule #elements o ↪ @#cons o ⊥ (@#cons o ⊤ #nil)
with #elements ($a ⤳ $b) ↪ #tables $a $b (#elements $a);

// Choice tries the value that the model prefers, then all others: it is a choice function, whatever
// the model prefers.
symbol #preferred (a : Set) : (τ a → Prop) → τ a;
symbol ε [a : Set] (p : τ a → Prop) : τ a ≔
  @#first a p (@#cons a (#preferred a p) (#elements a)) (#preferred a p);
