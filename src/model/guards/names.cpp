#include "model/guards/names.hpp"

#include <fmt/core.h>

#include "base/text/quoting.hpp"
#include "model/guards/diagrams.hpp"

namespace simrel::guards {

Formula parse_guard_name(std::string_view name, NameTable& propositions) {
  return parse_formula(name, [&](std::string_view word, bool quoted) -> Instruction {
    if (!quoted && (word == "true" || word == "false")) {
      return {Instruction::Kind::constant, word == "true" ? 1U : 0U};
    }
    return {Instruction::Kind::proposition, propositions.intern(word)};
  });
}

void add_guards_of(const Model& model, NameTable& propositions, Formulas& guards) {
  NameTable own;
  std::vector<std::uint32_t> numbers;
  for (const std::string& name : *model.parts().propositions) {
    if (own.intern(name) != numbers.size()) {
      throw FormulaError(fmt::format("two propositions are called {}", excerpt(name)));
    }
    numbers.push_back(propositions.intern(name));
    check_proposition_count(propositions.size());
  }
  for (const std::string& action : model.parts().actions) {
    try {
      Formula guard = parse_guard_name(action, own);
      if (own.size() > numbers.size()) {
        throw FormulaError(excerpt(own[own.size() - 1]) + " is not among the propositions");
      }
      for (Instruction& term : guard) {
        if (term.kind == Instruction::Kind::proposition) term.value = numbers[term.value];
      }
      guards.add(guard);
    } catch (const FormulaError& error) {
      throw FormulaError(
          fmt::format("the action {} is no guard: {}", excerpt(action), error.what()));
    }
  }
}

}  // namespace simrel::guards
