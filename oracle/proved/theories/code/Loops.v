(** Outcomes, loops that need no stack, and tables. *)
From Coq Require Import Lia List Uint63 ZArith ZifyUint63.
Local Open Scope uint63_scope.

(** Why a check failed. The numbers are nodes and edges of the quotient. *)
Inductive failure :=
  | BadHint (check : int)
  | NotSymmetric
  | NoNegation
  | Incompatible (node : int)
  | Unanswered (edge : int)
  | NotCoupled (node : int)
  | NotGreatest (node : int).

Inductive outcome (X : Type) := Passed (x : X) | Failed (why : failure).
Arguments Passed {X}.
Arguments Failed {X}.

Notation "'do' x <- a ; b" := (match a with Passed x => b | Failed why => Failed why end)
  (at level 200, x name, a at level 100, b at level 200).

Definition require (holds : bool) (why : failure) := if holds then Passed tt else Failed why.

Definition nearer (stop i j : int) :=
  (to_Z stop - to_Z i < to_Z stop - to_Z j /\ to_Z i <= to_Z stop)%Z.

Lemma next_is_nearer {stop i} : (i <? stop) = true -> nearer stop (i + 1) i.
Proof. unfold nearer. rewrite ltb_spec. lia. Qed.

Lemma nearer_ends stop : well_founded (nearer stop).
Proof.
  apply (well_founded_lt_compat _ (fun i => Z.to_nat (to_Z stop - to_Z i))). unfold nearer. lia.
Qed.

(** The last argument shows that the loop ends, and is not extracted. *)
Fixpoint count_up {X} (f : int -> X -> X) stop i x (ends : Acc (nearer stop) i) {struct ends} : X :=
  match i <? stop as goes_on return (i <? stop) = goes_on -> X with
  | true => fun less => count_up f stop (i + 1) (f i x) (Acc_inv ends (next_is_nearer less))
  | false => fun _ => x
  end eq_refl.

(** Applies f to each number from [begin] to before [stop]. *)
Definition fold_range {X} begin stop (f : int -> X -> X) (x : X) :=
  count_up f stop begin x (nearer_ends stop begin).

Definition all_in begin stop (p : int -> bool) :=
  fold_range begin stop (fun i so_far => andb so_far (p i)) true.

Definition try_each {X} count (f : int -> X -> outcome X) (x : X) :=
  fold_range 0 count (fun i so_far => do x <- so_far; f i x) (Passed x).

(** A digital search tree: the bits of a key, two at a time and lowest first, lead to it. *)
Inductive tree (X : Type) := Nothing | Entry (key : int) (value : X) (t0 t1 t2 t3 : tree X).
Arguments Nothing {X}.
Arguments Entry {X}.

Notation by_digit path x0 x1 x2 x3 :=
  (if path land 2 =? 0 then if path land 1 =? 0 then x0 else x1
   else if path land 1 =? 0 then x2 else x3).

Fixpoint find_along {X} path key (t : tree X) : option X :=
  match t with
  | Nothing => None
  | Entry k value t0 t1 t2 t3 =>
      if k =? key then Some value else find_along (path >> 2) key (by_digit path t0 t1 t2 t3)
  end.

Fixpoint put_along {X} path key (x : X) (t : tree X) : tree X :=
  match t with
  | Nothing => Entry key x Nothing Nothing Nothing Nothing
  | Entry k value t0 t1 t2 t3 =>
      if k =? key then Entry k x t0 t1 t2 t3
      else by_digit path
        (Entry k value (put_along (path >> 2) key x t0) t1 t2 t3)
        (Entry k value t0 (put_along (path >> 2) key x t1) t2 t3)
        (Entry k value t0 t1 (put_along (path >> 2) key x t2) t3)
        (Entry k value t0 t1 t2 (put_along (path >> 2) key x t3))
  end.

(** A table has a tree for each 64 consecutive keys, which thus lie together in memory. *)
Definition table X := tree (tree X).

Definition page {X} number (t : table X) :=
  match find_along number number t with Some entries => entries | None => Nothing end.

Definition find {X} key (t : table X) := find_along key key (page (key >> 6) t).
Definition put {X} key (x : X) (t : table X) : table X :=
  put_along (key >> 6) (key >> 6) (put_along key key x (page (key >> 6) t)) t.
Definition get {X} (default : X) key t := match find key t with Some x => x | None => default end.
Definition push {X} key (x : X) t := put key (x :: get nil key t) t.
