#include "notation/loop.hpp"

#include <algorithm>
#include <string>

namespace simrel::reference {

void Loop::begin_iteration() const {
  if (settings_.on_iteration) settings_.on_iteration();
}

std::size_t Loop::choose(std::size_t count) const {
  const std::size_t place = settings_.choose(count);
  if (place >= count) throw UsageError("a choice is not below the number of witnesses");
  return place;
}

// Sorted, so that place 0 is the least witness wherever the search began.
std::size_t Loop::choose(std::vector<std::size_t> witnesses) const {
  std::sort(witnesses.begin(), witnesses.end());
  return witnesses[choose(witnesses.size())];
}

void Loop::limit_blocks(std::size_t count) const {
  if (count <= most_blocks_) return;
  throw LimitError("this reference takes at most " + std::to_string(most_blocks_) +
                   " blocks for a model of this size");
}

void invariant(std::string_view name, bool holds) {
  if (!holds) throw InternalError("an invariant of the paper fails: " + std::string(name));
}

}  // namespace simrel::reference
