#include "solvers/paths/row_table.hpp"

#include <limits>
#include <utility>

#include "base/numbering.hpp"

namespace simrel::paths {

Row RowTable::add(Set set) {
  const std::uint64_t hash =
      hash_of_list(set, [](Interval each) { return key_of(each.begin, each.end); });
  for (auto [entry, end] = by_hash_.equal_range(hash); entry != end; ++entry) {
    if (sets_[entry->second] == set) return entry->second;
  }
  if (count() == std::numeric_limits<std::uint32_t>::max()) {
    throw LimitError("the run needs more than " + std::to_string(count()) + " sets of states");
  }
  weight_ += set.size();
  set.shrink_to_fit();
  const Row row = by_hash_.emplace(hash, sets_.next_id())->second;
  sets_.push_back(std::move(set));
  return row;
}

void RowTable::keep_only(std::span<const Row> rows) {
  std::vector<bool> is_kept(sets_.size());
  for (const Row row : rows) is_kept[to_index(row)] = true;
  std::erase_if(by_hash_, [&](const auto& entry) {
    if (is_kept[to_index(entry.second)]) return false;
    weight_ -= std::exchange(sets_[entry.second], Set()).size();
    return true;
  });
}

}  // namespace simrel::paths
