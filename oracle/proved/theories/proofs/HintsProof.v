From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Hints.
Local Open Scope uint63_scope.

Lemma same_list_true a b : same_list a b = true <-> a = b.
Proof.
  revert b. induction a as [|x a IH]; intros [|y b]; simpl; try easy.
  rewrite andb_true_iff, eqb_spec, IH. intuition congruence.
Qed.

Lemma same_merit_true x y : same_merit x y = true <-> x = y.
Proof. destruct x, y; simpl; rewrite ?eqb_spec; intuition congruence. Qed.

Lemma same_merits_true a b : same_merits a b = true <-> a = b.
Proof.
  revert b. induction a as [|x a IH]; intros [|y b]; simpl; try easy.
  rewrite andb_true_iff, same_merit_true, IH. intuition congruence.
Qed.

Lemma same_label_true l l' : same_label l l' = true <-> l = l'.
Proof.
  destruct l, l'. unfold same_label. simpl.
  rewrite andb_true_iff, same_list_true, same_merits_true. intuition congruence.
Qed.

Lemma same_place_true s t : same_place s t = true <-> s = t.
Proof.
  destruct s as [[] s], t as [[] t]; unfold same_place; simpl; rewrite ?eqb_spec;
    intuition congruence.
Qed.

Lemma is_internal_true l : is_internal l = true <-> internal l.
Proof. apply same_list_true. Qed.

Lemma is_as_good_true l answer : is_as_good l answer = true <-> as_good l answer.
Proof.
  unfold is_as_good, as_good, incl. rewrite andb_true_iff, same_list_true, forallb_forall.
  setoid_rewrite existsb_exists. setoid_rewrite same_merit_true. firstorder congruence.
Qed.
