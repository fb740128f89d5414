(* Coq's machine numbers, which are unsigned and wrap at 2^63, as OCaml's. *)

type t = int

let () = assert (Sys.int_size = 63)

external of_int : int -> t = "%identity"
external add : t -> t -> t = "%addint"
external sub : t -> t -> t = "%subint"
external logand : t -> t -> t = "%andint"
external logor : t -> t -> t = "%orint"
external logxor : t -> t -> t = "%xorint"

let[@inline] equal (x : t) (y : t) = x = y
let[@inline] less (x : t) (y : t) = x lxor min_int < y lxor min_int
let[@inline] at_most (x : t) (y : t) = x lxor min_int <= y lxor min_int
let[@inline] shift_left x by = if less by 63 then x lsl by else 0
let[@inline] shift_right x by = if less by 63 then x lsr by else 0
