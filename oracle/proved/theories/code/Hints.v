(** What untrusted code tells the checker. The theorems hold whatever it says: a wrong hint can only
    make a check fail. *)
From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Sets.
Import ListNotations.
Local Open Scope uint63_scope.

(** A graph that is said to be the models side by side, with bisimilar states merged into nodes.
    Nodes, edges and labels count from 0. *)
Record graph := {
  nodes : int;
  edges : int;
  labels : int;
  (** The shape of sets of nodes. *)
  levels : list int;
  edge_source : int -> int;
  edge_label : int -> int;
  edge_target : int -> int;
  label_at : int -> label;
  (** The edges of node c go from [first_edge c] to before [first_edge (c + 1)], by action. *)
  first_edge : int -> int;
  (** The edges in the order of targets and labels, and the place of each in that order. *)
  by_target : int -> int;
  position : int -> int;
  (** A numbering of lists, and its inverse. *)
  number : list int -> int;
  numbered : int -> list int;
  (** More rounds than any search needs. *)
  fuel : nat;
  (** Given the round of a search, its way, what it has found and what of that is new: nodes that
      reach those by internal edges to ever smaller nodes. A deep path then takes one round. *)
  leap : int -> set -> set -> set -> set }.

(** Why the graph is that quotient. A transition is inert if it is internal within a node. *)
Record merging := {
  node_of : place -> int;
  leader : int -> place;
  (** The edge of a transition that is not inert. *)
  edge_of : place -> int;
  (** A state at depth 0 is a root. Any other has an inert transition to one of smaller depth. *)
  depth : place -> int;
  descent : place -> place;
  (** A state that is not its own anchor is entered by an inert transition from one with the same
      anchor and a smaller height. *)
  anchor : place -> place;
  height : place -> int;
  ascent : place -> place;
  (** For a root and an edge of its node: such a transition, from a state with that anchor. *)
  witness : place -> int -> place }.

(** Formulas, as a program over registers that hold sets of nodes. *)
Inductive formula :=
  | Truth
  | Above (node : int)
  | And (f g : int)
  | Or (f g : int)
  (** Not f; under coupled simulation, after internal moves. *)
  | Escape (f : int)
  | Modality (way : int) (l : label) (goal : int).

Inductive instruction :=
  | Assign (register : int) (f : formula)
  (** The register holds the node, and nothing but what is claimed to lie above it. *)
  | Settle (node register : int).

Record hints := {
  quotient : graph;
  merged : merging;
  (** The classes of the claim and of the initial preorder, each after those above it. *)
  claimed_classes : list int;
  initial_classes : list int;
  instructions : int;
  instruction_at : int -> instruction;
  (** A member of a set that has one. *)
  pick : set -> int }.

(** Equality, and what else is decided of the things in Meaning.v. *)

Fixpoint same_list (a b : list int) :=
  match a, b with
  | [], [] => true
  | x :: a, y :: b => (x =? y) && same_list a b
  | _, _ => false
  end.

Definition same_merit x y :=
  match x, y with
  | Inside i, Inside j | Outside i, Outside j => i =? j
  | Initial, Initial => true
  | _, _ => false
  end.

Fixpoint same_merits a b :=
  match a, b with
  | [], [] => true
  | x :: a, y :: b => same_merit x y && same_merits a b
  | _, _ => false
  end.

Definition same_label l l' := same_list (act l) (act l') && same_merits (merits l) (merits l').

Definition same_place (s t : place) :=
  match fst s, fst t with A, A | B, B => snd s =? snd t | _, _ => false end.

Definition is_internal l := same_list (act l) tau.

Definition is_as_good l answer :=
  same_list (act answer) (act l)
  && forallb (fun x => existsb (same_merit x) (merits answer)) (merits l).

(** The three ways to answer a move. *)
Inductive manner := Directly | Weakly | AlongTheWay.

Definition manner_of k :=
  match k with
  | Strong | Ready | Backward | Bisimulation => Directly
  | Weak | Coupled => Weakly
  | Branching | BranchingBisimulation => AlongTheWay
  end.
