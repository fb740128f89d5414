From Coq Require Import Bool Lia List Uint63 ZArith ZifyBool ZifyUint63.
From Simrel Require Import Loops.
Import ListNotations.
Local Open Scope uint63_scope.

Definition within begin stop i := (begin <=? i) = true /\ (i <? stop) = true.

Lemma within_0 stop i : within 0 stop i <-> (i <? stop) = true.
Proof. unfold within. lia. Qed.

Lemma below_ends : well_founded (fun i j => (i <? j) = true).
Proof. apply (well_founded_lt_compat _ (fun i => Z.to_nat (to_Z i))). lia. Qed.

(** Takes apart what says that a run of checks passed. *)
Lemma bind_passed {X Y} (a : outcome X) (f : X -> outcome Y) y :
  (do x <- a; f x) = Passed y -> exists x, a = Passed x /\ f x = Passed y.
Proof. destruct a; [eauto | discriminate]. Qed.

Lemma require_passed {X} holds why (rest : outcome X) y :
  (do _ <- require holds why; rest) = Passed y -> holds = true /\ rest = Passed y.
Proof. destruct holds; [auto | discriminate]. Qed.

(** An invariant speaks of the numbers that have been seen. *)
Lemma fold_range_invariant {X} (P : list int -> X -> Prop) begin stop f x :
  P [] x ->
  (forall seen i y, within begin stop i -> P seen y -> P (i :: seen) (f i y)) ->
  exists seen, (forall i, In i seen <-> within begin stop i) /\ P seen (fold_range begin stop f x).
Proof.
  intros Hstart Hstep. unfold fold_range.
  enough (forall i ends seen y, (begin <=? i) = true -> P seen y ->
    (forall j, In j seen <-> within begin stop j /\ (j <? i) = true) ->
    exists all, (forall j, In j all <-> within begin stop j) /\ P all (count_up f stop i y ends))
      as Hall.
  { apply Hall with (seen := []); [lia | assumption | unfold within; simpl; lia]. }
  intros i. induction i as [i IH] using (well_founded_ind (nearer_ends stop)).
  intros [ends] seen y Hbegin HP Hseen. simpl.
  generalize (@next_is_nearer stop i). destruct (i <? stop) eqn:Hless; intros Hnext.
  - apply IH with (seen := i :: seen); [auto | lia | now apply Hstep |].
    intros j. simpl. rewrite Hseen. unfold within. lia.
  - exists seen. split; [|assumption]. intros j. rewrite Hseen. unfold within. lia.
Qed.

Lemma fold_range_keeps {X} (P : X -> Prop) begin stop f x :
  P x -> (forall i y, within begin stop i -> P y -> P (f i y)) -> P (fold_range begin stop f x).
Proof.
  intros. now destruct (fold_range_invariant (fun _ => P) begin stop f x) as (? & ? & ?); auto.
Qed.

(** For a loop in which each step adds something. *)
Lemma fold_range_adds {X} (has : X -> Prop) (adds : int -> Prop) begin stop f x :
  (forall i y, within begin stop i -> has (f i y) <-> adds i \/ has y) ->
  has (fold_range begin stop f x) <-> (exists i, within begin stop i /\ adds i) \/ has x.
Proof.
  intros Hstep.
  destruct (fold_range_invariant (fun seen y => has y <-> Exists adds seen \/ has x) begin stop f x)
    as (seen & Hseen & ->).
  - rewrite Exists_nil. tauto.
  - intros seen i y Hi Hy. rewrite Hstep, Exists_cons by assumption. tauto.
  - rewrite Exists_exists. now setoid_rewrite Hseen.
Qed.

Lemma fold_left_adds {X I} (has : X -> Prop) (adds : I -> Prop) f :
  (forall i y, has (f y i) <-> adds i \/ has y) ->
  forall l x, has (fold_left f l x) <-> (exists i, In i l /\ adds i) \/ has x.
Proof.
  intros Hstep l. setoid_rewrite <- Exists_exists. induction l as [|i l IH]; intros x; simpl.
  - rewrite Exists_nil. tauto.
  - rewrite IH, Hstep, Exists_cons. tauto.
Qed.

Lemma all_in_true {begin stop p} :
  all_in begin stop p = true -> forall i, within begin stop i -> p i = true.
Proof.
  unfold all_in. intros Hall i Hi. destruct (p i) eqn:Hp; [reflexivity|]. rewrite <- Hall. symmetry.
  apply (fold_range_adds (fun b => b = false) (fun j => p j = false)); [|eauto].
  intros j y _. rewrite andb_false_iff. tauto.
Qed.

Lemma all_below_true {stop p} :
  all_in 0 stop p = true -> forall i, (i <? stop) = true -> p i = true.
Proof. intros Hall i Hi. now apply (all_in_true Hall), within_0. Qed.

Lemma try_each_invariant {X} (P : list int -> X -> Prop) {count f x result} :
  try_each count f x = Passed result -> P [] x ->
  (forall seen i y z, (i <? count) = true -> P seen y -> f i y = Passed z -> P (i :: seen) z) ->
  exists seen, (forall i, In i seen <-> (i <? count) = true) /\ P seen result.
Proof.
  intros Hpassed Hstart Hstep.
  destruct (fold_range_invariant (fun seen o => forall y, o = Passed y -> P seen y) 0 count
              (fun i so_far => do y <- so_far; f i y) (Passed x)) as (seen & Hseen & HP).
  - now intros y [= <-].
  - intros seen i o Hi%within_0 Ho z (y & Hy & Hz)%bind_passed. eauto.
  - exists seen. setoid_rewrite <- within_0. auto.
Qed.

Lemma try_each_passed {count f result} :
  try_each count (fun i (_ : unit) => f i) tt = Passed result ->
  forall i, (i <? count) = true -> f i = Passed tt.
Proof.
  intros Hpassed.
  destruct (try_each_invariant (fun seen _ => Forall (fun i => f i = Passed tt) seen) Hpassed)
    as (seen & Hseen & Hall); [constructor | intros seen i y [] _ Hy Hf; now constructor |].
  intros i Hi%Hseen. revert i Hi. now apply Forall_forall.
Qed.

Lemma required holds why : require holds why = Passed tt -> holds = true.
Proof. now destruct holds. Qed.

Lemma equalP i j : reflect (i = j) (i =? j).
Proof. apply iff_reflect. symmetry. apply eqb_spec. Qed.

Lemma find_put_along {X} key other (x : X) t :
  find_along key key (put_along other other x t)
  = if other =? key then Some x else find_along key key t.
Proof.
  enough (forall path own, (other = key -> own = path) ->
    find_along path key (put_along own other x t)
    = if other =? key then Some x else find_along path key t) by auto.
  induction t as [|k value t0 IH0 t1 IH1 t2 IH2 t3 IH3]; intros path own Hpath; simpl.
  - now destruct (other =? key), (path land 2 =? 0), (path land 1 =? 0).
  - destruct (eqbP k other) as [->%to_Z_inj|Hk]; simpl; [now destruct (other =? key)|].
    assert (other = key -> own >> 2 = path >> 2) as Hnext by (intros Heq; now rewrite Hpath).
    destruct (eqbP other key) as [Heq%to_Z_inj|_].
    + rewrite (Hpath Heq) in *. subst other. assert ((k =? key) = false) as Hne by lia.
      destruct (path land 2 =? 0) eqn:H2, (path land 1 =? 0) eqn:H1; simpl; rewrite Hne, H2, H1;
        auto.
    + destruct (own land 2 =? 0), (own land 1 =? 0); simpl;
        destruct (k =? key), (path land 2 =? 0), (path land 1 =? 0); auto.
Qed.

Lemma find_put {X} key other (x : X) t :
  find key (put other x t) = if other =? key then Some x else find key t.
Proof.
  unfold find, put. unfold page at 1. rewrite find_put_along.
  destruct (equalP (other >> 6) (key >> 6)) as [->|]; [apply find_put_along|].
  now destruct (equalP other key) as [->|].
Qed.

Lemma get_put {X} (default : X) key other x t :
  get default key (put other x t) = if other =? key then x else get default key t.
Proof. unfold get. rewrite find_put. now destruct (other =? key). Qed.

Lemma in_push {X} (y x : X) key other t :
  In y (get [] key (push other x t)) <-> other = key /\ x = y \/ In y (get [] key t).
Proof. unfold push. rewrite get_put. destruct (equalP other key) as [->|]; simpl; tauto. Qed.
