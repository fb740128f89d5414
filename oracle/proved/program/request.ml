(* The command line. *)

open Refusal

let help =
  {|Usage: simrel-check-proved MODEL CERTIFICATE [OPTIONS]
       simrel-check-proved A B CERTIFICATE [OPTIONS]

With one model, verifies that the relation in a certificate from `simrel preorder` is exactly the
one that the options ask for, and prints its counts. With two, says whether B simulates A, if the
certificate from `simrel compare` or `simrel reduce` proves either. The check is proved in Coq.

  MODEL, A, B      An .aut or JSON model in UTF-8. For other formats, and for --to-kripke,
                   what `simrel convert` writes
  --relation NAME  strong (the default), ready, backward, weak, branching, coupled, bisimulation
                   or branching-bisimulation. The certificate has no say in this
  --tau A,B        Hide these actions
  --initial FILE   With one model: the preorder (.json) that the run started from
  --equivalence    With two models: ask both ways
  --json           Print one JSON object
  --version        Print the version

Files may be gzipped, and "-" is standard input.
Exit codes: 0 verified, 1 rejected, 2 bad usage or input, 3 a limit was reached.
|}

type t = {
  paths : string list;
  relation : Proved.kind option;
  tau : string list;
  initial : string option;
  equivalence : bool;
  json : bool;
}

(* To print in place of any check. *)
exception Information of string

let misuse format = Printf.ksprintf (refuse Bad_input "%s; see --help") format
let unsupported = refuse Limit "there is no proved check for %s"

let find_relation = function
  | ("delayed" | "fair" | "weak-bisimulation") as name -> unsupported ("--relation " ^ name)
  | name -> (
      match List.assoc_opt name Question.relations with
      | Some kind -> kind
      | None -> misuse "there is no relation %s" (Json.quoted name))

let set request name value =
  match name with
  | "--tau" -> { request with tau = request.tau @ Actions.split_names value }
  | "--initial" when request.initial = None -> { request with initial = Some value }
  | "--relation" when request.relation = None ->
      { request with relation = Some (find_relation value) }
  | _ -> misuse "%s is given twice" name

let takes_value name = List.mem name [ "--tau"; "--initial"; "--relation" ]

let rec read request = function
  | [] -> request
  | ("--help" | "-h") :: _ -> raise (Information help)
  | "--version" :: _ -> raise (Information ("simrel-check-proved " ^ Version.number ^ "\n"))
  | "--json" :: rest -> read { request with json = true } rest
  | "--equivalence" :: rest -> read { request with equivalence = true } rest
  | "--proved" :: rest -> read request rest
  | (("--language" | "--finite" | "--divergence") as flag) :: _ -> unsupported flag
  | [ name ] when takes_value name -> misuse "%s needs a value" name
  | name :: value :: rest when takes_value name -> read (set request name value) rest
  | argument :: rest -> (
      match String.split_on_char '=' argument with
      | name :: value when takes_value name ->
          read (set request name (String.concat "=" value)) rest
      | _ when String.length argument > 1 && argument.[0] = '-' ->
          misuse "cannot use %s here" (Json.quoted argument)
      | _ -> read { request with paths = request.paths @ [ argument ] } rest)

let parse arguments =
  let request =
    read
      { paths = []; relation = None; tau = []; initial = None; equivalence = false; json = false }
      arguments
  in
  if List.length (List.filter (( = ) "-") (Option.to_list request.initial @ request.paths)) > 1 then
    misuse "only one file can be standard input";
  request
