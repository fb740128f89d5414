// A list of items for each of the numbers 0 .. n-1, all in one array: the adjacency structure.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "base/array.hpp"
#include "base/intervals.hpp"

namespace simrel {

/// Sorts the items, and drops the repeats.
template <typename Item>
void make_set(std::vector<Item>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// An owner is a number or an identifier, such as a State.
template <typename Item, template <typename> typename Allocator = std::allocator>
class Lists {
 public:
  Lists() = default;

  /// A counting sort. `list(add)` runs twice, and calls `add(owner, item)` for each item. Each list
  /// fills from its end.
  template <typename List>
  Lists(std::uint32_t owner_count, const List& list) : starts_(std::size_t{owner_count} + 1, 0) {
    list([&](auto owner, const Item&) { ++starts_[static_cast<std::uint32_t>(owner)]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    list([&](auto owner, const Item& item) {
      items_[--starts_[static_cast<std::uint32_t>(owner)]] = item;
    });
  }

  /// Adds an owner with these items.
  void push_back(std::span<const Item> items) {
    items_.insert(items_.end(), items.begin(), items.end());
    starts_.push_back(static_cast<std::uint32_t>(items_.size()));
  }
  void clear() {
    items_.clear();
    starts_.assign(1, 0);
  }

  template <typename Less = std::less<>>
  void sort_each(const Less& less = {}) {
    for (std::uint32_t owner = 0; owner < size(); ++owner) {
      std::sort(of(owner).begin(), of(owner).end(), less);
    }
  }
  /// Of each run of items in a list that `are_alike`, keeps the first.
  template <typename AreAlike = std::equal_to<>>
  void drop_repeats(const AreAlike& are_alike = {}) {
    std::uint32_t kept = 0;
    for (std::uint32_t owner = 0; owner < size(); ++owner) {
      const std::span<const Item> items = of(owner);
      starts_[owner] = kept;
      for (const Item& item : items) {
        if (kept == starts_[owner] || !are_alike(items_[kept - 1], item)) items_[kept++] = item;
      }
    }
    items_.resize(starts_.back() = kept);
  }

  /// Keeps the items for which `is_kept(list, index)`, which may look at the item's two neighbours
  /// too, and frees the room if they are few.
  template <typename IsKept>
  void keep_if(const IsKept& is_kept) {
    std::uint32_t kept = 0;
    for (std::uint32_t owner = 0; owner < size(); ++owner) {
      const std::span<const Item> items = of(owner);
      starts_[owner] = kept;
      for (std::size_t index = 0; index < items.size(); ++index) {
        const bool stays = is_kept(items, index);
        items_[kept] = items[index];
        kept += stays ? 1 : 0;
      }
    }
    items_.resize(starts_.back() = kept);
    trim(items_);
  }

  /// The number of owners.
  [[nodiscard]] std::uint32_t size() const {
    return static_cast<std::uint32_t>(starts_.size() - 1);
  }
  [[nodiscard]] std::size_t item_count() const { return items_.size(); }

  template <typename Owner>
  [[nodiscard]] std::span<Item> of(Owner owner) {
    const std::size_t index = static_cast<std::uint32_t>(owner);
    return {items_.data() + starts_[index], items_.data() + starts_[index + 1]};
  }
  template <typename Owner>
  [[nodiscard]] std::span<const Item> of(Owner owner) const {
    const std::size_t index = static_cast<std::uint32_t>(owner);
    return {items_.data() + starts_[index], items_.data() + starts_[index + 1]};
  }
  [[nodiscard]] std::span<const Item> of_all(Interval owners) const {
    return {items_.data() + starts_[owners.begin], items_.data() + starts_[owners.end]};
  }

  /// A hint that of(owner) will soon be called.
  template <typename Owner>
  void prefetch(Owner owner) const {
    __builtin_prefetch(&starts_[static_cast<std::uint32_t>(owner)]);
  }

 private:
  std::vector<std::uint32_t, Allocator<std::uint32_t>> starts_{0};
  std::vector<Item, Allocator<Item>> items_;
};

/// For lists that are as large as a model, and are read in no order.
template <typename Item>
using LargeLists = Lists<Item, ArrayAllocator>;

}  // namespace simrel
