(** Preorders as rows: for each node, the set of the nodes above it. *)
From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Loops Sets Hints Quotient Paths.
Import ListNotations.
Local Open Scope uint63_scope.

Section Rows.
  Variable g : graph.
  Notation L := (levels g).

  (** For each key, the nodes that have it. *)
  Definition group (key : int -> int) : table set :=
    fold_range 0 (nodes g) (fun c so_far =>
      let k := key c in put k (add L c (get Empty k so_far)) so_far) Nothing.

  (** Adds the rows of the classes above class i, if they are all known. *)
  Fixpoint join i (above : list int) (rows : table set) (row : set) : option set :=
    match above with
    | [] => Some row
    | j :: others =>
        if j =? i then join i others rows row
        else match find j rows with
             | Some more => join i others rows (union L row more)
             | None => None
             end
    end.

  Definition rows_of_classes (class_of : int -> int) (pairs : list (int * int)) from_top :=
    let members := group class_of in
    let above := fold_left (fun so_far pair => push (fst pair) (snd pair) so_far) pairs Nothing in
    fold_left (fun rows i =>
        match join i (get [] i above) rows (get Empty i members) with
        | Some row => put i row rows
        | None => rows
        end) from_top Nothing.

  (** The rows of the reflexive and transitive closure of the pairs. *)
  Definition closure class_of pairs from_top : outcome (int -> set) :=
    let rows := rows_of_classes class_of pairs from_top in
    do _ <- require (all_in 0 (nodes g) (fun c => present (find (class_of c) rows))) (BadHint 2);
    Passed (fun c => get Empty (class_of c) rows).

  (** The numbers of the actions that a node enables, each once and the greatest first. *)
  Definition enabled c :=
    fold_range (first_edge g c) (first_edge g (c + 1)) (fun e so_far =>
      let a := number g (act (label_at g (edge_label g e))) in
      match so_far with b :: _ => if a =? b then so_far else a :: so_far | [] => [a] end) [].

  Fixpoint falls (l : list int) :=
    match l with a :: (b :: _) as rest => (b <? a) && falls rest | _ => true end.

  Variables (q : question) (m : merging).

  (** What related nodes have in common. *)
  Definition key c :=
    atoms_of q (leader m c) :: match asked q with Ready => enabled c | _ => [] end.

  (** For each node, sets whose intersection is what may lie above it, apart from moves. *)
  Definition limits (initial_classes : list int) : outcome (int -> list set) :=
    let is_sound c := let k := key c in is_numbered g k && falls (tl k) in
    do _ <- require (all_in 0 (nodes g) is_sound) (BadHint 3);
    do initially <-
      closure (fun c => class (start q) (leader m c)) (pairs (start q)) initial_classes;
    let alike := group (fun c => number g (key c)) in
    let holders := map (fun x => (x, select g (fun c => has_merit q (leader m c) x))) (wanted q) in
    Passed (fun c =>
      get Empty (number g (key c)) alike :: initially c
      :: map snd (filter (fun entry => has_merit q (leader m c) (fst entry)) holders)).
End Rows.
