(* The question's transition system in arrays, with those of the second model after the first's. *)

open Proved

module Labels = Numbering.Make (struct
  type t = label

  let equal = same_label

  let hash l =
    let add hash merit = Numbering.mix hash (Hashtbl.hash merit) in
    List.fold_left add (Numbering.hash_list l.act) l.merits
end)

type t = {
  question : question;
  size : int;
  sources : Ints.t;
  labelled : Ints.t;
  targets : Ints.t;
  leaving : Groups.t;
  lists : Numbering.Lists.t;  (** Numbers the actions, and whatever else the checker asks for. *)
  label_list : label array;  (** In the order of the numbers of their actions. *)
  silent : int;  (** The internal label, if the relation passes over it and a move has it; or -1. *)
}

let[@inline] place before i : place = if i < before then (A, i) else (B, i - before)
let[@inline] number before ((side, i) : place) = match side with A -> i | B -> before + i
let state_place (q : question) s = place q.first.states s
let state_number (q : question) s = number q.first.states s
let transition_place (q : question) i = place q.first.transitions i
let transition_number (q : question) i = number q.first.transitions i
let state_count (q : question) = q.first.states + (model_at q B).states
let transition_count (q : question) = q.first.transitions + (model_at q B).transitions

let make q =
  let size = state_count q and count = transition_count q in
  let ends end_of = Ints.init count (fun i -> state_number q (end_of q (transition_place q i))) in
  let sources = ends from and targets = ends to0 in
  let found = Labels.create () and lists = Numbering.Lists.create () in
  let labelled =
    Ints.init count (fun i -> Labels.number found (label_of q (transition_place q i)))
  in
  let labels = Labels.count found in
  let action = Ints.init labels (fun l -> Numbering.Lists.number lists (Labels.key found l).act) in
  let sorted = (Groups.make ~keys:labels labels (Ints.get action)).items in
  let renumbered = Groups.inverse sorted in
  for i = 0 to count - 1 do Ints.set labelled i (Ints.get renumbered (Ints.get labelled i)) done;
  let silent =
    match Labels.find found { act = tau; merits = [] } with
    | Some l when manner_of q.asked <> Directly -> Ints.get renumbered l
    | _ -> -1
  in
  { question = q; size; sources; labelled; targets; lists; silent;
    leaving = Groups.make ~keys:size count (fun i -> Ints.get sources i);
    label_list = Array.init labels (fun l -> Labels.key found (Ints.get sorted l)) }

let[@inline] source t i = Ints.get t.sources i
let[@inline] target t i = Ints.get t.targets i

(* Whether a transition is internal, and stays in its block. *)
let[@inline] is_inert t block i =
  Ints.get t.labelled i = t.silent && Ints.get block (source t i) = Ints.get block (target t i)

(* A label and a block in one number, which sorts by the label. *)
let[@inline] pack label block = (label lsl 31) lor block
let[@inline] packed_label move = move lsr 31
let[@inline] packed_block move = move land 0x7FFFFFFF
let[@inline] move t block i = pack (Ints.get t.labelled i) (Ints.get block (target t i))
