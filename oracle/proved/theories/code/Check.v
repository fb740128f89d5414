(** The two functions that the program calls. Theorems.v says what their results mean. *)
From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Loops Sets Hints Quotient Paths Rows Bounds.
Import ListNotations.
Local Open Scope uint63_scope.

Section Check.
  Variables (q : question) (claim : preorder) (h : hints).
  Notation g := (quotient h).
  Notation m := (merged h).
  Notation L := (levels g).

  Definition class_of c := class claim (leader m c).

  (** What the relation asks besides answers. Ready sets are among the limits. *)
  Definition check_besides x row : outcome unit :=
    match asked q with
    | Bisimulation | BranchingBisimulation =>
        require (forallb (fun pair => fst pair =? snd pair) (pairs claim)) NotSymmetric
    | Coupled =>
        let flipped :=
          fold_left (fun so_far pair => (snd pair, fst pair) :: so_far) (pairs claim) [] in
        do column <- closure g class_of flipped (rev' (claimed_classes h));
        rows_are_coupled g x row column
    | _ => Passed tt
    end.

  (** Passes, with the rows of the nodes, only if the claim is the greatest simulation. *)
  Definition check_preorder : outcome (int -> set) :=
    do _ <- require (is_graph g) (BadHint 5);
    do _ <- require (is_quotient q claim g m) (BadHint 6);
    do row <- closure g class_of (pairs claim) (claimed_classes h);
    do limit <- limits g q m (initial_classes h);
    let x := indexes_for g (manner_of (asked q)) in
    do _ <- rows_are_within_limits g limit row;
    do _ <- moves_are_answered (asked q) g x row;
    do _ <- check_besides x row;
    do _ <- rows_lack_nothing (asked q) g x limit row (instructions h) (instruction_at h);
    Passed row.

  Definition starts_of side :=
    fold_range 0 (states (model_at q side)) (fun s found =>
      if is_start q (side, s) then add L (node_of m (side, s)) found else found) Empty.

  (** Whether each start of the model x lies below a start of the model y. *)
  Definition decide (row : int -> set) x y : outcome bool :=
    let starts := starts_of y in
    try_each (states (model_at q x)) (fun s so_far =>
      if so_far && is_start q (x, s) then
        let above := inter L (row (node_of m (x, s))) starts in
        if is_empty above then Passed false
        else do _ <- require (mem L (pick h above) above) (BadHint 7); Passed true
      else Passed so_far) true.

  (** Whether B simulates A, and whether A simulates B. *)
  Definition check_comparison : outcome (bool * bool) :=
    do row <- check_preorder;
    do forth <- decide row A B;
    do back <- decide row B A;
    Passed (forth, back).
End Check.
