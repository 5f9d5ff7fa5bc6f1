(* TPTP's operators that Rocq's library lacks, and the tactics for the steps of arithmetic. *)
Import ZArith Lia.
Local Open Scope Z_scope.

Definition same {A : Type} (x : A) := x.
Definition always {A : Type} (x : A) := True.
Definition Z_quotient_e x y := if Z_lt_dec y 0 then - (x / - y) else x / y.
Definition Z_remainder_e x y := x - y * Z_quotient_e x y.

Lemma quot_as_div x y : y <> 0 -> Z.quot x y = if Z_lt_dec (x * y) 0 then - (- x / y) else x / y.
Proof.
  assert (positive : forall x y, 0 < y ->
    Z.quot x y = if Z_lt_dec (x * y) 0 then - (- x / y) else x / y).
  { intros a b h; destruct (Z_lt_dec (a * b) 0).
    - rewrite <- Z.quot_div_nonneg, Z.quot_opp_l by nia; lia.
    - apply Z.quot_div_nonneg; nia. }
  intro h; destruct (Z_lt_dec 0 y); [auto|].
  rewrite <- Z.quot_opp_opp, positive, Z.mul_opp_opp, !Z.div_opp_opp by lia; reflexivity.
Qed.

Lemma induction_from b x (p : Z -> Prop) :
  p b -> (forall n, b <= n -> p n -> p (n + 1)) -> b <= x -> p x.
Proof. intros base step; apply (Z.le_ind p); [intros ? ? ->; reflexivity | exact base | exact step]. Qed.

Ltac cases := repeat match goal with |- context [if ?c then _ else _] => destruct c end.

Ltac integer_law :=
  unfold same, always, Z_remainder_e, Z_quotient_e; intros;
  first [ reflexivity | exact I | apply Z.mod_eq; assumption | apply Z.rem_eq; assumption
        | rewrite ?quot_as_div by assumption; cases;
          solve [reflexivity | tauto | Z.div_mod_to_equations; nia] ].
