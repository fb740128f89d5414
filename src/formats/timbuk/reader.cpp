// A keyword counts only at the start of a line, so it can also be a name. The lists behind "Ops",
// "States" and "Final States" may go on over several lines.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/text/lines.hpp"
#include "base/text/name_table.hpp"
#include "formats/input/text_stream.hpp"
#include "formats/timbuk/timbuk.hpp"
#include "model/transforms/side_by_side.hpp"

namespace simrel::formats {
namespace {

enum class Section : std::uint8_t { none, symbols, name, states, final_states, transitions };

bool is_name(std::string_view text) {
  return !text.empty() && std::ranges::none_of(text, [](char character) {
    return is_blank(character) || character == '(' || character == ')' || character == ',';
  });
}

// Up to a blank or a colon.
std::string_view take_word(std::string_view& line) {
  const std::string_view word(line.begin(), std::ranges::find_if(line, [](char character) {
                                return is_blank(character) || character == ':';
                              }));
  line = trim(line.substr(word.size()));
  return word;
}

// Takes the keyword off the line, if it starts with one.
std::optional<Section> take_keyword(std::string_view& line) {
  std::string_view rest = line;
  const std::string_view word = take_word(rest);
  const auto is = [&](std::string_view keyword) { return equal_ignoring_case(word, keyword); };
  std::optional<Section> section;
  if (is("Ops")) section = Section::symbols;
  if (is("Automaton")) section = Section::name;
  if (is("States")) section = Section::states;
  if (is("Final") && equal_ignoring_case(take_word(rest), "States"))
    section = Section::final_states;
  if (is("Transitions")) section = Section::transitions;
  if (!section || rest.starts_with(':')) return std::nullopt;
  line = rest;
  return section;
}

// What "Ops" declares. As in libvata, a symbol needs no declaration, and may have both arities.
struct Signature {
  NameTable constants;
  NameTable letters;
};

class TimbukReader {
 public:
  TimbukReader(const Source& source, Lines& lines, Signature& signature)
      : source_(source), lines_(lines), signature_(signature) {}

  // From `line` on. Leaves there the first line of the next automaton, or nothing.
  Model read(std::optional<std::string_view>& line) && {
    for (; line; line = lines_.next()) {
      if (section_ != Section::transitions) {
        read_header_line(*line);
      } else if (const std::size_t arrow = line->find("->"); arrow != absent) {
        read_transition(*line, arrow);
      } else if (starts_automaton(*line)) {
        break;
      } else {
        refuse_transition(*line);
      }
    }
    if (section_ != Section::transitions) fail("the file ends before 'Transitions'");
    if (buried_keyword_line_ != 0 && !entered_.contains(Section::final_states)) {
      source_.fail(buried_keyword_line_, "'Final States' must start a line");
    }
    parts_.state_count = states_.size();
    parts_.state_names = states_.names();
    parts_.actions = actions_.names();
    parts_.acceptance = Acceptance::finite_words;
    name_the_start();
    return Model(std::move(parts_));
  }

 private:
  [[noreturn]] void fail(std::string cause) const {
    source_.fail(lines_.number(), std::move(cause));
  }

  [[noreturn]] void refuse_transition(std::string_view line) const {
    fail("expected 'symbol(from) -> to' or 'symbol -> initial', but found " + excerpt(line));
  }

  [[noreturn]] void refuse_tree(std::string_view symbol) const {
    fail(
        fmt::format("the symbol {} has an arity above 1, which makes this a tree automaton; "
                    "simrel covers only automata over words",
                    excerpt(symbol)));
  }

  void name_the_start() {
    if (constants_.empty()) return;
    if (std::ranges::adjacent_find(constants_, std::not_equal_to()) != constants_.end()) {
      return begin_with_letters(parts_, constants_);
    }
    // The writer puts "x_" for "x" where that is a letter.
    const std::string& name = constants_.front();
    const bool is_x =
        name.substr(0, name.find_last_not_of('_') + 1) == "x" && signature_.letters.find("x");
    parts_.start_symbol = is_x ? "x" : name;
  }

  static bool starts_automaton(std::string_view line) {
    const std::optional<Section> section = take_keyword(line);
    return section == Section::symbols || section == Section::name;
  }

  void read_header_line(std::string_view line) {
    if (section_ == Section::none && line.starts_with('#')) return;
    if (const std::optional<Section> section = take_keyword(line)) enter(*section);
    if (section_ == Section::none) fail("expected 'Ops', but found " + excerpt(line));
    if (line.find("Final States") != absent) buried_keyword_line_ = lines_.number();
    if (section_ == Section::transitions) {
      if (!line.empty()) read_transition(line, line.find("->"));
    } else if (line.find("->") != absent) {
      fail("a transition stands before 'Transitions'");
    } else if (section_ == Section::name) {
      if (!line.empty() && std::exchange(has_name_, true)) {
        fail("expected 'States', but found " + excerpt(line));
      }
    } else {
      while (!line.empty()) read_declaration(line);
    }
  }

  void enter(Section section) {
    if (!entered_.insert(section).second) fail("this section is repeated");
    if (section == Section::symbols) signature_ = {};
    section_ = section;
  }

  // "name" or "name:number".
  void read_declaration(std::string_view& line) {
    const std::string_view whole = line;
    const std::string_view name = take_word(line);
    const bool has_colon = line.starts_with(':');
    if (has_colon) line = trim(line.substr(1));
    const std::optional<std::uint64_t> arity = parse_number(has_colon ? take_word(line) : "");
    if (!is_name(name) || (has_colon && !arity)) {
      fail("expected 'name' or 'name:number', but found " + excerpt(whole));
    }
    if (section_ != Section::symbols) {
      const State state{states_.intern(name)};
      if (section_ == Section::final_states) parts_.accepting.push_back(state);
    } else if (arity) {
      if (*arity > 1) refuse_tree(name);
      (*arity == 0 ? signature_.constants : signature_.letters).intern(name);
    }
  }

  void read_transition(std::string_view line, std::size_t arrow) {
    if (arrow == absent) refuse_transition(line);
    const std::string_view head = trim(line.substr(0, arrow));
    const std::string_view to = trim(line.substr(arrow + 2));
    const std::size_t open = head.find('(');
    const std::string_view symbol = trim(head.substr(0, open));
    if (!is_name(symbol) || to.find("->") != absent || (open != absent && !head.ends_with(')'))) {
      refuse_transition(line);
    }
    const std::string_view from =
        open == absent ? "" : trim(head.substr(open + 1, head.size() - open - 2));
    if (from.find(',') != absent) refuse_tree(symbol);
    if (from.empty()) {
      check_constant(symbol, open != absent);
      parts_.initial.push_back(state_of(to, line));
      constants_.emplace_back(symbol);
    } else {
      parts_.transitions.push_back({state_of(from, line), action_of(symbol), state_of(to, line)});
    }
  }

  void check_constant(std::string_view symbol, bool has_parentheses) const {
    if (signature_.constants.find(symbol)) return;
    if (signature_.letters.find(symbol)) {
      fail(fmt::format("the symbol {} has the arity 1, but no state here", excerpt(symbol)));
    }
    if (!has_parentheses && states_.find(symbol)) {
      fail(
          fmt::format("{} is a state, so tools differ on whether this line is a move on the empty "
                      "word; if it is a symbol, declare it under 'Ops'",
                      excerpt(symbol)));
    }
  }

  Action action_of(std::string_view symbol) {
    if (const auto known = actions_.find(symbol)) return Action{*known};
    if (signature_.constants.find(symbol) && !signature_.letters.find(symbol)) {
      fail(fmt::format("the symbol {} has the arity 0, but a state here", excerpt(symbol)));
    }
    return Action{actions_.intern(symbol)};
  }

  State state_of(std::string_view name, std::string_view line) {
    if (const auto known = states_.find(name)) return State{*known};
    if (name.ends_with(":0")) name.remove_suffix(2);
    if (!is_name(name)) refuse_transition(line);
    return State{states_.intern(name)};
  }

  const Source& source_;
  Lines& lines_;
  Signature& signature_;
  Section section_ = Section::none;
  std::set<Section> entered_;
  bool has_name_ = false;
  std::uint64_t buried_keyword_line_ = 0;
  ModelParts parts_;
  NameTable states_;
  NameTable actions_;
  // For each of parts_.initial.
  std::vector<std::string> constants_;
};

}  // namespace

void read_timbuk(const Source& source, TextStream& text, const TakeModel& take) {
  std::string all = text.read_all();
  Lines lines(all);
  // Several automata may share one "Ops".
  Signature signature;
  std::optional<std::string_view> line = lines.next();
  do {
    const std::uint64_t first_line = lines.number();
    const Model model = TimbukReader(source, lines, signature).read(line);
    // The work on the model can use the memory.
    if (!line) std::string().swap(all);
    take(model, first_line);
  } while (line);
}

}  // namespace simrel::formats
