From Coq Require Import Bool List Relations Uint63.
From Simrel Require Import Meaning Loops Sets Hints Quotient Paths Rows Bounds Check.
From Simrel Require Import LoopsProof SetsProof Simulations QuotientProof PathsProof RowsProof
  BoundsProof.
Import ListNotations.
Local Open Scope uint63_scope.

Lemma leads_back (pairs flipped : list (int * int)) i j :
  (forall i j, In (i, j) pairs -> In (j, i) flipped) -> leads pairs i j -> leads flipped j i.
Proof. intros Hflipped. induction 1; [apply rt_step | apply rt_refl | eapply rt_trans]; eauto. Qed.

Section Check.
  Context {q : question} {claim : preorder} {h : hints} {row : int -> set}.
  Notation g := (quotient h).
  Notation m := (merged h).
  Notation L := (levels g).
  Notation N := (system_of_graph q g m).
  Notation claimed c d := (leads (pairs claim) (class_of claim h c) (class_of claim h d)).

  Definition above c d := node g c /\ has L (row c) d.

  Lemma besides_hold result c d :
    is_graph g = true ->
    (forall c d, node g c -> has L (row c) d <-> node g d /\ claimed c d) ->
    check_besides q claim h (indexes_for g (manner_of (asked q))) row = Passed result ->
    allowed (g := g) q m c d -> above c d -> besides N (asked q) above c d.
  Proof.
    intros Hg Hrow H [(_ & Hd & _) Hready] [Hc Hcd].
    assert (require (forallb (fun pair =>
      fst pair =? snd pair) (pairs claim)) NotSymmetric = Passed result ->
            above d c) as Hsymmetric.
    { destruct result. intros Hall%required. rewrite forallb_forall in Hall.
      split; [assumption|]. apply Hrow; [assumption|]. split; [assumption|].
      apply (leads_back (pairs claim)); [|now apply Hrow].
      intros i j Hij. pose proof (Hall _ Hij) as Heq%eqb_spec. simpl in Heq. now subst. }
    pose proof (@rows_coupled q g m Hg row) as Hcoupled.
    unfold check_besides in H. destruct (asked q); cbn [besides]; auto.
    apply bind_passed in H as (column & Hcolumn & H).
    apply (reaches_mono _ _ _ _ _ _ (Hcoupled _ _ H c d Hc Hd Hcd)); [easy|].
    intros u [Hu Hcu]%(has_closure Hg _ _ Hcolumn); [|assumption].
    split; [assumption|]. apply Hrow; [assumption|]. split; [assumption|].
    revert Hcu. apply leads_back. intros i j.
    rewrite (fold_left_adds (In (i, j)) (fun pair => (snd pair, fst pair) = (i, j))) by reflexivity.
    now intros [([] & ? & [= <- <-])|[]].
  Qed.

  Hypothesis Hpassed : check_preorder q claim h = Passed row.

  Lemma checked_on_graph :
    is_graph g = true /\ is_quotient q claim g m = true
    /\ (forall c d, node g c -> has L (row c) d <-> node g d /\ claimed c d)
    /\ forall c d, node g c -> has L (row c) d <-> greatest N (asked q) c d.
  Proof.
    pose proof Hpassed as H. apply require_passed in H as [Hg [Hq H]%require_passed].
    apply bind_passed in H as (rows & Hrows & (limit & Hlimit & H)%bind_passed). cbv zeta in H.
    apply bind_passed in H as (? & Hwithin & (? & Hanswered & H)%bind_passed).
    apply bind_passed in H as (? & Hbesides & (? & Hgreatest & [= ->])%bind_passed).
    pose proof (has_closure Hg _ _ Hrows) as Hrow.
    pose proof (has_limits Hg q m (leader_is_state Hq) Hlimit) as Hlimits.
    split; [assumption | split; [assumption | split; [assumption|]]]. intros c d Hc. split.
    - intros Hcd. exists above. split; [|now split]. clear c d Hc Hcd. intros c d [Hc Hcd].
      pose proof (rows_allowed q m Hlimits Hwithin c d Hc Hcd) as Hallowed.
      split; [apply Hallowed | split; [|now apply (besides_hold _ c d Hg Hrow Hbesides)]].
      intros l c' (e & He & <- & <- & <-). rewrite answers_by_manner.
      assert (forall u, node g u -> has L (row u) u) as Hreflexive
        by (intros u Hu; apply Hrow; auto using rt_refl).
      eapply answers_mono;
        [apply (edges_answered q m Hg Hreflexive Hanswered e He) | apply as_good_refl | |].
      + apply Hallowed.
      + assumption.
      + now split.
      + split; [now apply edge_listed | assumption].
    - intros (S & HS & Hcd). now apply (rows_hold_simulation q m Hg Hlimits S HS Hgreatest).
  Qed.

  Lemma node_of_state s : is_state q s = true -> node g (node_of m s).
  Proof. destruct checked_on_graph as (_ & Hq & _). apply (state_kept Hq). Qed.

  Lemma row_simulates s t : is_state q s = true -> is_state q t = true ->
    has L (row (node_of m s)) (node_of m t) <-> simulates q s t.
  Proof.
    intros Hs Ht. destruct checked_on_graph as (Hg & Hq & _ & ->); [|now apply node_of_state].
    symmetry. now apply (same_greatest _ _ _ _ _ _ _ _ (quotient_corresponds Hg Hq)).
  Qed.

  Lemma claim_simulates s t : is_state q s = true -> is_state q t = true ->
    related claim s t <-> simulates q s t.
  Proof.
    intros Hs Ht. rewrite <- row_simulates by assumption.
    destruct checked_on_graph as (_ & Hq & -> & _); [|now apply node_of_state].
    unfold class_of, related.
    destruct (like_leader Hq s Hs) as (_ & -> & _), (like_leader Hq t Ht) as (_ & -> & _).
    pose proof (node_of_state t Ht). tauto.
  Qed.

  Lemma start_is_state {s} : is_start q s = true -> is_state q s = true.
  Proof. now intros []%andb_true_iff. Qed.

  Lemma has_starts y d :
    has L (starts_of q h y) d <-> exists t, is_start q (y, t) = true /\ node_of m (y, t) = d.
  Proof.
    unfold starts_of.
    rewrite (fold_range_adds (fun s => has L s d) (fun t =>
      is_start q (y, t) = true /\ node_of m (y, t) = d)).
    - rewrite has_empty. setoid_rewrite within_0. split; [intros [(t & _ & H)|[]]; eauto|].
      intros (t & Ht & Hd). left. exists t. split; [exact (start_is_state Ht) | auto].
    - intros t found Ht%within_0.
      pose proof (node_fits (proj1 checked_on_graph) _ (node_of_state (y, t) Ht)).
      destruct (is_start q (y, t)); rewrite ?has_add; intuition congruence.
  Qed.

  Lemma decided {x y verdict} :
    decide q h row x y = Passed verdict -> verdict = true <-> is_simulated_by q x y.
  Proof.
    intros H. unfold decide in H. cbv zeta in H.
    pose (is_met s := is_start q (x, s) = true ->
                      exists t, is_start q (y, t) = true /\ simulates q (x, s) (y, t)).
    destruct (try_each_invariant (fun seen so_far => so_far = true <-> Forall is_met seen) H)
      as (seen & Hseen & ->).
    - now split.
    - intros seen s so_far next Hs Hso_far. rewrite Forall_cons_iff, <- Hso_far. unfold is_met.
      clear Hso_far.
      destruct so_far; [|now intros [= <-]].
      destruct (is_start q (x, s)); [|now intros [= <-]]. cbn [andb].
      set (both := inter L _ _).
      assert ((exists d, has L both d)
        <-> exists t, is_start q (y, t) = true /\ simulates q (x, s) (y, t)) as <-.
      { unfold both. setoid_rewrite has_inter. setoid_rewrite has_starts. split.
        - intros (d & Hd & t & Ht & <-). exists t.
          rewrite <- row_simulates; auto using start_is_state.
        - intros (t & Ht & Hst%row_simulates); eauto 6 using start_is_state. }
      destruct (is_empty both) eqn:Hempty.
      + intros [= <-]. rewrite (is_empty_true _ Hempty). split; [easy|].
        intros [Hsome _]. now destruct (Hsome eq_refl) as [d []%has_empty].
      + intros [Hpicked [= <-]]%require_passed. split; eauto.
    - rewrite Forall_forall. split; intros Hall s Hs; [|exact (Hall s)].
      apply Hall; [apply Hseen, (start_is_state Hs) | assumption].
  Qed.
End Check.
