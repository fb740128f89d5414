(* The names of actions, as lists of numbered parts, and which of them --tau covers. *)

open Refusal

(* All files of a run share these numbers. Meaning.v wants "tau" to have 0. *)
let parts = Numbering.Strings.create ()
let () = assert (Numbering.Strings.number parts "tau" = 0)

(* The pieces between the separators outside parentheses, and whether the parentheses match. *)
let split separator text =
  let pieces = ref [] and start = ref 0 and depth = ref 0 and is_balanced = ref true in
  let cut at =
    pieces := String.sub text !start (at - !start) :: !pieces;
    start := at + 1
  in
  let see at = function
    | '(' -> incr depth
    | ')' -> if !depth = 0 then is_balanced := false else decr depth
    | c -> if c = separator && !depth = 0 then cut at
  in
  String.iteri see text;
  cut (String.length text);
  (List.rev !pieces, !is_balanced && !depth = 0)

let max_parts = 10_000

(* An action with an empty part or unmatched parentheses is no multi-action: it is its one part. *)
let parts_of name =
  match split '|' name with
  | [ "" ], _ -> []
  | pieces, is_balanced when (not is_balanced) || List.mem "" pieces -> [ name ]
  | pieces, _ when List.length pieces <= max_parts -> pieces
  | _ -> refuse Limit "a multi-action is past the limit of %d parts" max_parts

let of_parts : string list -> Proved.action = List.map (Numbering.Strings.number parts)
let of_name name = of_parts (parts_of name)

(* In an .aut file, "b|a" is "a|b". *)
let of_label label = of_parts (List.sort String.compare (parts_of label))

(* A guard is one part, whose name is no UTF-8 and so is that of no plain action. *)
let of_guard (number : int) = of_parts [ "\xFF" ^ string_of_int number ]
let is_guard name = String.starts_with ~prefix:"\xFF" name
let name_of action = String.concat "|" (List.map (Numbering.Strings.key parts) action)

(* The names in an argument of --tau: "a, send(1, 2)" has two. *)
let split_names list =
  let names = List.map Cursor.trim (fst (split ',' list)) in
  if List.mem "" names then refuse Bad_input "--tau: a name is empty";
  names

(* Whether the part is [name], or that with arguments: send(1, 2). *)
let has_name part name =
  part = name || (String.starts_with ~prefix:(name ^ "(") part && String.ends_with ~suffix:")" part)

(* Whether the part is the gate [name] with offers, as CADP writes it: SEND !1. *)
let has_gate part name =
  let c = Cursor.of_string "" part in
  let gate = Cursor.take_while c (fun c -> not (String.contains "!?(" c)) in
  String.starts_with ~prefix:name part && Cursor.trim gate = name
  && c.at + 1 < c.stop && part.[c.at] <> '('

(* Whether the names hide an action whole, and whether they hide a part. Call it once the models
   are read. CADP has no multi-actions: after a gate, a bar belongs to an offer. *)
let hiding names =
  let covered covers =
    Array.init (Numbering.Strings.count parts) (fun number ->
        let part = Numbering.Strings.key parts number in
        (not (is_guard part)) && List.exists (covers part) names)
  in
  let is_gate = covered has_gate and is_named = covered has_name in
  let is_plain name = not (is_guard name) in
  let whole = List.map of_name (List.filter is_plain names) in
  ( (fun action ->
      List.exists (List.equal Int.equal action) whole || List.exists (Array.get is_gate) action),
    Array.get is_named )
