#include "solvers/sa/partition.hpp"

namespace simrel::sa {

Partition::Partition(Array<State> states) : states_(std::move(states)), places_(states_.size()) {
  blocks_.reserve(states_.size());  // Costs nothing until it is used.
  for (std::uint32_t position = 0; position < state_count(); ++position) {
    places_[states_[position]].position = position;
  }
}

}  // namespace simrel::sa
