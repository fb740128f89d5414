(* Acceptance conditions: their syntax in HOA, whether a run can meet one, and when two agree. *)

open Proved
open Refusal

let max_sets = 64
let max_nesting = 200
let max_operands = 10_000
let max_steps = 1_000_000

let read_set c =
  let set = Cursor.number c in
  if set >= max_sets then Cursor.fail ~kind:Limit c "past the limit of 64 acceptance sets";
  set

(* [place] is where the text stands in its file. *)
let parse (place : Cursor.t) text : condition =
  let c = Cursor.of_string "" text and operands = ref 0 in
  let rec chain operator join operand =
    let first = operand () in
    if Cursor.take c operator then join first (chain operator join operand) else first
  in
  let literal make =
    Cursor.expect c '(';
    let inside = not (Cursor.take c '!') in
    let set = read_set c in
    Cursor.expect c ')';
    make inside set
  in
  let rec formula depth =
    chain '|' (fun a b -> Either (a, b)) (fun () ->
        chain '&' (fun a b -> Both (a, b)) (fun () -> operand depth))
  and operand depth =
    incr operands;
    if depth > max_nesting || !operands > max_operands then refuse Limit "";
    if Cursor.take c '(' then (let inner = formula (depth + 1) in Cursor.expect c ')'; inner)
    else
      match Cursor.take_while c Guards.is_in_name with
      | "t" -> Always
      | "f" -> Never
      | "Inf" -> literal (fun inside set -> Inf (inside, set))
      | "Fin" -> literal (fun inside set -> Fin (inside, set))
      | _ -> Cursor.fail c "expected an operand"
  in
  try (let condition = formula 0 in Cursor.expect_end c; condition) with
  | Refused (Limit, _) ->
      Cursor.fail ~kind:Limit place
        "the condition is past a limit: 64 sets, 10000 operands, or a nesting of 200"
  | Refused _ -> Cursor.fail place "the condition is not a formula of Inf, Fin, t, f, & and |"

let sets_of condition =
  wanted_by condition
  |> List.filter_map (function Inside set | Outside set -> Some set | Initial -> None)
  |> List.sort_uniq Int.compare

let step_counter () =
  let steps = ref 0 in
  fun () ->
    incr steps;
    if !steps > max_steps then
      refuse Limit "a question about an acceptance condition takes more than %d steps" max_steps

(* For each set, a run is for ever inside it, or outside it, or both again and again. A set that is
   used one way has a best case, so only the others are tried. *)
let can_hold condition =
  let count_step = step_counter () and wanted = wanted_by condition in
  let recurs cases inside set = Option.map (List.mem inside) (List.assoc_opt set cases) in
  let rec may_hold cases = function
    | Always -> true
    | Never -> false
    | Inf (inside, set) -> recurs cases inside set <> Some false
    | Fin (inside, set) -> recurs cases inside set <> Some true
    | Both (a, b) -> may_hold cases a && may_hold cases b
    | Either (a, b) -> may_hold cases a || may_hold cases b
  in
  let rec search cases sets =
    count_step ();
    may_hold cases condition
    && match sets with
       | [] -> true
       | set :: others ->
           List.exists (fun case -> search ((set, case) :: cases) others)
             [ [ true ]; [ false ]; [ true; false ] ]
  in
  let is_used_both_ways set = List.mem (Inside set) wanted && List.mem (Outside set) wanted in
  search [] (List.filter is_used_both_ways (sets_of condition))

(* A condition without the order, grouping and repetition of its operands. *)
type shape = Leaf of condition | All of shape list | Any of shape list

let shape_of name condition =
  let join make operands =
    match List.sort_uniq compare operands with [ only ] -> only | others -> make others
  in
  let rec shape = function
    | Inf (inside, set) -> Leaf (Inf (inside, name set))
    | Fin (inside, set) -> Leaf (Fin (inside, name set))
    | (Always | Both _) as c -> join (fun all -> All all) (conjuncts c [])
    | (Never | Either _) as c -> join (fun all -> Any all) (disjuncts c [])
  and conjuncts c rest =
    match c with
    | Always -> rest
    | Both (a, b) -> conjuncts a (conjuncts b rest)
    | _ -> (match shape c with All all -> all | one -> [ one ]) @ rest
  and disjuncts c rest =
    match c with
    | Never -> rest
    | Either (a, b) -> disjuncts a (disjuncts b rest)
    | _ -> (match shape c with Any all -> all | one -> [ one ]) @ rest
  in
  shape condition

(* New numbers for the sets of [second] that make it [first]: their own if those fit, or else the
   least that do. Sets are paired one at a time, and those that are not yet paired count as one. *)
let renumbering ~first ~second : (int * int) list option =
  let count_step = step_counter () in
  let fits pairs =
    count_step ();
    let is_taken set = List.exists (fun (_, taken) -> taken = set) pairs in
    shape_of (fun set -> Option.value (List.assoc_opt set pairs) ~default:(-1)) second
    = shape_of (fun set -> if is_taken set then set else -1) first
  in
  let rec extend pairs sets free =
    match sets with
    | _ when not (fits pairs) -> None
    | [] -> if free = [] then Some pairs else None
    | set :: others ->
        free
        |> List.find_map (fun number ->
               extend ((set, number) :: pairs) others (List.filter (( <> ) number) free))
  in
  if shape_of Fun.id first = shape_of Fun.id second then
    Some (List.map (fun set -> (set, set)) (sets_of second))
  else extend [] (sets_of second) (sets_of first)
