#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/name_table.hpp"
#include "formats/hoa/header.hpp"
#include "formats/hoa/hoa.hpp"
#include "formats/hoa/labels.hpp"
#include "formats/hoa/stream.hpp"
#include "formats/input/source.hpp"
#include "model/guards/splitting.hpp"

namespace simrel::formats {
namespace {

using hoa::Token;

// A "State:" line. Its label is a place among the formulas.
struct Definition {
  State state;
  std::optional<std::uint32_t> label;
  Marks marks;
  std::uint64_t line;
};

// Until the end, the action of a transition is the place of its guard among the formulas.
class BodyReader {
 public:
  BodyReader(const Source& source, hoa::Lexer& lexer, hoa::Header header)
      : source_(source), lexer_(lexer), header_(std::move(header)) {}

  void read() {
    for (const hoa::Alias& alias : header_.aliases) {
      if (formula_texts_.find(alias.name)) {
        source_.fail(alias.line, fmt::format("the alias {} is repeated", excerpt(alias.name)));
      }
      add_formula(alias.formula, alias.line);
      formula_texts_.intern(alias.name);
    }
    for (const hoa::Number& start : header_.initial) parts_.initial.push_back(state_of(start));
    while (lexer_.accept("State:")) read_state();
    if (!lexer_.accept("--END--")) lexer_.fail_expecting("an edge, 'State:' or '--END--'");
  }

  Model finish() && {
    count_states();
    name_states();
    settle_acceptance();
    settle_declarations();
    return at_line(source_, 0, [&] { return settle_atoms() ? kripke() : automaton(); });
  }

 private:
  void add_formula(std::string_view text, std::uint64_t line) {
    at_line(source_, line, [&] {
      formulas_.add(guards::parse_formula(
          text, [&](std::string_view word, bool quoted) { return term_of(word, quoted); }));
    });
  }

  [[nodiscard]] guards::Instruction term_of(std::string_view word, bool quoted) const {
    if (quoted) throw guards::FormulaError("a label names propositions by number, not in quotes");
    if (equal_ignoring_case(word, "t")) return {guards::Instruction::Kind::constant, 1};
    if (equal_ignoring_case(word, "f")) return {guards::Instruction::Kind::constant, 0};
    if (word.starts_with('@')) {
      const auto alias = formula_texts_.find(word);
      if (!alias)
        throw guards::FormulaError(fmt::format("the alias {} is not defined", excerpt(word)));
      return {guards::Instruction::Kind::reference, *alias};
    }
    const auto number = parse_number(word);
    if (!number || *number >= header_.propositions.size()) {
      throw guards::FormulaError(
          fmt::format("there is no proposition {}: 'AP:' names {}, counted from 0", excerpt(word),
                      header_.propositions.size()));
    }
    return {guards::Instruction::Kind::proposition, static_cast<std::uint32_t>(*number)};
  }

  std::uint32_t formula_of(std::string_view text, std::uint64_t line) {
    if (const auto known = formula_texts_.find(text)) return *known;
    add_formula(text, line);
    return formula_texts_.intern(text);
  }

  std::optional<std::uint32_t> take_label() {
    if (!lexer_.at("[")) return std::nullopt;
    const std::uint64_t line = lexer_.peek().line;
    return formula_of(lexer_.take_label(), line);
  }

  State state_of(hoa::Number number) {
    if (header_.state_count && number.value >= header_.state_count->value) {
      source_.fail(number.line,
                   fmt::format("there is no state {}: 'States:' promises {}, counted from 0",
                               number.value, header_.state_count->value));
    }
    if (number.value >= max_model_size) source_.check_state_count(number.line, number.value, 0);
    if (number.value >= states_seen_.value) states_seen_ = {number.value + 1, number.line};
    return State{static_cast<std::uint32_t>(number.value)};
  }

  State take_state() {
    const std::uint64_t line = lexer_.peek().line;
    return state_of({lexer_.take_number("the number of a state"), line});
  }

  Marks take_marks() {
    Marks marks;
    if (!lexer_.accept("{")) return marks;
    while (!lexer_.accept("}")) {
      const std::uint64_t line = lexer_.peek().line;
      const std::uint64_t set = lexer_.take_number("the number of an acceptance set, or '}'");
      if (set >= header_.acceptance_sets) {
        source_.fail(line, fmt::format("'Acceptance:' declares no set {}", set));
      }
      marks = marks | Marks::of(static_cast<std::uint32_t>(set));
    }
    return marks;
  }

  void read_state() {
    Definition definition{.line = lexer_.peek().line};
    definition.label = take_label();
    definition.state = take_state();
    if (lexer_.at(Token::Kind::string)) names_.push_back(lexer_.take_string("a name"));
    definition.marks = take_marks();
    definitions_.push_back(definition);

    const std::size_t first_edge = parts_.transitions.size();
    std::size_t labelled_edges = 0;
    while (lexer_.at("[") || lexer_.at_number()) {
      if (lexer_.at("[") && definition.label) {
        lexer_.fail("the edges of a state that has a label cannot have labels of their own");
      }
      const std::optional<std::uint32_t> guard = take_label();
      if (guard) ++labelled_edges;
      parts_.transitions.push_back(
          {definition.state, Action{guard.value_or(definition.label.value_or(0))}, take_state()});
      refuse_alternation(lexer_);
      if (const Marks marks = take_marks(); !marks.empty()) {
        parts_.transition_marks.resize(parts_.transitions.size());
        parts_.transition_marks.back() = marks;
      }
    }
    const std::span<Transition> edges = std::span(parts_.transitions).subspan(first_edge);
    if (definition.label || edges.empty()) return;
    has_guarded_edges_ = true;
    if (labelled_edges == 0) {
      label_implicitly(edges, definition.line);
    } else if (labelled_edges != edges.size()) {
      source_.fail(definition.line, "some edges of this state have a label, and some have none");
    }
  }

  // Edge i has the letter whose propositions are the bits of i, the first one lowest.
  void label_implicitly(std::span<Transition> edges, std::uint64_t line) {
    const std::size_t count = header_.propositions.size();
    if (count > 0 && (count >= 32 || edges.size() != std::size_t{1} << count)) {
      source_.fail(line, fmt::format("a state without any labels needs an edge for each of the "
                                     "2^{} letters, but this one has {}",
                                     count, edges.size()));
    }
    for (std::size_t letter = 0; letter < edges.size(); ++letter) {
      if (letter == implicit_labels_.size()) {
        std::vector<bool> values(count);
        for (std::size_t bit = 0; bit < count; ++bit) values[bit] = (letter >> bit & 1) != 0;
        implicit_labels_.push_back(
            Action{formula_of(guards::valuation_text(hoa::spelling(count), values), line)});
      }
      edges[letter].action = implicit_labels_[letter];
    }
  }

  void count_states() {
    const hoa::Number count = header_.state_count.value_or(states_seen_);
    source_.check_state_count(
        count.line, count.value,
        parts_.initial.size() + definitions_.size() + parts_.transitions.size());
    parts_.state_count = static_cast<std::uint32_t>(count.value);
    std::vector<bool> defined(parts_.state_count);
    for (const Definition& definition : definitions_) {
      const std::uint32_t state = to_index(definition.state);
      if (defined[state]) {
        source_.fail(definition.line, fmt::format("the state {} is defined twice", state));
      }
      defined[state] = true;
    }
  }

  void name_states() {
    if (names_.empty()) return;
    NameTable distinct;
    for (const std::string& name : names_) distinct.intern(name);
    if (distinct.size() != parts_.state_count) {
      source_.warn(0, "the states go by number, since not each of them has a name of its own");
      return;
    }
    parts_.state_names.resize(parts_.state_count);
    for (std::size_t place = 0; place < names_.size(); ++place) {
      parts_.state_names[to_index(definitions_[place].state)] = std::move(names_[place]);
    }
  }

  [[nodiscard]] bool accepts_every_run() const {
    return header_.acceptance_sets == 0 && header_.condition == AcceptanceCondition{};
  }

  // Without "Start:" there is no run, whereas a model that is no automaton would start everywhere.
  void settle_acceptance() {
    if (accepts_every_run() && (!parts_.initial.empty() || parts_.state_count == 0)) return;
    parts_.acceptance = Acceptance::general;
    parts_.acceptance_sets = header_.acceptance_sets;
    parts_.condition = header_.condition;
    if (!parts_.transition_marks.empty()) parts_.transition_marks.resize(parts_.transitions.size());
    parts_.state_marks.resize(parts_.state_count);
    for (const Definition& definition : definitions_) {
      parts_.state_marks[to_index(definition.state)] = definition.marks;
    }
  }

  void settle_declarations() {
    if (header_.players_line != 0 && header_.players.size() != parts_.state_count) {
      source_.fail(header_.players_line,
                   fmt::format("'spot-state-player:' has {} values for {} states",
                               header_.players.size(), parts_.state_count));
    }
    parts_.players = std::move(header_.players);
    parts_.controllable = std::move(header_.controllable);
    parts_.headers = std::move(header_.others);
  }

  // The label of a state guards its edges. It can be a set of atoms instead if every run accepts,
  // and every state has a label that fixes every proposition.
  [[nodiscard]] bool settle_atoms() {
    if (!accepts_every_run() || has_guarded_edges_) return false;
    const auto labelled = std::ranges::count_if(
        definitions_, [](const Definition& state) { return state.label.has_value(); });
    if (!header_.propositions.empty() && (labelled == 0 || labelled < parts_.state_count)) {
      return false;
    }
    std::vector<Label> labels(parts_.state_count, Label{formula_of("t", 0)});
    for (const Definition& definition : definitions_) {
      if (definition.label) labels[to_index(definition.state)] = Label{*definition.label};
    }
    std::vector<bool> used(formulas_.size());
    for (const Label label : labels) used[to_index(label)] = true;
    auto atoms = hoa::atoms_of_labels(header_.propositions, formulas_, used);
    if (!atoms) return false;
    parts_.labels = std::move(*atoms);
    parts_.state_labels = std::move(labels);
    return true;
  }

  Model kripke() {
    if (parts_.state_count > 0) parts_.state_propositions = std::move(header_.propositions);
    for (Transition& transition : parts_.transitions) transition.action = Action{0};
    if (!parts_.transitions.empty()) parts_.actions = {""};
    return Model(std::move(parts_));
  }

  Model automaton() {
    parts_.propositions = std::move(header_.propositions);
    return Model(guards::split_into_minterms(std::move(parts_), formulas_));
  }

  const Source& source_;
  hoa::Lexer& lexer_;
  hoa::Header header_;
  ModelParts parts_;
  guards::Formulas formulas_;
  // For each formula, the name of its alias or the text of its label: each is parsed once.
  NameTable formula_texts_;
  std::vector<Action> implicit_labels_;
  std::vector<Definition> definitions_;
  std::vector<std::string> names_;
  hoa::Number states_seen_{0, 0};
  bool has_guarded_edges_ = false;
};

Model read_automaton(const Source& source, hoa::Lexer& lexer) {
  BodyReader body(source, lexer, hoa::read_header(source, lexer));
  body.read();
  return std::move(body).finish();
}

}  // namespace

void read_hoa(const Source& source, TextStream& text, const TakeModel& take) {
  hoa::Stream stream(text);
  bool has_automaton = false;
  std::uint64_t line = 1;
  while (const std::optional<hoa::Part> part = stream.next()) {
    if (part->is_aborted) {
      line = part->last_line;
      source.warn(line, "the automaton that ends in --ABORT-- is left out");
      continue;
    }
    hoa::Lexer lexer(source, part->text, part->first_line);
    if (lexer.at(Token::Kind::end_of_text)) continue;
    if (std::exchange(has_automaton, true) && !lexer.at("HOA:")) {
      lexer.fail_expecting("'HOA:' or nothing after '--END--'");
    }
    line = lexer.peek().line;
    const Model model = read_automaton(source, lexer);
    stream.release();
    take(model, line);
  }
  if (!has_automaton)
    source.fail(line, "the file holds no automaton, or only ones that end in --ABORT--");
}

}  // namespace simrel::formats
