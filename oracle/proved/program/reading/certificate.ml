(* The certificate. Its classes and order are the claim; all else is only a source of hints. *)

open Cursor

(* Operands are places of earlier formulas. *)
type formula =
  | True
  | Initial of int
  | And of int * int
  | Or of int * int
  | Escape of int list
  | Modality of { way : int option; action : Proved.action; goal : int }

type t = {
  claim : Order.t;  (** Classes go by their ranks. *)
  formulas : formula array;
  rows : Ints.t option;
  tau : string list option;  (** What the producer says that it hid. *)
}

(* The states that stand for the targets of marked transitions, and come after the others. *)
type copies = { count : int; find : string -> int option }

let read_version all =
  Json.required all "format" (fun c ->
      require c (Json.string c = "simrel-certificate") "not a certificate of simrel");
  Json.required all "version" (fun c ->
      let version = number c in
      require c (version >= 1 && version <= 3) "only versions 1, 2 and 3 are supported";
      version)

let require_relation (q : Proved.question) c =
  let name = Json.string c and asked = Question.name_of q.asked in
  require c (List.mem_assoc name Question.relations) "there is no such relation";
  if name <> asked then
    Refusal.refuse Rejected "the certificate is about --relation %s, not %s" name asked

let read_formula ~version ~state ~actions earlier c =
  let after_comma read = expect c ','; read c in
  let place c = index c earlier "an operand is not an earlier formula" in
  let operand () = after_comma place in
  let modality way =
    let action =
      actions.(after_comma (fun c -> index c (Array.length actions) "there is no such action"))
    in
    Modality { way; action; goal = operand () }
  in
  expect c '[';
  let formula =
    match (Json.string c, version) with
    | "true", _ -> True
    | "initial", _ -> Initial (after_comma state)
    | "and", _ -> let f = operand () in And (f, operand ())
    | "or", 3 -> let f = operand () in Or (f, operand ())
    | "escape", 3 ->
        let operands = ref [] in
        while take c ',' do operands := place c :: !operands done;
        Escape !operands
    | "diamond", (1 | 3) | "weak", (2 | 3) -> modality None
    | "until", (2 | 3) -> modality (Some (operand ()))
    | ("or" | "escape" | "diamond" | "weak" | "until"), _ ->
        fail ~kind:c.misfit c "this version has no formula of this kind"
    | _ -> fail c "there is no formula of this kind"
  in
  expect c ']';
  formula

let one_for_each_class (claim : Order.t) bound c =
  let numbers = Json.ints (fun c -> index c bound "a row or a rank is out of range") c in
  require_fit c (Ints.length numbers = claim.classes) "expected one entry for each class";
  numbers

let read_ranks (claim : Order.t) c =
  let ranks = one_for_each_class claim claim.classes c and seen = Ints.make claim.classes 0 in
  ranks |> Ints.iter (fun rank ->
      require_fit c (Ints.get seen rank = 0) "two classes have the same rank";
      Ints.set seen rank 1);
  ranks

(* Any renumbering of the classes is sound. That by the ranks keeps sets to few intervals. *)
let by_ranks ranks ({ claim; rows; _ } as certificate) =
  let rank = Ints.get ranks in
  let class_of =
    Ints.init (Ints.length claim.class_of) (fun s -> rank (Ints.get claim.class_of s))
  in
  let pairs = List.rev_map (fun (i, j) -> (rank i, rank j)) claim.pairs in
  let permuted rows =
    let result = Ints.make claim.classes 0 in
    for i = 0 to claim.classes - 1 do Ints.set result (rank i) (Ints.get rows i) done;
    result
  in
  { certificate with claim = { claim with class_of; pairs }; rows = Option.map permuted rows }

let read path (model : Model.t) (q : Proved.question) (copies : copies) : t =
  let all = Json.members { (File.read path) with misfit = Rejected } in
  let version = read_version all in
  if version < 3 && Option.is_some q.second then
    Refusal.refuse Rejected "a certificate of version %d is about one model" version;
  if version > 1 then Json.required all "relation" (require_relation q);
  let tau =
    if version = 1 then None
    else Some (Option.value (Json.optional all "tau" (Json.list Json.string)) ~default:[])
  in
  let states = q.first.states + (Proved.model_at q B).states in
  if states + copies.count > max_count then
    Refusal.refuse Limit "past the limit of %d states" max_count;
  let state c =
    let state = if version = 3 then number c else Order.read_state model ~beyond:copies.find c in
    require_fit c (state >= 0 && state < states + copies.count) Model.no_such_state;
    state
  in
  let claim = Order.read all ~states ~state in
  let ranks =
    if version < 3 || Json.has all "ranks" then Json.required all "ranks" (read_ranks claim)
    else Ints.init claim.classes Fun.id
  in
  let formulas, rows =
    if version = 3 && not (List.exists (Json.has all) [ "actions"; "formulas"; "rows" ]) then
      ([||], None)
    else
      let action c =
        let name = Json.string c in
        if model.has_guards then Actions.of_guard (Guards.parse c name) else Actions.of_name name
      in
      let actions = Array.of_list (Json.required all "actions" (Json.list action)) in
      let earlier = ref (-1) in
      let formula c = incr earlier; read_formula ~version ~state ~actions !earlier c in
      let formulas = Array.of_list (Json.required all "formulas" (Json.list formula)) in
      (formulas, Some (Json.required all "rows" (one_for_each_class claim (Array.length formulas))))
  in
  Json.finish all;
  by_ranks ranks { claim; formulas; rows; tau }
