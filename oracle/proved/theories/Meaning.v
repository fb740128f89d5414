(** What the checker's verdicts mean. Theorems.v speaks only of the words that are defined here, so
    these two files are all that a reader has to hold against a textbook.

    [int] is a machine number, a function to [Prop] is a set, and [incl] is inclusion of lists. *)
From Coq Require Import Bool List Relations Uint63.
Import ListNotations.
Local Open Scope uint63_scope.

(** * The relations, on any transition system *)

(** An action is the list of its parts, each a numbered name: "send|log" has two, and the unnamed
    step none. *)
Definition action := list int.
Definition tau : action := [0].

(** What an answer must have if the state or move that it answers has it. *)
Inductive merit := Inside (set : int) | Outside (set : int) | Initial.

Record label := { act : action; merits : list merit }.
Definition internal (l : label) := act l = tau.
Definition as_good (l answer : label) := act answer = act l /\ incl (merits l) (merits answer).

Record system (state : Type) := {
  move : state -> label -> state -> Prop;
  (** The pairs that a relation may hold at all. *)
  compatible : state -> state -> Prop }.
Arguments move {state}.
Arguments compatible {state}.

Inductive kind :=
  Strong | Ready | Backward | Bisimulation | Weak | Coupled | Branching | BranchingBisimulation.

Section Relations.
  Context {state : Type} (M : system state).

  (** t has a move, as good as l, into the goal. *)
  Definition steps (l : label) (goal : state -> Prop) (t : state) :=
    exists l' t', move M t l' t' /\ as_good l l' /\ goal t'.

  (** Zero or more internal moves lead from t to the goal, within the way, both ends included. *)
  Inductive reaches (way goal : state -> Prop) : state -> Prop :=
  | arrived t : way t -> goal t -> reaches way goal t
  | onwards t l u : way t -> move M t l u -> internal l -> reaches way goal u -> reaches way goal t.

  Definition anywhere (_ : state) := True.

  (** t answers a move by l, and ends in the goal. *)
  Definition answers (k : kind) (way : state -> Prop) (l : label) (goal : state -> Prop) t :=
    match k with
    | Strong | Ready | Backward | Bisimulation => steps l goal t
    | Weak | Coupled =>
        reaches anywhere (steps l (reaches anywhere goal)) t
        \/ internal l /\ reaches anywhere goal t
    | Branching | BranchingBisimulation =>
        reaches way (fun u => steps l goal u \/ internal l /\ goal u) t
    end.

  Definition enables (s : state) (a : action) := exists l s', move M s l s' /\ act l = a.

  Definition besides (k : kind) (R : state -> state -> Prop) (s t : state) :=
    match k with
    | Ready => forall a, enables s a <-> enables t a
    | Coupled => reaches anywhere (fun u => R u s) t
    | Bisimulation | BranchingBisimulation => R t s
    | Strong | Backward | Weak | Branching => True
    end.

  (** [R s] is the set of the states above s. *)
  Definition is_simulation (k : kind) (R : state -> state -> Prop) :=
    forall s t, R s t ->
      compatible M s t
      /\ (forall l s', move M s l s' -> answers k (R s) l (R s') t)
      /\ besides k R s t.

  (** The greatest simulation: t simulates s. *)
  Definition greatest (k : kind) (s t : state) := exists R, is_simulation k R /\ R s t.
End Relations.

(** * What the files and the flags say *)

(** [Inf true i] is Inf(i), and [Inf false i] is Inf(!i). *)
Inductive condition :=
  | Always | Never | Inf (inside : bool) (set : int) | Fin (inside : bool) (set : int)
  | Both (c d : condition) | Either (c d : condition).

(** Accepting states and transitions are those in set 0, and Buchi's condition is Inf(0). *)
Inductive acceptance := NoAcceptance | FiniteWords | InfiniteRuns (c : condition).

(** States and transitions count from 0. *)
Record model := {
  states : int;
  transitions : int;
  source : int -> int;
  action_of : int -> action;
  target : int -> int;
  (** Two states have the same number if they have the same atoms. *)
  atoms : int -> int;
  (** [None] if no state is initial. *)
  initial : option (int -> bool);
  accepts : acceptance;
  state_marks : int -> list int;
  (** [None] if no transition has marks. *)
  transition_marks : option (int -> list int) }.

(** A state or transition of the first model or of the second. *)
Inductive side := A | B.
Definition place := (side * int)%type.

(** Classes of states, and pairs of classes that generate a preorder. *)
Record preorder := { class : place -> int; pairs : list (int * int) }.
Definition related (p : preorder) (s t : place) :=
  clos_refl_trans int (fun i j => In (i, j) (pairs p)) (class p s) (class p t).

Record question := {
  asked : kind;
  first : model;
  second : option model;
  (** What --tau covers: whole actions, and parts of actions. *)
  hides_action : action -> bool;
  hides_part : int -> bool;
  (** That of --initial, or one with a single class. *)
  start : preorder }.

(** * From a question to one transition system *)

Definition no_model := {|
  states := 0; transitions := 0; source i := 0; action_of i := []; target i := 0; atoms s := 0;
  initial := None; accepts := NoAcceptance; state_marks s := []; transition_marks := None |}.

Definition present {X} (x : option X) := if x then true else false.

Fixpoint wanted_by (c : condition) : list merit :=
  match c with
  | Always | Never => []
  | Inf true i | Fin false i => [Inside i]
  | Fin true i | Inf false i => [Outside i]
  | Both c d | Either c d => wanted_by c ++ wanted_by d
  end.

(** Where every run accepts, each state and move is as good as can be. *)
Definition earns (m : model) (marks : list int) (x : merit) :=
  match x, accepts m with
  | Initial, _ => false
  | _, (NoAcceptance | InfiniteRuns Always) => true
  | Inside i, _ => existsb (eqb i) marks
  | Outside i, _ => negb (existsb (eqb i) marks)
  end.

(** A model with neither acceptance nor an initial state starts everywhere. *)
Definition is_initial (m : model) (s : int) :=
  match initial m, accepts m with
  | Some listed, _ => listed s
  | None, NoAcceptance => true
  | None, _ => false
  end.

Section Question.
  Variable q : question.

  Definition model_at (x : side) :=
    match x, second q with A, _ => first q | B, Some m => m | B, None => no_model end.
  Definition is_state (s : place) := snd s <? states (model_at (fst s)).
  Definition is_transition (i : place) := snd i <? transitions (model_at (fst i)).

  Definition is_backward := match asked q with Backward => true | _ => false end.

  (** Under the branching relations the unnamed step is internal too. *)
  Definition hide (a : action) : action :=
    match a, asked q with
    | [], (Branching | BranchingBisimulation) => tau
    | [], _ => []
    | _, _ =>
        if hides_action q a then tau
        else match filter (fun part => negb (hides_part q part)) a with [] => tau | rest => rest end
    end.

  (** The merits that count. Read backwards, a finite word ends in an initial state. *)
  Definition wanted : list merit :=
    let of_model m :=
      match accepts m with
      | NoAcceptance => []
      | FiniteWords => if is_backward then [] else [Inside 0]
      | InfiniteRuns c => wanted_by c
      end in
    (if is_backward then [Initial] else []) ++ of_model (model_at A) ++ of_model (model_at B).

  Definition has_marked_moves :=
    present (transition_marks (model_at A)) || present (transition_marks (model_at B)).
  (** Between two models, the marks of a state then go to the transitions that leave it. *)
  Definition marks_leave_states := has_marked_moves && present (second q).

  Definition has_merit (s : place) (x : merit) :=
    let m := model_at (fst s) in
    match x with
    | Initial => is_initial m (snd s)
    | _ => negb marks_leave_states && earns m (state_marks m (snd s)) x
    end.

  Definition marks_of (m : model) (i : int) :=
    (if marks_leave_states then state_marks m (source m i) else [])
    ++ match transition_marks m with Some marks => marks i | None => [] end.

  Definition label_of (i : place) : label :=
    let m := model_at (fst i) in
    {| act := hide (action_of m (snd i));
       merits := if has_marked_moves then filter (earns m (marks_of m (snd i))) wanted else [] |}.

  (** Backward simulation reverses the transitions. *)
  Definition from (i : place) : place :=
    (fst i, (if is_backward then target else source) (model_at (fst i)) (snd i)).
  Definition to (i : place) : place :=
    (fst i, (if is_backward then source else target) (model_at (fst i)) (snd i)).

  Definition atoms_of (s : place) := atoms (model_at (fst s)) (snd s).

  (** The models side by side. *)
  Definition system_of : system place := {|
    move s l t := exists i, is_transition i = true /\ from i = s /\ label_of i = l /\ to i = t;
    compatible s t :=
      is_state s = true /\ is_state t = true
      /\ atoms_of s = atoms_of t
      /\ (forall x, In x wanted -> has_merit s x = true -> has_merit t x = true)
      /\ related (start q) s t |}.

  (** t simulates s, under the relation that is asked for. *)
  Definition simulates (s t : place) := greatest system_of (asked q) s t.

  (** Read backwards, a finite word starts in an accepting state, and any other run anywhere. *)
  Definition is_start (s : place) :=
    let m := model_at (fst s) in
    is_state s &&
    match is_backward, accepts m with
    | false, _ => is_initial m (snd s)
    | true, FiniteWords => existsb (eqb 0) (state_marks m (snd s))
    | true, _ => true
    end.

  (** Each start of the model x is simulated by a start of the model y. *)
  Definition is_simulated_by (x y : side) :=
    forall s, is_start (x, s) = true -> exists t, is_start (y, t) = true /\ simulates (x, s) (y, t).
End Question.
