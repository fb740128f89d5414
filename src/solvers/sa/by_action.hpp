// Items grouped by action, at a cost that follows the items and not the alphabet.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/array.hpp"
#include "simrel/model.hpp"

namespace simrel::sa {

/// Used in rounds: clear(), any number of add() and add_if(), group(), and then the queries.
template <typename Item>
class ByAction {
 public:
  explicit ByAction(std::uint32_t action_count) : groups_(action_count) {}

  void clear() {
    for (const Action action : actions_) groups_[action] = {};
    actions_.clear();
    count_ = 0;
  }

  void add(Action action, Item item) {
    make_room(1);
    keys_[count_] = action;
    items_[count_++] = item;
  }
  /// Without a branch, since the condition is as good as random.
  template <typename Pairs, typename IsWanted>
  void add_if(const Pairs& pairs, const IsWanted& is_wanted) {
    make_room(pairs.size());
    std::size_t count = count_;
    for (const auto& pair : pairs) {
      const auto [action, item] = pair;
      keys_[count] = action;
      items_[count] = item;
      count += is_wanted(pair) ? 1U : 0U;
    }
    count_ = count;
  }

  void group() {
    const std::span<const Action> keys(keys_.data(), count_);
    if (keys.empty()) return;
    // Most often there is one action, and nothing to move.
    if (std::ranges::all_of(keys, [&](Action key) { return key == keys.front(); })) {
      actions_.push_back(keys.front());
      groups_[keys.front()].end = groups_[keys.front()].size = static_cast<std::uint32_t>(count_);
      return;
    }
    for (const Action key : keys) {
      if (groups_[key].size++ == 0) actions_.push_back(key);
    }
    std::uint32_t next = 0;
    for (const Action action : actions_) {
      groups_[action].end = std::exchange(next, next + groups_[action].size);
    }
    for (std::size_t index = 0; index < count_; ++index) {
      spare_[groups_[keys[index]].end++] = items_[index];
    }
    items_.swap(spare_);
  }

  [[nodiscard]] bool has(Action action) const { return groups_[action].size > 0; }
  /// Those with an item, in the order of their first items.
  [[nodiscard]] std::span<const Action> actions() const { return actions_; }

  [[nodiscard]] std::span<const Item> of(Action action) const {
    const Group group = groups_[action];
    return {items_.data() + group.end - group.size, group.size};
  }

 private:
  struct Group {
    std::uint32_t end = 0;
    std::uint32_t size = 0;
  };

  void make_room(std::size_t more) {
    if (count_ + more <= keys_.size()) return;
    keys_.resize(2 * (count_ + more));
    items_.resize(keys_.size());
    spare_ = Array<Item>(keys_.size());
  }

  Indexed<Action, Group> groups_;
  std::vector<Action> actions_;
  std::size_t count_ = 0;
  Array<Action> keys_;
  Array<Item> items_;
  Array<Item> spare_;
};

}  // namespace simrel::sa
