#include "formats/hoa/header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/text/name_table.hpp"
#include "formats/hoa/condition_names.hpp"
#include "formats/input/source.hpp"
#include "model/guards/condition.hpp"

namespace simrel::formats::hoa {
namespace {

// The properties that tell how a file is spelled, and not what it holds.
constexpr std::array<std::string_view, 7> spelling_properties = {
    "state-labels", "trans-labels", "implicit-labels", "explicit-labels",
    "state-acc",    "trans-acc",    "univ-branch"};

std::string take_item(Lexer& lexer) {
  const std::string name(lexer.take().text);
  return lexer.at_boundary() ? name : name + ' ' + lexer.take_values();
}

class HeaderReader {
 public:
  HeaderReader(const Source& source, Lexer& lexer) : source_(source), lexer_(lexer) {}

  Header read() && {
    heeds_case_ = lexer_.peek().text == "HOA:";
    if (!lexer_.accept("HOA:")) lexer_.fail_expecting("'HOA: v1'");
    if (!lexer_.at("v1") && !equal_ignoring_case(lexer_.peek().text.substr(0, 3), "v1.")) {
      lexer_.fail_expecting("the version v1");
    }
    lexer_.take();
    while (lexer_.at(Token::Kind::header) && !lexer_.at("State:") && !lexer_.at("HOA:")) {
      read_item();
    }
    if (!lexer_.at("--BODY--")) lexer_.fail_expecting("a header or '--BODY--'");
    if (!has_acceptance_) lexer_.fail("the header has no 'Acceptance:'");
    lexer_.take();
    name_controllable();
    if (!condition_name_.empty() && !condition_name(header_.condition, header_.acceptance_sets)) {
      header_.others.push_back("acc-name: " + condition_name_);
    }
    return std::move(header_);
  }

 private:
  void read_item() {
    if (accept_once("States:", header_.state_count.has_value())) {
      header_.state_count = take_number("the number of states");
    } else if (lexer_.at("Start:")) {
      if (heeds_case_ && lexer_.peek().text.starts_with('s')) {
        lexer_.fail(
            "to HOA, 'start:' in lower case is an unknown header that says nothing; write "
            "'Start:' if it names an initial state, or else remove it");
      }
      lexer_.take();
      header_.initial.push_back(take_number("the number of a state"));
      refuse_alternation(lexer_);
    } else if (accept_once("AP:", has_propositions_)) {
      read_propositions();
    } else if (lexer_.accept("Alias:")) {
      if (!lexer_.peek().text.starts_with('@')) lexer_.fail_expecting("a name such as '@a'");
      const Token name = lexer_.take();
      header_.aliases.push_back({name.text, lexer_.take_values(), name.line});
    } else if (accept_once("Acceptance:", has_acceptance_)) {
      read_acceptance();
    } else if (lexer_.at("Alphabet:") && lexer_.peek().text.starts_with('A')) {
      lexer_.fail(
          "simrel does not read 'Alphabet:', whose letters exclude each other; give the "
          "automaton propositions, with 'AP:'");
    } else {
      read_remark();
    }
  }

  // The headers that have no bearing on the language.
  void read_remark() {
    const Token name = lexer_.peek();
    if (accept_once("controllable-AP:", header_.controllable.has_value())) {
      header_.controllable.emplace();
      while (!lexer_.at_boundary()) controllable_.push_back(take_number("a proposition's number"));
    } else if (accept_once("spot-state-player:", header_.players_line != 0)) {
      header_.players_line = name.line;
      while (!lexer_.at_boundary()) {
        if (!lexer_.at("0") && !lexer_.at("1")) lexer_.fail_expecting("the player 0 or 1");
        header_.players.push_back(lexer_.take().text == "1");
      }
    } else if (lexer_.accept("properties:")) {
      while (!lexer_.at_boundary()) {
        // Merging parallel edges may make a negated property false.
        const bool is_negated = lexer_.accept("!");
        if (lexer_.at_boundary()) break;
        const std::string_view property = lexer_.take().text;
        if (is_negated || std::ranges::count(spelling_properties, property) > 0) continue;
        header_.others.push_back(fmt::format("properties: {}", property));
      }
    } else if (lexer_.accept("acc-name:")) {
      condition_name_ = lexer_.take_values();
    } else if (lexer_.accept("name:")) {
      if (!lexer_.at_boundary()) header_.others.push_back("name: " + lexer_.take_values());
    } else if (lexer_.accept("tool:")) {
      lexer_.take_values();
    } else if (name.text.front() >= 'A' && name.text.front() <= 'Z') {
      lexer_.fail(
          fmt::format("simrel does not know the header {}, and its capital says that it "
                      "changes the meaning; if it does not, write it in lower case",
                      excerpt(name.text)));
    } else {
      header_.others.push_back(take_item(lexer_));
    }
  }

  void name_controllable() {
    for (const auto [number, line] : controllable_) {
      if (number >= header_.propositions.size()) {
        source_.fail(line, fmt::format("there is no proposition {}: 'AP:' names {}, counted from 0",
                                       number, header_.propositions.size()));
      }
      header_.controllable->push_back(header_.propositions[number]);
    }
  }

  bool accept_once(std::string_view name, bool seen) {
    if (seen && lexer_.at(name)) lexer_.fail(fmt::format("the header '{}' is repeated", name));
    return lexer_.accept(name);
  }

  Number take_number(std::string_view what) {
    const std::uint64_t line = lexer_.peek().line;
    return {lexer_.take_number(what), line};
  }

  void read_propositions() {
    has_propositions_ = true;
    const Number count = take_number("the number of propositions");
    NameTable names;
    while (!lexer_.at_boundary()) {
      const std::uint32_t place = names.size();
      const std::string name = lexer_.take_string("the name of a proposition, in double quotes");
      if (names.intern(name) != place) {
        source_.fail(count.line, "two propositions are called " + excerpt(name));
      }
    }
    if (names.size() != count.value) {
      source_.fail(count.line, fmt::format("'AP:' promises {} propositions, but names {}",
                                           count.value, names.size()));
    }
    header_.propositions = names.names();
  }

  void read_acceptance() {
    has_acceptance_ = true;
    const Number count = take_number("the number of acceptance sets");
    const std::string condition = lexer_.take_values();
    at_line(source_, count.line, [&] {
      guards::check_set_count(count.value);
      header_.acceptance_sets = static_cast<std::uint32_t>(count.value);
      header_.condition = guards::parse_condition(condition, header_.acceptance_sets);
    });
  }

  const Source& source_;
  Lexer& lexer_;
  Header header_;
  bool has_propositions_ = false;
  bool has_acceptance_ = false;
  // A file that does not start with "HOA:" is no HOA to the letter, so it has only one reading.
  bool heeds_case_ = true;
  std::vector<Number> controllable_;
  std::string condition_name_;
};

}  // namespace

Header read_header(const Source& source, Lexer& lexer) {
  return HeaderReader(source, lexer).read();
}

std::optional<std::string> one_header(const Source& source, std::string_view text,
                                      std::uint64_t line) {
  Lexer lexer(source, text, line);
  if (!lexer.at(Token::Kind::header)) return std::nullopt;
  const std::string header = take_item(lexer);
  return lexer.at(Token::Kind::end_of_text) ? std::optional(header) : std::nullopt;
}

void refuse_alternation(const Lexer& lexer) {
  if (lexer.at("&")) {
    lexer.fail("'&' between states makes the automaton alternating, which simrel does not cover");
  }
}

}  // namespace simrel::formats::hoa
