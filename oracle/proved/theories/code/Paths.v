(** The nodes that can answer a move, found backwards from the goal, a set at a time. *)
From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Loops Sets Arrows Hints.
Import ListNotations.
Local Open Scope uint63_scope.

Record indexes := {
  all_nodes : set;
  (** For the number of an action, its labels and their edges. *)
  by_action : table (list (label * index));
  (** The internal edges to smaller nodes. *)
  falling : index }.

Section Paths.
  Variable g : graph.
  Notation L := (levels g).

  Definition select (p : int -> bool) :=
    fold_range 0 (nodes g) (fun c found => if p c then add L c found else found) Empty.

  Definition insert_edge e := insert L (edge_source g e) (edge_target g e).

  Definition arrows_by_label :=
    fold_range 0 (edges g) (fun at_position so_far =>
      let e := by_target g at_position in
      put (edge_label g e) (insert_edge e (get no_arrows (edge_label g e) so_far)) so_far) Nothing.

  Definition index_by_action :=
    let arrows := arrows_by_label in
    fold_range 0 (labels g) (fun l =>
      push (number g (act (label_at g l))) (label_at g l, summed L L (get no_arrows l arrows)))
      Nothing.

  Definition falling_arrows :=
    fold_range 0 (edges g) (fun e so_far =>
      if (edge_target g e <? edge_source g e) && is_internal (label_at g (edge_label g e))
      then insert_edge e so_far else so_far) no_arrows.

  Definition indexes_for (how : manner) := {|
    all_nodes := select (fun _ => true);
    by_action := index_by_action;
    falling := summed L L (match how with Directly => no_arrows | _ => falling_arrows end) |}.

  Variable x : indexes.

  (** The nodes with a move, as good as l, into the goal. *)
  Definition before l goal :=
    fold_left (fun found entry =>
        if is_as_good l (fst entry) then sources L L goal (snd entry) found else found)
      (get [] (number g (act l)) (by_action x)) Empty.

  Definition checked_leap round way found news :=
    let far := leap g round way found news in
    if is_empty far then Empty
    else if subset L far way && subset L far (sources L L (union L far news) (falling x) Empty)
    then far else Empty.

  Fixpoint spread (rounds_left : nat) round way found news : outcome set :=
    if is_empty news then Passed found else
    match rounds_left with
    | O => Failed (BadHint 1)
    | S rounds_left =>
        let near := inter L (before {| act := tau; merits := [] |} news) way in
        let news := minus L (union L near (checked_leap round way found news)) found in
        spread rounds_left (round + 1) way (union L found news) news
    end.

  (** The nodes that reach the goal by internal moves within the way. *)
  Definition reaching way goal :=
    let arrived := inter L way goal in spread (fuel g) 0 way arrived arrived.

  (** The nodes that answer a move by l are [along how way] of [towards how l goal]. The first step
      does not depend on the way, so all moves into one goal share it. *)
  Definition towards how l goal : outcome set :=
    match how with
    | Directly => Passed (before l goal)
    | Weakly =>
        do ends <- reaching (all_nodes x) goal;
        if is_internal l then Passed ends else reaching (all_nodes x) (before l ends)
    | AlongTheWay => Passed (if is_internal l then union L goal (before l goal) else before l goal)
    end.

  Definition along how way last : outcome set :=
    match how with AlongTheWay => reaching way last | _ => Passed last end.
End Paths.
