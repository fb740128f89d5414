(* Guards, as binary decision diagrams. Where the guards of a run are satisfiable and pairwise
   disjoint, each is one letter, like a plain action. The checker takes no others. *)

open Refusal

(* 0 is false, 1 is true, and any other a node: a proposition, and the cases without and with it. *)
type guard = int

let propositions = Numbering.Strings.create ()
let nodes = Numbering.Lists.create ()
let () =
  List.iter (fun value -> ignore (Numbering.Lists.number nodes [ max_int; value; value ])) [ 0; 1 ]
let choices : (guard * guard * guard, guard) Hashtbl.t = Hashtbl.create 16
let max_propositions = 4096
let max_nesting = 10_000
let max_steps = 5_000_000

let node proposition without within : guard =
  if without = within then without
  else Numbering.Lists.number nodes [ proposition; without; within ]

let top guard = List.hd (Numbering.Lists.key nodes guard)

let case proposition value guard =
  match Numbering.Lists.key nodes guard with
  | [ own; without; within ] when own = proposition -> if value then within else without
  | _ -> guard

(* If f then g else h. *)
let rec choose f g h =
  if f = 1 || g = h then g
  else if f = 0 then h
  else if g = 1 && h = 0 then f
  else
    match Hashtbl.find_opt choices (f, g, h) with
    | Some known -> known
    | None ->
        if Hashtbl.length choices > max_steps then
          refuse Limit "the guards take more than %d steps to tell apart" max_steps;
        let p = min (top f) (min (top g) (top h)) in
        let half value = choose (case p value f) (case p value g) (case p value h) in
        let result = node p (half false) (half true) in
        Hashtbl.add choices (f, g, h) result;
        result

let both f g = choose f g 0
let either f g = choose f 1 g

let declare name =
  if Numbering.Strings.number propositions name >= max_propositions then
    refuse Limit "past the limit of %d propositions" max_propositions

let is_in_name = function 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_' -> true | _ -> false

let quoted_name c =
  let name = Buffer.create 16 in
  let rec go () =
    match Json.next_in_string c with
    | '"' -> Buffer.contents name
    | '\\' ->
        let escaped = Json.next_in_string c in
        Cursor.require c (escaped = '"' || escaped = '\\') "an unknown escape";
        Buffer.add_char name escaped;
        go ()
    | plain -> Buffer.add_char name plain; go ()
  in
  go ()

(* Operands are joined from the last, which is linear if they come in the order of propositions. *)
let chain c operator join unit operand =
  let operands = ref [ operand () ] in
  while Cursor.take c operator do operands := operand () :: !operands done;
  List.fold_left (fun rest each -> join each rest) unit !operands

(* [place] is where the text stands in its file. *)
let parse (place : Cursor.t) text : guard =
  let c = Cursor.of_string "" text in
  let proposition name =
    match Numbering.Strings.find propositions name with
    | Some number -> node number 0 1
    | None -> Cursor.fail c "no such proposition"
  in
  let rec formula depth =
    chain c '|' either 0 (fun () -> chain c '&' both 1 (fun () -> operand depth))
  and operand depth =
    if depth > max_nesting then refuse Limit "a guard nests deeper than %d" max_nesting;
    if Cursor.take c '!' then choose (operand (depth + 1)) 0 1
    else if Cursor.take c '"' then proposition (quoted_name c)
    else if Cursor.take c '(' then (let inner = formula (depth + 1) in Cursor.expect c ')'; inner)
    else
      match Cursor.take_while c is_in_name with
      | "" -> Cursor.fail c "expected an operand"
      | "true" -> 1
      | "false" -> 0
      | name -> proposition name
  in
  try (let guard = formula 0 in Cursor.expect_end c; guard)
  with Refused (Bad_input, _) ->
    Cursor.fail ~kind:place.misfit place (Json.quoted text ^ " is no guard over the propositions")

(* The letters so far, with their texts, and the valuations that they admit together. *)
let letters : (guard, string) Hashtbl.t = Hashtbl.create 16
let admitted = ref 0

let letter place text : Proved.action =
  let guard = parse place text in
  if not (Hashtbl.mem letters guard) then begin
    if guard = 0 || both guard !admitted <> 0 then
      Cursor.fail ~kind:Limit place
        ("the guard " ^ Json.quoted text
       ^ " overlaps another or admits nothing, and only guards that are minterms are supported");
    admitted := either guard !admitted;
    Hashtbl.add letters guard text
  end;
  Actions.of_guard guard

(* For messages. *)
let name_of action =
  let is_it (guard, _) = Actions.of_guard guard = action in
  match List.find_opt is_it (List.of_seq (Hashtbl.to_seq letters)) with
  | Some (_, text) -> text
  | None -> Actions.name_of action
