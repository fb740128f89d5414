(* Aldebaran: des (initial, transitions, states), then a line (from, label, to) for each. *)

open Cursor

(* Takes the next line that is not blank. A lone carriage return ends a line too. *)
let take_line c =
  ignore (peek c);
  let at = c.at and text = c.text in
  let rec line_end i =
    if i < c.stop && text.[i] <> '\n' && text.[i] <> '\r' then line_end (i + 1) else i
  in
  c.at <- line_end at;
  { c with at; stop = c.at }

let refuse_distributions line =
  for i = line.at to line.stop - 1 do
    require line (line.text.[i] <> '/') "probabilistic models are not supported"
  done

(* Takes all up to the line's last comma, and that comma. The label is what came before it, less
   outer blanks and one pair of outer quotes. *)
let take_label line =
  let is_quoted = peek line = '"' in
  let start = line.at and comma = String.rindex_from line.text (line.stop - 1) ',' in
  require line (comma > start) "expected (from, label, to)";
  let stop = ref comma in
  while is_blank line.text.[!stop - 1] do decr stop done;
  let length = !stop - start in
  line.at <- comma + 1;
  if not is_quoted then String.sub line.text start length
  else begin
    require line (length > 1 && line.text.[!stop - 1] = '"') "the label has no closing quote";
    String.sub line.text (start + 1) (length - 2)
  end

let read c : Model.t =
  let header = take_line c in
  let word = take_while header Guards.is_in_name in
  require header (String.lowercase_ascii word = "des") "expected des (...) or a JSON object";
  refuse_distributions header;
  let count_after token = expect header token; count header in
  let initial = count_after '(' in
  let promised = count_after ',' in
  let states = count_after ',' in
  expect header ')';
  expect_end header;
  require header (initial = 0 || initial < states) Model.no_such_state;
  let all = Model.no_transitions () in
  while not (at_end c) do
    let line = take_line c in
    expect line '(';
    let source = index line states Model.no_such_state in
    expect line ',';
    let label = take_label line in
    refuse_distributions line;
    let target = index line states Model.no_such_state in
    expect line ')';
    expect_end line;
    Model.add all source label ~action_of:Actions.of_label target
  done;
  require c (Ints.length all.sources = promised)
    "the header promises another number of transitions";
  let model = Model.plain states all in
  { model with meaning = { model.meaning with initial = Some (Int.equal initial) } }
