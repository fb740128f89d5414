(** The searches of Paths.v find exactly the nodes that Meaning.v says can answer. *)
From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Loops Sets Arrows Hints Quotient Paths.
From Simrel Require Import LoopsProof SetsProof ArrowsProof HintsProof Simulations QuotientProof.
Import ListNotations.
Local Open Scope uint63_scope.

Section Paths.
  Context {g : graph} (Hg : is_graph g = true).
  Notation L := (levels g).

  Lemma has_select p c : has L (select g p) c <-> node g c /\ p c = true.
  Proof.
    unfold select.
    rewrite (fold_range_adds (fun s => has L s c) (fun i => i = c /\ p c = true)), has_empty.
    - setoid_rewrite within_0. unfold node. firstorder congruence.
    - intros i found Hi%within_0%(node_fits Hg).
      destruct (p i) eqn:Hp; rewrite ?has_add; intuition congruence.
  Qed.

  Lemma enters_by_label l goal c :
    enters L (get no_arrows l (arrows_by_label g)) goal c
    <-> exists e,
      edge g e /\ edge_label g e = l /\ edge_source g e = c /\ has L goal (edge_target g e).
  Proof.
    unfold arrows_by_label.
    rewrite (fold_range_adds (fun t => enters L (get no_arrows l t) goal c)
      (fun i => let e := by_target g i in edge_label g e = l /\ edge_source g e = c
        /\ has L goal (edge_target g e))).
    - unfold get. simpl. rewrite enters_no_arrows. setoid_rewrite within_0. split.
      + intros [(i & Hi%(edge_listed Hg) & H)|[]]. exists (by_target g i). tauto.
      + intros (e & He%(edge_listed Hg) & H). left. exists (position g e).
        destruct He as (_ & _ & _ & _ & _ & He & ->). auto.
    - intros i t _. cbv zeta. rewrite get_put. unfold insert_edge.
      destruct (equalP (edge_label g (by_target g i)) l) as [->|]; rewrite ?enters_insert; tauto.
  Qed.

  Lemma in_index entry a :
    In entry (get [] a (index_by_action g))
    <-> exists l, (l <? labels g) = true /\ number g (act (label_at g l)) = a
                  /\ (label_at g l, summed L L (get no_arrows l (arrows_by_label g))) = entry.
  Proof.
    unfold index_by_action. cbv zeta.
    rewrite (fold_range_adds (fun t => In entry (get [] a t))) by (intros; apply in_push).
    setoid_rewrite within_0. unfold get at 2. simpl. tauto.
  Qed.

  Variable manner_used : manner.
  Notation x := (indexes_for g manner_used).

  Lemma has_all_nodes c : has L (all_nodes x) c <-> node g c.
  Proof. simpl. rewrite has_select. tauto. Qed.

  Context (q : question) (m : merging).
  Notation N := (system_of_graph q g m).

  Lemma has_before l goal c : has L (before g x l goal) c <-> steps N l (has L goal) c.
  Proof.
    unfold before.
    assert (forall entries found,
      (forall entry, In entry entries -> exists t, snd entry = summed L L t) ->
      has L (fold_left (fun found entry =>
        if is_as_good l (fst entry) then sources L L goal (snd entry) found
        else found) entries found) c
      <-> Exists (fun entry =>
        as_good l (fst entry) /\ has L (sources L L goal (snd entry) Empty) c) entries
          \/ has L found c) as Hfold.
    { induction entries as [|entry entries IH]; intros found Hentries; simpl;
      [rewrite Exists_nil; tauto|].
      rewrite IH, Exists_cons, <- is_as_good_true by auto using in_cons.
      destruct (Hentries entry (in_eq _ _)) as [t ->].
      destruct (is_as_good l (fst entry)); rewrite !has_sources, has_empty; intuition congruence. }
    rewrite Hfold, Exists_exists, has_empty
      by (intros entry (l' & _ & _ & <-)%in_index; simpl; eauto).
    split.
    - intros [(entry & (l' & _ & _ & <-)%in_index & Hgood & Hc)|[]]. cbn [fst snd] in *.
      rewrite has_sources, has_empty, enters_by_label in Hc.
      destruct Hc as [(_ & e & He & <- & Hsource & Hgoal)|[]].
      exists (label_on g e), (edge_target g e). split; [now exists e | auto].
    - intros (l' & d & (e & He & <- & <- & <-) & Hgood & Hgoal). left. eexists. split.
      + apply in_index. exists (edge_label g e). split; [now apply edge_listed|].
        split; [|reflexivity].
        f_equal. apply Hgood.
      + cbn [fst snd]. rewrite has_sources, enters_by_label. split; [assumption|]. left.
        split; [now apply node_fits, edge_listed | eauto].
  Qed.

  Lemma has_before_tau goal c :
    has L (before g x {| act := tau; merits := [] |} goal) c
    <-> exists l d, move N c l d /\ internal l /\ has L goal d.
  Proof.
    rewrite has_before. unfold steps, as_good, internal. cbn [act merits].
    split; intros (l & d & H); exists l, d; intuition auto using incl_nil_l.
  Qed.

  Lemma has_falling goal c :
    has L (sources L L goal (falling x) Empty) c ->
    exists l d, move N c l d /\ internal l /\ (d <? c) = true /\ has L goal d.
  Proof.
    simpl falling. rewrite has_sources, has_empty. intros [[_ H]|[]].
    assert (enters L (falling_arrows g) goal c) as Henters
      by (destruct manner_used; [now apply enters_no_arrows in H | assumption..]).
    clear H. revert Henters. unfold falling_arrows.
    apply fold_range_keeps; [now rewrite enters_no_arrows|].
    intros e t He%within_0 IH. destruct (_ && _) eqn:Hfalls; [|assumption].
    apply andb_true_iff in Hfalls as [Hless Hl%is_internal_true].
    intros [[<- Hgoal]|]%enters_insert; [|auto].
    exists (label_on g e), (edge_target g e). split; [now exists e | auto].
  Qed.

  Section Search.
    Variables (way : set) (goal : int -> Prop).
    Notation reached := (reaches N (has L way) goal).

    Lemma leap_sound round found news :
      (forall c, has L news c -> reached c) ->
      forall c, has L (checked_leap g x round way found news) c -> reached c.
    Proof.
      intros Hnews. unfold checked_leap. generalize (leap g round way found news). intros far.
      destruct (is_empty far); [now intros c []%has_empty|].
      destruct (_ && _) eqn:Hchecks; [|now intros c []%has_empty].
      apply andb_true_iff in Hchecks as [Hway Hfalls].
      induction c as [c IH] using (well_founded_ind below_ends). intros Hc.
      destruct (has_falling _ c (subset_true Hfalls c Hc))
        as (l & d & Hmove & Hl & Hless & Hd%has_union).
      apply (onwards N _ _ c l d); [now apply (subset_true Hway) | | |]; intuition.
    Qed.

    Lemma spread_exact rounds : forall round found news result,
      spread g x rounds round way found news = Passed result ->
      (forall c, has L found c \/ has L news c -> reached c) ->
      (forall c, has L way c -> goal c -> has L found c) ->
      (forall c l d, has L way c -> move N c l d -> internal l -> has L found d ->
                     has L found c \/ has L news d) ->
      forall c, has L result c <-> reached c.
    Proof.
      assert (forall found, (forall c, has L found c -> reached c) ->
        (forall c, has L way c -> goal c -> has L found c) ->
        (forall c l d, has L way c -> move N c l d -> internal l -> has L found d ->
                       has L found c \/ has L Empty d) ->
        forall c, has L found c <-> reached c) as Hend.
      { intros found Hsound Hgoal Hclosed c. split; [auto|].
        induction 1 as [|c l d Hway Hmove Hl _ IH]; [auto|].
        now destruct (Hclosed c l d Hway Hmove Hl IH) as [|[]%has_empty]. }
      induction rounds as [|rounds IH]; intros round found news result; cbn [spread];
        (destruct (is_empty news) eqn:Hempty;
         [apply is_empty_true in Hempty as ->; intros [= <-] Hsound; apply Hend; auto|]); [easy|].
      intros Hspread Hsound Hgoal Hclosed. apply (IH _ _ _ _ Hspread); clear IH Hspread Hend.
      - intros c. rewrite has_union, has_minus, has_union, has_inter, has_before_tau.
        assert (has L (checked_leap g x round way found news) c -> reached c)
          by (apply leap_sound; auto).
        assert ((exists l d, move N c l d /\ internal l /\ has L news d) -> has L way c ->
          reached c)
          by (intros (l & d & Hmove & Hl & Hd) Hway; eapply onwards; eauto).
        specialize (Hsound c). tauto.
      - intros c Hway Hc. apply has_union. auto.
      - intros c l d Hway Hmove Hl [Hd|Hd]%has_union; [left | now right].
        rewrite has_union, has_minus, has_union, has_inter, has_before_tau.
        destruct (has_or_not L found c), (Hclosed c l d Hway Hmove Hl Hd); eauto 10.
    Qed.
  End Search.

  Lemma has_reaching {way goal result} :
    reaching g x way goal = Passed result ->
    forall c, has L result c <-> reaches N (has L way) (has L goal) c.
  Proof.
    intros H. apply (spread_exact _ _ _ _ _ _ _ H); [| |auto].
    - intros c [[]%has_inter|[]%has_inter]; now apply arrived.
    - intros c Hway Hgoal. now apply has_inter.
  Qed.

  (** Moves never leave the nodes, so it does not matter what a set holds besides. *)
  Lemma reaches_on_nodes (way way' goal goal' : int -> Prop) c :
    reaches N way goal c -> node g c ->
    (forall u, node g u -> way u -> way' u) -> (forall u, node g u -> goal u -> goal' u) ->
    reaches N way' goal' c.
  Proof.
    intros Hreach Hc Hway Hgoal. induction Hreach as [|c l d ? Hmove]; [auto using arrived|].
    destruct (move_nodes Hg Hmove). eauto using onwards.
  Qed.

  Lemma steps_on_nodes l (goal goal' : int -> Prop) c :
    steps N l goal c -> (forall u, node g u -> goal u -> goal' u) -> steps N l goal' c.
  Proof.
    intros (l' & d & Hmove & Hgood & Hd) Hgoal. destruct (move_nodes Hg Hmove). exists l', d. auto.
  Qed.

  Lemma has_reaching_anywhere {goal result} :
    reaching g x (all_nodes x) goal = Passed result ->
    forall c, node g c -> has L result c <-> reaches N anywhere (has L goal) c.
  Proof.
    intros H c Hc. rewrite (has_reaching H).
    split; intros Hreach; apply (reaches_on_nodes _ _ _ _ _ Hreach); try easy.
    intros u Hu _. now apply has_all_nodes.
  Qed.

  Theorem has_able {how l goal last way able} :
    towards g x how l goal = Passed last -> along g x how way last = Passed able ->
    forall c, node g c -> has L able c <-> answers_in N how (has L way) l (has L goal) c.
  Proof.
    pose proof (is_internal_true l) as Hl. destruct how; cbn [towards along].
    - intros [= <-] [= <-] c _. apply has_before.
    - intros (ends & Hends & Hlast)%bind_passed [= <-] c Hc.
      pose proof (has_reaching_anywhere Hends) as Hreach. destruct (is_internal l).
      + injection Hlast as <-. rewrite Hreach by assumption.
        split; [right | apply weak_internal]; tauto.
      + rewrite (has_reaching_anywhere Hlast) by assumption.
        split; [intros H; left | intros [H|[]]; [|intuition congruence]];
          apply (reaches_on_nodes _ _ _ _ _ H); auto; intros u _; rewrite has_before;
          intros Hstep; apply (steps_on_nodes _ _ _ _ Hstep); apply Hreach.
    - intros [= <-] Hable c _. rewrite (has_reaching Hable).
      split; intros H; apply (reaches_mono _ _ _ _ _ _ H); auto; intros u;
        destruct (is_internal l); rewrite ?has_union, has_before; intuition congruence.
  Qed.
End Paths.
