// GDV states a step under the negated conjecture, if there is one, and its obligations do not say
// whether there is. `orelse` finds out: Γ is that hypothesis or else ⊤, and `π (Γ⇒ p)` is the type
// of a step with the formula p.
symbol Γ : Prop ≔ begin orelse refine F.lambdapi__negated_conjecture refine ⊤ end;
symbol Γ⇒ : Prop → Prop ≔ begin
  orelse refine (λ p, F.lambdapi__negated_conjecture ⇒ p) refine (λ p, p)
end;
opaque symbol Γᵢ (p : Prop) : (π Γ → π p) → π (Γ⇒ p) ≔ begin
  assume p h;
  orelse refine (λ n : π F.lambdapi__negated_conjecture, h n) refine (h ⊤ᵢ)
end;
opaque symbol Γₑ (p : Prop) : π (Γ⇒ p) → π Γ → π p ≔ begin
  assume p h;
  orelse refine (λ n : π F.lambdapi__negated_conjecture, h n) refine (λ n : π ⊤, h)
end;
