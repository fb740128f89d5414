#include "solvers/sa/initial_relation.hpp"

#include <algorithm>

#include "solvers/sa/counting_sort.hpp"

namespace simrel::sa {
namespace {

using detail::PreorderLayout;

// A class of the initial relation. This order puts every class before those above it.
struct Key {
  ActionSet enabled;
  Label label;
  bool accepts;
  std::uint32_t given_rank;

  friend auto operator<=>(const Key&, const Key&) = default;
};

}  // namespace

PreorderLayout initial_relation(const Model& model, const std::optional<Preorder>& given,
                                Meter& meter, const ActionSets* sets) {
  const ModelParts& parts = model.parts();
  std::vector<bool> accepts(parts.state_count);
  for (const State state : parts.accepting) accepts[to_index(state)] = true;
  const std::uint32_t* const given_ranks = given ? given->layout().rank_of_state.data() : nullptr;
  const auto key_of = [&](State state) {
    const std::uint32_t index = to_index(state);
    return Key{sets != nullptr ? sets->of(state) : ActionSet{0},
               parts.state_labels.empty() ? Label{0} : parts.state_labels[index], accepts[index],
               given ? given_ranks[index] : 0};
  };

  Array<State> states = all_states(parts.state_count);
  counting_sort(states, given ? given->class_count() : 1,
                [&](State state) { return key_of(state).given_rank; });
  counting_sort(states, parts.accepting.empty() ? 1 : 2,
                [&](State state) { return accepts[to_index(state)] ? 1U : 0U; });
  counting_sort(states, parts.labels.size(),
                [&](State state) { return to_index(key_of(state).label); });
  counting_sort(states, sets != nullptr ? sets->count() : 1,
                [&](State state) { return to_index(key_of(state).enabled); });

  meter.add(states.size());

  PreorderLayout layout;
  layout.rank_of_state.resize(parts.state_count);
  std::vector<Key> keys;
  for (const State state : states) {
    const Key key = key_of(state);
    if (keys.empty() || keys.back() != key) keys.push_back(key);
    layout.rank_of_state[to_index(state)] = static_cast<std::uint32_t>(keys.size() - 1);
  }

  // The classes from `own` to `end` differ at most in acceptance and in the given rank.
  auto end = keys.begin();
  constexpr Interval the_only_rank{0, 1};
  for (auto own = keys.begin(); own != keys.end(); ++own) {
    const Key& key = *own;
    while (end != keys.end() && end->enabled == key.enabled && end->label == key.label) ++end;
    const auto first_rank_from = [&](bool upper_accepts, std::uint32_t given_rank) {
      const Key least{key.enabled, key.label, upper_accepts, given_rank};
      return static_cast<std::uint32_t>(std::lower_bound(own, end, least) - keys.begin());
    };
    const Intervals above =
        given ? given->layout().row(key.given_rank) : Intervals(&the_only_rank, 1);
    for (const bool upper_accepts : {false, true}) {
      if (key.accepts && !upper_accepts) continue;
      for (const Interval ranks : above) {
        layout.extend_row({first_rank_from(upper_accepts, ranks.begin),
                           first_rank_from(upper_accepts, ranks.end)});
      }
    }
    layout.end_row();
    meter.add(above.size());
  }
  return layout;
}

}  // namespace simrel::sa
