#include "relations/reduction/rules.hpp"

#include <algorithm>
#include <utility>

#include "base/lists.hpp"
#include "relations/reduction/class_graph.hpp"

namespace simrel::reduction {
namespace {

/// By rank. The search ends once it has all the targets of visible moves, which on a chain of
/// internal moves is after its first state.
std::vector<bool> needed_classes(const Model& model, const Preorder& preorder, Action tau,
                                 Meter& meter) {
  const std::vector<std::uint32_t>& rank_of = preorder.layout().rank_of_state;
  std::vector<State> state_of(model.state_count());
  for (const State state : first_states(model.state_count())) {
    state_of[rank_of[to_index(state)]] = state;
  }
  std::vector<bool> is_target(model.state_count());
  for (const auto [from, action, to] : model.transitions()) {
    if (action != tau) is_target[rank_of[to_index(to)]] = true;
  }
  auto missing = std::ranges::count(is_target, true);

  std::vector<bool> is_needed(model.state_count());
  Ranks open;
  const auto need = [&](const Ranks& ranks) {
    for (const std::uint32_t rank : ranks) {
      if (is_needed[rank]) continue;
      is_needed[rank] = true;
      missing -= is_target[rank] ? 1 : 0;
      open.push_back(rank);
    }
  };
  Ranks ranks;
  for (const State state : starts_of(model)) ranks.push_back(rank_of[to_index(state)]);
  need(model.initial_states().empty() ? ranks : maximal(ranks, preorder));

  problem::WeakMoves weak_moves({model}, tau, meter);
  while (missing > 0 && !open.empty()) {
    const std::span<const problem::WeakMove> moves = weak_moves.of(state_of[open.back()]);
    open.pop_back();
    for (auto move = moves.begin(); move != moves.end();) {
      ranks.clear();
      for (const Action action = move->action; move != moves.end() && move->action == action;
           ++move) {
        ranks.push_back(rank_of[to_index(move->to)]);
      }
      need(maximal(ranks, preorder));
    }
  }
  return is_needed;
}

}  // namespace

// Each undominated weak move of a needed state is still a path: from one needed state to the next
// by internal moves, and at last by its action into a needed state.
Reduction weak_skeleton(const Model& model, const Preorder& preorder, Action tau, Meter& meter) {
  const std::vector<bool> by_rank = needed_classes(model, preorder, tau, meter);
  const auto is_needed = [&](State state) -> bool {
    return by_rank[preorder.layout().rank_of_state[to_index(state)]];
  };
  const Lists<Transition> leaving(model.state_count(), [&](const auto& add) {
    for (const Transition& each : model.transitions()) add(each.from, each);
  });

  ModelParts parts = model.parts();
  parts.transitions.clear();
  std::vector<std::optional<State>> seen_from(model.state_count());
  for (const State source : first_states(model.state_count())) {
    if (!is_needed(source)) continue;
    for (std::vector<State> open{source}; !open.empty();) {
      const std::span<const Transition> steps = leaving.of(to_index(open.back()));
      open.pop_back();
      meter.add(steps.size());
      for (const auto [from, action, to] : steps) {
        if (is_needed(to)) {
          parts.transitions.push_back({source, action, to});
        } else if (action == tau && std::exchange(seen_from[to_index(to)], source) != source) {
          open.push_back(to);
        }
      }
    }
  }
  return apply({.pruning = Pruning::visible_moves, .drops_unreachable = true, .tau = tau},
               Model(std::move(parts)), preorder, meter);
}

}  // namespace simrel::reduction
