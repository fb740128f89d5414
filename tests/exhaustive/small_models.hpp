// All the small models up to isomorphism, and all the small preorders.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/preorder.hpp"

namespace simrel::exhaustive {

struct Bounds {
  std::uint32_t states = 0;
  std::vector<std::string> actions;
  std::uint32_t most_transitions = 64;
  /// With 1, no state has an atom.
  std::uint32_t labels = 1;
  Acceptance acceptance = Acceptance::none;
  /// For Acceptance::general.
  AcceptanceCondition condition;
  /// The states take every combination of this many acceptance sets, and so do the transitions.
  /// Transitions that differ in their marks alone may stand side by side.
  std::uint32_t state_sets = 0;
  std::uint32_t transition_sets = 0;
  /// Every set of initial states occurs. Otherwise there is none.
  bool initial_states = false;
};

/// Visits one model of each isomorphism class, and returns their number. The numberings of the
/// states take turns, so none is favoured. There may be at most 64 different transitions.
std::uint64_t for_each_model(const Bounds& bounds, const std::function<void(const Model&)>& visit);

/// Visits each different model that has the states of this one in some order, with the place of
/// each state in it. Only transitions and atoms are kept, within the limit of for_each_model().
void for_each_renumbering(const Model& model,
                          const std::function<void(const Model&, std::span<const State>)>& visit);

/// Tries every relation, of which there are 2^16 on 4 states.
[[nodiscard]] std::vector<std::optional<Preorder>> all_preorders(std::uint32_t states);

}  // namespace simrel::exhaustive
