(* Numbers grouped by a key, each group in the order in which they came: a counting sort. *)

type t = { starts : Ints.t; items : Ints.t }

(* Of the numbers [item 0] to [item (count - 1)]. Those with a negative key are left out. *)
let make ?(item = Fun.id) ~keys count key =
  let starts = Ints.make (keys + 1) 0 in
  for i = 0 to count - 1 do
    let k = key (item i) in
    if k >= 0 then Ints.increase starts k 1
  done;
  for k = 1 to keys do Ints.increase starts k (Ints.get starts (k - 1)) done;
  let items = Ints.make (Ints.get starts keys) 0 in
  for i = count - 1 downto 0 do
    let each = item i in
    let k = key each in
    if k >= 0 then (Ints.increase starts k (-1); Ints.set items (Ints.get starts k) each)
  done;
  { starts; items }

let start t k = Ints.get t.starts k
let size t k = start t (k + 1) - start t k
let first t k = Ints.get t.items (start t k)
let iter t k f = for i = start t k to start t (k + 1) - 1 do f (Ints.get t.items i) done

let inverse permutation =
  let places = Ints.make (Ints.length permutation) 0 in
  for i = 0 to Ints.length permutation - 1 do Ints.set places (Ints.get permutation i) i done;
  places
