#include "relations/explanation/evidence.hpp"

#include <algorithm>
#include <utility>

#include "relations/explanation/evaluator.hpp"

namespace simrel::explanation {
namespace {

constexpr std::uint64_t base_effort = 2'000'000;

}  // namespace

// Dropping a conjunct only weakens the formula. So the lower state keeps it, and a conjunct that is
// needed once stays needed: one pass is enough. It goes from the top, where a drop saves most.
Terms without_needless_conjuncts(const Structure& structure, const Dispute& dispute, Terms formula,
                                 std::uint64_t effort) {
  std::uint64_t work = 0;
  const auto still_refutes = [&] {
    Evaluator evaluator(structure, formula);
    const bool refutes = std::ranges::none_of(
        dispute.uppers, [&](State upper) { return evaluator.holds(root_of(formula), upper); });
    work += evaluator.work();
    return refutes;
  };
  std::vector<bool> used(formula.size());
  used.back() = true;
  for (auto at = static_cast<std::uint32_t>(formula.size()); at-- > 0;) {
    if (!used[at]) continue;
    std::vector<TermId>& operands = formula[TermId{at}].operands;
    for (auto place = static_cast<std::ptrdiff_t>(operands.size()); place-- > 0 && work < effort;) {
      const TermId dropped = *(operands.begin() + place);
      operands.erase(operands.begin() + place);
      if (!still_refutes()) operands.insert(operands.begin() + place, dropped);
    }
    for (const TermId operand : operands) used[to_index(operand)] = true;
  }
  return extract(formula, root_of(formula));
}

Formula refute(const Structure& structure, const Question& question) {
  const auto representative = [&](State state) { return structure.moves().least_of_class(state); };
  Dispute dispute{representative(question.lower), question.uppers};
  std::ranges::transform(dispute.uppers, dispute.uppers.begin(), representative);
  make_set(dispute.uppers);

  // Enough for the game on any small model and on any deterministic chain, in about a second.
  const std::uint64_t game_effort = question.game_effort.value_or(
      base_effort + 4 * std::uint64_t{structure.solved().preorder.class_count()});
  std::optional<Terms> formula = refute_by_game(structure, dispute, game_effort);
  if (!formula) formula = refute_by_derivation(structure, dispute);
  return structure.translate(
      without_needless_conjuncts(structure, dispute, std::move(*formula), base_effort));
}

}  // namespace simrel::explanation
