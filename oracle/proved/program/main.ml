(* simrel-check-proved: reads the files, has hints computed, and calls the proved checker. *)

open Refusal

let check (request : Request.t) =
  let a_path, b_path, certificate_path =
    match request with
    | { paths = [ _; _ ]; equivalence = true; _ } -> Request.misuse "--equivalence needs two models"
    | { paths = [ _; _; _ ]; initial = Some _; _ } ->
        Request.misuse "--initial needs a single model"
    | { paths = [ a; certificate ]; _ } -> (a, None, certificate)
    | { paths = [ a; b; certificate ]; _ } -> (a, Some b, certificate)
    | _ -> Request.misuse "expected MODEL and CERTIFICATE, or A, B and CERTIFICATE"
  in
  let a = Question.read_model a_path in
  let b = Option.map Question.read_model b_path in
  let initial = Option.map (fun path -> Order.read_file path a) request.initial in
  let relation = Option.value request.relation ~default:Proved.Strong in
  let q = Question.make ~relation ~tau:request.tau ~initial a b in
  let name (side, s) =
    match (side, b) with
    | _, None -> "state " ^ Model.name_of a s
    | Proved.A, _ -> "state " ^ Model.name_of a s ^ " of the first model"
    | Proved.B, Some b -> "state " ^ Model.name_of b s ^ " of the second model"
  in
  let copies = Copies.make q in
  (* It lists every state, so from here on an array of states is no larger than a file. *)
  let certificate = Certificate.read certificate_path a q (Copies.for_certificate copies a) in
  let { Certificate.claim; tau = hidden; _ } = certificate in
  let hints = Hints.make q ~name ~initial copies certificate in
  let passed check =
    match check q (Order.meaning q.first claim) hints with
    | Proved.Passed result -> result
    | Proved.Failed failure ->
        refuse Rejected "%s%s" (Report.reason ~name hints failure)
          (Report.advice ~given:request.tau hidden)
  in
  match b_path with
  | None -> Report.preorder ~json:request.json q claim hints (passed Proved.check_preorder)
  | Some b_path -> Report.comparison request q a_path b_path (passed Proved.check_comparison)

(* What to print, and the exit code. *)
let run arguments =
  match Request.parse arguments with
  | exception Request.Information text -> (text, 0)
  | request -> (
      try (check request, 0)
      with Refused (Rejected, why) -> (Report.rejection ~json:request.json why, exit_code Rejected))

let complain kind why =
  prerr_endline ("simrel-check-proved: " ^ why);
  exit_code kind

let () =
  (* Most of what survives stays to the end, so it pays to collect seldom and never compact. *)
  Gc.set { (Gc.get ()) with space_overhead = 300; max_overhead = 1_000_000 };
  exit
    (match run (List.tl (Array.to_list Sys.argv)) with
    | text, code -> (
        try print_string text; flush stdout; code
        with Sys_error _ ->
          close_out_noerr stdout; complain Bad_input "cannot write to standard output")
    | exception Refused (kind, why) -> complain kind why
    | exception (Out_of_memory | Stack_overflow) -> complain Limit "out of memory"
    | exception other -> complain Limit ("internal error: " ^ Printexc.to_string other))
