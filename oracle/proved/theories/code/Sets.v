(** Sets of numbers, as binary tries with 63 numbers in a leaf. A part that is empty or full is one
    constructor, so an interval takes logarithmic room, and no recursion is deeper than the trie.

    [levels] has, for each level from the root, the count of numbers in the lower half. Every
    function is right for any levels and any trie; a part of the wrong shape counts as empty. *)
From Coq Require Import List Uint63.
Import ListNotations.
Local Open Scope uint63_scope.

Inductive set := Empty | Full | Word (bits : int) | Halves (low high : set).

Definition low s := match s with Halves l _ => l | Full => Full | _ => Empty end.
Definition high s := match s with Halves _ h => h | Full => Full | _ => Empty end.
Definition bits s := match s with Word w => w | Full => max_int | _ => 0 end.

Definition word w := if w =? 0 then Empty else if w =? max_int then Full else Word w.
Definition halves l h :=
  match l, h with Empty, Empty => Empty | Full, Full => Full | _, _ => Halves l h end.

Definition is_empty s := match s with Empty => true | _ => false end.
Definition is_full s := match s with Full => true | _ => false end.

Fixpoint mem levels x s :=
  match levels with
  | [] => bit (bits s) x
  | half :: rest => if x <? half then mem rest x (low s) else mem rest (x - half) (high s)
  end.

Fixpoint add levels x s :=
  match levels with
  | [] => word (bits s lor (1 << x))
  | half :: rest =>
      if x <? half then halves (add rest x (low s)) (high s)
      else halves (low s) (add rest (x - half) (high s))
  end.

Fixpoint union (levels : list int) a b :=
  if orb (is_empty a) (is_full b) then b else if orb (is_empty b) (is_full a) then a else
  match levels with
  | [] => word (bits a lor bits b)
  | _ :: rest => halves (union rest (low a) (low b)) (union rest (high a) (high b))
  end.

Fixpoint inter (levels : list int) a b :=
  if orb (is_empty a) (is_full b) then a else if orb (is_empty b) (is_full a) then b else
  match levels with
  | [] => word (bits a land bits b)
  | _ :: rest => halves (inter rest (low a) (low b)) (inter rest (high a) (high b))
  end.

Fixpoint minus (levels : list int) a b :=
  if orb (is_empty a) (is_empty b) then a else if is_full b then Empty else
  match levels with
  | [] => word (bits a lxor (bits a land bits b))
  | _ :: rest => halves (minus rest (low a) (low b)) (minus rest (high a) (high b))
  end.

Definition subset levels a b := is_empty (minus levels a b).
