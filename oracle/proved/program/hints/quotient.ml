(* The graph of the blocks, and why each state is bisimilar to its node. *)

open Proved

(* For sets of so many numbers. *)
let levels_for count =
  let rec grow levels size = if size >= count then levels else grow (size :: levels) (2 * size) in
  grow [] 63

(* Nodes are the blocks in the order of their ranks, so that rows are few intervals. A bisimulation
   has no rows to speak of, and there the order of a search keeps internal paths together. *)
let number_nodes (flat : Flat.t) ({ claim; rows; _ } : Certificate.t) =
  let blocks, block = Refinement.blocks flat claim in
  let keys, rank_of =
    if Option.is_none rows && flat.silent >= 0 then
      let count, component = Cycles.components flat (Ints.make flat.size 0) in
      (count, Ints.get component)
    else (claim.classes, Ints.get claim.class_of)
  in
  let rank = Ints.make blocks (-1) in
  for s = 0 to flat.size - 1 do Ints.set rank (Ints.get block s) (rank_of s) done;
  let sorted = (Groups.make ~keys blocks (Ints.get rank)).items in
  let node_of_block = Ints.make blocks 0 in
  for c = 0 to Ints.length sorted - 1 do Ints.set node_of_block (Ints.get sorted c) c done;
  (Ints.length sorted, Ints.init flat.size (fun s -> Ints.get node_of_block (Ints.get block s)))

(* One state of each component that no inert transition leaves. *)
let roots (flat : Flat.t) node =
  let components, component = Cycles.components flat node in
  let needs_root = Ints.make components 1 and roots = Ints.empty () in
  for i = 0 to Ints.length flat.sources - 1 do
    let c = Ints.get component (Flat.source flat i) in
    if Flat.is_inert flat node i && c <> Ints.get component (Flat.target flat i) then
      Ints.set needs_root c 0
  done;
  for s = 0 to flat.size - 1 do
    let c = Ints.get component s in
    if Ints.get needs_root c = 1 then (Ints.push roots s; Ints.set needs_root c 0)
  done;
  roots

type forest = { distance : Ints.t; by : Ints.t; root : Ints.t }

(* A search from the roots along inert transitions, each from its end [near] to its end [far]. *)
let forest (flat : Flat.t) node roots ~near ~far =
  let inert i = if Flat.is_inert flat node i then near flat i else -1 in
  let onwards = Groups.make ~keys:flat.size (Ints.length flat.sources) inert in
  let distance = Ints.make flat.size (-1) and by = Ints.make flat.size 0 in
  let root = Ints.init flat.size Fun.id and queue = Ints.empty () in
  roots |> Ints.iter (fun s -> Ints.set distance s 0; Ints.push queue s);
  queue |> Ints.iter (fun s ->
      Groups.iter onwards s (fun i ->
          let t = far flat i in
          if Ints.get distance t < 0 then begin
            Ints.set distance t (Ints.get distance s + 1);
            Ints.set by t i;
            Ints.set root t (Ints.get root s);
            Ints.push queue t
          end));
  { distance; by; root }

let make (flat : Flat.t) certificate : graph * merging =
  let q = flat.question and nodes, node = number_nodes flat certificate in
  let roots = roots flat node in
  let down = forest flat node roots ~near:Flat.target ~far:Flat.source in
  let up = forest flat node roots ~near:Flat.source ~far:Flat.target in
  let anchored = Groups.make ~keys:flat.size flat.size (Ints.get up.root) in
  let each_move root f =
    Groups.iter anchored root (fun s ->
        Groups.iter flat.leaving s (fun i -> if not (Flat.is_inert flat node i) then f i))
  in
  let leader = Ints.make nodes 0 in
  roots |> Ints.iter (fun s -> Ints.set leader (Ints.get node s) s);

  let first = Ints.make (nodes + 1) 0 in
  let sources = Ints.empty () and labelled = Ints.empty () and targets = Ints.empty () in
  for c = 0 to nodes - 1 do
    let moves = ref [] in
    each_move (Ints.get leader c) (fun i -> moves := Flat.move flat node i :: !moves);
    List.sort_uniq Int.compare !moves |> List.iter (fun move ->
        Ints.push sources c;
        Ints.push labelled (Flat.packed_label move);
        Ints.push targets (Flat.packed_block move));
    Ints.set first (c + 1) (Ints.length sources)
  done;
  let edges = Ints.length sources and labels = Array.length flat.label_list in
  let move_of e = Flat.pack (Ints.get labelled e) (Ints.get targets e) in
  let edge_of i =
    let c = Ints.get node (Flat.source flat i) in
    Refinement.search move_of (Flat.move flat node i) (Ints.get first c) (Ints.get first (c + 1))
  in

  (* The witness of a root for edge e is at its offset + e. *)
  let offset = Ints.make flat.size 0 and witnesses = Ints.empty () in
  roots |> Ints.iter (fun s ->
      let c = Ints.get node s in
      Ints.set offset s (Ints.length witnesses - Ints.get first c);
      for _ = Ints.get first c to Ints.get first (c + 1) - 1 do Ints.push witnesses 0 done;
      each_move s (fun i -> Ints.set witnesses (Ints.get offset s + edge_of i) i));

  let by_label = (Groups.make ~keys:labels edges (Ints.get labelled)).items in
  let by_target =
    (Groups.make ~item:(Ints.get by_label) ~keys:nodes edges (Ints.get targets)).items
  in
  let position = Groups.inverse by_target and levels = levels_for nodes in
  let linked =
    fold_range 0 edges (fun e found ->
        let c = Ints.get sources e in
        let is_link = Ints.get labelled e = flat.silent && Ints.get targets e = c - 1 in
        if is_link then add levels c found else found)
      Empty
  in
  let of_state table s = Ints.get table (Flat.state_number q s) in
  ( { nodes; edges; labels; levels;
      edge_source = (fun e -> Ints.get sources e);
      edge_label = (fun e -> Ints.get labelled e);
      edge_target = (fun e -> Ints.get targets e);
      label_at = (fun l -> flat.label_list.(l));
      first_edge = (fun c -> Ints.get first c);
      by_target = (fun i -> Ints.get by_target i);
      position = (fun e -> Ints.get position e);
      number = Numbering.Lists.number flat.lists;
      numbered = Numbering.Lists.key flat.lists;
      fuel = fold_range 0 (if flat.silent < 0 then 1 else nodes + 1) (fun _ n -> S n) O;
      leap = Leaps.leap levels linked },
    { node_of = (fun s -> of_state node s);
      leader = (fun c -> Flat.state_place q (Ints.get leader c));
      edge_of = (fun i -> edge_of (Flat.transition_number q i));
      depth = of_state down.distance;
      descent = (fun s -> Flat.transition_place q (of_state down.by s));
      anchor = (fun s -> Flat.state_place q (of_state up.root s));
      height = of_state up.distance;
      ascent = (fun s -> Flat.transition_place q (of_state up.by s));
      witness =
        (fun s e -> Flat.transition_place q (Ints.get witnesses (of_state offset s + e))) } )
