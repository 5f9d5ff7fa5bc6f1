(* What the constants of the basis mean in Rocq, and a tactic that proves its axioms. *)
Record sort := { carrier : Type; up_from : carrier -> R; down_to : R -> carrier }.
Definition integer_sort := Build_sort Z IZR Int_part.
Definition rational_sort := Build_sort Qc R_of_Qc Qc_of_R.
Definition real_sort := Build_sort R (fun x => x) (fun x => x).
Definition numeric a := a = integer_sort \/ a = rational_sort \/ a = real_sort.
Definition has a x := up_from a (down_to a x) = x.
Definition real_floor x := IZR (Int_part x).

(* They associate to the right, as in the basis. *)
Infix "⊕" := Rplus (at level 49, right associativity).
Infix "⊗" := Rmult (at level 39, right associativity).
Notation "x ≤ y" := (~ y < x) (at level 70).

Lemma down_up a : numeric a -> forall x, down_to a (up_from a x) = x.
Proof.
  intros [-> | [-> | ->]] x; [apply floor_whole | apply Qc_eq, rational | reflexivity].
Qed.

Lemma has_up a : numeric a -> forall x y, up_from a y = x -> has a x.
Proof. intros s x y <-; unfold has; rewrite down_up; auto. Qed.

Lemma has_integer n : has integer_sort (IZR n).
Proof. apply (f_equal IZR), floor_whole. Qed.

Lemma has_one a : numeric a -> has a 1.
Proof.
  intros [-> | [-> | ->]]; [apply has_integer | rewrite <- (Qc_whole 1); apply rational | easy].
Qed.

Lemma has_ring a : numeric a -> forall x y, has a x -> has a y ->
  has a (- x) /\ has a (x + y) /\ has a (x * y).
Proof.
  intros [-> | [-> | ->]] x y <- <-; cbn [up_from integer_sort rational_sort].
  - rewrite <- opp_IZR, <- plus_IZR, <- mult_IZR; repeat split; apply has_integer.
  - rewrite <- Qc_opp, <- Qc_plus, <- Qc_mult; repeat split; apply rational.
  - easy.
Qed.

Lemma has_inverse x : has rational_sort x -> has rational_sort (/ x).
Proof.
  intros <-; cbn [up_from rational_sort]; generalize (down_to rational_sort x); intro q.
  replace (/ R_of_Qc q) with (R_of_Qc (/ q)); [apply rational|].
  unfold Qcinv; rewrite Qc_reduced.
  destruct (Qeq_dec q 0) as [zero | nonzero]; [|apply Q2R_inv, nonzero].
  unfold R_of_Qc; rewrite zero; change (Q2R 0 = / Q2R 0); rewrite RMicromega.Q2R_0, Rinv_0; easy.
Qed.

Lemma has_denominator x : has rational_sort x ->
  exists n, has integer_sort n /\ 0 < n /\ has integer_sort (n * x).
Proof.
  intros <-; destruct (down_to rational_sort x) as [[top bottom] reduced].
  assert (0 < IZR (Zpos bottom)) by (apply IZR_lt; lia).
  exists (IZR (Zpos bottom)); repeat split; auto using has_integer.
  replace (_ * _) with (IZR top); [apply has_integer | cbn; unfold R_of_Qc, Q2R; cbn; field; lra].
Qed.

Lemma counting (P : R -> Prop) : P 0 -> (forall n, has integer_sort n -> 0 ≤ n -> P n -> P (n + 1)) ->
  forall n, has integer_sort n -> 0 ≤ n -> P n.
Proof.
  intros start step n <- h; apply Rnot_lt_le, le_IZR in h.
  apply (natlike_ind (fun m => P (IZR m))); auto.
  intros m positive; rewrite succ_IZR; apply step; [apply has_integer | apply Rle_not_lt, IZR_le; easy].
Qed.

Ltac holds :=
  solve [ intros; lra | intros; nra | intros; field; assumption | unfold numeric; auto | reflexivity
        | auto using down_up, has_one, has_inverse, has_denominator | apply counting | apply has_integer
        | intros; eapply has_ring; eassumption
        | unfold real_floor; match goal with x : R |- _ => destruct (floor_bounds x); lra end ].
