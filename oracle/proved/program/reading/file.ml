(* From a path to the text of a file: unpacked, in UTF-8, and without a byte-order mark. *)

open Refusal

(* It holds for packed and for unpacked bytes, so that 32 bits count whatever a file lists. *)
let max_size = 1 lsl 31

(* All that [read] puts into a buffer, until it puts nothing. *)
let collect path read =
  let buffer = Bytes.create 65536 in
  let rec go pieces size =
    if size > max_size then refuse Limit "%s: past the limit of 2 GiB" path;
    match read buffer with
    | 0 -> String.concat "" (List.rev pieces)
    | count -> go (Bytes.sub_string buffer 0 count :: pieces) (size + count)
  in
  go [] 0

let bytes_of path =
  let whole channel =
    match in_channel_length channel - pos_in channel with
    | size when size > max_size -> refuse Limit "%s: past the limit of 2 GiB" path
    | size -> really_input_string channel size
    | exception Sys_error _ -> ""
  in
  try
    let channel = if path = "-" then stdin else open_in_bin path in
    if path <> "-" && Sys.is_directory path then raise (Sys_error "Is a directory");
    (* A pipe has no length. *)
    let front = whole channel in
    let rest = collect path (fun buffer -> input channel buffer 0 (Bytes.length buffer)) in
    if path <> "-" then close_in channel;
    if rest = "" then front else if front = "" then rest else front ^ rest
  with
  | End_of_file -> refuse Bad_input "%s: the file changed while it was read" path
  | Sys_error why when String.starts_with ~prefix:path why -> refuse Bad_input "%s" why
  | Sys_error why -> refuse Bad_input "%s: %s" path why

let has_magic packed at =
  at + 1 < String.length packed && packed.[at] = '\x1F' && packed.[at + 1] = '\x8B'

(* The end of the gzip header that starts here (RFC 1952). *)
let after_header packed at =
  let flags = Char.code packed.[at + 3] in
  if packed.[at + 2] <> '\b' || flags >= 32 then invalid_arg "gzip";
  let skip flag next at = if flags land flag = 0 then at else next at in
  let after_zero at = String.index_from packed at '\000' + 1 in
  at + 10
  |> skip 4 (fun at -> at + 2 + String.get_uint16_le packed at)
  |> skip 8 after_zero |> skip 16 after_zero |> skip 2 (( + ) 2)

(* No byte goes unread: each belongs to a member, or is a zero that pads one. *)
let unpack path packed =
  let length = String.length packed in
  let at = ref 0 and member = ref None in
  let rec read buffer =
    match !member with
    | None when !at = length -> 0
    | None when packed.[!at] = '\000' -> incr at; read buffer
    | None when has_magic packed !at ->
        at := after_header packed !at;
        member := Some (Zlib.inflate_init false, 0l, 0l);
        read buffer
    | None -> refuse Bad_input "%s: other bytes follow the gzip data" path
    | Some (stream, sum, size) ->
        if !at >= length then invalid_arg "gzip";
        let is_over, taken, given =
          Zlib.inflate_string stream packed !at (min (length - !at) 65536) buffer 0
            (Bytes.length buffer) Z_SYNC_FLUSH
        in
        let sum = Zlib.update_crc sum buffer 0 given and size = Int32.(add size (of_int given)) in
        at := !at + taken;
        member := if is_over then None else Some (stream, sum, size);
        if is_over then begin
          Zlib.inflate_end stream;
          if String.get_int32_le packed !at <> sum || String.get_int32_le packed (!at + 4) <> size
          then invalid_arg "gzip";
          at := !at + 8
        end
        else if taken + given = 0 then invalid_arg "gzip";
        if given > 0 then given else read buffer
  in
  try collect path read
  with Invalid_argument _ | Not_found | Zlib.Error _ ->
    refuse Bad_input "%s: the gzip data is damaged or cut short" path

(* The length of the character past ASCII that starts here, or 0 if that is no UTF-8. It decodes
   and encodes again, which rules out overlong forms, surrogates and stray bytes at once. *)
let character_length text at =
  let lead = Char.code text.[at] in
  let length = if lead >= 0xF0 then 4 else if lead >= 0xE0 then 3 else 2 in
  let bytes = String.sub text at (min length (String.length text - at)) in
  let code = ref (lead land (0xFF lsr (length + 1))) and again = Buffer.create 4 in
  String.iteri (fun i c -> if i > 0 then code := (!code lsl 6) lor (Char.code c land 0x3F)) bytes;
  if Uchar.is_valid !code then Buffer.add_utf_8_uchar again (Uchar.of_int !code);
  if String.length bytes = length && Buffer.contents again = bytes then length else 0

let read path : Cursor.t =
  let bytes = bytes_of path in
  let text = if has_magic bytes 0 then unpack path bytes else bytes in
  let at = if String.starts_with ~prefix:"\xEF\xBB\xBF" text then 3 else 0 in
  let whole = { Cursor.path; text; at; stop = String.length text; misfit = Bad_input } in
  let rec check at =
    if at < whole.stop then
      match text.[at] with
      | '\001' .. '\127' -> check (at + 1)
      | _ when character_length text at > 0 -> check (at + character_length text at)
      | _ ->
          Cursor.fail { whole with at }
            "only UTF-8 text is supported, not UTF-16 or Latin-1; simrel convert writes it"
  in
  check at;
  whole

(* In any case, and before any ".gz". *)
let has_extension path extension =
  let ends suffix = String.ends_with ~suffix (String.lowercase_ascii path) in
  ends extension || ends (extension ^ ".gz")
