// Items grouped by action, at a cost that follows the items and not the alphabet.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/array.hpp"
#include "simrel/model.hpp"

namespace simrel::engine {

/// Used in rounds: clear(), any number of add(), group(), any number of of().
template <typename Item>
class ByAction {
 public:
  explicit ByAction(std::uint32_t action_count) : groups_(action_count) {}

  void clear() {
    for (const Action action : actions_) groups_[action] = {};
    actions_.clear();
    added_.clear();
  }

  void add(Action action, Item item) {
    if (groups_[action].size++ == 0) actions_.push_back(action);
    added_.push_back({action, item});
  }

  [[nodiscard]] bool has(Action action) const { return groups_[action].size > 0; }
  /// Those with an item, in the order of their first items.
  [[nodiscard]] std::span<const Action> actions() const { return actions_; }

  void group() {
    std::uint32_t next = 0;
    for (const Action action : actions_) {
      groups_[action].end = next;
      next += groups_[action].size;
    }
    if (grouped_.size() < next) grouped_.resize(next);
    for (const Added& each : added_) grouped_[groups_[each.action].end++] = each.item;
  }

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

  Indexed<Action, Group> groups_;
  std::vector<Action> actions_;
  Array<Added> added_;
  Array<Item> grouped_;
};

}  // namespace simrel::engine
