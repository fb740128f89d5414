#include "agreement.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include "simrel/reference/definitions.hpp"
#include "simrel/simulation.hpp"

namespace simrel::smt {
namespace {

// Whether a verdict on a claim is true, found without a solver.
struct IsTrue {
  const Model& model;
  const std::optional<Preorder>& initial;
  const std::set<Pair>& truth;
  const std::set<Pair>& claim;

  bool operator()(const Confirmed& /*verdict*/) const { return claim == truth; }

  bool operator()(const ForbiddenPair& verdict) const {
    const auto [s, t] = verdict.pair;
    return claim.contains(verdict.pair) && (!std::ranges::equal(model.atoms(s), model.atoms(t)) ||
                                            (model.is_accepting(s) && !model.is_accepting(t)) ||
                                            (initial && !initial->simulates(s, t)));
  }

  bool operator()(const UnansweredMove& verdict) const {
    const std::span<const Transition> moves = model.transitions();
    const std::vector<bool>& marks = model.parts().accepting_transitions;
    const Transition& move = moves[verdict.transition];
    for (std::size_t place = 0; place < moves.size(); ++place) {
      const Transition& answer = moves[place];
      if (answer.from == verdict.pair.upper && answer.action == move.action &&
          (marks.empty() || marks[place] || !marks[verdict.transition]) &&
          claim.contains({move.to, answer.to})) {
        return false;
      }
    }
    return claim.contains(verdict.pair) && move.from == verdict.pair.lower;
  }

  bool operator()(const MissingPair& verdict) const {
    return std::ranges::includes(truth, claim) && truth.contains(verdict.pair) &&
           !claim.contains(verdict.pair);
  }
};

}  // namespace

void check_preorder(const Model& model, const std::optional<Preorder>& initial) {
  const Preorder found = greatest_simulation(model, {.initial = initial});
  if (found != reference::definitions::strong(model, initial)) {
    throw InternalError("Z3 and the literal fixpoint disagree");
  }
  if (found != simulation_preorder(model, {.initial = initial})) {
    throw InternalError("Z3 and the production engine disagree");
  }
}

Verdict check_verdict(const Model& model, const std::optional<Preorder>& initial,
                      std::span<const Pair> flips) {
  const std::vector<Pair> pairs = pairs_of(reference::definitions::strong(model, initial));
  const std::set<Pair> truth(pairs.begin(), pairs.end());
  std::set<Pair> claim = truth;
  for (const Pair& flip : flips) {
    if (claim.erase(flip) == 0) claim.insert(flip);
  }
  const Verdict verdict =
      judge(model, std::vector(claim.begin(), claim.end()), {.initial = initial});
  if (!std::visit(IsTrue{model, initial, truth, claim}, verdict)) {
    throw InternalError("Z3's verdict is false: " + describe(model, verdict));
  }
  return verdict;
}

}  // namespace simrel::smt
