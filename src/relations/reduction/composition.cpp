#include "relations/reduction/composition.hpp"

#include <utility>

#include "model/states.hpp"

namespace simrel::reduction {

Reduction unchanged(const Model& model) {
  const std::vector<State> states = first_states(model.state_count());
  return {model, {states.begin(), states.end()}};
}

Reduction compose(const Reduction& first, Reduction second) {
  Reduction both{std::move(second.model), first.image, first.notes};
  for (std::optional<State>& state : both.image) {
    if (state) state = second.image[to_index(*state)];
  }
  both.notes.insert(both.notes.end(), second.notes.begin(), second.notes.end());
  return both;
}

std::vector<State> least_members(const Reduction& reduction) {
  std::vector<State> members(reduction.model.state_count());
  for (auto state = static_cast<std::uint32_t>(reduction.image.size()); state-- > 0;) {
    if (const std::optional<State> image = reduction.image[state]) {
      members[to_index(*image)] = State{state};
    }
  }
  return members;
}

}  // namespace simrel::reduction
