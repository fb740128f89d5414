// For each state of the first automaton, a few large sets that bound where the second can be.
//
// If a prefix of a counterexample leads the first automaton to the state, then one bound holds all
// the states that it leads the second to. The greatest sets that words lead to would do, as in
// FORKLIFT. But they can be very many and nearly equal, and any larger set will do as well, so sets
// that overlap much are merged.
#pragma once

#include <queue>
#include <tuple>
#include <vector>

#include "languages/inclusion/prefixes.hpp"
#include "languages/inclusion/product.hpp"

namespace simrel::inclusion {

class Bounds {
 public:
  /// The prefixes must be done.
  Bounds(Product& product, const Prefixes& prefixes, std::uint32_t signature_bits);

  [[nodiscard]] bool is_done() const { return pending_.empty(); }
  void step();

  /// Each is valid as long as this object.
  [[nodiscard]] std::vector<std::span<const State>> at(State state) const;

 private:
  void add(State state, StateSet set);
  /// Whether `set` has so little that `other` lacks that their union should stand for both.
  [[nodiscard]] bool is_near(StateSet set, StateSet other, std::size_t rivals) const;

  Product& product_;
  const Prefixes& prefixes_;
  /// Without an order: a cycle may begin in a state that another one dominates.
  StateSets sets_;
  Indexed<State, std::vector<StateSet>> bounds_;
  /// The largest first, since they make the others needless.
  std::priority_queue<std::tuple<std::size_t, State, StateSet>> pending_;
  Memo<bool> was_added_;
};

}  // namespace simrel::inclusion
