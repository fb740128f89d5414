(* A preorder as a file has it: classes of states, and pairs of classes. *)

open Cursor

type t = {
  classes : int;
  class_of : Ints.t;  (** For each state; those of a second model come after those of the first. *)
  pairs : (int * int) list;
}

(* In a preorder of one model, a state goes by its name if it has one, and otherwise by its number.
   [beyond] is asked about those that the model does not have. *)
let read_state (model : Model.t) ~beyond c =
  if Numbering.Strings.count model.names = 0 then number c - model.first_number
  else
    let name = Json.string c in
    match Numbering.Strings.find model.names name with
    | Some state -> state
    | None -> (
        match beyond name with
        | Some state -> state
        | None -> Json_model.state_named model.names c name)

(* The classes must list each state below [states] once. Any other that [state] lets pass is left
   out. *)
let read all ~states ~state : t =
  let members = Ints.empty () and owners = Ints.empty () and classes = ref 0 in
  let class_of =
    Json.required all "classes" (fun c ->
        Json.each c (fun c ->
            let is_empty = ref true in
            Json.each c (fun c ->
                let member = state c in
                is_empty := false;
                if member < states then (Ints.push members member; Ints.push owners !classes));
            require_fit c (not !is_empty) "a class is empty";
            incr classes);
        require_fit c (Ints.length members = states)
          "the classes do not have as many states as the model";
        let class_of = Ints.make states (-1) in
        for i = 0 to states - 1 do
          require_fit c (Ints.get class_of (Ints.get members i) < 0) "a state is listed twice";
          Ints.set class_of (Ints.get members i) (Ints.get owners i)
        done;
        class_of)
  in
  let pair c =
    let class_after token = expect c token; index c !classes "there is no such class" in
    let lower = class_after '[' in
    let upper = class_after ',' in
    expect c ']';
    (lower, upper)
  in
  let pairs = Option.value (Json.optional all "order" (Json.list pair)) ~default:[] in
  { classes = !classes; class_of; pairs }

let read_file path (model : Model.t) =
  let c = File.read path and states = model.meaning.states in
  require c (peek c = '{' && not (File.has_extension path ".pairs"))
    "only the .json form of a preorder is supported, not .pairs";
  let state c =
    let state = read_state model ~beyond:(fun _ -> None) c in
    require c (state >= 0 && state < states) Model.no_such_state;
    state
  in
  let all = Json.members c in
  let order = read all ~states ~state in
  Json.finish all;
  order

let meaning (first : Proved.model) { class_of; pairs; _ } : Proved.preorder =
  let offset = first.states in
  let class0 (side, s) = Ints.get class_of (if side = Proved.A then s else offset + s) in
  { class0; pairs }
