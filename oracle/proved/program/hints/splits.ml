(* The formulas of a bisimulation, which its certificate leaves out. The nodes are split, after
   Kanellakis and Smolka and after Groote and Vaandrager, and each block has a formula that denotes
   it. The smallest splitter goes first, so a large one mostly falls apart before its turn. *)

open Proved

(* A run of places in [order], whose marked nodes come first. *)
type block = {
  number : int;
  mutable start : int;
  mutable stop : int;
  mutable marked : int;
  mutable formula : int;
  mutable queued_at : int;  (** The size under which it waits, or 0. *)
}

module Waiting = Map.Make (struct
  type t = int * int

  let compare ((a, b) : t) ((c, d) : t) = if a <> c then Int.compare a c else Int.compare b d
end)

type t = {
  formulas : Formulas.t;
  order : Ints.t;
  place : Ints.t;
  block_of : block array;
  mutable blocks : int;
  mutable waiting : block Waiting.t;
}

let size b = b.stop - b.start

let enqueue t b =
  t.waiting <- Waiting.add (size b, b.number) b (Waiting.remove (b.queued_at, b.number) t.waiting);
  b.queued_at <- size b

let new_block t start stop formula =
  let b = { number = t.blocks; start; stop; marked = 0; formula; queued_at = 0 } in
  t.blocks <- t.blocks + 1;
  for i = start to stop - 1 do t.block_of.(Ints.get t.order i) <- b done;
  enqueue t b

let mark t c =
  let b = t.block_of.(c) and at = Ints.get t.place c in
  let front = b.start + b.marked in
  if at >= front then begin
    let other = Ints.get t.order front in
    Ints.set t.order at other; Ints.set t.place other at;
    Ints.set t.order front c; Ints.set t.place c front;
    b.marked <- b.marked + 1
  end

(* The marked nodes, which the formula denotes, leave their block. *)
let split t b formula =
  let add = Formulas.add t.formulas in
  new_block t b.start (b.start + b.marked) formula;
  b.start <- b.start + b.marked;
  b.formula <- add (And (b.formula, add (Escape formula)));
  enqueue t b

(* The first blocks are the nodes that the initial relation does not tell apart. From the top, each
   is what lies above one of its nodes and in no block before it. *)
let start q (g : graph) (m : merging) initial_classes =
  let depth = Groups.inverse initial_classes and kinds = Numbering.Lists.create () in
  let kind_of c =
    let s = m.leader c in
    let lacks = List.map (fun x -> Bool.to_int (not (has_merit q s x))) (wanted q) in
    Numbering.Lists.number kinds (Ints.get depth (q.start.class0 s) :: atoms_of q s :: lacks)
  in
  let kind = Ints.init g.nodes kind_of and count = Numbering.Lists.count kinds in
  let from_top = Array.init count Fun.id in
  let key = Numbering.Lists.key kinds in
  Array.stable_sort (fun a b -> compare (key a) (key b)) from_top;
  let members = Groups.make ~keys:count g.nodes (Ints.get kind) in
  let none = { number = -1; start = 0; stop = 0; marked = 0; formula = 0; queued_at = 0 } in
  let t =
    { formulas = Formulas.create (); order = members.items; place = Groups.inverse members.items;
      block_of = Array.make g.nodes none; blocks = 0; waiting = Waiting.empty }
  in
  let add = Formulas.add t.formulas and rest = ref Formulas.truth in
  from_top |> Array.iter (fun k ->
      let formula = add (And (!rest, add (Above (Groups.first members k)))) in
      new_block t (Groups.start members k) (Groups.start members (k + 1)) formula;
      rest := add (And (!rest, add (Escape formula))));
  t

(* For each label, those that it is as good as. *)
let answered_labels (g : graph) =
  let action l = g.number (g.label_at l).act in
  let alike = Groups.make ~keys:g.labels g.labels action in
  Array.init g.labels (fun l ->
      let answered = ref [] in
      Groups.iter alike (action l) (fun other ->
          if is_as_good (g.label_at other) (g.label_at l) then answered := other :: !answered);
      !answered)

(* The formulas, and that of each node. It stops once there are as many blocks as [classes]. *)
let find (flat : Flat.t) (g : graph) m ~initial_classes ~classes =
  let t = start flat.question g m initial_classes and answered = answered_labels g in
  let add = Formulas.add t.formulas in
  let entering = Groups.make ~keys:g.nodes g.edges g.edge_target in
  let entering_silently =
    Groups.make ~keys:g.nodes g.edges (fun e ->
        if g.edge_label e = flat.silent then g.edge_target e else -1)
  in
  let mark_what_reaches b =
    let i = ref b.start in
    while !i < b.start + b.marked && b.marked < size b do
      Groups.iter entering_silently (Ints.get t.order !i) (fun e ->
          if t.block_of.(g.edge_source e) == b then mark t (g.edge_source e));
      incr i
    done
  in
  let split_by goal l sources =
    let touched = ref [] in
    sources |> List.iter (fun c ->
        if t.block_of.(c).marked = 0 then touched := t.block_of.(c) :: !touched;
        mark t c);
    let diamond = lazy (add (Modality (Formulas.truth, g.label_at l, goal))) in
    !touched |> List.iter (fun b ->
        mark_what_reaches b;
        if b.marked < size b then
          split t b
            (if flat.silent < 0 then add (And (b.formula, Lazy.force diamond))
             else add (Modality (b.formula, g.label_at l, goal)));
        b.marked <- 0)
  in
  let sources = Array.make g.labels [] in
  let use splitter =
    let goal = splitter.formula and labels = ref [] in
    for i = splitter.start to splitter.stop - 1 do
      Groups.iter entering (Ints.get t.order i) (fun e ->
          let c = g.edge_source e in
          let is_inert = g.edge_label e = flat.silent && t.block_of.(c) == splitter in
          if size t.block_of.(c) > 1 && not is_inert then
            answered.(g.edge_label e) |> List.iter (fun l ->
                if sources.(l) = [] then labels := l :: !labels;
                sources.(l) <- c :: sources.(l)))
    done;
    (* In no particular order, so that a long internal path is not peeled from its far end. *)
    List.sort (fun a b -> Int.compare (Numbering.mix 1 a) (Numbering.mix 1 b)) !labels
    |> List.iter (fun l -> split_by goal l sources.(l); sources.(l) <- [])
  in
  (* A split can make a move no longer inert, so that splitters of the past count again. *)
  let rec run blocks_before =
    if t.blocks < classes then
      match Waiting.min_binding_opt t.waiting with
      | Some (key, b) ->
          t.waiting <- Waiting.remove key t.waiting;
          use b;
          run blocks_before
      | None when t.blocks > blocks_before ->
          Array.iter (enqueue t) t.block_of;
          run t.blocks
      | None -> ()
  in
  run t.blocks;
  let formula = Ints.init g.nodes (fun c -> t.block_of.(c).formula) in
  (t.formulas, Ints.get formula)
