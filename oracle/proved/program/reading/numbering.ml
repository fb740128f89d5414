(* Numbers things from 0, as they come. *)

module Make (Key : Hashtbl.HashedType) = struct
  module Table = Hashtbl.Make (Key)

  type t = { numbers : int Table.t; mutable keys : Key.t array }

  let create () = { numbers = Table.create 16; keys = [||] }
  let count t = Table.length t.numbers
  let find t key = Table.find_opt t.numbers key
  let key t number = if number < count t then t.keys.(number) else invalid_arg "Numbering.key"

  let number t key =
    match find t key with
    | Some known -> known
    | None ->
        let next = count t in
        if next = Array.length t.keys then
          t.keys <- Array.append t.keys (Array.make (next + 1) key);
        t.keys.(next) <- key;
        Table.add t.numbers key next;
        next
end

let[@inline] mix hash x =
  let product = (hash lxor x) * 0x2545F4914F6CDD1D in
  (product lxor (product lsr 32)) land max_int

module Strings = Make (struct
  type t = string

  let equal = String.equal
  let hash : t -> int = Hashtbl.hash
end)

(* The standard hash looks only at the front of a list. *)
let hash_list = List.fold_left mix 1

module Lists = Make (struct
  type t = int list

  let equal = List.equal Int.equal
  let hash = hash_list
end)
