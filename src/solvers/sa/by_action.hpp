// Items grouped by action, at a cost that follows the items and not the alphabet.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/array.hpp"
#include "simrel/model.hpp"

namespace simrel::sa {

/// Used in rounds: clear(), any number of add(), group(), and then the queries.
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
    add_if(true, action, item);
  }

  /// Allows this many calls of add_if().
  void make_room(std::size_t more) {
    if (count_ + more > added_.size()) added_.resize(2 * (count_ + more));
  }
  /// Without a branch, since the condition is as good as random.
  void add_if(bool wanted, Action action, Item item) {
    added_[count_] = {action, item};
    count_ += wanted ? 1 : 0;
  }

  void group() {
    for (const Added& each : added()) {
      if (groups_[each.action].size++ == 0) actions_.push_back(each.action);
    }
    std::uint32_t next = 0;
    for (const Action action : actions_) {
      groups_[action].end = next;
      next += groups_[action].size;
    }
    if (grouped_.size() < next) grouped_.resize(next);
    for (const Added& each : added()) grouped_[groups_[each.action].end++] = each.item;
  }

  [[nodiscard]] bool has(Action action) const { return groups_[action].size > 0; }
  /// Those with an item, in the order of their first items.
  [[nodiscard]] std::span<const Action> actions() const { return actions_; }

  [[nodiscard]] std::span<const Item> of(Action action) const {
    const Group group = groups_[action];
    return {grouped_.data() + group.end - group.size, group.size};
  }

 private:
  struct Added {
    Action action;
    Item item;
  };
  struct Group {
    std::uint32_t end = 0;
    std::uint32_t size = 0;
  };

  [[nodiscard]] std::span<const Added> added() const { return {added_.data(), count_}; }

  Indexed<Action, Group> groups_;
  std::vector<Action> actions_;
  Array<Added> added_;
  std::size_t count_ = 0;
  Array<Item> grouped_;
};

}  // namespace simrel::sa
