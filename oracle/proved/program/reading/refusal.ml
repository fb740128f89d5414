(* Any outcome but "verified". *)

type kind = Rejected | Bad_input | Limit

exception Refused of kind * string

let exit_code = function Rejected -> 1 | Bad_input -> 2 | Limit -> 3
let refuse kind format = Printf.ksprintf (fun why -> raise (Refused (kind, why))) format
