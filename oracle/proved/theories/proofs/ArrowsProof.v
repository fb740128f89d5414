From Coq Require Import Bool List Uint63.
From Simrel Require Import Sets Arrows SetsProof.
Import ListNotations.
Local Open Scope uint63_scope.

Fixpoint bundle_enters b (targets c : int) :=
  match b with
  | NoArrow => False
  | Arrow s d others => s = c /\ bit targets d = true \/ bundle_enters others targets c
  end.

(** The trie has an arrow from c into the targets. *)
Fixpoint enters (levels : list int) t targets c :=
  match levels with
  | [] => bundle_enters (tip t) (bits targets) c
  | _ :: rest => enters rest (lower t) (low targets) c \/ enters rest (upper t) (high targets) c
  end.

Lemma enters_no_arrows L targets c : enters L no_arrows targets c <-> False.
Proof. revert targets. induction L as [|half L IH]; intros; simpl; rewrite ?IH; tauto. Qed.

Lemma enters_empty L t c : enters L t Empty c <-> False.
Proof.
  revert t. induction L as [|half L IH]; intros t; simpl; [|rewrite !IH; tauto].
  induction (tip t); simpl; rewrite ?bit_0; intuition congruence.
Qed.

Lemma enters_insert L s d t targets c :
  enters L (insert L s d t) targets c <-> s = c /\ has L targets d \/ enters L t targets c.
Proof.
  unfold has. revert d t targets. induction L as [|half L IH]; intros d t targets; simpl; [easy|].
  destruct (d <? half); simpl; rewrite IH; tauto.
Qed.

Section Sources.
  Variable all : list int.

  Lemma has_scan L targets t found c :
    has all (scan all L targets t found) c
      <-> has all Full c /\ enters L t targets c \/ has all found c.
  Proof.
    revert targets t found. induction L as [|half L IH]; intros targets t found; simpl.
    - revert found. induction (tip t) as [|s d others IH]; intros found; simpl; [tauto|].
      rewrite IH. destruct (bit (bits targets) d); rewrite ?has_add; intuition congruence.
    - destruct t; simpl; rewrite ?IH, ?enters_no_arrows; tauto.
  Qed.

  Lemma has_sources L targets t found c :
    has all (sources all L targets (summed all L t) found) c
    <-> has all Full c /\ enters L t targets c \/ has all found c.
  Proof.
    assert (forall L targets t found,
      has all (sources all L targets (Plain t) found) c
      <-> has all Full c /\ enters L t targets c \/ has all found c) as Hplain.
    { intros. simpl. destruct (is_empty _) eqn:Hempty; [|apply has_scan].
      rewrite (is_empty_true _ Hempty), enters_empty. tauto. }
    revert targets t found. induction L as [|half L IH]; intros targets t found; [apply Hplain|].
    destruct t as [b|l u]; [apply Hplain|]. cbn [summed].
    destruct (is_single _); [apply Hplain|]. cbn [sources force tl].
    destruct (is_empty targets) eqn:Hempty; [|destruct (is_full targets) eqn:Hfull].
    - rewrite (is_empty_true _ Hempty), enters_empty. tauto.
    - rewrite (is_full_true _ Hfull), has_union, has_scan, has_empty. tauto.
    - rewrite !IH. simpl. tauto.
  Qed.
End Sources.
