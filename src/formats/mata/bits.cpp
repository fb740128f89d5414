#include "formats/mata/bits.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/guards/diagrams.hpp"

namespace simrel::formats::mata {

using guards::Instruction;

std::uint32_t Guards::place_of(std::string_view text, std::uint64_t line) {
  guards::check_guard_length(text.size());
  const std::uint32_t place = texts_.intern(text);
  if (place < formulas_.size()) return place;
  // Mata also takes "from guard & to".
  const bool joins_target = text.ends_with('&');
  const guards::Formula guard = guards::parse_formula(
      std::string(text) + (joins_target ? "true" : ""),
      [&](std::string_view word, bool quoted) { return term_of(word, quoted, line); });
  if (joins_target && guard.back().kind == Instruction::Kind::disjunction) {
    throw guards::FormulaError("the target is joined to only a part of the guard " + excerpt(text));
  }
  return formulas_.add(guard);
}

Instruction Guards::term_of(std::string_view word, bool quoted, std::uint64_t line) {
  if (const std::optional<bool> value = quoted ? std::nullopt : constant_of(word)) {
    return {Instruction::Kind::constant, *value ? 1U : 0U};
  }
  declare(word, line);
  return {Instruction::Kind::proposition, propositions_.intern(word)};
}

bool Guards::is_false(std::uint32_t place) const {
  const std::span<const Instruction> guard = formulas_[place];
  return guard.front().kind == Instruction::Kind::constant && guard.front().value == 0 &&
         std::ranges::all_of(guard, [](Instruction term) {
           return term.kind != Instruction::Kind::negation &&
                  term.kind != Instruction::Kind::disjunction;
         });
}

void Guards::declare(std::string_view proposition, std::uint64_t line) {
  if (propositions_.intern(proposition) == first_lines_.size()) first_lines_.push_back(line);
  guards::check_proposition_count(propositions_.size());
}

void Guards::check_propositions(const Source& source, const Naming& naming,
                                const NameTable& states) const {
  for (std::uint32_t number = 0; number < propositions_.size(); ++number) {
    const std::string_view name = propositions_[number];
    if (naming.listed_propositions.find(name)) continue;
    refuse_node(source, first_lines_[number], naming, name);
    if (states.find(name) || (naming.states_are_marked && name.starts_with('q'))) {
      source.fail(first_lines_[number],
                  fmt::format("the state {} inside a guard makes the automaton alternating, which "
                              "simrel does not cover; if it is a proposition, list it under "
                              "%Alphabet-enum",
                              excerpt(name)));
    }
  }
}

void refuse_node(const Source& source, std::uint64_t line, const Naming& naming,
                 std::string_view name) {
  if (!naming.listed_nodes.find(name) && !(naming.nodes_are_marked && name.starts_with('n')))
    return;
  source.fail(line, fmt::format("{} names a shared node of an alternating automaton, which simrel "
                                "does not cover; if it is none, list it under %States-enum or "
                                "%Alphabet-enum",
                                excerpt(name)));
}

}  // namespace simrel::formats::mata
