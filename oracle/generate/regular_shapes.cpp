// The families that each press on one weak spot of a refinement algorithm.
#include "shapes.hpp"

namespace simrel::generators {

Draft chain(Kind kind, std::uint32_t size, Random& /*random*/) {
  Draft draft(kind, size);
  for (std::uint32_t state = 0; state + 1 < size; ++state) {
    draft.add({state, 0, state + 1, state + 2 == size});
  }
  draft.paint(size - 1, 1);
  return draft;
}

Draft chain_actions(Kind kind, std::uint32_t size, Random& /*random*/) {
  Draft draft(kind, size);
  for (std::uint32_t state = 0; state < size; ++state) {
    draft.paint(state, state);
    if (state + 1 < size) draft.add({state, state, state + 1, state % 2 == 1});
  }
  return draft;
}

Draft ring(Kind kind, std::uint32_t size, Random& /*random*/) {
  Draft draft(kind, size);
  for (std::uint32_t state = 0; state + 1 < size; ++state) draft.add({state, 0, state + 1});
  draft.add({size - 1, 1, 0, true});
  draft.paint(size - 1, 1);
  return draft;
}

// The even and the odd states are the rails. Moves cross only from the rail of the last state to
// the other, so the rails differ in nothing but the far end.
Draft ladder(Kind kind, std::uint32_t size, Random& random) {
  Draft draft(kind, size);
  const std::uint32_t last = size - 1;
  if (size > 1) draft.add({0, 0, 1});
  for (std::uint32_t state = 0; state + 2 < size; ++state) {
    draft.add({state, 0, state + 2});
    if (state % 2 == last % 2 && random.one_in(2)) draft.add({state, 0, state + 1});
  }
  draft.add({last, 1, last, true});
  draft.paint(last, 1);
  return draft;
}

Draft star(Kind kind, std::uint32_t size, Random& random) {
  std::uint32_t sorts = 1;
  while (sorts * sorts < size) ++sorts;
  Draft draft(kind, size);
  for (std::uint32_t leaf = 1; leaf < size; ++leaf) {
    draft.add({0, 0, leaf});
    if (random.one_in(4)) continue;
    const std::uint32_t sort = random.below(sorts);
    draft.add({leaf, sort, 0, sort % 2 == 1});
    draft.paint(leaf, sort);
  }
  return draft;
}

// The chain falls apart one state at a time, and each time the hubs must look for a successor
// that is left.
Draft hubs(Kind kind, std::uint32_t size, Random& random) {
  const std::uint32_t hub_count = size < 24 ? size / 3 : 8;
  Draft draft(kind, size);
  for (std::uint32_t state = 0; state + 1 < size; ++state) {
    draft.add({state, state < hub_count ? 1U : 0U, state + 1});
  }
  draft.add({size - 1, 1, size - 1, true});
  draft.paint(size - 1, 1);
  for (std::uint32_t hub = 0; hub < hub_count; ++hub) {
    for (std::uint32_t state = hub_count; state < size; ++state) {
      if (random.one_in(2)) draft.add({hub, 0, state});
    }
  }
  return draft;
}

}  // namespace simrel::generators
