(* What a model file says. Every state in it is in range, and nothing is allocated on the word of a
   count. *)

type t = {
  meaning : Proved.model;
  names : Numbering.Strings.t;  (** Empty if the states go by number. *)
  first_number : int;  (** By which a preorder calls state 0, if they do. *)
  has_guards : bool;
  (* These three matter only beside another model. *)
  atoms : string list;
  state_propositions : string list option;
  start_symbol : string option;
}

let no_such_state = "the model has no such state"

let name_of model state =
  if Numbering.Strings.count model.names = 0 then string_of_int (model.first_number + state)
  else Json.quoted (Numbering.Strings.key model.names state)

(* Transitions, as they are read. Each distinct spelling of an action is looked at once. *)
type transitions = {
  sources : Ints.t;
  spelled : Ints.t;
  targets : Ints.t;
  spellings : Numbering.Strings.t;
  mutable actions : Proved.action list;  (** Of the spellings, the last first. *)
}

let no_transitions () =
  { sources = Ints.empty (); spelled = Ints.empty (); targets = Ints.empty ();
    spellings = Numbering.Strings.create (); actions = [] }

let add all source spelling ~action_of target =
  let known = Numbering.Strings.count all.spellings in
  let number = Numbering.Strings.number all.spellings spelling in
  if number = known then all.actions <- action_of spelling :: all.actions;
  Ints.push all.sources source;
  Ints.push all.spelled number;
  Ints.push all.targets target

(* A model with nothing but states and transitions. *)
let plain states { sources; spelled; targets; actions; _ } =
  let actions = Array.of_list (List.rev actions) in
  { meaning =
      { Proved.no_model with
        states;
        transitions = Ints.length sources;
        source = (fun i -> Ints.get sources i);
        action_of = (fun i -> actions.(Ints.get spelled i));
        target = (fun i -> Ints.get targets i) };
    names = Numbering.Strings.create (); first_number = 0; has_guards = false; atoms = [];
    state_propositions = None; start_symbol = None }
