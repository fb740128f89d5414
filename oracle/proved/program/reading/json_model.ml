(* The JSON model. *)

open Cursor
module Strings = Numbering.Strings

(* All files of a run share these numbers. The empty set of atoms has 0. *)
let atom_names = Strings.create ()
let atom_sets = Numbering.Lists.create ()
let () = assert (Numbering.Lists.number atom_sets [] = 0)
let strings = Json.list Json.string

(* One state or atom may stand for a list of one. *)
let one_or_list item c = if peek c = '[' then Json.list item c else [ item c ]

(* Whether a number is listed; [None] if none is. *)
let listed item c =
  let members = Hashtbl.create 16 in
  List.iter (fun each -> Hashtbl.replace members each ()) (one_or_list item c);
  if Hashtbl.length members = 0 then None else Some (Hashtbl.mem members)

let read_states names c =
  if peek c <> '[' then count c
  else begin
    Json.each c (fun c ->
        let known = Strings.count names in
        require c (Strings.number names (Json.string c) = known) "a state is named twice");
    Strings.count names
  end

let state_named names c name =
  match Strings.find names name with
  | Some state -> state
  | None -> fail ~kind:c.misfit c ("the model has no state " ^ Json.quoted name)

(* A state is its name or its place. *)
let read_state names states c =
  if peek c = '"' then state_named names c (Json.string c) else index c states Model.no_such_state

(* The second item is an action only if it is a string and a third follows. *)
let read_transition all names states action_of c =
  expect c '[';
  let source = read_state names states c in
  expect c ',';
  let action, target =
    if peek c <> '"' then ("", read_state names states c)
    else
      let second = Json.string c in
      if take c ',' then (second, read_state names states c) else ("", state_named names c second)
  in
  expect c ']';
  Model.add all source action ~action_of:(action_of c) target

(* For each of [size] things, the number of a set. An empty list gives each the empty set. *)
let read_sets numbering item size c =
  let number c = Numbering.Lists.number numbering (List.sort_uniq Int.compare (item c)) in
  let sets = Json.ints number c in
  if Ints.length sets = 0 then fun _ -> 0
  else if Ints.length sets = size then Ints.get sets
  else fail c (Printf.sprintf "expected %d lists" size)

(* [None] if nothing has a mark. *)
let read_marks size c =
  let numbering = Numbering.Lists.create () in
  assert (Numbering.Lists.number numbering [] = 0);
  let set_of = read_sets numbering (Json.list Conditions.read_set) size c in
  if Numbering.Lists.count numbering = 1 then None
  else Some (fun i -> Numbering.Lists.key numbering (set_of i))

let read_acceptance (all : Json.members) state (model : Proved.model) : Proved.model =
  let has = Json.has all in
  let kind =
    match Json.optional all "acceptance" Json.string with
    | Some named -> String.lowercase_ascii named
    | None when has "condition" -> "general"
    | None when has "accepting_transitions" -> "buchi"
    | None when has "accepting" -> "finite"
    | None -> "none"
  in
  (* The keys of the other kinds stay unread, and so are refused. *)
  let marks key read = Option.join (Json.optional all key read) in
  let in_set_0 key item =
    marks key (listed item) |> Option.map (fun is_listed i -> if is_listed i then [ 0 ] else [])
  in
  let with_marks accepts of_states transition_marks =
    { model with
      accepts; transition_marks; state_marks = Option.value of_states ~default:(fun _ -> []) }
  in
  match kind with
  | "none" -> model
  | "finite" -> with_marks FiniteWords (in_set_0 "accepting" state) None
  | "buchi" ->
      let transition c = index c model.transitions "the model has no such transition" in
      with_marks (InfiniteRuns (Inf (true, 0))) (in_set_0 "accepting" state)
        (in_set_0 "accepting_transitions" transition)
  | "general" ->
      ignore (Json.optional all "acceptance_sets" count);
      let condition = Json.required all "condition" (fun c -> Conditions.parse c (Json.string c)) in
      with_marks (InfiniteRuns condition) (marks "state_marks" (read_marks model.states))
        (marks "transition_marks" (read_marks model.transitions))
  | _ -> fail all.start "the acceptance is \"finite\", \"buchi\" or \"general\""

let read c : Model.t =
  let all = Json.members c and names = Strings.create () in
  let states = Json.required all "states" (read_states names) in
  let state = read_state names states in
  let propositions = Json.optional all "propositions" strings in
  Option.iter (List.iter Guards.declare) propositions;
  let action_of = if propositions = None then fun _ -> Actions.of_name else Guards.letter in
  let transitions = Model.no_transitions () in
  Json.required all "transitions" (fun c ->
      Json.each c (read_transition transitions names states action_of));
  let model = Model.plain states transitions and own_atoms = Hashtbl.create 16 in
  let atom c =
    let name = Json.string c in
    Hashtbl.replace own_atoms name ();
    Strings.number atom_names name
  in
  let atoms = Json.optional all "labels" (read_sets atom_sets (one_or_list atom) states) in
  let meaning =
    { (read_acceptance all state model.meaning) with
      atoms = Option.value atoms ~default:(fun _ -> 0);
      initial = Option.join (Json.optional all "initial" (listed state)) }
  in
  (* These mean nothing to simulation. *)
  [ "actions"; "controllable"; "headers" ]
  |> List.iter (fun key -> ignore (Json.optional all key strings));
  ignore (Json.optional all "players" (Json.ints count));
  let first_number = Option.value (Json.optional all "first_state_number" count) ~default:0 in
  let state_propositions = Json.optional all "state_propositions" strings in
  let start_symbol = Json.optional all "start_symbol" Json.string in
  Json.finish all;
  { meaning; names; first_number; has_guards = propositions <> None;
    atoms = List.of_seq (Hashtbl.to_seq_keys own_atoms); state_propositions; start_symbol }
