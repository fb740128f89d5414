From Coq Require Import Bool Lia List Uint63 ZArith ZifyBool ZifyUint63.
From Simrel Require Import Sets LoopsProof.
Import ListNotations.
Local Open Scope uint63_scope.

Lemma bit_max x : bit max_int x = (x <? 63).
Proof.
  rewrite bitE. change (to_Z max_int) with (Z.ones 63). rewrite Z.testbit_ones_nonneg; lia.
Qed.

Lemma bit_fits w x : bit w x = true -> bit max_int x = true.
Proof.
  rewrite bit_max. destruct (x <? 63) eqn:Hx; [reflexivity|].
  rewrite bit_M; [easy | unfold digits; lia].
Qed.

Lemma bit_single x y : bit (1 << x) y = (x =? y) && bit max_int y.
Proof.
  rewrite bit_lsl, bit_1, bit_max. unfold digits. destruct ((y <? x) || (63 <=? y)) eqn:Hout; lia.
Qed.

Lemma bits_word w : bits (word w) = w.
Proof. unfold word. destruct (equalP w 0); [easy|]. now destruct (equalP w max_int). Qed.

Lemma low_halves l h : low (halves l h) = l.
Proof. now destruct l, h. Qed.

Lemma high_halves l h : high (halves l h) = h.
Proof. now destruct l, h. Qed.

Lemma mem_empty L x : mem L x Empty = false.
Proof.
  revert x. induction L as [|half L IH]; intros x; simpl; [apply bit_0 | now destruct (x <? half)].
Qed.

(** The numbers that fit the levels are those of [Full]. *)
Lemma mem_fits L x s : mem L x s = true -> mem L x Full = true.
Proof.
  revert x s. induction L as [|half L IH]; intros x s; simpl; [apply bit_fits|].
  destruct (x <? half); apply IH.
Qed.

Lemma is_empty_true s : is_empty s = true -> s = Empty.
Proof. now destruct s. Qed.

Lemma is_full_true s : is_full s = true -> s = Full.
Proof. now destruct s. Qed.

Lemma mem_add L x y s : mem L y (add L x s) = (x =? y) && mem L y Full || mem L y s.
Proof.
  revert x y s. induction L as [|half L IH]; intros x y s; simpl.
  - now rewrite bits_word, lor_spec, bit_single, orb_comm.
  - destruct (x <? half) eqn:Hx, (y <? half) eqn:Hy; rewrite ?low_halves, ?high_halves, ?IH.
    + reflexivity.
    + now replace (x =? y) with false by (clear IH; lia).
    + now replace (x =? y) with false by (clear IH; lia).
    + now replace (x - half =? y - half) with (x =? y) by (clear IH; lia).
Qed.

(** Settles the shortcuts of an operation, in which an operand is empty or full. *)
Ltac shortcuts L x a b :=
  pose proof (mem_fits L x a) as Ha; pose proof (mem_fits L x b) as Hb; revert Ha Hb;
  repeat match goal with
  | |- context [if ?test then _ else _] =>
      let Htest := fresh in
      destruct test eqn:Htest;
      [ rewrite ?orb_true_iff in Htest; try destruct Htest as [Htest|Htest];
        first [apply is_empty_true in Htest | apply is_full_true in Htest]; subst;
        rewrite ?mem_empty; repeat destruct (mem L x _); intuition congruence | ]
  end; intros _ _.

Lemma mem_union L x a b : mem L x (union L a b) = mem L x a || mem L x b.
Proof.
  revert x a b. induction L as [|half L IH]; intros x a b; cbn [union].
  - shortcuts (@nil int) x a b. simpl. now rewrite bits_word, lor_spec.
  - shortcuts (half :: L) x a b. simpl. rewrite low_halves, high_halves. now destruct (x <? half).
Qed.

Lemma mem_inter L x a b : mem L x (inter L a b) = mem L x a && mem L x b.
Proof.
  revert x a b. induction L as [|half L IH]; intros x a b; cbn [inter].
  - shortcuts (@nil int) x a b. simpl. now rewrite bits_word, land_spec.
  - shortcuts (half :: L) x a b. simpl. rewrite low_halves, high_halves. now destruct (x <? half).
Qed.

Lemma mem_minus L x a b : mem L x (minus L a b) = mem L x a && negb (mem L x b).
Proof.
  revert x a b. induction L as [|half L IH]; intros x a b; cbn [minus].
  - shortcuts (@nil int) x a b. simpl. rewrite bits_word, lxor_spec, land_spec.
    now destruct (bit (bits a) x), (bit (bits b) x).
  - shortcuts (half :: L) x a b. simpl. rewrite low_halves, high_halves. now destruct (x <? half).
Qed.

(** From here on, a trie is the set of its members. *)
Definition has L s x := mem L x s = true.

Lemma has_empty L x : has L Empty x <-> False.
Proof. unfold has. now rewrite mem_empty. Qed.

Lemma has_add L x y s : has L (add L x s) y <-> x = y /\ has L Full y \/ has L s y.
Proof. unfold has. now rewrite mem_add, orb_true_iff, andb_true_iff, eqb_spec. Qed.

Lemma has_union L x a b : has L (union L a b) x <-> has L a x \/ has L b x.
Proof. unfold has. now rewrite mem_union, orb_true_iff. Qed.

Lemma has_inter L x a b : has L (inter L a b) x <-> has L a x /\ has L b x.
Proof. unfold has. now rewrite mem_inter, andb_true_iff. Qed.

Lemma has_minus L x a b : has L (minus L a b) x <-> has L a x /\ ~ has L b x.
Proof. unfold has. now rewrite mem_minus, andb_true_iff, negb_true_iff, not_true_iff_false. Qed.

Lemma has_or_not L s x : has L s x \/ ~ has L s x.
Proof. unfold has. destruct (mem L x s); auto. Qed.

Lemma subset_true {L a b} : subset L a b = true -> forall x, has L a x -> has L b x.
Proof.
  intros Hempty%is_empty_true x Ha. destruct (has_or_not L b x); [assumption|].
  destruct (proj1 (has_empty L x)). rewrite <- Hempty. now apply has_minus.
Qed.
