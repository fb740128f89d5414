#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "base/text/lines.hpp"
#include "base/text/name_table.hpp"
#include "formats/input/source.hpp"
#include "formats/input/text_stream.hpp"
#include "formats/mata/bits.hpp"
#include "formats/mata/mata.hpp"
#include "formats/mata/recent_names.hpp"
#include "formats/mata/state_set.hpp"
#include "formats/mata/tokens.hpp"
#include "model/actions.hpp"
#include "model/guards/splitting.hpp"

namespace simrel::formats {
namespace {

using mata::Bar;
using mata::Name;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> keywords) {
  return std::ranges::any_of(
      keywords, [&](std::string_view keyword) { return equal_ignoring_case(word, keyword); });
}

// "NFA-bits" and "States-enum" have a stem and a variant.
std::pair<std::string_view, std::string_view> stem_and_variant(std::string_view word) {
  const std::size_t hyphen = word.find('-');
  return {word.substr(0, hyphen), hyphen == std::string_view::npos ? "" : word.substr(hyphen + 1)};
}

// What a type or a key tells of a model that is out of scope.
std::string_view foreign_kind(std::string_view stem) {
  if (is_one_of(stem, {"AFA", "ABA"})) return "an alternating automaton";
  if (is_one_of(stem, {"NTA", "DTA", "TA", "Root"})) return "a tree automaton";
  if (is_one_of(stem, {"NFT", "FST", "Transducer", "Tracks", "Levels", "LevelsNum"})) {
    return "a transducer";
  }
  if (is_one_of(stem, {"DPA", "PA", "PFA"})) return "a probabilistic automaton";
  return {};
}

// Bare "true" and "false" may also be the names of states.
bool is_constant(const Name& name) {
  return !name.quoted && name.text.starts_with('\\') && mata::constant_of(name.text);
}

// One section. Throws FormulaError for any malformed line; read_mata() adds the place.
class MataReader {
 public:
  MataReader(const Source& source, mata::LogicalLines& lines) : source_(source), lines_(lines) {}

  // Returns the line of the type.
  std::uint64_t read_lines() {
    std::string_view type;
    while (type.empty() && !lines_.at_end()) type = lines_.take();
    read_type(type);
    const std::uint64_t first_line = lines_.number();
    if (has_guards_) {
      while (!lines_.at_end() && !lines_.at_section()) read_line(lines_.take());
    } else {
      read_explicit_lines();
    }
    return first_line;
  }

  Model finish() && {
    add_undecided_sets();
    parts_.state_count = states_.size();
    parts_.state_names = unspelled(states_);
    parts_.acceptance = Acceptance::finite_words;
    parts_.initial = std::move(initial_).resolve(states_);
    parts_.accepting = std::move(final_).resolve(states_);
    if (has_guards_) {
      guards_.check_propositions(source_, naming_, states_);
      refuse_nodes_among_states();
      parts_.propositions = unspelled(guards_.propositions());
      return Model(guards::split_into_minterms(std::move(parts_), guards_.formulas()));
    }
    parts_.actions = symbols_.names();
    name_epsilon();
    return Model(std::move(parts_));
  }

 private:
  void read_explicit_lines() {
    // A line of short names has about this many bytes; growing would copy and touch more pages.
    parts_.transitions.reserve(lines_.size_left() / 12);
    mata::RecentNames<State> recent_states;
    mata::RecentNames<Action> recent_symbols;
    const auto state = [&](std::string_view name) { return State{states_.intern(name)}; };
    const auto action = [&](std::string_view name) { return Action{symbols_.intern(name)}; };
    std::array<mata::PlainName, 3> names;
    while (!lines_.at_end()) {
      if (lines_.take_three_names(names)) {
        parts_.transitions.push_back({recent_states.find(names[0], state),
                                      recent_symbols.find(names[1], action),
                                      recent_states.find(names[2], state)});
      } else if (lines_.at_section()) {
        // The room was meant for all the sections.
        parts_.transitions.shrink_to_fit();
        return;
      } else {
        read_line(lines_.take());
      }
    }
  }

  static void refuse_if_foreign(std::string_view word) {
    const std::string_view kind = foreign_kind(stem_and_variant(word.substr(1)).first);
    if (kind.empty()) return;
    throw guards::FormulaError(
        fmt::format("{} marks {}, which simrel does not cover", excerpt(word), kind));
  }

  void read_type(std::string_view line) {
    if (line.empty()) throw guards::FormulaError("the file holds no automaton");
    if (!line.starts_with('@')) {
      throw guards::FormulaError("expected the type of the automaton, such as '@NFA', but found " +
                                 excerpt(line));
    }
    refuse_if_foreign(line);
    const auto [stem, variant] = stem_and_variant(line.substr(1));
    if (!is_one_of(stem, {"NFA", "DFA"}) || !is_one_of(variant, {"", "explicit", "bits"})) {
      throw guards::FormulaError(
          fmt::format("the type {} is not read: simrel reads @NFA, @NFA-explicit and @NFA-bits",
                      excerpt(line)));
    }
    has_guards_ = equal_ignoring_case(variant, "bits");
    is_vtf_ = variant.empty();
    bar_ = has_guards_ ? Bar::is_operator : Bar::is_in_name;
  }

  void read_line(std::string_view line) {
    if (line.empty()) return;
    if (line.front() == '%') return read_key(line);
    std::string_view rest = line;
    const Name from = mata::take_name(rest, bar_);
    const Name to = mata::take_last_name(rest, bar_);
    if (is_missing(from) || is_missing(to) || rest.empty() || is_constant(from))
      refuse_transition(line);
    const Action action =
        has_guards_ ? Action{guards_.place_of(rest, lines_.number())} : read_symbol(rest, line);
    const State source = state_of(from);
    // Mata's own files give a state without moves the line "q \false \true".
    const bool is_never = has_guards_ && guards_.is_false(to_index(action));
    const std::optional<bool> constant = to.quoted ? std::nullopt : mata::constant_of(to.text);
    if (constant && is_never) return;
    if (!is_constant(to)) {
      parts_.transitions.push_back({source, action, state_of(to)});
    } else if (constant == true) {
      throw guards::FormulaError(
          "a move to \\true makes the automaton alternating, which simrel does not cover");
    }
  }

  State state_of(const Name& name) {
    const std::uint32_t known = states_.size();
    const std::uint32_t state = states_.intern(name.text);
    if (has_guards_ && state == known) first_lines_.emplace_back(state, lines_.number());
    return State{state};
  }

  // Where states are not told by their marker, what stands in their place is one.
  void refuse_nodes_among_states() const {
    if (!naming_.states_are_marked && naming_.listed_nodes.size() == 0) return;
    for (const auto& [state, line] : first_lines_) {
      mata::refuse_node(source_, line, naming_, states_[state]);
    }
  }

  [[noreturn]] static void refuse_transition(std::string_view line) {
    throw guards::FormulaError("expected 'from symbol to', but found " + excerpt(line) +
                               (line.find('&') == std::string_view::npos
                                    ? ""
                                    : "; simrel does not cover alternating automata"));
  }

  void read_key(std::string_view values) {
    const std::string key = mata::take_name(values).text;
    const auto [stem, variant] = stem_and_variant(std::string_view(key).substr(1));
    refuse_if_foreign(key);
    if (is_one_of(stem, {"Initial", "Final"})) {
      mata::StateSet& set = equal_ignoring_case(stem, "Initial") ? initial_ : final_;
      if (has_guards_ || mata::words_with_bar(values).empty()) {
        set.add(values, states_, Bar::is_operator);
      } else {
        undecided_.push_back({&set, std::string(values), lines_.number()});
      }
    } else if (equal_ignoring_case(stem, "States")) {
      naming_.states_are_marked = equal_ignoring_case(variant, "marked");
      declare(values, states_);
    } else if (equal_ignoring_case(stem, "Nodes")) {
      naming_.nodes_are_marked = equal_ignoring_case(variant, "marked");
      declare(values, naming_.listed_nodes);
    } else if (equal_ignoring_case(stem, "Alphabet")) {
      // A symbol that labels no transition means nothing, but the order of propositions does.
      if (has_guards_) declare_propositions(values);
    } else if (equal_ignoring_case(key, mata_spelled_key)) {
      read_spelling(values);
    } else if (equal_ignoring_case(stem, "Epsilon")) {
      read_epsilon(values);
    } else if (equal_ignoring_case(stem, "Alias")) {
      throw guards::FormulaError("aliases are not read");
    } else if (!is_one_of(key, {"%Name", "%Symbol-Vars"})) {
      source_.warn(lines_.number(), fmt::format("the unknown key {} is ignored", excerpt(key)));
    }
  }

  // A line is a list if one of its words with a bar has turned out to be a state.
  void add_undecided_sets() {
    for (const Undecided& each : undecided_) {
      const bool is_list = std::ranges::any_of(
          mata::words_with_bar(each.values),
          [&](const std::string& word) { return states_.find(word).has_value(); });
      at_line(source_, each.line, [&] {
        each.set->add(each.values, states_, is_list ? Bar::is_in_name : Bar::is_operator);
      });
    }
  }

  void declare(std::string_view values, NameTable& names) const {
    while (!values.empty()) {
      const Name name = mata::take_name(values, bar_);
      if (is_missing(name))
        throw guards::FormulaError("expected a name, but found " + excerpt(values));
      names.intern(name.text);
    }
  }

  void declare_propositions(std::string_view values) {
    NameTable& listed = naming_.listed_propositions;
    const std::uint32_t known = listed.size();
    declare(values, listed);
    for (std::uint32_t number = known; number < listed.size(); ++number) {
      guards_.declare(listed[number], lines_.number());
    }
  }

  void read_spelling(std::string_view values) {
    const Name word = mata::take_name(values);
    const Name name = mata::take_name(values);
    if (is_missing(name) || !values.empty() || !spelled_.emplace(word.text, name.text).second) {
      throw guards::FormulaError("%Spelled takes a word that it has not had before, and a name");
    }
  }

  [[nodiscard]] std::vector<std::string> unspelled(const NameTable& words) const {
    std::vector<std::string> names = words.names();
    if (spelled_.empty()) return names;
    NameTable distinct;
    for (std::string& name : names) {
      if (const auto found = spelled_.find(name); found != spelled_.end()) name = found->second;
      if (distinct.find(name))
        throw guards::FormulaError("%Spelled gives two words the name " + excerpt(name));
      distinct.intern(name);
    }
    return names;
  }

  void read_epsilon(std::string_view values) {
    if (values.empty()) return;
    const std::string symbol = mata::take_symbol(values).text;
    if (has_guards_ || !values.empty()) {
      throw guards::FormulaError("%Epsilon is read only with one explicit symbol");
    }
    set_epsilon(symbol);
  }

  void set_epsilon(std::string_view symbol) {
    if (epsilon_ && *epsilon_ != symbol)
      throw guards::FormulaError("the empty word has two symbols");
    if (!epsilon_) epsilon_line_ = lines_.number();
    epsilon_ = symbol;
  }

  Action read_symbol(std::string_view text, std::string_view line) {
    if (text.starts_with('(') && trim(text.substr(1)) == ")") {
      set_epsilon(epsilon);
      return Action{symbols_.intern(epsilon)};
    }
    // Mata also takes "from symbol & to".
    if (!is_vtf_ && text.size() > 1 && text.ends_with('&'))
      text = trim(text.substr(0, text.size() - 1));
    const char* const start = text.data();
    const Name symbol = mata::take_symbol(text);
    // In "p(1) q", a name is missing: the symbol is not "(1)".
    const bool touches_source = line.front() != '"' && std::none_of(line.data(), start, is_blank);
    if (!text.empty() || (touches_source && !symbol.quoted)) refuse_transition(line);
    if (symbol.text == epsilon) has_quoted_parentheses_ = true;
    return Action{symbols_.intern(symbol.text)};
  }

  void name_epsilon() {
    if (has_quoted_parentheses_ && epsilon_ != epsilon) {
      throw guards::FormulaError("the symbol \"()\" is reserved for the empty word");
    }
    if (!epsilon_ && !is_vtf_) epsilon_ = mata_epsilon;
    const auto action = epsilon_ ? symbols_.find(*epsilon_) : std::nullopt;
    if (!action) return;
    parts_.actions[*action] = epsilon;
    source_.warn(epsilon_line_, std::string(epsilon_warning));
  }

  const Source& source_;
  mata::LogicalLines& lines_;
  ModelParts parts_;
  NameTable states_;
  NameTable symbols_;
  mata::StateSet initial_;
  mata::StateSet final_;
  struct Undecided {
    mata::StateSet* set;
    std::string values;
    std::uint64_t line;
  };
  std::vector<Undecided> undecided_;
  Bar bar_ = Bar::is_operator;
  bool has_guards_ = false;
  bool is_vtf_ = false;
  mata::Naming naming_;
  mata::Guards guards_;
  // Under guards, the states that a transition is the first to mention.
  std::vector<std::pair<std::uint32_t, std::uint64_t>> first_lines_;
  std::map<std::string, std::string> spelled_;
  std::optional<std::string> epsilon_;
  std::uint64_t epsilon_line_ = 0;
  bool has_quoted_parentheses_ = false;
};

// With the line on which it starts.
std::pair<Model, std::uint64_t> read_section(const Source& source, mata::LogicalLines& lines) {
  MataReader reader(source, lines);
  const std::uint64_t line = at_line(source, lines.number(), [&] { return reader.read_lines(); });
  return {at_line(source, 0, [&] { return std::move(reader).finish(); }), line};
}

}  // namespace

void read_mata(const Source& source, TextStream& text, const TakeModel& take) {
  std::string all = text.read_all();
  mata::LogicalLines lines(all);
  for (bool is_last = false; !is_last;) {
    const auto [model, line] = read_section(source, lines);
    is_last = lines.at_end();
    // The work on the model can use the memory.
    if (is_last) std::string().swap(all);
    take(model, line);
  }
}

}  // namespace simrel::formats
