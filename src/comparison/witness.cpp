#include "comparison/witness.hpp"

#include <algorithm>
#include <unordered_set>

#include "problem/encodings.hpp"
#include "simrel/transform.hpp"

namespace simrel::comparison {

std::vector<StatePair> witness(const Solved& solved, const std::vector<StatePair>& starts) {
  const Preorder preorder = solved.plain.pull_back(solved.preorder);
  const Moves answers(solved.related.model, preorder, Moves::Targets::as_listed);
  // The weak problem leaves out the moves that cannot matter to the preorder, but a witness has to
  // answer those too.
  std::optional<Moves> single_moves;
  std::optional<Action> tau;
  if (solved.is_weak()) {
    const Model hidden = hide(solved.model, solved.options.internal_actions);
    single_moves.emplace(hidden, preorder, Moves::Targets::as_listed);
    tau = problem::find_internal_action(hidden);
  }
  const Moves& challenges = single_moves ? *single_moves : answers;

  std::vector<StatePair> pairs;
  std::unordered_set<std::uint64_t> seen;
  const auto reach = [&](State lower, State upper) {
    if (seen.insert(key_of(lower, upper)).second) pairs.push_back({lower, upper});
  };
  for (const auto [lower, upper] : starts) reach(lower, upper);
  for (std::size_t next = 0; next < pairs.size();) {
    if (solved.options.monitor.stop.stop_requested()) throw Cancelled();
    const auto [lower, upper] = pairs[next++];
    for (const Step& move : challenges.of(lower)) {
      if (move.action == tau && !move.marked && preorder.simulates(move.to, upper)) {
        reach(move.to, upper);
        continue;
      }
      const Step* const answer = answers.answer(move, answers.of(solved.related.state_for(upper)));
      if (answer == nullptr) throw InternalError("a move has no answer in the preorder");
      reach(move.to, answer->to);
    }
  }
  std::ranges::sort(pairs);
  return pairs;
}

}  // namespace simrel::comparison
