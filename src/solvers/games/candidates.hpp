// The pairs of states that a game is played on, and sets of them.
//
// The candidates are a matrix of bits that leaves out its empty words. Each candidate has a slot,
// and a set of candidates is a bit for each slot.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "base/meter.hpp"
#include "simrel/preorder.hpp"
#include "solvers/games/arena.hpp"

namespace simrel::games {

/// Slot 0 stands for all the pairs that are no candidates, and is in no set.
enum class Slot : std::uint32_t {};

struct PairSet {
  std::vector<std::uint64_t> words;

  [[nodiscard]] bool contains(Slot slot) const {
    return (words[to_index(slot) / 64] >> (to_index(slot) % 64) & 1U) != 0;
  }
  void flip(Slot slot) { words[to_index(slot) / 64] ^= std::uint64_t{1} << (to_index(slot) % 64); }

  friend bool operator==(const PairSet&, const PairSet&) = default;
};

class Candidates {
 public:
  /// A set takes at most 256 MB.
  static constexpr std::uint32_t max_words = 1U << 25U;

  explicit Candidates(std::uint32_t state_count) : width_((state_count + 63) / 64) {}

  /// Gives the next state, from 0 on, the states that may lie above it. They must be sorted.
  /// Throws TooLarge past max_words.
  void add_row(std::span<const State> uppers);

  [[nodiscard]] std::uint32_t state_count() const {
    return static_cast<std::uint32_t>(starts_.size() - 1);
  }
  [[nodiscard]] const PairSet& all() const { return all_; }
  [[nodiscard]] PairSet none() const { return {std::vector<std::uint64_t>(all_.words.size())}; }

  [[nodiscard]] Slot slot(State lower, State upper) const {
    const std::uint32_t begin = starts_[to_index(lower)];
    const std::uint32_t end = starts_[to_index(lower) + 1];
    const std::uint32_t column = to_index(upper) / 64;
    std::uint32_t word = begin + column;
    if (end - begin != width_) {
      const std::uint32_t* const first = columns_.data();
      word =
          static_cast<std::uint32_t>(std::lower_bound(first + begin, first + end, column) - first);
      if (word == end || columns_[word] != column) return Slot{0};
    }
    return Slot{word * 64 + to_index(upper) % 64};
  }

  /// Calls `use(upper, slot)` for each pair of this row that is in `set` and not in `except`.
  /// `use` may flip its own slot in either.
  template <typename Use>
  void for_each(State lower, const PairSet& set, const PairSet& except, const Use& use) const {
    for (auto word = starts_[to_index(lower)]; word < starts_[to_index(lower) + 1]; ++word) {
      for (auto bits = set.words[word] & ~except.words[word]; bits != 0; bits &= bits - 1) {
        const auto bit = static_cast<std::uint32_t>(std::countr_zero(bits));
        use(State{columns_[word] * 64 + bit}, Slot{word * 64 + bit});
      }
    }
  }

  /// The candidates that are in a preorder.
  [[nodiscard]] PairSet among(const Preorder& preorder, Meter& meter) const;
  /// The least preorder that holds the pairs of a set.
  [[nodiscard]] Preorder closure_of(const PairSet& set, Meter& meter) const;

 private:
  /// The words of a whole row.
  std::uint32_t width_;
  /// Where the words of each row start, and for each word, its place in a whole row.
  std::vector<std::uint32_t> starts_{1};
  std::vector<std::uint32_t> columns_{0};
  PairSet all_{{0}};
};

/// The pairs of a preorder. Throws TooLarge.
[[nodiscard]] Candidates pairs_of(const Preorder& preorder, Meter& meter);

/// The pairs from `lowers` × `uppers`, less most of those in which the lower state has a short
/// trace that the upper one lacks. No lookahead helps with these. Throws TooLarge.
[[nodiscard]] Candidates pairs_by_traces(const Arena& arena, Interval lowers, Interval uppers,
                                         Meter& meter);

}  // namespace simrel::games
