// A transition without its source, and lists of them by source.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace simrel::problem {

/// One word, so that lists of moves sort quickly: by action, then target, then mark. The user of
/// a list decides how actions and targets are numbered.
class Move {
 public:
  Move() = default;
  Move(std::uint32_t action, std::uint32_t target, bool marked)
      : word_(std::uint64_t{action} << 32U | std::uint64_t{target} << 1U | (marked ? 1U : 0U)) {}

  [[nodiscard]] std::uint32_t action() const { return static_cast<std::uint32_t>(word_ >> 32U); }
  [[nodiscard]] std::uint32_t target() const { return static_cast<std::uint32_t>(word_) >> 1U; }
  [[nodiscard]] bool marked() const { return (word_ & 1U) != 0; }

  friend auto operator<=>(Move, Move) = default;

 private:
  std::uint64_t word_ = 0;
};

/// Sorts the moves and moves the distinct ones to the front. Of a marked move and its unmarked
/// twin only the marked one counts, since it answers whatever the other does.
[[nodiscard]] std::span<Move> distinct(std::span<Move> moves);

class MovesBySource {
 public:
  /// A counting sort. `list(add)` runs twice, and calls `add(source, move)` for each move.
  template <typename List>
  MovesBySource(std::uint32_t source_count, const List& list)
      : starts_(std::size_t{source_count} + 1) {
    list([&](std::uint32_t source, Move) { ++starts_[source]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    moves_.resize(starts_.back());
    list([&](std::uint32_t source, Move move) { moves_[--starts_[source]] = move; });
  }

  [[nodiscard]] std::size_t size() const { return moves_.size(); }
  [[nodiscard]] std::span<Move> of(std::uint32_t source) {
    return {moves_.data() + starts_[source], moves_.data() + starts_[source + 1]};
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Move> moves_;
};

}  // namespace simrel::problem
