// A transition without its source.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

namespace simrel::problem {

/// One word, so that lists of moves sort quickly: by letter, then by target. The user of a list
/// decides how letters and targets are numbered.
class Move {
 public:
  Move() = default;
  Move(std::uint32_t letter, std::uint32_t target) : word_(std::uint64_t{letter} << 32U | target) {}

  [[nodiscard]] std::uint32_t letter() const { return static_cast<std::uint32_t>(word_ >> 32U); }
  [[nodiscard]] std::uint32_t target() const { return static_cast<std::uint32_t>(word_); }
  [[nodiscard]] std::uint64_t word() const { return word_; }

  friend auto operator<=>(Move, Move) = default;

 private:
  std::uint64_t word_ = 0;
};

/// Sorts the moves and brings the distinct ones to the front.
[[nodiscard]] inline std::span<Move> distinct(std::span<Move> moves) {
  std::sort(moves.begin(), moves.end());
  return {moves.begin(), std::unique(moves.begin(), moves.end())};
}

}  // namespace simrel::problem
