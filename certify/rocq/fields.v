(* A step about rationals or reals, or about several sorts, is proved in R. *)
Import QArith Qcanon Qreals Reals Lra.
Local Open Scope R_scope.

Definition R_of_Qc (x : Qc) := Q2R x.
Definition Qc_of_Z n := Q2Qc (inject_Z n).
Definition Qc_of_R x := ClassicalEpsilon.epsilon (inhabits 0%Qc) (fun q => R_of_Qc q = x).
Definition is_rat x := R_of_Qc (Qc_of_R x) = x.
Definition Qc_greater x y := (y < x)%Qc.
Definition Qc_greatereq x y := (y <= x)%Qc.
Definition Qc_abs x := if Rlt_dec (R_of_Qc x) 0 then (- x)%Qc else x.
Definition Z_quotient x y := (Qc_of_Z x / Qc_of_Z y)%Qc.

Record field (A : Type) := { real : A -> R; whole : Z -> A; opposite : A -> A;
                             minus : A -> A -> A; times : A -> A -> A }.
Definition reals := Build_field R (fun x => x) IZR Ropp Rminus Rmult.
Definition rationals := Build_field Qc R_of_Qc Qc_of_Z Qcopp Qcminus Qcmult.

Section Field.
  Context {A : Type} (F : field A).
  Local Notation real := (real A F).
  Local Notation opposite := (opposite A F).
  Definition to_int x := Int_part (real x).
  Definition floor x := whole A F (to_int x).
  Definition is_int x := floor x = x.
  Definition ceiling x := opposite (floor (opposite x)).
  Definition truncate x := if Rlt_dec (real x) 0 then ceiling x else floor x.
  Definition quotient_f x y := whole A F (Int_part (real x / real y)).
  Definition quotient_e x y :=
    if Rlt_dec (real y) 0 then opposite (quotient_f x (opposite y)) else quotient_f x y.
  Definition quotient_t x y :=
    if Rlt_dec (real x * real y) 0 then opposite (quotient_f (opposite x) y) else quotient_f x y.
  Definition remainder_f x y := minus A F x (times A F y (quotient_f x y)).
  Definition remainder_e x y := minus A F x (times A F y (quotient_e x y)).
  Definition remainder_t x y := minus A F x (times A F y (quotient_t x y)).
  Definition round x :=
    if Rlt_dec (real x - real (floor x)) (real (ceiling x) - real x) then floor x
    else if Rlt_dec (real (ceiling x) - real x) (real x - real (floor x)) then ceiling x
    else if Req_EM_T (real (remainder_f (floor x) (whole A F 2))) 0 then floor x else ceiling x.
End Field.

Lemma Z_eq (x y : Z) : x = y <-> IZR x = IZR y.
Proof. split; [congruence | apply eq_IZR]. Qed.
Lemma Z_lt x y : (x < y)%Z <-> IZR x < IZR y.
Proof. split; [apply IZR_lt | apply lt_IZR]. Qed.
Lemma Z_le x y : (x <= y)%Z <-> IZR x <= IZR y.
Proof. split; [apply IZR_le | apply le_IZR]. Qed.
Lemma Qc_eq (x y : Qc) : x = y <-> R_of_Qc x = R_of_Qc y.
Proof. split; [congruence | intro; apply Qc_is_canon, eqR_Qeq; assumption]. Qed.
Lemma Qc_lt x y : (x < y)%Qc <-> R_of_Qc x < R_of_Qc y.
Proof. split; [apply Qlt_Rlt | apply Rlt_Qlt]. Qed.
Lemma Qc_le x y : (x <= y)%Qc <-> R_of_Qc x <= R_of_Qc y.
Proof. split; [apply Qle_Rle | apply Rle_Qle]. Qed.
Lemma Qc_reduced q : R_of_Qc (Q2Qc q) = Q2R q.
Proof. apply Qeq_eqR, Qred_correct. Qed.
Lemma Qc_numeral n d : R_of_Qc (Q2Qc (n # d)) = IZR n / IZR (Zpos d).
Proof. apply Qc_reduced. Qed.
Lemma Qc_whole n : R_of_Qc (Qc_of_Z n) = IZR n.
Proof. unfold Qc_of_Z, inject_Z; rewrite Qc_numeral; lra. Qed.
Lemma Qc_plus x y : R_of_Qc (x + y) = R_of_Qc x + R_of_Qc y.
Proof. unfold Qcplus; rewrite Qc_reduced; apply Q2R_plus. Qed.
Lemma Qc_opp x : R_of_Qc (- x) = - R_of_Qc x.
Proof. unfold Qcopp; rewrite Qc_reduced; apply Q2R_opp. Qed.
Lemma Qc_minus x y : R_of_Qc (x - y) = R_of_Qc x - R_of_Qc y.
Proof. unfold Qcminus; rewrite Qc_plus, Qc_opp; reflexivity. Qed.
Lemma Qc_mult x y : R_of_Qc (x * y) = R_of_Qc x * R_of_Qc y.
Proof. unfold Qcmult; rewrite Qc_reduced; apply Q2R_mult. Qed.
Lemma floor_bounds x : IZR (Int_part x) <= x < IZR (Int_part x) + 1.
Proof. destruct (base_Int_part x); lra. Qed.
Lemma rounded n : 0 < IZR n + 1 -> 0 <= IZR n.
Proof. rewrite <- plus_IZR, <- Z_lt, <- Z_le; lia. Qed.
Lemma floor_whole n : Int_part (IZR n) = n.
Proof. generalize (floor_bounds (IZR n)); rewrite <- plus_IZR, <- Z_lt, <- Z_le; lia. Qed.
Lemma rational q : is_rat (R_of_Qc q).
Proof. apply (ClassicalEpsilon.epsilon_spec _ (fun p => R_of_Qc p = _)); exists q; reflexivity. Qed.
Lemma Rdiv_1 x : x / 1 = x.
Proof. lra. Qed.
Lemma Z_divides x y : y <> 0%Z -> (Qc_of_Z y * (Qc_of_Z x / Qc_of_Z y) = Qc_of_Z x)%Qc.
Proof. rewrite Z_eq; intro; apply Qcmult_div_r; rewrite Qc_eq, Qc_whole, Qc_numeral; lra. Qed.
Lemma Qc_divides x y : y <> 0%Qc -> (y * (x / y) = x)%Qc.
Proof. apply Qcmult_div_r. Qed.

#[export] Hint Rewrite Z.gt_lt_iff Z.ge_le_iff Z_eq Z_lt Z_le Qc_eq Qc_lt Qc_le plus_IZR minus_IZR
  mult_IZR opp_IZR Qc_whole Qc_numeral Qc_minus Qc_plus Qc_opp Qc_mult Rdiv_1 floor_whole
  : in_reals.

Ltac to_reals := unfold same, Qc_greater, Qc_greatereq; autorewrite with in_reals.

(* If the whole number p is above -1, it is not negative. *)
Ltac tighten p :=
  try (let h := fresh in assert (h : 0 <= IZR p) by (apply rounded; to_reals; lra);
       revert h; to_reals; intro h).

Ltac field_law :=
  cbv beta iota delta [always same Qc_abs Z_quotient round remainder_t remainder_e remainder_f
    quotient_t quotient_e quotient_f truncate ceiling is_int floor to_int reals rationals real whole
    opposite minus times Rabs];
  first [ solve [intros; subst; auto using rational, Qc_divides, Z_divides] | solve [intros; field; assumption]
        | idtac ];
  cases; repeat match goal with h : _ |- _ => match type of h with
    | _ < _ => revert h | ~ _ => revert h | _ = _ => revert h | _ >= _ => revert h end end;
  to_reals; intros; try lra;
  repeat match goal with |- context [Int_part ?z] =>
    generalize (floor_bounds z); generalize (Int_part z); intro end;
  try match goal with |- context [?x / ?y] =>
    assert (y * (x / y) = x) by (field; lra); generalize dependent (x / y) end;
  intros; nra.
