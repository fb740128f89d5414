#include "formats/mata/state_set.hpp"

#include <algorithm>
#include <utility>

#include "base/text/lines.hpp"
#include "model/guards/formula.hpp"

namespace simrel::formats::mata {
namespace {

bool is_constant_word(std::string_view word) {
  return equal_ignoring_case(word, "\\true") || equal_ignoring_case(word, "\\false");
}

bool is_list(std::string_view values, Bar bar) {
  while (!values.empty()) {
    const Name name = take_name(values, bar);
    if (is_missing(name) || (!name.quoted && is_constant_word(name.text))) return false;
  }
  return true;
}

[[noreturn]] void refuse_shape() {
  throw guards::FormulaError(
      "a formula over states must be a constant, a disjunction of states, or a conjunction of "
      "negated states and at most one other");
}

}  // namespace

std::vector<std::string> words_with_bar(std::string_view values) {
  std::vector<std::string> words;
  if (values.find('|') == absent) return words;
  while (!values.empty()) {
    Name name = take_name(values, Bar::is_in_name);
    if (is_missing(name) || (!name.quoted && name.text == "|")) return {};
    if (!name.quoted && name.text.find('|') != absent) words.push_back(std::move(name.text));
  }
  return words;
}

void StateSet::add(std::string_view values, NameTable& states, Bar bar) {
  if (equal_ignoring_case(values, "true") || equal_ignoring_case(values, "false")) {
    bare_constants_.emplace_back(values);
  } else if (is_list(values, bar)) {
    while (!values.empty()) listed_.push_back(State{states.intern(take_name(values, bar).text)});
  } else {
    add_formula(values, states);
  }
}

// A state belongs to the set if the formula holds where that state is true and all others false.
void StateSet::add_formula(std::string_view text, NameTable& states) {
  const guards::Formula formula =
      guards::parse_formula(text, [&](std::string_view word, bool quoted) -> guards::Instruction {
        if (quoted || !is_constant_word(word))
          return {guards::Instruction::Kind::proposition, states.intern(word)};
        return {guards::Instruction::Kind::constant, equal_ignoring_case(word, "\\true") ? 1U : 0U};
      });
  if (formula.size() == 1 && formula.front().kind == guards::Instruction::Kind::constant) {
    if (formula.front().value != 0) excluded_.emplace();
    return;
  }

  std::vector<State> positive;
  std::vector<State> negative;
  bool conjoined = false;
  bool disjoined = false;
  for (auto term = formula.begin(); term != formula.end(); ++term) {
    if (term->kind == guards::Instruction::Kind::proposition) {
      const bool negated =
          term + 1 != formula.end() && term[1].kind == guards::Instruction::Kind::negation;
      (negated ? negative : positive).push_back(State{term->value});
      if (negated) ++term;
    } else if (term->kind == guards::Instruction::Kind::conjunction) {
      conjoined = true;
    } else if (term->kind == guards::Instruction::Kind::disjunction) {
      disjoined = true;
    } else {
      refuse_shape();
    }
  }
  if (conjoined && positive.size() > 1) {
    throw guards::FormulaError(
        "a conjunction of states makes the automaton alternating, which simrel does not cover");
  }
  if (disjoined && (conjoined || !negative.empty())) refuse_shape();
  if (positive.empty()) {
    if (excluded_)
      throw guards::FormulaError("only one line may describe the states by those it excludes");
    excluded_ = std::move(negative);
  } else if (std::ranges::find(negative, positive.front()) == negative.end()) {
    listed_.insert(listed_.end(), positive.begin(), positive.end());
  }
}

std::vector<State> StateSet::resolve(const NameTable& states) && {
  for (const std::string& word : bare_constants_) {
    if (const auto named = states.find(word)) {
      listed_.push_back(State{*named});
    } else if (equal_ignoring_case(word, "true")) {
      excluded_.emplace();
    }
  }
  if (excluded_) {
    std::vector<bool> is_excluded(states.size());
    for (const State state : *excluded_) is_excluded[to_index(state)] = true;
    for (std::uint32_t state = 0; state < states.size(); ++state) {
      if (!is_excluded[state]) listed_.push_back(State{state});
    }
  }
  return std::move(listed_);
}

}  // namespace simrel::formats::mata
