#include "model/states.hpp"

#include "base/meter.hpp"

namespace simrel {

std::vector<State> first_states(std::uint32_t count) {
  std::vector<State> states(count);
  for (std::uint32_t state = 0; state < count; ++state) states[state] = State{state};
  return states;
}

std::vector<bool> flags_of(const Model& model, std::span<const State> states) {
  std::vector<bool> flags(model.state_count());
  for (const State state : states) flags[to_index(state)] = true;
  return flags;
}

std::vector<State> states_with(const std::vector<bool>& flags) {
  std::vector<State> states;
  for (std::uint32_t state = 0; state < flags.size(); ++state) {
    if (flags[state]) states.push_back(State{state});
  }
  return states;
}

void require_size(std::uint64_t states, std::uint64_t transitions) {
  if (states <= max_model_size && transitions <= max_model_size) return;
  throw TooLarge("the derived model would have more than " + std::to_string(max_model_size) +
                 " states or transitions");
}

Starts kind_of_starts(const Model& model, Direction direction) {
  const Acceptance acceptance = model.parts().acceptance;
  if (direction == Direction::backward) {
    return acceptance == Acceptance::finite_words ? Starts::accepting_states : Starts::all_states;
  }
  return acceptance == Acceptance::none && model.initial_states().empty() ? Starts::all_states
                                                                          : Starts::initial_states;
}

std::vector<State> starts_of(const Model& model, Direction direction) {
  const Starts kind = kind_of_starts(model, direction);
  if (kind == Starts::all_states) return first_states(model.state_count());
  return kind == Starts::initial_states ? model.parts().initial : model.parts().accepting;
}

}  // namespace simrel
