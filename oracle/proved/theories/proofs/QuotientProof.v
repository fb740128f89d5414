(** The hints describe a transition system, and its nodes correspond to the states. *)
From Coq Require Import Bool Inverse_Image List Relations Uint63.
From Simrel Require Import Meaning Loops Sets Hints Quotient.
From Simrel Require Import LoopsProof SetsProof HintsProof Simulations.
Local Open Scope uint63_scope.

Ltac read_checks H :=
  cbv zeta in H;
  repeat first [ rewrite andb_true_iff in H | rewrite orb_true_iff in H | rewrite eqb_spec in H
               | rewrite same_place_true in H | rewrite same_label_true in H ].

Definition node g c := (c <? nodes g) = true.
Definition edge g e := (e <? edges g) = true.
Definition label_on g e := label_at g (edge_label g e).

(** Two nodes are compatible if their leaders are. *)
Definition system_of_graph q g m : system int := {|
  move c l d :=
    exists e, edge g e /\ edge_source g e = c /\ label_on g e = l /\ edge_target g e = d;
  compatible c d := node g c /\ node g d /\ compatible (system_of q) (leader m c) (leader m d) |}.

Section Graph.
  Context {g : graph} (Hg : is_graph g = true).

  Lemma edge_listed e : edge g e ->
    node g (edge_source g e) /\ node g (edge_target g e) /\ (edge_label g e <? labels g) = true
    /\ within (first_edge g (edge_source g e)) (first_edge g (edge_source g e + 1)) e
    /\ edge g (by_target g e) /\ edge g (position g e) /\ by_target g (position g e) = e.
  Proof.
    intros He. pose proof Hg as H. unfold is_graph in H. read_checks H. destruct H as [[H _] _].
    pose proof (all_below_true H e He) as Hlisted. unfold edge_is_listed in Hlisted.
    read_checks Hlisted. unfold node, edge, within. tauto.
  Qed.

  Lemma node_listed c : node g c ->
    has (levels g) Full c
    /\ forall e, within (first_edge g c) (first_edge g (c + 1)) e
      <-> edge g e /\ edge_source g e = c.
  Proof.
    intros Hc. pose proof Hg as H. unfold is_graph in H. read_checks H. destruct H as [[_ H] _].
    pose proof (all_below_true H c Hc) as [Hfits Hedges]%andb_true_iff. split; [assumption|]. split.
    - intros He%(all_in_true Hedges). now read_checks He.
    - intros [He <-]. now apply edge_listed.
  Qed.

  Lemma node_fits c : node g c -> has (levels g) Full c.
  Proof. apply node_listed. Qed.

  Lemma action_numbered e :
    edge g e -> numbered g (number g (act (label_on g e))) = act (label_on g e).
  Proof.
    intros He. pose proof Hg as H. unfold is_graph in H. read_checks H. destruct H as [_ H].
    now apply same_list_true, (all_below_true H), edge_listed.
  Qed.

  Lemma move_nodes {q m c l d} : move (system_of_graph q g m) c l d -> node g c /\ node g d.
  Proof. intros (e & He%edge_listed & <- & _ & <-). tauto. Qed.
End Graph.

Section Quotient.
  Context {q : question} {claim : preorder} {g : graph} {m : merging}.
  Hypotheses (Hg : is_graph g = true) (Hq : is_quotient q claim g m = true).
  Notation M := (system_of q).
  Notation N := (system_of_graph q g m).
  Notation how := (manner_of (asked q)).

  Definition merges s c := is_state q s = true /\ node_of m s = c.

  Lemma all_places_true {count p} :
    all_places q count p = true -> forall s, (snd s <? count (model_at q (fst s))) = true ->
      p s = true.
  Proof.
    intros [HA HB]%andb_true_iff [[] i]; [apply (all_below_true HA) | apply (all_below_true HB)].
  Qed.

  Lemma transition_kept i : is_transition q i = true ->
    is_state q (from q i) = true /\ is_state q (to q i) = true
    /\ (is_inert q m i = true \/ move N (node_of m (from q i)) (label_of q i) (node_of m (to q i))).
  Proof.
    intros Hi. pose proof Hq as H. unfold is_quotient in H. read_checks H. destruct H as [[H _] _].
    pose proof (all_places_true H i Hi) as Hkept. unfold transition_is_kept, is_edge_of in Hkept.
    read_checks Hkept. intuition. right. now exists (edge_of m i).
  Qed.

  Lemma state_kept s : is_state q s = true ->
    node g (node_of m s) /\ is_like_leader q claim m s = true /\ is_anchored q m s = true
    /\ has_all_edges q g m s = true.
  Proof.
    intros Hs. pose proof Hq as H. unfold is_quotient in H. read_checks H. destruct H as [[_ H] _].
    pose proof (all_places_true H s Hs) as Hkept. unfold state_is_kept in Hkept.
    rewrite !andb_true_iff in Hkept. unfold node. tauto.
  Qed.

  Lemma leader_is_state c : node g c -> is_state q (leader m c) = true.
  Proof. pose proof Hq as [_ H]%andb_true_iff. apply (all_below_true H). Qed.

  Lemma like_leader s : is_state q s = true ->
    let t := leader m (node_of m s) in
    atoms_of q t = atoms_of q s /\ class claim t = class claim s
      /\ class (start q) t = class (start q) s
    /\ forall x, In x (wanted q) -> has_merit q t x = has_merit q s x.
  Proof.
    intros (_ & H & _)%state_kept. unfold is_like_leader in H. read_checks H.
    rewrite forallb_forall in H. simpl. intuition. symmetry. auto using eqb_prop.
  Qed.

  Lemma inert i : is_inert q m i = true ->
    how <> Directly /\ node_of m (from q i) = node_of m (to q i) /\ internal (label_of q i).
  Proof.
    unfold is_inert. destruct how; rewrite ?andb_true_iff, ?eqb_spec, ?is_internal_true; easy.
  Qed.

  Lemma transition_moves i : is_transition q i = true -> move M (from q i) (label_of q i) (to q i).
  Proof. now exists i. Qed.

  Lemma states_answered : transfers M N merges how.
  Proof.
    intros s c [Hs <-] l s' (i & Hi & <- & <- & <-).
    destruct (transition_kept i Hi) as (_ & Hto & [(Hhow & Hsame & Hl)%inert|Hmove]).
    - destruct how;
        [easy | right; split; [assumption | now apply here] | apply arrived; [easy | now right]].
    - now apply (move_answers N how _ _ _ _ _ Hmove).
  Qed.

  (** What answers after an inert transition answers before it. *)
  Lemma answers_before i l goal :
    is_transition q i = true -> is_inert q m i = true ->
    answers_in M how (fun u => merges u (node_of m (to q i))) l goal (to q i) ->
    answers_in M how (fun u => merges u (node_of m (from q i))) l goal (from q i).
  Proof.
    intros Hi (Hhow & Hsame & Hl)%inert Hanswer. rewrite Hsame. apply reaches_answer; [assumption|].
    destruct (transition_kept i Hi) as (Hfrom & Hto & _).
    eapply onwards; eauto using transition_moves; [easy | now apply arrived].
  Qed.

  Lemma anchor_answers l goal s : is_state q s = true ->
    answers_in M how (fun u => merges u (node_of m s)) l goal s ->
    answers_in M how (fun u => merges u (node_of m (anchor m s))) l goal (anchor m s).
  Proof.
    induction s as [s IH] using (well_founded_ind (wf_inverse_image _ _ _ (height m) below_ends)).
    intros (_ & _ & H & _)%state_kept Hanswer. unfold is_anchored in H. read_checks H.
    destruct H as [->|((((Hi & Hinert) & Hto) & <-) & Hlower)]; [assumption|].
    apply IH; [assumption | now apply transition_kept |]. apply answers_before; [assumption..|].
    now rewrite Hto.
  Qed.

  Lemma nodes_answered : transfers N M (fun c s => merges s c) how.
  Proof.
    intros c s [Hs Hsc] l d (e & He & Hsource & <- & <-). rewrite <- Hsc in *. clear c Hsc.
    induction s as [s IH] using (well_founded_ind (wf_inverse_image _ _ _ (depth m) below_ends)).
    destruct (state_kept s Hs) as (Hnode & _ & _ & H). unfold has_all_edges in H.
    destruct (depth m s =? 0).
    - assert (Hwitness :=
        all_in_true H e (proj2 (proj2 (node_listed Hg _ Hnode) e) (conj He Hsource))).
      unfold is_edge_of in Hwitness. read_checks Hwitness. remember (witness m s e) as i eqn:Hi.
      clear Hi.
      destruct Hwitness as ((Hi & (_ & Htarget) & Hlabel) & <-).
      destruct (transition_kept i Hi) as (Hfrom & Hto & _).
      apply anchor_answers; [assumption|]. unfold label_on. rewrite Hlabel.
      now apply (move_answers M how _ _ _ _ _ (transition_moves i Hi)).
    - read_checks H. remember (descent m s) as i eqn:Hi. clear Hi.
      destruct H as (((Hi & Hinert) & <-) & Hlower). apply answers_before; [assumption..|].
      apply IH; [assumption | now apply transition_kept |]. rewrite Hsource. now apply inert.
  Qed.

  Theorem quotient_corresponds : corresponds M N merges how.
  Proof.
    split; [exact states_answered | split; [exact nodes_answered|]].
    intros s t c d [Hs <-] [Ht <-]. simpl. unfold related.
    destruct (like_leader s Hs) as (-> & _ & -> & Hs_merits), (like_leader t Ht)
      as (-> & _ & -> & Ht_merits).
    pose proof (proj1 (state_kept s Hs)) as Hc. pose proof (proj1 (state_kept t Ht)) as Hd.
    split.
    - intros (_ & _ & Hatoms & Hmerits & Horder). repeat split; auto using leader_is_state.
      intros x Hx. rewrite Hs_merits, Ht_merits; auto.
    - intros (_ & _ & _ & _ & Hatoms & Hmerits & Horder). repeat split; auto.
      intros x Hx. rewrite <- Hs_merits, <- Ht_merits; auto.
  Qed.
End Quotient.
