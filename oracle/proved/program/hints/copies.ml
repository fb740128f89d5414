(* The engine knows no marks on transitions: there, a marked one leads to a copy of its target that
   has the marks. This finds what the copies in a certificate stand for. *)

open Proved

(* For each copy, the original and the merits of the transitions that enter it. *)
type t = (int * merit list) array

let make q : t =
  let known = Hashtbl.create 16 and copies = ref [] in
  if has_marked_moves q then
    for i = 0 to Flat.transition_count q - 1 do
      let at = Flat.transition_place q i in
      let copy = (Flat.state_number q (to0 q at), (label_of q at).merits) in
      if snd copy <> [] && not (Hashtbl.mem known copy) then begin
        Hashtbl.add known copy ();
        copies := copy :: !copies
      end
    done;
  Array.of_list (List.rev !copies)

(* A copy of a named state has that name, with as many primes as make it new. *)
let for_certificate (copies : t) (model : Model.t) : Certificate.copies =
  let named =
    lazy
      (let taken = Hashtbl.create 16 in
       let rec fresh name =
         if Numbering.Strings.find model.names name = None && not (Hashtbl.mem taken name) then name
         else fresh (name ^ "'")
       in
       copies |> Array.iteri (fun i (original, _) ->
           let name = fresh (Numbering.Strings.key model.names original) in
           Hashtbl.add taken name (model.meaning.states + i));
       taken)
  in
  { count = Array.length copies; find = (fun name -> Hashtbl.find_opt (Lazy.force named) name) }
