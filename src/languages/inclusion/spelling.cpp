// From symbols back to actions, valuations and atoms.
#include <map>

#include "languages/inclusion/reading.hpp"
#include "model/guards/diagrams.hpp"
#include "model/guards/formula.hpp"
#include "model/guards/printer.hpp"

namespace simrel::inclusion {
namespace {

// Follows the diagram to `always`, with each proposition false unless it has to be true.
Word::Letter valuation_in(const guards::Diagrams& diagrams, guards::Diagram guard,
                          const std::vector<std::string>& propositions) {
  std::vector<bool> is_true(propositions.size());
  while (!guards::is_constant(guard)) {
    const guards::Decision decision = diagrams.split(guard);
    is_true[decision.proposition] = decision.low == guards::Diagram::never;
    guard = is_true[decision.proposition] ? decision.high : decision.low;
  }
  Word::Letter letter{guards::valuation_text(guards::spelling_of_names(propositions), is_true)};
  for (std::size_t place = 0; place < propositions.size(); ++place) {
    if (is_true[place]) letter.valuation.push_back(propositions[place]);
  }
  std::ranges::sort(letter.valuation);
  return letter;
}

// The letters come with their guards for actions.
void choose_valuations(const std::vector<std::string>& propositions,
                       std::map<Symbol, Word::Letter>& letters) {
  NameTable numbers;
  for (const std::string& name : propositions) numbers.intern(name);
  guards::Formulas formulas;
  for (const auto& entry : letters) {
    formulas.add(guards::parse_guard_name(entry.second.action, numbers));
  }
  guards::Diagrams diagrams(propositions.size());
  const std::vector<guards::Diagram> meanings = diagrams.evaluate(formulas);
  auto meaning = meanings.begin();
  for (auto& entry : letters) entry.second = valuation_in(diagrams, *meaning++, propositions);
}

}  // namespace

Word spell(const Reading& reading, const Lasso& lasso, bool is_symbolic) {
  const ModelParts& parts = reading.both.parts();
  const auto atoms = [&](Symbol symbol) {
    return parts.state_labels.empty()
               ? std::vector<std::string>()
               : parts.labels[to_index(reading.letters[to_index(symbol)].label)];
  };
  const bool has_atoms = !parts.state_labels.empty();
  const std::span<const Symbol> prefix = std::span(lasso.prefix).subspan(has_atoms ? 1 : 0);
  const std::span<const Symbol> cycle = lasso.cycle;

  std::map<Symbol, Word::Letter> letters;
  for (const std::span<const Symbol> part : {prefix, cycle}) {
    for (const Symbol symbol : part) {
      letters[symbol].action = reading.both.name(*reading.letters[to_index(symbol)].action);
    }
  }
  if (is_symbolic && !letters.empty()) choose_valuations(*parts.propositions, letters);
  for (auto& [symbol, letter] : letters) letter.atoms = atoms(symbol);

  Word word;
  if (has_atoms) word.atoms = atoms(lasso.prefix.front());
  for (const Symbol symbol : prefix) word.prefix.push_back(letters.at(symbol));
  for (const Symbol symbol : cycle) word.cycle.push_back(letters.at(symbol));
  return word;
}

}  // namespace simrel::inclusion
