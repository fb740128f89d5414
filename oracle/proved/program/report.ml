(* What the program prints. *)

open Proved

(* The weight of a set, given that of the nodes before each. *)
let rec weigh before levels base set =
  match (set, levels) with
  | Empty, _ -> 0
  | Full, [] -> before (base + 63) - before base
  | Full, half :: _ -> before (base + (2 * half)) - before base
  | _, half :: rest -> weigh before rest base (low set) + weigh before rest (base + half) (high set)
  | _, [] ->
      let rec sum total at w =
        if w = 0 then total
        else if w land 0xFF = 0 then sum total (at + 8) (w lsr 8)
        else sum (total + ((w land 1) * (before (at + 1) - before at))) (at + 1) (w lsr 1)
      in
      sum 0 base (bits set)

(* Given how many things each node has: their total, and the pairs that a node makes with a set. *)
let tally (g : graph) weights =
  let sums = Ints.make (g.nodes + 1) 0 in
  for c = 0 to g.nodes - 1 do Ints.set sums (c + 1) (Ints.get sums c + Ints.get weights c) done;
  let before c = Ints.get sums (Int.min c g.nodes) in
  (before g.nodes, fun c row -> Ints.get weights c * weigh before g.levels 0 row)

let preorder ~json q (claim : Order.t) (h : hints) row =
  let g = h.quotient and is_seen = Ints.make claim.classes 0 in
  let states = Ints.make g.nodes 0 and classes = Ints.make g.nodes 0 in
  for s = 0 to q.first.states - 1 do
    let c = h.merged.node_of (A, s) and i = Ints.get claim.class_of s in
    Ints.increase states c 1;
    Ints.increase classes c (1 - Ints.get is_seen i);
    Ints.set is_seen i 1
  done;
  let states, of_states = tally g states and classes, of_classes = tally g classes in
  let add c (class_pairs, state_pairs) =
    let above = row c in
    (class_pairs + of_classes c above, state_pairs + of_states c above)
  in
  let class_pairs, state_pairs = fold_range 0 g.nodes add (0, 0) in
  Printf.sprintf
    (if json then
       {|{"verified": true, "states": %d, "classes": %d, "class_pairs": %d, |}
       ^^ {|"state_pairs": %d, "relation": "%s"}|} ^^ "\n"
     else "verified: %d states, %d classes, %d class pairs, %d state pairs\nrelation: %s\n")
    states classes class_pairs state_pairs (Question.name_of q.asked)

let comparison (request : Request.t) q a b (forth, back) =
  let holds = forth && (back || not request.equivalence) and relation = Question.name_of q.asked in
  let says upper does lower =
    Printf.sprintf "%s %s %s" upper (if does then "simulates" else "does not simulate") lower
  in
  if request.json then
    Printf.sprintf "{\"verified\": true, \"holds\": %b, \"relation\": \"%s\"}\n" holds relation
  else
    Printf.sprintf "verified: %b\n%s%s\nrelation: %s\n" holds (says b forth a)
      (if request.equivalence then ", and " ^ says a back b else "")
      relation

let rejection ~json why =
  if json then Printf.sprintf "{\"verified\": false, \"reason\": %s}\n" (Json.quoted why)
  else "rejected: " ^ why ^ "\n"

let reason ~name (h : hints) failure =
  let g = h.quotient and node c = name (h.merged.leader c) in
  let above c = "not a simulation: a state that is claimed to simulate " ^ node c in
  match failure with
  | NotSymmetric -> "the order relates distinct classes, so it is not symmetric"
  | Incompatible c -> above c ^ " does not lie above it in the initial relation"
  | Unanswered e ->
      above (g.edge_source e) ^ " cannot answer its move by "
      ^ Json.quoted (Guards.name_of (g.label_at (g.edge_label e)).act)
  | NotCoupled c -> above c ^ " reaches none below it by internal moves"
  | NotGreatest c ->
      "not shown to be the greatest simulation: no formula denotes the states above " ^ node c
  | NoNegation -> "a formula uses \"escape\", which this relation does not preserve"
  | BadHint check -> Refusal.refuse Limit "internal error: hint %d failed its check" check

(* The likely cause of a rejection, if the producer says that it hid other names. *)
let advice ~given hidden =
  let sorted = List.sort_uniq String.compare in
  match hidden with
  | Some [] when given <> [] -> "; the certificate was made without --tau"
  | Some names when sorted names <> sorted given ->
      "; the certificate was made with --tau " ^ Json.quoted (String.concat "," names)
  | _ -> ""
