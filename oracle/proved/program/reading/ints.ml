(* Arrays of 32-bit numbers, which can grow and which the garbage collector need not scan. *)

open Bigarray

type t = { mutable cells : (int32, int32_elt, c_layout) Array1.t; mutable length : int }

let length t = t.length

let[@inline] get t i =
  if i >= t.length then invalid_arg "Ints.get" else Int32.to_int t.cells.{i}

let[@inline] set t i x =
  let short = Int32.of_int x in
  if i >= t.length || Int32.to_int short <> x then invalid_arg "Ints.set" else t.cells.{i} <- short

let make length x =
  let cells = Array1.create int32 c_layout length in
  Array1.fill cells (Int32.of_int x);
  { cells; length }

let empty () = make 0 0

let init length f =
  let t = make length 0 in
  for i = 0 to length - 1 do set t i (f i) done;
  t

let push t x =
  if t.length = Array1.dim t.cells then begin
    let larger = Array1.create int32 c_layout ((2 * t.length) + 16) in
    Array1.blit t.cells (Array1.sub larger 0 t.length);
    t.cells <- larger
  end;
  t.length <- t.length + 1;
  set t (t.length - 1) x

let pop t =
  let last = get t (t.length - 1) in
  t.length <- t.length - 1;
  last

let clear t = t.length <- 0
let increase t i by = set t i (get t i + by)

(* Also visits what [f] pushes. *)
let iter f t =
  let i = ref 0 in
  while !i < t.length do f (get t !i); incr i done
