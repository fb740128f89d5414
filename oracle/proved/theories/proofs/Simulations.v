(** Facts about simulations on any systems: answers carry over from a state to one above it, and
    two systems whose states answer each other's moves have the same greatest simulation. *)
From Coq Require Import List.
From Simrel Require Import Meaning Hints.

Lemma as_good_refl l : as_good l l.
Proof. split; [reflexivity | apply incl_refl]. Qed.

Lemma as_good_trans l1 l2 l3 : as_good l1 l2 -> as_good l2 l3 -> as_good l1 l3.
Proof. intros [] []. split; [congruence | eapply incl_tran; eassumption]. Qed.

Lemma as_good_internal {l l'} : as_good l l' -> internal l' <-> internal l.
Proof. unfold internal. now intros [-> _]. Qed.

Section One.
  Context {X : Type} (M : system X).

  Definition answers_in how (way : X -> Prop) l (goal : X -> Prop) t :=
    match how with
    | Directly => steps M l goal t
    | Weakly =>
        reaches M anywhere (steps M l (reaches M anywhere goal)) t
        \/ internal l /\ reaches M anywhere goal t
    | AlongTheWay => reaches M way (fun u => steps M l goal u \/ internal l /\ goal u) t
    end.

  Lemma answers_by_manner k : answers M k = answers_in (manner_of k).
  Proof. now destruct k. Qed.

  Lemma reaches_bind (way way' goal goal' : X -> Prop) t :
    reaches M way goal t -> (forall u, way u -> way' u) ->
    (forall u, way u -> goal u -> reaches M way' goal' u) -> reaches M way' goal' t.
  Proof. intros Hreach Hway Hgoal. induction Hreach; eauto using onwards. Qed.

  Lemma reaches_mono (way way' goal goal' : X -> Prop) t :
    reaches M way goal t -> (forall u, way u -> way' u) -> (forall u, goal u -> goal' u) ->
    reaches M way' goal' t.
  Proof. intros Hreach Hway Hgoal. eapply reaches_bind; eauto using arrived. Qed.

  Lemma here (goal : X -> Prop) t : goal t -> reaches M anywhere goal t.
  Proof. now apply arrived. Qed.

  Lemma steps_mono l l' (goal goal' : X -> Prop) t :
    steps M l' goal t -> as_good l l' -> (forall u, goal u -> goal' u) -> steps M l goal' t.
  Proof.
    intros (l1 & u & Hmove & Hgood & Hu) Hl Hgoal. exists l1, u. eauto using as_good_trans.
  Qed.

  Lemma answers_mono how (way way' : X -> Prop) l l' (goal goal' : X -> Prop) t :
    answers_in how way l' goal t -> as_good l l' ->
    (forall u, way u -> way' u) -> (forall u, goal u -> goal' u) -> answers_in how way' l goal' t.
  Proof.
    intros Hanswer Hl Hway Hgoal. pose proof (as_good_internal Hl) as [Hinternal _].
    assert (forall u, reaches M anywhere goal u -> reaches M anywhere goal' u)
      by (intros; eapply reaches_mono; eauto).
    destruct how; simpl in *.
    - eauto using steps_mono.
    - destruct Hanswer as [Hreach|[]]; [left | auto]. eapply reaches_mono; eauto using steps_mono.
    - eapply reaches_mono; eauto. simpl. intros u [|[]]; eauto using steps_mono.
  Qed.

  Lemma move_answers how (way goal : X -> Prop) t l u :
    move M t l u -> way t -> goal u -> answers_in how way l goal t.
  Proof.
    intros Hmove Hway Hgoal.
    destruct how; [| left; apply here | apply arrived; [assumption | left]];
      exists l, u; auto using as_good_refl, here.
  Qed.

  Lemma weak_internal way l goal t :
    internal l -> answers_in Weakly way l goal t -> reaches M anywhere goal t.
  Proof.
    intros Hl [Hreach|[]]; [|assumption]. eapply reaches_bind; eauto.
    intros u _ (l' & v & Hmove & Hgood & Hv). eapply onwards; eauto; [easy|].
    now apply (as_good_internal Hgood).
  Qed.

  (** Internal moves before an answer, or after a weak one, are part of it. *)
  Lemma reaches_answer how way l goal t :
    how <> Directly -> reaches M way (answers_in how way l goal) t -> answers_in how way l goal t.
  Proof.
    intros Hhow Hreach. induction Hreach as [|t l0 u Hway Hmove Hl0 _ IH]; [assumption|].
    destruct how; simpl in *; [easy | | eauto using onwards].
    destruct IH as [|[]]; [left | right; split; [assumption|]]; now apply (onwards M _ _ t l0 u).
  Qed.

  Lemma weak_then_reaches way way' l goal t :
    answers_in Weakly way l (reaches M anywhere goal) t -> answers_in Weakly way' l goal t.
  Proof.
    assert (forall u, reaches M anywhere (reaches M anywhere goal) u -> reaches M anywhere goal u)
      by (intros; eapply reaches_bind; eauto).
    intros [Hreach|[]]; [left | right; auto].
    eapply reaches_mono; eauto using steps_mono, as_good_refl.
  Qed.
End One.

Section Two.
  Context {X Y : Type} (M : system X) (N : system Y) (R : X -> Y -> Prop).

  Definition transfers how :=
    forall s t, R s t -> forall l s', move M s l s' -> answers_in N how (R s) l (R s') t.

  Definition image (P : X -> Prop) t := exists s, P s /\ R s t.

  Lemma carry_step how (way : X -> Prop) l goal s t :
    transfers how -> steps M l goal s -> way s -> R s t ->
      answers_in N how (image way) l (image goal) t.
  Proof.
    intros HR (l' & s' & Hmove & Hgood & Hgoal) Hway Hst. unfold image.
    eapply answers_mono; eauto.
  Qed.

  Lemma carry_reaches goal s :
    transfers Weakly -> reaches M anywhere goal s ->
    forall t, R s t -> reaches N anywhere (image goal) t.
  Proof.
    intros HR Hreach. induction Hreach as [s _ Hgoal|s l u _ Hmove Hl _ IH]; intros t Hst.
    - apply here. now exists s.
    - eapply reaches_bind; [eapply weak_internal; eauto | |]; auto.
  Qed.

  Lemma carry how way l goal s t :
    transfers how -> answers_in M how way l goal s -> R s t ->
    answers_in N how (image way) l (image goal) t.
  Proof.
    intros HR Hanswer Hst. destruct how.
    - exact (carry_step Directly anywhere l goal s t HR Hanswer I Hst).
    - destruct Hanswer as [Hreach|[Hl Hreach]]; [| right; eauto using carry_reaches].
      apply (reaches_answer N Weakly anywhere); [easy|].
      eapply reaches_mono; [eapply carry_reaches; eauto | easy |].
      intros u (v & Hstep & Hvu). apply (weak_then_reaches N anywhere).
      eapply answers_mono;
        [apply (carry_step Weakly anywhere l _ v u HR Hstep I Hvu) | apply as_good_refl | easy |].
      intros u' (v' & Hv' & Hvu'). eauto using carry_reaches.
    - revert t Hst. induction Hanswer as [s Hway Hlast|s l0 u Hway Hmove Hl0 _ IH]; intros t Hst.
      + destruct Hlast as [Hstep|[Hl Hgoal]]; [eauto using carry_step|].
        apply arrived; unfold image; eauto.
      + eapply reaches_bind; [apply (HR s t Hst l0 u Hmove) | unfold image; eauto |].
        intros v Hsv [(l1 & v' & Hmove' & Hgood & Huv')|[_ Huv]]; [|now apply IH].
        apply (onwards N _ _ v l1 v'); [now exists s | assumption | | now apply IH].
        now apply (as_good_internal Hgood).
  Qed.

  Lemma carry_enables s t a : transfers Directly -> R s t -> enables M s a -> enables N t a.
  Proof.
    intros HR Hst (l & s' & Hmove & <-). destruct (HR s t Hst l s' Hmove) as (l' & t' & ? & [] & _).
    now exists l', t'.
  Qed.
End Two.

Lemma simulation_transfers {X} {M : system X} {k S} :
  is_simulation M k S -> transfers M M S (manner_of k).
Proof. intros HS s t Hst. rewrite <- answers_by_manner. now apply HS. Qed.

(** H relates states of two systems that no relation of this manner tells apart. *)
Definition corresponds {X Y} (M : system X) (N : system Y) (H : X -> Y -> Prop) how :=
  transfers M N H how /\ transfers N M (fun c s => H s c) how
  /\ forall s t c d, H s c -> H t d -> compatible M s t <-> compatible N c d.

Lemma carry_simulation {X Y} (M : system X) (N : system Y) H k S :
  corresponds M N H (manner_of k) -> is_simulation M k S ->
  is_simulation N k (fun c d => exists s t, H s c /\ S s t /\ H t d).
Proof.
  intros (Hforth & Hback & Hcompatible) HS c d (s & t & Hsc & Hst & Htd).
  destruct (HS s t Hst) as (Hfit & _ & Hbesides). split; [|split].
  - now apply (Hcompatible s t).
  - intros l c' Hmove. rewrite answers_by_manner.
    pose proof (Hback c s Hsc l c' Hmove) as Hs.
    pose proof (carry M M S _ _ _ _ s t (simulation_transfers HS) Hs Hst) as Ht.
    pose proof (carry M N H _ _ _ _ t d Hforth Ht Htd) as Hd.
    eapply answers_mono; [exact Hd | apply as_good_refl | |];
      intros u (v & (w & Hw & Hwv) & Hvu); eauto.
  - destruct k; simpl in *; eauto.
    + intros a. split; intros Henables.
      * apply (carry_enables M N H t), Hbesides, (carry_enables N M _ c s a Hback); assumption.
      * apply (carry_enables M N H s), Hbesides, (carry_enables N M _ d t a Hback); assumption.
    + eapply reaches_mono; [eapply carry_reaches; eauto | easy |]. intros u (v & Hvs & Hvu). eauto.
Qed.

Theorem same_greatest {X Y} (M : system X) (N : system Y) H k s t c d :
  corresponds M N H (manner_of k) -> H s c -> H t d -> greatest M k s t <-> greatest N k c d.
Proof.
  intros HH Hsc Htd. split; intros (S & HS & Hin); eexists; split.
  - exact (carry_simulation M N H k S HH HS).
  - simpl. eauto.
  - apply (carry_simulation N M (fun c s => H s c) k S); [|assumption].
    destruct HH as (Hforth & Hback & Hcompatible). split; [|split]; [assumption..|].
    intros. symmetry. now apply Hcompatible.
  - simpl. eauto.
Qed.

Lemma union_is_simulation {X} (M : system X) k : is_simulation M k (greatest M k).
Proof.
  intros s t (S & HS & Hst). assert (forall u v, S u v -> greatest M k u v) as Hin by now exists S.
  destruct (HS s t Hst) as (Hfit & Hanswers & Hbesides). split; [assumption | split].
  - intros l s' Hanswer%Hanswers. rewrite answers_by_manner in *.
    eapply answers_mono; eauto using as_good_refl.
  - destruct k; simpl in *; auto. eapply reaches_mono; eauto.
Qed.
