(* A place in a text, and the tokens that all formats share. Blanks before a token are skipped. *)

open Refusal

type t = {
  path : string;
  text : string;
  mutable at : int;
  stop : int;
  misfit : kind;  (** What it means if the text is well formed but does not fit the model. *)
}

let of_string path text = { path; text; at = 0; stop = String.length text; misfit = Bad_input }

let fail ?(kind = Bad_input) c cause =
  let line = ref 1 in
  for i = 0 to c.at - 1 do if c.text.[i] = '\n' then incr line done;
  refuse kind "%s:%d: %s" c.path !line cause

let require c holds cause = if not holds then fail c cause
let require_fit c holds cause = if not holds then fail ~kind:c.misfit c cause
let[@inline] is_blank c = c = ' ' || (c >= '\t' && c <= '\r')

(* The next character, which stays unread. No text has a zero, so that stands for the end. *)
let peek c =
  while c.at < c.stop && is_blank c.text.[c.at] do c.at <- c.at + 1 done;
  if c.at < c.stop then c.text.[c.at] else '\000'

let at_end c = peek c = '\000'
let take c token = peek c = token && (c.at <- c.at + 1; true)
let expect c token = if not (take c token) then fail c (Printf.sprintf "expected '%c'" token)
let expect_end c = require c (at_end c) "unexpected text"

let take_while c belongs =
  ignore (peek c);
  let start = c.at in
  while c.at < c.stop && belongs c.text.[c.at] do c.at <- c.at + 1 done;
  String.sub c.text start (c.at - start)

let max_count = 2_000_000_000
let[@inline] is_digit c = c >= '0' && c <= '9'

(* Decimal digits. A number that would overflow comes back as one that is past every bound. *)
let number c =
  require c (is_digit (peek c)) "expected a number";
  let value = ref 0 in
  while c.at < c.stop && is_digit c.text.[c.at] do
    if !value < 1 lsl 40 then value := (10 * !value) + Char.code c.text.[c.at] - Char.code '0';
    c.at <- c.at + 1
  done;
  !value

let index c size otherwise =
  let value = number c in
  require_fit c (value < size) otherwise;
  value

let count c =
  let value = number c in
  if value > max_count then fail ~kind:Limit c "past the limit of 2000000000";
  value

let trim text =
  let start = ref 0 and stop = ref (String.length text) in
  while !start < !stop && is_blank text.[!start] do incr start done;
  while !start < !stop && is_blank text.[!stop - 1] do decr stop done;
  String.sub text !start (!stop - !start)
