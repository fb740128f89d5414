(* Follows a path of internal edges through consecutive nodes in one go. *)

open Proved

(* Most searches are over by then. *)
let first_round = 3

(* [linked] has the nodes with an internal edge to the node before them. *)
let leap levels linked round way found news =
  (* Whether the node before the part at hand is new, or was leapt over. *)
  let is_open = ref false in
  let rec fill levels linked way found news =
    if is_empty news && not !is_open then Empty
    else if is_full news then (is_open := true; Empty)
    else if !is_open && is_full linked && is_full way && is_empty found then Full
    else
      match levels with
      | _ :: rest ->
          let lower = fill rest (low linked) (low way) (low found) (low news) in
          halves lower (fill rest (high linked) (high way) (high found) (high news))
      | [] ->
          let free = bits linked land bits way land lnot (bits found) and filled = ref 0 in
          for i = 0 to 62 do
            if !is_open && bit free i then filled := !filled lor (1 lsl i)
            else is_open := bit (bits news) i
          done;
          word !filled
  in
  if round < first_round then Empty else fill levels linked way found news
