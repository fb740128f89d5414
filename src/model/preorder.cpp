#include "simrel/preorder.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/require.hpp"
#include "model/preorder_layout.hpp"

namespace simrel {

using detail::PreorderLayout;

struct Preorder::Data {
  explicit Data(PreorderLayout from_layout);

  [[nodiscard]] std::uint32_t rank(Class of) const {
    require(to_index(of) < rank_of_class.size(), "the class is not in the preorder");
    return rank_of_class[to_index(of)];
  }
  [[nodiscard]] std::uint32_t rank(State state) const {
    require(to_index(state) < states.size(), "the state is not in the preorder");
    return layout.rank_of_state[to_index(state)];
  }

  PreorderLayout layout;
  std::vector<Class> class_of_rank;
  std::vector<std::uint32_t> rank_of_class;
  std::vector<State> states;                // By rank, then by index.
  std::vector<std::uint32_t> states_below;  // For each rank, the states of all lower ranks.
  std::uint64_t class_pairs = 0;
  std::uint64_t state_pairs = 0;
};

Preorder::Data::Data(PreorderLayout from_layout)
    : layout(std::move(from_layout)),
      class_of_rank(layout.rank_count()),
      states(layout.rank_of_state.size()),
      states_below(layout.rank_count() + 1) {
  rank_of_class.reserve(layout.rank_count());
  for (const std::uint32_t own : layout.rank_of_state) {
    if (states_below[own]++ > 0) continue;
    class_of_rank[own] = static_cast<Class>(rank_of_class.size());
    rank_of_class.push_back(own);
  }
  std::partial_sum(states_below.begin(), states_below.end(), states_below.begin());
  for (std::size_t state = states.size(); state-- > 0;) {
    states[--states_below[layout.rank_of_state[state]]] = static_cast<State>(state);
  }

  for (std::uint32_t own = 0; own < layout.rank_count(); ++own) {
    const Intervals row = layout.row(own);
    const std::uint64_t size = states_below[own + 1] - states_below[own];
    if (size == 0 || row.empty() || row.front().begin != own) {
      throw InternalError("the classes of a preorder are out of order");
    }
    for (const Interval ranks : row) {
      class_pairs += ranks.size();
      state_pairs += size * (states_below[ranks.end] - states_below[ranks.begin]);
    }
  }
}

Preorder::Preorder() : Preorder(PreorderLayout{}) {}

Preorder::Preorder(PreorderLayout layout)
    : data_(std::make_shared<const Data>(std::move(layout))) {}

const PreorderLayout& Preorder::layout() const noexcept { return data_->layout; }

std::uint32_t Preorder::state_count() const noexcept {
  return static_cast<std::uint32_t>(data_->states.size());
}

std::uint32_t Preorder::class_count() const noexcept { return layout().rank_count(); }

std::uint64_t Preorder::class_pair_count() const noexcept { return data_->class_pairs; }

std::uint64_t Preorder::state_pair_count() const noexcept { return data_->state_pairs; }

Class Preorder::class_of(State state) const { return data_->class_of_rank[data_->rank(state)]; }

std::span<const State> Preorder::members(Class of) const {
  const std::uint32_t rank = data_->rank(of);
  const State* const states = data_->states.data();
  return {states + data_->states_below[rank], states + data_->states_below[rank + 1]};
}

bool Preorder::simulates(State s, State t) const {
  return contains(layout().row(data_->rank(s)), data_->rank(t));
}

bool Preorder::related(Class lower, Class upper) const {
  return contains(layout().row(data_->rank(lower)), data_->rank(upper));
}

std::vector<Class> Preorder::above(Class lower) const {
  std::vector<Class> classes;
  const auto by_rank = data_->class_of_rank.begin();
  for (const Interval ranks : layout().row(data_->rank(lower))) {
    classes.insert(classes.end(), by_rank + ranks.begin, by_rank + ranks.end);
  }
  std::sort(classes.begin(), classes.end());
  return classes;
}

Preorder Preorder::pull_back(std::span<const State> image) const {
  // A rank's new number is the count of the lower ranks that the image meets.
  std::vector<std::uint32_t> renumbered(class_count() + 1);
  for (const State state : image) renumbered[data_->rank(state) + 1] = 1;
  std::partial_sum(renumbered.begin(), renumbered.end(), renumbered.begin());

  PreorderLayout pulled;
  pulled.rank_of_state.reserve(image.size());
  for (const State state : image) pulled.rank_of_state.push_back(renumbered[data_->rank(state)]);
  for (std::uint32_t rank = 0; rank < class_count(); ++rank) {
    if (renumbered[rank] == renumbered[rank + 1]) continue;
    for (const Interval ranks : layout().row(rank)) {
      pulled.extend_row({renumbered[ranks.begin], renumbered[ranks.end]});
    }
    pulled.end_row();
  }
  return Preorder(std::move(pulled));
}

bool operator==(const Preorder& left, const Preorder& right) {
  if (left.state_count() != right.state_count() ||
      left.state_pair_count() != right.state_pair_count()) {
    return false;
  }
  for (std::uint32_t state = 0; state < left.state_count(); ++state) {
    if (left.class_of(State{state}) != right.class_of(State{state})) return false;
  }
  // Of two relations of one size, one contains the other only if they are equal.
  const std::vector<ClassPair> covers = left.covering_pairs();
  return std::all_of(covers.begin(), covers.end(),
                     [&](ClassPair pair) { return right.related(pair.lower, pair.upper); });
}

// The lowest rank left above a class covers it. That class and all above it are then struck out.
// The struck ranks are a heap of row suffixes, so a class with many covers costs no more than
// reading their rows.
std::vector<ClassPair> Preorder::covering_pairs() const {
  std::vector<ClassPair> pairs;
  std::vector<Intervals> struck;
  const auto starts_later = [](Intervals a, Intervals b) { return a[0].begin > b[0].begin; };
  for (std::uint32_t index = 0; index < class_count(); ++index) {
    const std::size_t first = pairs.size();
    const std::uint32_t own = data_->rank_of_class[index];
    std::uint32_t rank = own + 1;
    struck.clear();
    for (const Interval ranks : layout().row(own)) {
      for (rank = std::max(rank, ranks.begin); rank < ranks.end;) {
        if (struck.empty() || struck.front()[0].begin > rank) {
          pairs.push_back({Class{index}, data_->class_of_rank[rank]});
          struck.push_back(layout().row(rank));
        } else {
          std::pop_heap(struck.begin(), struck.end(), starts_later);
        }
        rank = std::max(rank, struck.back()[0].end);
        struck.back() = struck.back().subspan(1);
        if (struck.back().empty()) {
          struck.pop_back();
        } else {
          std::push_heap(struck.begin(), struck.end(), starts_later);
        }
      }
    }
    std::sort(pairs.begin() + static_cast<std::ptrdiff_t>(first), pairs.end());
  }
  return pairs;
}

}  // namespace simrel
