(* JSON (RFC 8259), for callers that know what must come next. So nothing here recurses. *)

open Cursor

let next_in_string c =
  require c (c.at < c.stop) "a string has no end";
  c.at <- c.at + 1;
  c.text.[c.at - 1]

let four_hex_digits c =
  let digits = String.init 4 (fun _ -> next_in_string c) in
  let is_hex = function '0' .. '9' | 'a' .. 'f' | 'A' .. 'F' -> true | _ -> false in
  require c (String.for_all is_hex digits) "expected four hex digits";
  int_of_string ("0x" ^ digits)

(* What follows \u. A character past U+FFFF is a high surrogate, \u and a low surrogate. *)
let unicode_escape c =
  let code = four_hex_digits c in
  if Uchar.is_valid code then Uchar.of_int code
  else begin
    let goes_on = code < 0xDC00 && next_in_string c = '\\' && next_in_string c = 'u' in
    let low = if goes_on then four_hex_digits c else 0 in
    require c (low >= 0xDC00 && low < 0xE000) "half a surrogate pair";
    Uchar.of_int (0x10000 + ((code - 0xD800) lsl 10) + (low - 0xDC00))
  end

let escape c buffer =
  match next_in_string c with
  | ('"' | '\\' | '/') as same -> Buffer.add_char buffer same
  | 'b' -> Buffer.add_char buffer '\b'
  | 'f' -> Buffer.add_char buffer '\012'
  | 'n' -> Buffer.add_char buffer '\n'
  | 'r' -> Buffer.add_char buffer '\r'
  | 't' -> Buffer.add_char buffer '\t'
  | 'u' -> Buffer.add_utf_8_uchar buffer (unicode_escape c)
  | _ -> fail c "an unknown escape"

let string c =
  expect c '"';
  let buffer = Buffer.create 16 in
  let rec go () =
    match next_in_string c with
    | '"' -> Buffer.contents buffer
    | '\\' -> escape c buffer; go ()
    | '\000' .. '\031' -> fail c "a control character in a string"
    | plain -> Buffer.add_char buffer plain; go ()
  in
  go ()

(* Reads the brackets and commas of a list, and calls [item] at each item. *)
let each c item =
  expect c '[';
  if not (take c ']') then begin
    item c;
    while take c ',' do item c done;
    expect c ']'
  end

let list item c =
  let items = ref [] in
  each c (fun c -> items := item c :: !items);
  List.rev !items

let ints item c =
  let items = Ints.empty () in
  each c (fun c -> Ints.push items (item c));
  items

(* Moves to the comma or bracket that ends a value. Whoever reads the value checks its syntax. *)
let rec skip_value c depth =
  match peek c with
  | '\000' -> ()
  | (']' | '}' | ',') when depth = 0 -> ()
  | '"' ->
      c.at <- c.at + 1;
      let rec skip () =
        match next_in_string c with
        | '"' -> ()
        | '\\' -> ignore (next_in_string c); skip ()
        | _ -> skip ()
      in
      skip ();
      skip_value c depth
  | other ->
      c.at <- c.at + 1;
      skip_value c (match other with '[' | '{' -> depth + 1 | ']' | '}' -> depth - 1 | _ -> depth)

let quoted text =
  let buffer = Buffer.create 16 in
  let add = function
    | ('"' | '\\') as c -> Printf.bprintf buffer "\\%c" c
    | '\000' .. '\031' as c -> Printf.bprintf buffer "\\u%04x" (Char.code c)
    | c -> Buffer.add_char buffer c
  in
  String.iter add text;
  "\"" ^ Buffer.contents buffer ^ "\""

(* An object that fills a file. Its members can be read in any order, and each has to be. *)
type members = { start : Cursor.t; unread : (string, Cursor.t) Hashtbl.t }

let members c =
  let all = { start = { c with at = c.at }; unread = Hashtbl.create 16 } in
  let member () =
    let key = string c in
    expect c ':';
    require c (not (Hashtbl.mem all.unread key)) ("the key " ^ quoted key ^ " occurs twice");
    let at = c.at in
    skip_value c 0;
    Hashtbl.add all.unread key { c with at; stop = c.at }
  in
  expect c '{';
  member ();
  while take c ',' do member () done;
  expect c '}';
  expect_end c;
  all

let has all key = Hashtbl.mem all.unread key

let optional all key read =
  Hashtbl.find_opt all.unread key
  |> Option.map (fun c ->
         Hashtbl.remove all.unread key;
         let value = read c in
         expect_end c;
         value)

let required all key read =
  match optional all key read with
  | Some value -> value
  | None -> fail all.start ("the key " ^ quoted key ^ " is missing")

(* Refuses any member that was not read, since it might change what the others mean. *)
let finish all =
  Hashtbl.iter (fun key c -> fail c ("the key " ^ quoted key ^ " is not supported")) all.unread
