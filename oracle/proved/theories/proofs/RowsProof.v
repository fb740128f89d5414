From Coq Require Import Bool Lia List Relations Uint63 ZifyBool ZifyUint63.
From Simrel Require Import Meaning Loops Sets Hints Quotient Paths Rows.
From Simrel Require Import LoopsProof SetsProof HintsProof QuotientProof PathsProof.
Import ListNotations.
Local Open Scope uint63_scope.

Notation leads pairs := (clos_refl_trans int (fun i j => In (i, j) pairs)).

Lemma leads_first pairs i k :
  leads pairs i k <-> k = i \/ exists j, In (i, j) pairs /\ j <> i /\ leads pairs j k.
Proof.
  split.
  - intros H%clos_rt_rt1n. induction H as [|i j k Hij Hjk IH]; [auto|].
    destruct (equalP j i) as [->|]; eauto 6 using clos_rt1n_rt.
  - intros [->|(j & Hij & _ & Hjk)];
      [apply rt_refl | eapply rt_trans; [apply rt_step|]; eassumption].
Qed.

(** Lists that fall are equal if they have the same members. *)
Lemma falls_below a l :
  falls (a :: l) = true -> falls l = true /\ forall b, In b l -> (b <? a) = true.
Proof.
  revert a. induction l as [|b l IH]; intros a; [easy|]. intros [Hba Hl]%andb_true_iff.
  split; [assumption|]. intros c [<-|Hc%(IH b Hl)]; [assumption | clear - Hba Hc; lia].
Qed.

Lemma falls_unique l :
  forall l', falls l = true -> falls l' = true -> (forall a, In a l <-> In a l') -> l = l'.
Proof.
  induction l as [|a l IH]; intros [|b l'] Hl Hl' Hsame;
    [easy | now destruct (proj2 (Hsame b) (in_eq _ _)) | now destruct (proj1 (Hsame a) (in_eq _ _))
      |].
  apply falls_below in Hl as [Hl Ha], Hl' as [Hl' Hb].
  assert (a = b) as <-.
  { destruct (proj1 (Hsame a) (in_eq _ _)) as [|H1%Hb], (proj2 (Hsame b) (in_eq _ _)) as [|H2%Ha];
    auto.
    clear - H1 H2. lia. }
  f_equal. apply IH; [assumption..|]. intros c.
  assert ((c <? a) = true -> a <> c) by (clear; lia).
  specialize (Hsame c). specialize (Ha c). specialize (Hb c). simpl in Hsame. tauto.
Qed.

Section Rows.
  Context {g : graph} (Hg : is_graph g = true).
  Notation L := (levels g).

  Lemma has_group key k c : has L (get Empty k (group g key)) c <-> node g c /\ key c = k.
  Proof.
    unfold group.
    rewrite (fold_range_adds (fun t => has L (get Empty k t) c) (fun i => i = c /\ key c = k)).
    - setoid_rewrite within_0. unfold get, node. simpl. rewrite has_empty. firstorder congruence.
    - intros i t Hi%within_0%(node_fits Hg). cbv zeta. rewrite get_put.
      destruct (equalP (key i) k) as [Hk|]; rewrite ?Hk, ?has_add; intuition congruence.
  Qed.

  Section Closure.
    Variables (class_of : int -> int) (pairs : list (int * int)).

    Definition are_exact (rows : table set) :=
      forall i row, find i rows = Some row -> forall d, has L row d
        <-> node g d /\ leads pairs i (class_of d).

    Lemma has_join i rows d : are_exact rows -> forall above row result,
      join g i above rows row = Some result ->
      has L result d
      <-> has L row d \/ node g d /\ Exists (fun j => j <> i /\ leads pairs j (class_of d)) above.
    Proof.
      intros Hrows. induction above as [|j above IH]; intros row result; simpl.
      - intros [= <-]. rewrite Exists_nil. tauto.
      - rewrite Exists_cons. destruct (equalP j i); [intros ->%IH; tauto|].
        destruct (find j rows) eqn:Hj; [|easy]. intros ->%IH. rewrite has_union, (Hrows _ _ Hj).
        tauto.
    Qed.

    Lemma rows_exact from_top : are_exact (rows_of_classes g class_of pairs from_top).
    Proof.
      unfold rows_of_classes. cbv zeta. set (above := fold_left _ pairs _).
      assert (forall i j, In j (get [] i above) <-> In (i, j) pairs) as Habove.
      { intros i j. unfold above.
        rewrite (fold_left_adds (fun t => In j (get [] i t))) by (intros; apply in_push).
        unfold get. simpl. split; [now intros [([] & ? & <- & <-)|[]] | eauto]. }
      clearbody above. assert (are_exact Nothing) as Hrows by easy. revert Hrows.
      generalize (Nothing : table set).
      induction from_top as [|i from_top IH]; intros rows Hrows; [assumption|]. apply IH.
      destruct (join _ _ _ _ _) as [row|] eqn:Hjoin; [|assumption].
      intros k found. rewrite find_put. destruct (equalP i k) as [<-|]; [|apply Hrows].
      intros [= <-] d.
      rewrite (has_join _ _ d Hrows _ _ _ Hjoin), has_group, Exists_exists, leads_first.
      setoid_rewrite Habove. tauto.
    Qed.

    Theorem has_closure {from_top row} :
      closure g class_of pairs from_top = Passed row ->
      forall c d, node g c -> has L (row c) d <-> node g d /\ leads pairs (class_of c) (class_of d).
    Proof.
      intros [Hall [= <-]]%require_passed c d Hc%(all_below_true Hall). unfold get.
      destruct (find _ _) eqn:Hfound; [|easy]. apply (rows_exact _ _ _ Hfound).
    Qed.
  End Closure.

  Context (q : question) (m : merging).
  Notation N := (system_of_graph q g m).

  Lemma in_enabled c n : node g c -> In n (enabled g c)
    <-> exists a, enables N c a /\ number g a = n.
  Proof.
    intros Hc. unfold enabled.
    rewrite (fold_range_adds (In n) (fun e => number g (act (label_on g e)) = n)).
    - setoid_rewrite (proj2 (node_listed Hg c Hc)). split.
      + intros [(e & [] & <-)|[]]. eexists. split; [|reflexivity].
        exists (label_on g e), (edge_target g e). split; [now exists e | reflexivity].
      + intros (a & (l & d & (e & He & Hsource & <- & _) & <-) & <-). eauto.
    - intros e [|b l] _; [reflexivity|]. cbv zeta. fold (label_on g e).
      destruct (equalP (number g (act (label_on g e))) b) as [->|]; simpl; tauto.
  Qed.

  Lemma same_enabled c d :
    node g c -> node g d -> falls (enabled g c) = true -> falls (enabled g d) = true ->
    enabled g c = enabled g d <-> forall a, enables N c a <-> enables N d a.
  Proof.
    intros Hc Hd Hfalls_c Hfalls_d. split.
    - assert (forall u a, enables N u a -> numbered g (number g a) = a) as Hnumbered
        by (intros u a (l & v & (e & He & _ & <- & _) & <-); now apply action_numbered).
      enough (forall u v a, node g u -> node g v -> enabled g u = enabled g v -> enables N u a ->
        enables N v a)
        by (split; eauto).
      intros u v a Hu Hv Hsame Ha.
      assert (In (number g a) (enabled g v)) as (b & Hb & Hab)%in_enabled; auto.
      { rewrite <- Hsame. apply in_enabled; eauto. }
      now rewrite <- (Hnumbered u a), <- Hab, (Hnumbered v b).
    - intros Hsame. apply falls_unique; [assumption..|]. intros n.
      rewrite !in_enabled by assumption. now setoid_rewrite Hsame.
  Qed.

  (** All that the relation asks of a pair without looking at other pairs. *)
  Definition allowed c d :=
    compatible N c d /\ (asked q = Ready -> forall a, enables N c a <-> enables N d a).

  Lemma allowed_trans c d e : allowed c d -> allowed d e -> allowed c e.
  Proof.
    intros [(? & _ & ? & _ & ? & ? & ?) Hcd] [(_ & ? & _ & ? & ? & ? & ?) Hde]. split.
    - repeat split; auto; [congruence | eapply rt_trans; eassumption].
    - intros Hready a. now rewrite Hcd, Hde.
  Qed.

  Theorem has_limits {initial_classes limit} :
    (forall c, node g c -> is_state q (leader m c) = true) ->
    limits g q m initial_classes = Passed limit ->
    forall c d, node g c -> Forall (fun s => has L s d) (limit c) <-> allowed c d.
  Proof.
    intros Hleaders [Hall (initially & Hinitially & [= <-])%bind_passed]%require_passed c d Hc.
    assert (forall u, node g u -> numbered g (number g (key g q m u)) = key g q m u
                                  /\ falls (tl (key g q m u)) = true) as Hkeys
      by (intros u [Hu%same_list_true ?]%(all_below_true Hall)%andb_true_iff; auto).
    assert (node g d -> number g (key g q m d) = number g (key g q m c) <->
      atoms_of q (leader m c) = atoms_of q (leader m d)
      /\ (asked q = Ready -> forall a, enables N c a <-> enables N d a)) as Hkey.
    { intros Hd. destruct (Hkeys c Hc) as [Hc_key Hc_falls], (Hkeys d Hd) as [Hd_key Hd_falls].
      transitivity (key g q m c = key g q m d); [split; congruence|]. clear Hc_key Hd_key.
      unfold key in *. cbn [tl] in *. destruct (asked q);
        try (split; [now intros [= ->] | now intros [-> _]]).
      rewrite <- same_enabled by assumption. intuition congruence. }
    assert (node g d -> Forall (fun s => has L s d) (map snd (filter
        (fun entry => has_merit q (leader m c) (fst entry))
        (map (fun x => (x, select g (fun u => has_merit q (leader m u) x))) (wanted q))))
      <-> forall x, In x (wanted q) -> has_merit q (leader m c) x = true ->
        has_merit q (leader m d) x = true)
      as Hmerits.
    { intros Hd. rewrite <- Forall_forall.
    induction (wanted q) as [|x others IH]; simpl; [split; constructor|].
      rewrite Forall_cons_iff, <- IH. destruct (has_merit q (leader m c) x); [|easy].
      simpl. rewrite Forall_cons_iff, (has_select Hg). tauto. }
    rewrite !Forall_cons_iff, has_group, (has_closure _ _ Hinitially) by assumption.
    unfold allowed. cbn [compatible system_of_graph system_of]. unfold related.
    pose proof (Hleaders c). pose proof (Hleaders d). clear Hkeys Hleaders Hall Hinitially. tauto.
  Qed.
End Rows.
