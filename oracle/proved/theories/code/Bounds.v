(** The two halves of a proof: the rows are a simulation, and no simulation is greater. *)
From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Loops Sets Hints Paths.
Import ListNotations.
Local Open Scope uint63_scope.

Section Bounds.
  Variables (k : kind) (g : graph) (x : indexes) (limits : int -> list set) (row : int -> set).
  Notation L := (levels g).
  Notation how := (manner_of k).

  (** ** The rows are a simulation: this is the definition, a row at a time. *)

  Definition rows_are_within_limits :=
    try_each (nodes g) (fun c _ =>
      require (forallb (subset L (row c)) (limits c)) (Incompatible c)) tt.

  (** The label and target of the last edge, and [towards] them. *)
  Definition memo := option (int * int * set).

  Definition recall (last : memo) l d :=
    match last with
    | Some (l', d', found) => if (l =? l') && (d =? d') then Some found else None
    | None => None
    end.

  Definition answer_edge e (last : memo) : outcome memo :=
    let l := edge_label g e in
    let d := edge_target g e in
    let obliged := row (edge_source g e) in
    do found <- match recall last l d with
                | Some found => Passed found
                | None => towards g x how (label_at g l) (row d)
                end;
    do able <- along g x how obliged found;
    do _ <- require (subset L obliged able) (Unanswered e);
    Passed (Some (l, d, found)).

  (** A node answers its own moves, so a row that holds no other needs no check. *)
  Definition moves_are_answered :=
    let alone := select g (fun c => subset L (row c) (add L c Empty)) in
    try_each (edges g) (fun at_position last =>
      let e := by_target g at_position in
      if mem L (edge_source g e) alone then Passed last else answer_edge e last) None.

  Definition rows_are_coupled (column : int -> set) :=
    try_each (nodes g) (fun c _ =>
      do able <- reaching g x (all_nodes x) (column c);
      require (subset L (row c) able) (NotCoupled c)) tt.

  (** ** No simulation is greater: whatever simulates a node of a register is in that register. *)

  Definition evaluate (registers : table set) (f : formula) : outcome set :=
    let value r := get Empty r registers in
    match f with
    | Truth => Passed (all_nodes x)
    | Above c => if c <? nodes g then Passed (fold_left (inter L) (limits c) (all_nodes x))
                 else Failed (BadHint 4)
    | And f1 f2 => Passed (inter L (value f1) (value f2))
    | Or f1 f2 => Passed (union L (value f1) (value f2))
    | Escape f1 =>
        let outside := minus L (all_nodes x) (value f1) in
        match k with
        | Bisimulation | BranchingBisimulation => Passed outside
        | Coupled => reaching g x (all_nodes x) outside
        | _ => Failed NoNegation
        end
    | Modality way l goal =>
        do last <- towards g x how l (value goal); along g x how (value way) last
    end.

  (** On the registers, and the nodes whose rows are known to lack nothing. *)
  Definition execute (i : instruction) (machine : table set * set) : outcome (table set * set) :=
    let (registers, settled) := machine in
    match i with
    | Assign r f => do value <- evaluate registers f; Passed (put r value registers, settled)
    | Settle c r =>
        let value := get Empty r registers in
        do _ <- require (mem L c value && subset L value (row c)) (NotGreatest c);
        Passed (registers, add L c settled)
    end.

  Definition rows_lack_nothing count (instruction_at : int -> instruction) :=
    do machine <- try_each count (fun i => execute (instruction_at i)) (Nothing, Empty);
    try_each (nodes g) (fun c _ => require (mem L c (snd machine)) (NotGreatest c)) tt.
End Bounds.
