(* All that the proved checker needs besides the question and the claim. Nothing in this folder is
   trusted, but each function that it hands over must always give the same answer. *)

open Proved
open Refusal

(* The classes, each after those above it: Kahn's algorithm. [None] if the pairs have a cycle. *)
let from_top classes pairs =
  let pairs = Array.of_list pairs and waiting = Ints.make classes 0 and sorted = Ints.empty () in
  let upper i = if fst pairs.(i) = snd pairs.(i) then -1 else snd pairs.(i) in
  let below = Groups.make ~keys:classes (Array.length pairs) upper in
  below.items |> Ints.iter (fun i -> Ints.increase waiting (fst pairs.(i)) 1);
  let ready = Ints.empty () in
  for i = 0 to classes - 1 do if Ints.get waiting i = 0 then Ints.push ready i done;
  while Ints.length ready > 0 do
    let j = Ints.pop ready in
    Ints.push sorted j;
    Groups.iter below j (fun i ->
        let lower = fst pairs.(i) in
        Ints.increase waiting lower (-1);
        if Ints.get waiting lower = 0 then Ints.push ready lower)
  done;
  if Ints.length sorted = classes then Some sorted else None

let to_list ints = List.init (Ints.length ints) (Ints.get ints)

let rec pick levels set =
  match levels with
  | half :: rest -> if is_empty (low set) then half + pick rest (high set) else pick rest (low set)
  | [] -> fold_range 0 63 (fun i found -> if bit (bits set) i then i else found) 0

(* The number of classes that have states. Rejects one whose states differ in more than moves. *)
let count_classes q ~name (claim : Order.t) =
  let first = Ints.make claim.classes (-1) and count = ref 0 and wanted = wanted q in
  for number = 0 to Flat.state_count q - 1 do
    let i = Ints.get claim.class_of number in
    if Ints.get first i < 0 then (Ints.set first i number; incr count);
    let s = Flat.state_place q (Ints.get first i) and t = Flat.state_place q number in
    let differ = refuse Rejected "not a simulation: %s and %s are in one class, but differ in %s" in
    if atoms_of q s <> atoms_of q t then differ (name s) (name t) "their atoms";
    if q.start.class0 s <> q.start.class0 t then differ (name s) (name t) "the initial order";
    if List.exists (fun x -> has_merit q s x <> has_merit q t x) wanted then
      differ (name s) (name t) "acceptance, or in being initial"
  done;
  !count

let make q ~name ~(initial : Order.t option) copies (certificate : Certificate.t) : hints =
  let claim = certificate.claim in
  let initial_classes =
    match from_top (Option.fold initial ~none:1 ~some:(fun o -> o.Order.classes)) q.start.pairs with
    | Some sorted -> sorted
    | None -> refuse Bad_input "the initial order has a cycle: merge its classes"
  in
  let claimed_classes =
    match from_top claim.classes claim.pairs with
    | Some sorted -> sorted
    | None -> refuse Rejected "the order has a cycle, so its classes are not distinct"
  in
  let classes = count_classes q ~name claim and flat = Flat.make q in
  let quotient, merged = Quotient.make flat certificate in
  let formulas, row_of =
    match (certificate.rows, q.asked) with
    | Some rows, _ ->
        let formulas, places = Formulas.of_certificate q merged copies certificate.formulas in
        let class_of c = Ints.get claim.class_of (Flat.state_number q (merged.leader c)) in
        (formulas, fun c -> Ints.get places (Ints.get rows (class_of c)))
    | None, Coupled when flat.silent < 0 ->
        Splits.find flat quotient merged ~initial_classes ~classes
    | None, (Bisimulation | BranchingBisimulation) ->
        Splits.find flat quotient merged ~initial_classes ~classes
    | None, _ ->
        refuse Rejected "the certificate has no formulas, and only a bisimulation needs none"
  in
  let instructions, instruction_at = Formulas.program formulas ~nodes:quotient.nodes ~row_of in
  { quotient; merged; instructions; instruction_at; pick = pick quotient.levels;
    claimed_classes = to_list claimed_classes; initial_classes = to_list initial_classes }
