// Numbers for distinct keys, from 0 in the order of their first appearance. This is the hash table
// of the hot paths: flat, with open addressing, so a hit allocates nothing and follows no list.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace simrel {

/// Spreads the bits of a key over the upper half of the word.
[[nodiscard]] constexpr std::uint64_t scramble(std::uint64_t key) {
  key = (key ^ (key >> 32U)) * 0x9e3779b97f4a7c15U;
  return (key ^ (key >> 29U)) * 0xbf58476d1ce4e5b9U;
}

/// Two identifiers as one key.
template <typename First, typename Second>
[[nodiscard]] constexpr std::uint64_t key_of(First first, Second second) {
  return std::uint64_t{static_cast<std::uint32_t>(first)} << 32U |
         static_cast<std::uint32_t>(second);
}

/// A hash of a list, by the word that `word_of` gives for each item.
template <typename List, typename WordOf>
[[nodiscard]] std::uint64_t hash_of_list(const List& list, const WordOf& word_of) {
  std::uint64_t hash = 0;
  for (const auto& item : list)
    hash = std::rotl((hash + word_of(item) + 1) * 0x9e3779b97f4a7c15U, 29);
  return scramble(hash);
}

/// The user keeps the keys, by number. It gives a hash whose upper half is well mixed, and
/// `is_key(number)`, which says whether that number has the key in question.
class Numbering {
 public:
  explicit Numbering(std::size_t expected = 8) { reset(expected); }

  /// Forgets all, and makes room for this many keys.
  void reset(std::size_t expected) {
    slots_.assign(std::bit_ceil(2 * expected + 1), Slot{});
    size_ = 0;
  }
  [[nodiscard]] std::uint32_t size() const { return size_; }

  template <typename IsKey>
  [[nodiscard]] std::optional<std::uint32_t> find(std::uint64_t hash, const IsKey& is_key) const {
    const std::uint32_t number = slots_[place_of(upper_half(hash), is_key)].number;
    return number == vacant ? std::nullopt : std::optional(number);
  }

  /// The key's number, and whether it is new.
  template <typename IsKey>
  std::pair<std::uint32_t, bool> insert(std::uint64_t hash, const IsKey& is_key) {
    Slot& slot = slots_[place_of(upper_half(hash), is_key)];
    if (slot.number != vacant) return {slot.number, false};
    slot = {upper_half(hash), size_++};
    if (2 * std::size_t{size_} > slots_.size()) grow();
    return {size_ - 1, true};
  }

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number = vacant;
  };

  static std::uint32_t upper_half(std::uint64_t hash) {
    return static_cast<std::uint32_t>(hash >> 32U);
  }

  template <typename IsKey>
  [[nodiscard]] std::size_t place_of(std::uint32_t hash, const IsKey& is_key) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t place = hash & mask;; place = (place + 1) & mask) {
      const Slot slot = slots_[place];
      if (slot.number == vacant || (slot.hash == hash && is_key(slot.number))) return place;
    }
  }

  [[gnu::noinline]] void grow() {
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (slot.number == vacant) continue;
      slots_[place_of(slot.hash, [](std::uint32_t) { return false; })] = slot;
    }
  }

  std::vector<Slot> slots_;
  std::uint32_t size_ = 0;
};

/// Pairs of identifiers, such as the vertices of a product that is built as it is explored.
template <typename First, typename Second>
class PairNumbering {
 public:
  std::uint32_t number_of(First first, Second second) {
    const std::pair pair(first, second);
    const auto [number, is_new] = numbering_.insert(
        scramble(key_of(first, second)), [&](std::uint32_t each) { return pairs_[each] == pair; });
    if (is_new) pairs_.push_back(pair);
    return number;
  }
  [[nodiscard]] std::uint32_t size() const { return numbering_.size(); }
  [[nodiscard]] std::pair<First, Second> operator[](std::uint32_t number) const {
    return pairs_[number];
  }

 private:
  Numbering numbering_;
  std::vector<std::pair<First, Second>> pairs_;
};

/// Results that are asked for again and again, by up to three identifiers.
template <typename Value>
class Memo {
 public:
  using Key = std::array<std::uint32_t, 3>;

  /// The stored value, or else that of `compute()`, which is then stored.
  template <typename Compute>
  Value get(Key key, const Compute& compute) {
    const std::uint64_t hash = scramble(key_of(key[0], key[1]) + key[2] * 0xd6e8feb86659fd93U);
    const auto is_key = [&](std::uint32_t each) { return entries_[each].first == key; };
    if (const auto number = numbering_.find(hash, is_key)) return entries_[*number].second;
    entries_.emplace_back(key, compute());
    numbering_.insert(hash, is_key);
    return entries_.back().second;
  }

 private:
  Numbering numbering_;
  std::vector<std::pair<Key, Value>> entries_;
};

}  // namespace simrel
