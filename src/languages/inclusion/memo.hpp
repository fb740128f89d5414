// A table from up to three identifiers to one, for results that are asked for again and again.
// It is flat, with open addressing, because a search spends most of its time on these look-ups.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace simrel::inclusion {

template <typename Value>
class Memo {
 public:
  /// The first number is never the greatest.
  using Key = std::array<std::uint32_t, 3>;

  /// The stored value, or else that of `compute()`, which is then stored.
  template <typename Compute>
  Value get(Key key, const Compute& compute) {
    if (const Slot& slot = slot_for(key); !slot.is_vacant()) return slot.value;
    const Value value = compute();
    if (2 * ++count_ > slots_.size()) grow();
    slot_for(key) = {key, value};
    return value;
  }

 private:
  static constexpr std::uint32_t vacant = std::numeric_limits<std::uint32_t>::max();

  struct Slot {
    Key key{vacant};
    Value value{};

    [[nodiscard]] bool is_vacant() const { return key[0] == vacant; }
    [[nodiscard]] bool has(Key other) const {
      return key[0] == other[0] && key[1] == other[1] && key[2] == other[2];
    }
  };

  Slot& slot_for(Key key) {
    std::uint64_t hash = (std::uint64_t{key[0]} << 32U | key[1]) * 0x9E3779B97F4A7C15;
    hash = (hash ^ hash >> 32U ^ key[2]) * 0xD6E8FEB86659FD93;
    for (std::size_t place = hash >> 28U;; ++place) {
      Slot& slot = slots_[place & (slots_.size() - 1)];
      if (slot.is_vacant() || slot.has(key)) return slot;
    }
  }

  void grow() {
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (!slot.is_vacant()) slot_for(slot.key) = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t count_ = 0;
};

}  // namespace simrel::inclusion
