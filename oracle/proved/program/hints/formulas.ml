(* Formulas whose operands are earlier ones, and the program over registers that evaluates them. *)

open Proved

type t = { mutable all : formula array; mutable count : int }

let truth = 0
let create () = { all = [| Truth |]; count = 1 }

let add t formula =
  if t.count = Array.length t.all then t.all <- Array.append t.all t.all;
  t.all.(t.count) <- formula;
  t.count <- t.count + 1;
  t.count - 1

let map_operands f = function
  | (Truth | Above _) as formula -> formula
  | And (a, b) -> And (f a, f b)
  | Or (a, b) -> Or (f a, f b)
  | Escape a -> Escape (f a)
  | Modality (way, l, goal) -> Modality (f way, l, f goal)

let iter_operands f formula = ignore (map_operands (fun a -> f a; a) formula)

(* The length of the program, and its instructions. It leaves out what no row needs, and gives away
   a register after its last use, which frees the set in it. *)
let program t ~nodes ~row_of : int * (int -> instruction) =
  let settled = Groups.make ~keys:t.count nodes row_of and uses = Ints.make t.count 0 in
  let is_needed f = Ints.get uses f > 0 || Groups.size settled f > 0 in
  for f = t.count - 1 downto 0 do
    if is_needed f then iter_operands (fun a -> Ints.increase uses a 1) t.all.(f)
  done;
  let register = Ints.make t.count 0 and free = Ints.empty () and registers = ref 0 in
  let release f = if Ints.get uses f = 0 then Ints.push free (Ints.get register f) in
  (* A formula f to evaluate, or [lnot c] for a node c to settle. *)
  let steps = Ints.empty () in
  for f = 0 to t.count - 1 do
    if is_needed f then begin
      iter_operands (fun a -> Ints.increase uses a (-1); release a) t.all.(f);
      if Ints.length free = 0 then (Ints.push free !registers; incr registers);
      Ints.set register f (Ints.pop free);
      Ints.push steps f;
      Groups.iter settled f (fun c -> Ints.push steps (lnot c));
      release f
    end
  done;
  let register = Ints.get register in
  let instruction i =
    let step = Ints.get steps i in
    if step >= 0 then Assign (register step, map_operands register t.all.(step))
    else Settle (lnot step, register (row_of (lnot step)))
  in
  (Ints.length steps, instruction)

(* The formulas of a certificate, and the place that each got. One that holds only in copies with
   some merits passes them on to the modality that leads to it. *)
let of_certificate q (m : merging) (copies : Copies.t) (given : Certificate.formula array) =
  let t = create () and states = Flat.state_count q in
  let places = Ints.make (Array.length given) 0 and demands = Array.make (Array.length given) [] in
  let place = Ints.get places in
  let translate : Certificate.formula -> int * merit list = function
    | True -> (truth, [])
    | Initial s ->
        let original, merits = if s < states then (s, []) else copies.(s - states) in
        (add t (Above (m.node_of (Flat.state_place q original))), merits)
    | And (a, b) ->
        (add t (And (place a, place b)), List.sort_uniq compare (demands.(a) @ demands.(b)))
    | Or (a, b) -> (add t (Or (place a, place b)), [])
    | Escape [] -> (truth, [])
    | Escape (a :: others) ->
        let any = List.fold_left (fun all b -> add t (Or (all, place b))) (place a) others in
        (add t (Escape any), [])
    | Modality { way; action; goal } ->
        let way = Option.fold way ~none:truth ~some:place in
        (add t (Modality (way, { act = action; merits = demands.(goal) }, place goal)), [])
  in
  given |> Array.iteri (fun i formula ->
      let at, merits = translate formula in
      Ints.set places i at;
      demands.(i) <- merits);
  (t, places)
