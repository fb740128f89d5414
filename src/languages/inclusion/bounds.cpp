#include "languages/inclusion/bounds.hpp"

#include <algorithm>
#include <iterator>

namespace simrel::inclusion {
namespace {

// With this many bounds at a state, sharing half of its members is enough for a set to be merged.
constexpr std::size_t crowd = 16;

}  // namespace

Bounds::Bounds(Product& product, const Prefixes& prefixes, std::uint32_t signature_bits)
    : product_(product),
      prefixes_(prefixes),
      sets_(product.second, nullptr, signature_bits, product.meter),
      bounds_(product.first.state_count()) {
  const StateSet starts = sets_.of(product_.second.starts());
  for (const State start : product_.first.starts()) add(start, starts);
}

void Bounds::step() {
  const auto [size, state, set] = pending_.top();
  pending_.pop();
  product_.meter.add(4 + bounds_[state].size() / 8);
  if (std::ranges::find(bounds_[state], set) == bounds_[state].end()) return;
  product_.count_word(pending_.size());
  for (const Move edge : product_.first.edges(state)) add(edge.to, sets_.after(set, edge.symbol));
}

void Bounds::add(State state, StateSet set) {
  bool is_new = false;
  was_added_.get({to_index(state), to_index(set)}, [&] { return is_new = true; });
  if (!is_new || !prefixes_.reach(state)) return;
  std::vector<State> states(sets_.members(set).begin(), sets_.members(set).end());
  if (std::erase_if(states, [&](State each) { return product_.is_covered(state, each); }) > 0) {
    set = sets_.of(states);
  }

  std::vector<StateSet>& bounds = bounds_[state];
  product_.meter.add(states.size() + bounds.size());
  if (std::ranges::any_of(bounds, [&](StateSet bound) { return sets_.is_below(set, bound); }))
    return;
  const auto near = std::ranges::find_if(
      bounds, [&](StateSet bound) { return is_near(set, bound, bounds.size()); });
  if (near != bounds.end()) {
    states.insert(states.end(), sets_.members(*near).begin(), sets_.members(*near).end());
    set = sets_.of(states);
  }
  std::erase_if(bounds, [&](StateSet bound) { return sets_.is_below(bound, set); });
  bounds.push_back(set);
  pending_.emplace(sets_.members(set).size(), state, set);
}

bool Bounds::is_near(StateSet set, StateSet other, std::size_t rivals) const {
  const std::span<const State> own = sets_.members(set);
  const std::span<const State> theirs = sets_.members(other);
  std::size_t allowed = own.size() * std::min(rivals, crowd) / (2 * crowd);
  if (allowed == 0 || (sets_.sketch(set) & sets_.sketch(other)) == 0) return false;
  product_.meter.add(allowed);
  return std::ranges::all_of(
      own, [&](State state) { return std::ranges::binary_search(theirs, state) || allowed-- > 0; });
}

std::vector<std::span<const State>> Bounds::at(State state) const {
  std::vector<std::span<const State>> result;
  for (const StateSet bound : bounds_[state]) result.push_back(sets_.members(bound));
  return result;
}

}  // namespace simrel::inclusion
