#include "notation/transition_system.hpp"

#include <algorithm>

namespace simrel::reference {
namespace {

StateSet states_below(std::uint32_t count) {
  StateSet states;
  for (std::uint32_t index = 0; index < count; ++index) states.insert(State{index});
  return states;
}

}  // namespace

TransitionSystem::TransitionSystem(std::uint32_t state_count, std::vector<Arrow> arrows)
    : Sigma_(states_below(state_count)), arrows_(std::move(arrows)), pre_(Sigma_), post_(Sigma_) {
  std::sort(arrows_.begin(), arrows_.end());
  arrows_.erase(std::unique(arrows_.begin(), arrows_.end()), arrows_.end());
  for (const auto& [a, b] : arrows_) {
    pre_(b).push_back(a);
    post_(a).push_back(b);
  }
}

StateSet TransitionSystem::pre(const StateSet& Y) const {
  StateSet result;
  for (const State b : Y) {
    for (const State a : pre(b)) result.insert(a);
  }
  return result;
}

}  // namespace simrel::reference
