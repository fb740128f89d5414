// The families whose moves are drawn at random.
#include <algorithm>
#include <unordered_set>
#include <vector>

#include "shapes.hpp"

namespace simrel::generators {
namespace {

// Colours and marks are scarce: were they even, hardly any two states would be related.
constexpr std::uint32_t scarcity = 4;

Draft painted(Kind kind, std::uint32_t size, Random& random) {
  Draft draft(kind, size);
  for (std::uint32_t state = 0; state < size; ++state) {
    if (random.one_in(scarcity)) draft.paint(state, 1);
  }
  return draft;
}

// Every state is reachable, since many tools drop the others before they start.
Draft spanning_tree(Kind kind, std::uint32_t size, std::uint32_t actions, Random& random) {
  Draft draft = painted(kind, size, random);
  for (std::uint32_t state = 1; state < size; ++state) {
    draft.add({random.below(state), random.below(actions), state, random.one_in(scarcity)});
  }
  return draft;
}

// A spanning tree, and for each state between `least` and `most` further moves to anywhere.
Draft sparse_graph(Kind kind, std::uint32_t size, std::uint32_t actions, std::uint32_t least,
                   std::uint32_t most, Random& random) {
  Draft draft = spanning_tree(kind, size, actions, random);
  for (std::uint32_t state = 0; state < size; ++state) {
    for (std::uint32_t left = random.between(least, most); left > 0; --left) {
      draft.add({state, random.below(actions), random.below(size), random.one_in(scarcity)});
    }
  }
  return draft;
}

// Floyd's sampling: `count` distinct numbers below `bound`, in one draw each.
std::vector<std::uint64_t> distinct_numbers(std::uint64_t count, std::uint64_t bound,
                                            Random& random) {
  std::unordered_set<std::uint64_t> drawn(count);
  for (std::uint64_t top = bound - count; top < bound; ++top) {
    if (!drawn.insert(random.wide_below(top + 1)).second) drawn.insert(top);
  }
  std::vector<std::uint64_t> numbers(drawn.begin(), drawn.end());
  std::sort(numbers.begin(), numbers.end());
  return numbers;
}

}  // namespace

Draft random_kripke(Kind kind, std::uint32_t size, Random& random) {
  return sparse_graph(kind, size, 2, 1, 1, random);
}

Draft random_lts(Kind kind, std::uint32_t size, Random& random) {
  const std::uint32_t actions = random.between(2, 3);
  return sparse_graph(kind, size, actions, 0, 2, random);
}

Draft random_buchi(Kind kind, std::uint32_t size, Random& random) {
  return sparse_graph(kind, size, 2, 1, 2, random);
}

Draft tabakov_vardi(Kind kind, std::uint32_t size, Random& random) {
  Draft draft(kind, size);
  for (const std::uint64_t state : distinct_numbers((size + 1) / 2, size, random)) {
    draft.paint(static_cast<std::uint32_t>(state), 1);
  }
  const std::uint64_t pairs = std::uint64_t{size} * size;
  for (const std::uint32_t letter : {0U, 1U}) {
    for (const std::uint64_t pair : distinct_numbers(size + size / 4, pairs, random)) {
      draft.add({static_cast<std::uint32_t>(pair / size), letter,
                 static_cast<std::uint32_t>(pair % size), random.one_in(2)});
    }
  }
  return draft;
}

Draft tree(Kind kind, std::uint32_t size, Random& random) {
  return spanning_tree(kind, size, 2, random);
}

Draft dag(Kind kind, std::uint32_t size, Random& random) {
  Draft draft = spanning_tree(kind, size, 2, random);
  for (std::uint32_t state = 0; state + 1 < size; ++state) {
    for (std::uint32_t left = random.below(3); left > 0; --left) {
      draft.add(
          {state, random.below(2), random.between(state + 1, size - 1), random.one_in(scarcity)});
    }
  }
  return draft;
}

// Moves go forwards only. With cycles, all the states of a dense graph would be equivalent.
Draft dense(Kind kind, std::uint32_t size, Random& random) {
  Draft draft = spanning_tree(kind, size, 2, random);
  for (std::uint32_t from = 0; from < size; ++from) {
    for (std::uint32_t to = from + 1; to < size; ++to) {
      if (random.one_in(2)) draft.add({from, random.below(2), to, random.one_in(scarcity)});
    }
  }
  return draft;
}

Draft degenerate(Kind kind, std::uint32_t size, Random& random) {
  Draft draft = painted(kind, size, random);
  for (std::uint32_t state = 0; state < size; ++state) {
    for (std::uint32_t left = random.below(3); left > 0; --left) {
      const std::uint32_t to = random.one_in(2) ? state : random.below(size);
      const std::uint32_t action = random.below(2);
      for (std::uint32_t repeats = random.between(1, 3); repeats > 0; --repeats) {
        draft.add({state, action, to, random.one_in(scarcity)});
      }
    }
  }
  return draft;
}

}  // namespace simrel::generators
