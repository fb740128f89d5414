(** Checks that the hints describe a graph, and that each state is bisimilar to its node: branching
    bisimilar, if the relation passes over internal moves. All else is then checked on the graph. *)
From Coq Require Import Bool List Uint63.
From Simrel Require Import Meaning Loops Sets Hints.
Local Open Scope uint63_scope.

Section Graph.
  Variable g : graph.

  Definition edge_is_listed e :=
    let c := edge_source g e in
    (c <? nodes g) && (edge_target g e <? nodes g) && (edge_label g e <? labels g)
    && (first_edge g c <=? e) && (e <? first_edge g (c + 1))
    && (by_target g e <? edges g) && (position g e <? edges g) && (by_target g (position g e) =? e).

  Definition all_edges_of c := all_in (first_edge g c) (first_edge g (c + 1)).

  Definition node_is_listed c :=
    mem (levels g) c Full && all_edges_of c (fun e => (e <? edges g) && (edge_source g e =? c)).

  Definition is_numbered key := same_list (numbered g (number g key)) key.

  Definition is_graph :=
    all_in 0 (edges g) edge_is_listed && all_in 0 (nodes g) node_is_listed
    && all_in 0 (labels g) (fun l => is_numbered (act (label_at g l))).
End Graph.

Section Quotient.
  Variables (q : question) (claim : preorder) (g : graph) (m : merging).

  Definition all_places (count : model -> int) (p : place -> bool) :=
    all_in 0 (count (model_at q A)) (fun i => p (A, i))
    && all_in 0 (count (model_at q B)) (fun i => p (B, i)).

  Definition is_inert i :=
    match manner_of (asked q) with
    | Directly => false
    | _ => (node_of m (from q i) =? node_of m (to q i)) && is_internal (label_of q i)
    end.

  Definition is_edge_of i e :=
    (edge_source g e =? node_of m (from q i)) && (edge_target g e =? node_of m (to q i))
    && same_label (label_at g (edge_label g e)) (label_of q i).

  Definition transition_is_kept i :=
    is_state q (from q i) && is_state q (to q i)
    && (is_inert i || let e := edge_of m i in (e <? edges g) && is_edge_of i e).

  Definition is_like_leader s :=
    let t := leader m (node_of m s) in
    (atoms_of q s =? atoms_of q t) && (class claim s =? class claim t)
    && (class (start q) s =? class (start q) t)
    && forallb (fun x => Bool.eqb (has_merit q s x) (has_merit q t x)) (wanted q).

  Definition is_anchored s :=
    same_place (anchor m s) s
    || let i := ascent m s in
       is_transition q i && is_inert i && same_place (to q i) s
       && same_place (anchor m (from q i)) (anchor m s) && (height m (from q i) <? height m s).

  Definition has_all_edges s :=
    if depth m s =? 0 then
      all_edges_of g (node_of m s) (fun e =>
        let i := witness m s e in
        is_transition q i && is_edge_of i e && same_place (anchor m (from q i)) s)
    else
      let i := descent m s in
      is_transition q i && is_inert i && same_place (from q i) s && (depth m (to q i) <? depth m s).

  Definition state_is_kept s :=
    (node_of m s <? nodes g) && is_like_leader s && is_anchored s && has_all_edges s.

  Definition is_quotient :=
    all_places transitions transition_is_kept && all_places states state_is_kept
    && all_in 0 (nodes g) (fun c => is_state q (leader m c)).
End Quotient.
