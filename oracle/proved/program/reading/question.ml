(* From the user's files and flags to the question of Meaning.v. The certificate has no say. *)

open Proved
open Refusal

let relations =
  [ ("strong", Strong); ("ready", Ready); ("backward", Backward); ("bisimulation", Bisimulation);
    ("weak", Weak); ("coupled", Coupled); ("branching", Branching);
    ("branching-bisimulation", BranchingBisimulation) ]

let name_of kind = fst (List.find (fun (_, each) -> each = kind) relations)

let read_model path : Model.t =
  (* The extension decides for simrel, and one text can be a model in two formats. *)
  [ ".fsm"; ".ba"; ".mata"; ".vtf"; ".hoa"; ".tmb"; ".timbuk"; ".lts"; ".dot" ]
  |> List.iter (fun other ->
         if File.has_extension path other then
           refuse Bad_input "%s: %s files are not supported; write it as JSON with: %s" path other
             "simrel convert MODEL -o model.json");
  let c = File.read path in
  if Cursor.peek c = '{' then Json_model.read c else Aut.read c

let exists count holds = not (all_in 0 count (fun i -> not (holds i)))

(* Refuses two models whose letters would have to be matched by more than their names. *)
let require_same_letters (a : Model.t) (b : Model.t) =
  let unsupported = refuse Limit "comparing %s is not supported" in
  if a.has_guards <> b.has_guards then unsupported "a model with guards and one without";
  if a.start_symbol <> None && b.start_symbol <> None && a.start_symbol <> b.start_symbol then
    unsupported "models with different start symbols";
  let module Names = Set.Make (String) in
  let fits declared (other : Model.t) =
    match other.state_propositions with
    | Some own -> Names.(equal (of_list own) (of_list declared))
    | None ->
        Names.(subset (of_list other.atoms) (of_list declared))
        || exists other.meaning.transitions (fun i -> other.meaning.action_of i <> [])
  in
  let is_fitted (one : Model.t) other =
    Option.fold one.state_propositions ~none:true ~some:(fun declared -> fits declared other)
  in
  if not (is_fitted a b && is_fitted b a) then
    unsupported "Kripke structures over different propositions"

(* With new numbers for some sets, and without the marks of the others. *)
let with_sets numbers (m : model) =
  let kept = List.filter_map (fun set -> List.assoc_opt set numbers) in
  let transition_marks =
    match m.transition_marks with
    | Some marks when exists m.transitions (fun i -> kept (marks i) <> []) ->
        Some (fun i -> kept (marks i))
    | _ -> None
  in
  { m with state_marks = (fun s -> kept (m.state_marks s)); transition_marks }

(* A condition that no run meets is Buchi's with nothing accepting. Unused sets do not count. *)
let simplified (m : model) =
  match m.accepts with
  | InfiniteRuns c when not (Conditions.can_hold c) ->
      { (with_sets [] m) with accepts = InfiniteRuns (Inf (true, 0)) }
  | InfiniteRuns c ->
      let used = Conditions.sets_of c in
      { (with_sets (List.map (fun set -> (set, set)) used) m) with
        accepts = InfiniteRuns (if used = [] then Always else c) }
  | NoAcceptance | FiniteWords -> m

(* Two conditions have to be the same, but for the numbers of their sets. *)
let with_one_condition a b =
  let a = simplified a and b = simplified b in
  let condition (m : model) =
    match m.accepts with
    | NoAcceptance | InfiniteRuns Always -> None
    | FiniteWords -> Some (Inf (true, 0))
    | InfiniteRuns c -> Some c
  in
  match (condition a, condition b) with
  | Some first, Some second -> (
      match Conditions.renumbering ~first ~second with
      | None -> refuse Bad_input "the two models have different acceptance conditions"
      | Some numbers when List.for_all (fun (old, fresh) -> old = fresh) numbers -> (a, b)
      | Some _ when a.accepts = FiniteWords || b.accepts = FiniteWords ->
          refuse Bad_input "one model accepts finite words, and the other has a general condition"
      | Some numbers -> (a, { (with_sets numbers b) with accepts = a.accepts }))
  | _ -> (a, b)

let has_internal_moves q =
  [ A; B ]
  |> List.exists (fun side ->
         exists (model_at q side).transitions (fun i -> is_internal (label_of q (side, i))))

let make ~relation ~tau ~(initial : Order.t option) (a : Model.t) (b : Model.t option) : question =
  let first, second =
    match b with
    | None -> (a.meaning, None)
    | Some b ->
        require_same_letters a b;
        let first, second = with_one_condition a.meaning b.meaning in
        (first, Some second)
  in
  let hides_action, hides_part = Actions.hiding tau in
  let start =
    Option.fold initial ~some:(Order.meaning first) ~none:{ class0 = (fun _ -> 0); pairs = [] }
  in
  let q = { asked = relation; first; second; hides_action; hides_part; start } in
  if manner_of relation <> Directly && has_marked_moves q && has_internal_moves q then
    refuse Limit "--relation %s is not supported with both internal moves and marks on transitions"
      (name_of relation);
  q
