(* The strongly connected components of the inert transitions, by Tarjan's algorithm with a stack of
   its own. Returns their count and each state's component; transitions lead to earlier ones. *)

let components (flat : Flat.t) block =
  if flat.silent < 0 then (flat.size, Ints.init flat.size Fun.id)
  else begin
    let component = Ints.make flat.size (-1) and count = ref 0 in
    let entered = Ints.make flat.size (-1) and lowest = Ints.make flat.size 0 and clock = ref 0 in
    let next = Ints.init flat.size (Groups.start flat.leaving) in
    let path = Ints.empty () and waiting = Ints.empty () in
    let enter s =
      Ints.set entered s !clock;
      Ints.set lowest s !clock;
      incr clock;
      Ints.push path s;
      Ints.push waiting s
    in
    let leave s =
      ignore (Ints.pop path);
      if Ints.get lowest s = Ints.get entered s then begin
        while Ints.get component s < 0 do Ints.set component (Ints.pop waiting) !count done;
        incr count
      end
    in
    (* A transition that enters a new state is looked at again on the way back. *)
    let follow s i =
      let t = Flat.target flat i in
      if not (Flat.is_inert flat block i) then Ints.increase next s 1
      else if Ints.get entered t < 0 then enter t
      else begin
        if Ints.get component t < 0 then
          Ints.set lowest s (Int.min (Ints.get lowest s) (Ints.get lowest t));
        Ints.increase next s 1
      end
    in
    for root = 0 to flat.size - 1 do
      if Ints.get entered root < 0 then enter root;
      while Ints.length path > 0 do
        let s = Ints.get path (Ints.length path - 1) in
        if Ints.get next s = Groups.start flat.leaving (s + 1) then leave s
        else follow s (Ints.get flat.leaving.items (Ints.get next s))
      done
    done;
    (!count, component)
  end
