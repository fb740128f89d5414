(** Arrows between numbers, in a trie by their targets that has the shape of a set, and the sources
    of those that end in a set. *)
From Coq Require Import List Uint63.
From Simrel Require Import Sets.
Import ListNotations.
Local Open Scope uint63_scope.

(** A list of arrows, each with the bit of its target in a leaf. *)
Inductive bundle := NoArrow | Arrow (source bit : int) (others : bundle).
Inductive arrows := Tip (ends : bundle) | Fork (lower upper : arrows).

Definition no_arrows := Tip NoArrow.
Definition lower t := match t with Fork l _ => l | Tip _ => no_arrows end.
Definition upper t := match t with Fork _ u => u | Tip _ => no_arrows end.
Definition tip t := match t with Tip b => b | Fork _ _ => NoArrow end.

Fixpoint insert levels source target t :=
  match levels with
  | [] => Tip (Arrow source target (tip t))
  | half :: rest =>
      if target <? half then Fork (insert rest source target (lower t)) (upper t)
      else Fork (lower t) (insert rest source (target - half) (upper t))
  end.

(** Computed when it is first needed, and then kept. *)
CoInductive later := Later (value : set).
Definition force x := match x with Later value => value end.

(** The same trie, which remembers the sources of all arrows in a part. Without that a long chain,
    whose formulas each hold in much of it, would be quadratic. *)
Inductive index := Plain (t : arrows) | Summed (all : later) (lower upper : index).

Section Sources.
  Variable all_levels : list int.

  Fixpoint scan_bundle targets b found :=
    match b with
    | NoArrow => found
    | Arrow source at_bit others =>
        let found := if bit targets at_bit then add all_levels source found else found in
        scan_bundle targets others found
    end.

  Fixpoint scan (levels : list int) targets t found :=
    match levels, t with
    | [], _ => scan_bundle (bits targets) (tip t) found
    | _ :: _, Tip _ => found
    | _ :: rest, Fork l u => scan rest (high targets) u (scan rest (low targets) l found)
    end.

  (** A single arrow is not worth remembering. *)
  Fixpoint is_single t :=
    match t with
    | Tip (Arrow _ _ NoArrow) => true
    | Fork (Tip NoArrow) part | Fork part (Tip NoArrow) => is_single part
    | _ => false
    end.

  Fixpoint summed (levels : list int) t :=
    match levels, t with
    | _ :: rest, Fork l u =>
        if is_single t then Plain t
        else Summed (Later (scan levels Full t Empty)) (summed rest l) (summed rest u)
    | _, _ => Plain t
    end.

  (** Adds to [found] the sources of the arrows into [targets]. *)
  Fixpoint sources (levels : list int) targets t found :=
    if is_empty targets then found else
    match t with
    | Plain t => scan levels targets t found
    | Summed all l u =>
        if is_full targets then union all_levels (force all) found
        else sources (tl levels) (high targets) u (sources (tl levels) (low targets) l found)
    end.
End Sources.
