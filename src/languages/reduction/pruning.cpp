#include "languages/reduction/pruning.hpp"

#include <algorithm>
#include <utility>

#include "base/lists.hpp"
#include "languages/reduction/cycles.hpp"
#include "languages/reduction/edits.hpp"
#include "model/graphs.hpp"
#include "relations/reduction/class_graph.hpp"
#include "relations/reduction/composition.hpp"

namespace simrel::language_reduction {
namespace {

bool is_strictly_below(const Preorder& preorder, State lower, State upper) {
  return preorder.simulates(lower, upper) && !preorder.simulates(upper, lower);
}

// Drops each transition for which `yields(own, other)` holds of one by the same action from a state
// above its source. Both go by their places.
template <typename Yields>
Model without_yielding(const Model& model, const Preorder& sources, Meter& meter,
                       const Yields& yields) {
  const std::span<const Transition> transitions = model.transitions();
  const auto action_at = [&](std::uint32_t place) { return transitions[place].action; };
  Lists<std::uint32_t> leaving = places_by_source(model);
  leaving.sort_each(
      [&](std::uint32_t left, std::uint32_t right) { return action_at(left) < action_at(right); });
  const std::uint64_t effort = 20'000'000 + 100 * transitions.size();
  std::vector<bool> is_kept(transitions.size(), true);
  const auto compare = [&](State lower, State upper) {
    std::span<const std::uint32_t> others = leaving.of(upper);
    for (const std::uint32_t own : leaving.of(lower)) {
      while (!others.empty() && action_at(others[0]) < action_at(own)) others = others.subspan(1);
      std::size_t next = 0;
      while (is_kept[own] && next < others.size() && action_at(others[next]) == action_at(own)) {
        is_kept[own] = !yields(own, others[next++]);
      }
      meter.add(1 + next);
    }
  };
  static_cast<void>(meter.finishes_within(effort, [&] {
    for (const State lower : first_states(model.state_count())) {
      for (const Class above : sources.above(sources.class_of(lower))) {
        for (const State upper : sources.members(above)) compare(lower, upper);
      }
    }
  }));
  return keep_transitions(model, is_kept);
}

// No transition leads to a component with a higher number, so the lowest is the latest.
Reduction with_later_equivalents(const Model& model, const Preorder& languages) {
  const Components components = components_of(model);
  const auto component_of = [&](State state) { return components.of_vertex[to_index(state)]; };
  Reduction result = reduction::unchanged(model);
  for (std::uint32_t each = 0; each < languages.class_count(); ++each) {
    const std::span<const State> equivalents = languages.members(Class{each});
    const State latest = *std::ranges::min_element(equivalents, {}, component_of);
    for (const State state : equivalents) {
      if (component_of(state) != component_of(latest)) result.image[to_index(state)] = latest;
    }
  }
  ModelParts parts = model.parts();
  for (Transition& transition : parts.transitions) {
    transition.to = *result.image[to_index(transition.to)];
  }
  for (State& state : parts.initial) state = *result.image[to_index(state)];
  result.model = Model(std::move(parts));
  return result;
}

}  // namespace

Model pruned(const Model& model, const Preorder& backward, const Preorder& forward, Strict strict,
             Meter& meter) {
  const Preference preference = preference_of(model.condition());
  return without_yielding(model, backward, meter, [&](std::uint32_t own, std::uint32_t other) {
    const Transition& lower = model.transitions()[own];
    const Transition& upper = model.transitions()[other];
    return forward.simulates(lower.to, upper.to) &&
           preference.allows(model.transition_marks(own), model.transition_marks(other)) &&
           (strict == Strict::source ? is_strictly_below(backward, lower.from, upper.from)
                                     : is_strictly_below(forward, lower.to, upper.to));
  });
}

Model without_lower_starts(const Model& model, const Preorder& languages) {
  const std::vector<std::uint32_t>& rank_of = languages.layout().rank_of_state;
  reduction::Ranks ranks;
  for (const State state : model.initial_states()) ranks.push_back(rank_of[to_index(state)]);
  std::vector<bool> is_wanted(languages.class_count());
  for (const std::uint32_t rank : reduction::maximal(ranks, languages)) is_wanted[rank] = true;
  ModelParts parts = model.parts();
  std::erase_if(parts.initial, [&](State state) { return !is_wanted[rank_of[to_index(state)]]; });
  return Model(std::move(parts));
}

Reduction by_later_components(const Model& model, const Preorder& languages, Meter& meter) {
  Reduction result = with_later_equivalents(model, languages);
  const Model merged = without_lower_starts(result.model, languages);
  const Components components = components_of(merged);
  result.model = without_yielding(merged, detail::identity(merged.state_count()), meter,
                                  [&](std::uint32_t own, std::uint32_t other) {
                                    const Transition& upper = merged.transitions()[other];
                                    return !components.is_on_cycle(edge_of(upper)) &&
                                           is_strictly_below(
                                               languages, merged.transitions()[own].to, upper.to);
                                  });
  return result;
}

}  // namespace simrel::language_reduction
