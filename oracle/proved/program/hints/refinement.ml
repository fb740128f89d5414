(* Splits the claimed classes into blocks of (branching) bisimilar states, by signatures: the moves
   that a state has after inert transitions, with blocks for targets. Few rounds suffice as a rule,
   since the classes are nearly those blocks. If not, only the cycles of inert transitions merge. *)

module Signatures = Numbering.Make (struct
  type t = int * int array

  let equal ((block, a) : t) ((other, b) : t) =
    block = other && Array.length a = Array.length b && Array.for_all2 Int.equal a b

  let hash (block, moves) = Array.fold_left Numbering.mix block moves
end)

exception Too_slow

let sorted moves = Array.of_list (List.sort_uniq Int.compare moves)

(* The first place from [low] to [high] at which [item] is at least [wanted]. *)
let rec search item (wanted : int) low high =
  if low >= high then low
  else
    let middle = (low + high) / 2 in
    if item middle < wanted then search item wanted (middle + 1) high
    else search item wanted low middle

let holds moves move =
  let at = search (Array.get moves) move 0 (Array.length moves) in
  at < Array.length moves && moves.(at) = move

(* The number of blocks, and the block of each state. *)
let blocks (flat : Flat.t) (claim : Order.t) =
  let transitions = Ints.length flat.sources in
  let block = Ints.init flat.size (Ints.get claim.class_of) in
  let components, component = Cycles.components flat block in
  let members = Groups.make ~keys:components flat.size (Ints.get component) in
  let block_of c = Ints.get block (Groups.first members c) in
  let sizes = Ints.make claim.classes 0 and is_dirty = Ints.make claim.classes 1 in
  for c = 0 to components - 1 do Ints.increase sizes (block_of c) 1 done;
  let signature = Ints.make components (-1) and has_moved = Ints.make flat.size 0 in
  let budget = ref (10_000_000 + (30 * (flat.size + transitions))) in
  let spend work = budget := !budget - work; if !budget < 0 then raise Too_slow in

  let signature_of found c =
    let own = ref [] and behind = ref [] in
    Groups.iter members c (fun s ->
        spend (1 + Groups.size flat.leaving s);
        Groups.iter flat.leaving s (fun i ->
            if not (Flat.is_inert flat block i) then own := Flat.move flat block i :: !own
            else
              let next = Ints.get component (Flat.target flat i) in
              if next <> c then behind := Ints.get signature next :: !behind));
    let moves_of number = snd (Signatures.key found number) in
    match List.sort_uniq Int.compare !behind with
    | [ only ] when List.for_all (holds (moves_of only)) !own -> only
    | several ->
        let add all number =
          spend (Array.length (moves_of number));
          Array.fold_left (Fun.flip List.cons) all (moves_of number)
        in
        Signatures.number found (block_of c, sorted (List.fold_left add !own several))
  in

  (* The largest part of a block keeps its number. Returns whether a block was split. *)
  let round () =
    let found = Signatures.create () and counts = Ints.empty () and before = Ints.length sizes in
    for c = 0 to components - 1 do
      let b = block_of c in
      let may_split = Ints.get is_dirty b = 1 && Ints.get sizes b > 1 in
      let number = if may_split then signature_of found c else -1 in
      Ints.set signature c number;
      if number = Ints.length counts then Ints.push counts 0;
      if number >= 0 then Ints.increase counts number 1
    done;
    let largest = Ints.make before (-1) and old_block number = fst (Signatures.key found number) in
    for number = 0 to Ints.length counts - 1 do
      let best = Ints.get largest (old_block number) in
      if best < 0 || Ints.get counts number > Ints.get counts best then
        Ints.set largest (old_block number) number
    done;
    let new_block =
      Ints.init (Ints.length counts) (fun number ->
          let b = old_block number and count = Ints.get counts number in
          if Ints.get largest b = number then (Ints.set sizes b count; b)
          else (Ints.push sizes count; Ints.push is_dirty 0; Ints.length sizes - 1))
    in
    for s = 0 to flat.size - 1 do
      let number = Ints.get signature (Ints.get component s) in
      let moves = number >= 0 && Ints.get new_block number <> Ints.get block s in
      Ints.set has_moved s (Bool.to_int moves);
      if moves then Ints.set block s (Ints.get new_block number)
    done;
    Ints.length sizes > before
  in

  let mark_dirty () =
    spend ((flat.size + transitions) / 8);
    for b = 0 to Ints.length is_dirty - 1 do Ints.set is_dirty b 0 done;
    for i = 0 to transitions - 1 do
      let s = Flat.source flat i in
      if Ints.get has_moved s + Ints.get has_moved (Flat.target flat i) > 0 then
        Ints.set is_dirty (Ints.get block s) 1
    done
  in
  try
    while round () do mark_dirty () done;
    (Ints.length sizes, block)
  with Too_slow -> (components, component)
