From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Loops Sets Hints Quotient Paths Bounds.
From Simrel Require Import LoopsProof SetsProof Simulations QuotientProof PathsProof RowsProof.
Import ListNotations.
Local Open Scope uint63_scope.

Section Bounds.
  Context (q : question) {g : graph} (m : merging) (Hg : is_graph g = true).
  Context {limit : int -> list set} {row : int -> set}.
  Notation N := (system_of_graph q g m).
  Notation L := (levels g).
  Notation k := (asked q).
  Notation how := (manner_of k).
  Notation x := (indexes_for g how).
  Hypothesis Hlimit : forall c d, node g c -> Forall (fun s => has L s d) (limit c)
    <-> allowed (g := g) q m c d.

  Lemma rows_allowed {result} :
    rows_are_within_limits g limit row = Passed result ->
    forall c d, node g c -> has L (row c) d -> allowed (g := g) q m c d.
  Proof.
    intros H c d Hc Hd. pose proof (required _ _ (try_each_passed H c Hc)) as Hall.
    rewrite forallb_forall in Hall. apply Hlimit, Forall_forall; [assumption|].
    intros s Hs%Hall. now apply (subset_true Hs).
  Qed.

  Definition is_answered e :=
    forall t, node g t -> has L (row (edge_source g e)) t ->
      answers_in N how (has L (row (edge_source g e))) (label_on g e)
        (has L (row (edge_target g e))) t.

  Definition is_right (last : memo) :=
    forall l d found, recall last l d = Some found ->
      towards g x how (label_at g l) (row d) = Passed found.

  Lemma edge_answered e last next :
    is_right last -> answer_edge k g x row e last = Passed next -> is_right next /\ is_answered e.
  Proof.
    intros Hlast
      (found & Hfound & (able & Hable & [Hsubset [= <-]]%require_passed)%bind_passed)%bind_passed.
    assert (towards g x how (label_on g e) (row (edge_target g e)) = Passed found) as Htowards.
    { destruct (recall _ _ _) eqn:Hrecall; [|assumption]. rewrite <- Hfound. now apply Hlast. }
    split.
    - intros l d other. simpl recall.
      destruct (equalP l (edge_label g e)) as [->|], (equalP d (edge_target g e)) as [->|];
        try easy.
      now intros [= <-].
    - intros t Ht Hin%(subset_true Hsubset). now apply (has_able Hg _ q m Htowards Hable).
  Qed.

  Lemma edges_answered {result} :
    (forall c, node g c -> has L (row c) c) ->
    moves_are_answered k g x row = Passed result -> forall e, edge g e -> is_answered e.
  Proof.
    intros Hreflexive H. unfold moves_are_answered in H. cbv zeta in H.
    destruct (try_each_invariant
      (fun seen last => is_right last /\ Forall (fun i => is_answered (by_target g i)) seen) H)
      as (seen & Hseen & _ & Hall); [now split | |].
    - intros seen i last next Hi%(edge_listed Hg) [Hlast Hall].
      assert (edge g (by_target g i)) as He by tauto. revert He. rewrite Forall_cons_iff.
      generalize (by_target g i). intros e He. destruct (mem _ _ _) eqn:Halone.
      + intros [= <-]. apply (has_select Hg) in Halone as [_ Halone].
        repeat split; [assumption | | assumption].
        intros t _ Ht.
        destruct (proj1 (has_add _ _ _ _) (subset_true Halone t Ht)) as [[<- _]|[]%has_empty].
        apply move_answers with (u := edge_target g e); [now exists e | assumption |].
        now apply Hreflexive, edge_listed.
      + intros []%edge_answered; tauto.
    - intros e (_ & _ & _ & _ & _ & Hposition%Hseen & <-)%(edge_listed Hg).
      rewrite Forall_forall in Hall. auto.
  Qed.

  Lemma rows_coupled {column result} :
    rows_are_coupled g x row column = Passed result ->
    forall c d, node g c -> node g d -> has L (row c) d -> reaches N anywhere (has L (column c)) d.
  Proof.
    intros H c d Hc Hd Hin.
    destruct (bind_passed _ _ _ (try_each_passed H c Hc)) as (able & Hable & Hsubset%required).
    now apply (has_reaching_anywhere Hg _ q m Hable), (subset_true Hsubset).
  Qed.

  Section Greatest.
    Variable S : int -> int -> Prop.
    Hypothesis HS : is_simulation N k S.

    Definition is_upward (s : set) := forall c d, S c d -> has L s c -> has L s d.

    Lemma related_nodes {c d} : S c d -> node g c /\ node g d.
    Proof. intros ((? & ? & _) & _)%HS. auto. Qed.

    Lemma related_allowed c d : S c d -> allowed (g := g) q m c d.
    Proof.
      intros (? & _ & Hbesides)%HS. split; [assumption|]. intros Hk.
      now rewrite Hk in Hbesides.
    Qed.

    Lemma has_all_of sets d : forall s,
      has L (fold_left (inter L) sets s) d <-> has L s d /\ Forall (fun each => has L each d) sets.
    Proof.
      induction sets as [|each sets IH]; intros s; simpl; [now split|].
      rewrite IH, has_inter, Forall_cons_iff. tauto.
    Qed.

    Lemma complement_downward s c d :
      is_upward s -> S d c -> has L (minus L (all_nodes x) s) c ->
        has L (minus L (all_nodes x) s) d.
    Proof.
      intros Hs Hdc. rewrite !has_minus, !(has_all_nodes Hg).
      pose proof (related_nodes Hdc). pose proof (Hs d c Hdc). tauto.
    Qed.

    (** s reaches a node u outside the set, so t reaches one above u, and then one below u. *)
    Lemma escape_upward s result :
      k = Coupled -> is_upward s ->
      reaching g x (all_nodes x) (minus L (all_nodes x) s) = Passed result -> is_upward result.
    Proof.
      intros Hk Hs Hresult c d Hcd. destruct (related_nodes Hcd).
      rewrite !(has_reaching_anywhere Hg _ q m Hresult) by assumption. intros Hreach.
      assert (transfers N N S Weakly) as Hweak
        by (pose proof (simulation_transfers HS) as Ht; now rewrite Hk in Ht).
      apply (reaches_bind _ _ _ _ _ _ (carry_reaches N N S _ c Hweak Hreach d Hcd)); [easy|].
      intros v _ (u & Hu & (_ & _ & Hcoupled)%HS). rewrite Hk in Hcoupled.
      apply (reaches_mono _ _ _ _ _ _ Hcoupled); [easy|]. intros w Hwu.
      now apply (complement_downward s u).
    Qed.

    Lemma value_upward registers f value :
      (forall r, is_upward (get Empty r registers)) ->
      evaluate k g x limit registers f = Passed value -> is_upward value.
    Proof.
      intros Hregisters. destruct f as [|u|f1 f2|f1 f2|f1|way l goal]; cbn [evaluate].
      - intros [= <-] c d []%related_nodes _. now apply (has_all_nodes Hg how).
      - destruct (u <? nodes g) eqn:Hu; [|easy]. intros [= <-] c d Hcd.
        rewrite !has_all_of, !(has_select Hg), !Hlimit by assumption. intros [_ Huc].
        split; [now destruct (related_nodes Hcd) | eauto using allowed_trans, related_allowed].
      - intros [= <-] c d Hcd. rewrite !has_inter. intros []. split; eapply Hregisters; eassumption.
      - intros [= <-] c d Hcd. rewrite !has_union.
        intros []; [left | right]; eapply Hregisters; eassumption.
      - pose proof (escape_upward (get Empty f1 registers) value) as Hescape.
        pose proof (complement_downward (get Empty f1 registers)) as Hcomplement.
        destruct k; try easy; auto;
          intros [= <-] c d (_ & _ & Hdc)%HS; now apply Hcomplement.
      - intros (last & Hlast & Hable)%bind_passed c d Hcd. destruct (related_nodes Hcd).
        rewrite !(has_able Hg _ q m Hlast Hable) by assumption. intros Hc.
        apply (answers_mono _ _ _ _ _ _ _ _ _
          (carry N N S _ _ _ _ c d (simulation_transfers HS) Hc Hcd));
          [apply as_good_refl | |]; intros v (u & Hu & Huv); eapply Hregisters; eassumption.
    Qed.

    Theorem rows_hold_simulation {count instruction_at result} :
      rows_lack_nothing k g x limit row count instruction_at = Passed result ->
      forall c d, S c d -> has L (row c) d.
    Proof.
      intros (machine & Hrun & Hsettled)%bind_passed.
      destruct (try_each_invariant (fun _ machine =>
          (forall r, is_upward (get Empty r (fst machine)))
          /\ forall c d, has L (snd machine) c -> S c d -> has L (row c) d) Hrun)
        as (_ & _ & _ & Hrows).
      - split; [now intros r c d _ []%has_empty | now intros c d []%has_empty].
      - intros _ i [registers settled] next _ [Hregisters Hrows]. cbn [execute fst snd] in *.
        destruct (instruction_at i) as [r f|u r].
        + intros (value & Hvalue & [= <-])%bind_passed. split; [|assumption].
          intros other. cbn [fst]. rewrite get_put. destruct (r =? other); eauto using value_upward.
        + intros [[Hin Hsubset]%andb_true_iff [= <-]]%require_passed. split; [assumption|].
          intros c d [[<- _]|]%has_add Hcd; [|auto].
          now apply (subset_true Hsubset), (Hregisters r u).
      - intros c d Hcd. apply Hrows; [|assumption].
        apply (required _ _ (try_each_passed Hsettled c (proj1 (related_nodes Hcd)))).
    Qed.
  End Greatest.
End Bounds.
