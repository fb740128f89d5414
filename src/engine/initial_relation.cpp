#include "engine/initial_relation.hpp"

#include <algorithm>
#include <numeric>

namespace simrel::engine {
namespace {

using detail::PreorderLayout;

// A class of the initial relation. This order puts every class before those above it.
struct Key {
  Label label;
  bool accepts;
  std::uint32_t given_rank;

  friend auto operator<=>(const Key&, const Key&) = default;
};

// Stable, and linear in the states and in the range of the digit.
template <typename Digit>
void sort_states(std::vector<State>& states, std::size_t range, Digit digit) {
  if (range < 2) return;
  std::vector<std::uint32_t> next(range + 1);
  for (const State state : states) ++next[digit(state) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<State> sorted(states.size());
  for (const State state : states) sorted[next[digit(state)]++] = state;
  states = std::move(sorted);
}

}  // namespace

PreorderLayout initial_relation(const Model& model, const std::optional<Preorder>& given) {
  const ModelParts& parts = model.parts();
  std::vector<bool> accepts(parts.state_count);
  for (const State state : parts.accepting) accepts[to_index(state)] = true;
  const std::uint32_t* const given_ranks = given ? given->layout().rank_of_state.data() : nullptr;
  const auto key_of = [&](State state) {
    const std::uint32_t index = to_index(state);
    return Key{parts.state_labels.empty() ? Label{0} : parts.state_labels[index], accepts[index],
               given ? given_ranks[index] : 0};
  };

  std::vector<State> states(parts.state_count);
  for (std::uint32_t index = 0; index < parts.state_count; ++index) states[index] = State{index};
  sort_states(states, given ? given->class_count() : 1,
              [&](State state) { return key_of(state).given_rank; });
  sort_states(states, parts.accepting.empty() ? 1 : 2,
              [&](State state) { return key_of(state).accepts ? 1U : 0U; });
  sort_states(states, parts.labels.size(),
              [&](State state) { return to_index(key_of(state).label); });

  PreorderLayout layout;
  layout.rank_of_state.resize(parts.state_count);
  std::vector<Key> keys;
  for (const State state : states) {
    if (keys.empty() || keys.back() != key_of(state)) keys.push_back(key_of(state));
    layout.rank_of_state[to_index(state)] = static_cast<std::uint32_t>(keys.size() - 1);
  }

  const auto first_rank_from = [&](const Key& key) {
    return static_cast<std::uint32_t>(std::lower_bound(keys.begin(), keys.end(), key) -
                                      keys.begin());
  };
  constexpr Interval the_only_rank{0, 1};
  for (const Key& key : keys) {
    const Intervals above =
        given ? given->layout().row(key.given_rank) : Intervals(&the_only_rank, 1);
    for (const bool upper_accepts : {false, true}) {
      if (key.accepts && !upper_accepts) continue;
      for (const Interval ranks : above) {
        layout.extend_row({first_rank_from({key.label, upper_accepts, ranks.begin}),
                           first_rank_from({key.label, upper_accepts, ranks.end})});
      }
    }
    layout.end_row();
  }
  return layout;
}

}  // namespace simrel::engine
