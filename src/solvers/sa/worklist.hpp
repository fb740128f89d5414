// The blocks that wait for a step, smallest row first, to within a factor of two.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <deque>

#include "solvers/sa/partition.hpp"

namespace simrel::sa {

class Worklist {
 public:
  /// For blocks with numbers below `capacity`.
  explicit Worklist(std::uint32_t capacity) : bucket_of_(capacity, idle) {}

  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] bool contains(Block block) const { return bucket_of_[block] != idle; }

  /// Whether the block waits with a row of more than `size` positions. It may say no to a row that
  /// has at most twice as many.
  [[nodiscard]] bool waits_with_more_than(Block block, std::size_t size) const {
    return contains(block) && bucket_of_[block] > std::bit_width(size);
  }

  /// Adds a block, or moves it forward if its row has become smaller.
  void add(Block block, std::uint32_t row_size) {
    const auto bucket = static_cast<std::uint8_t>(std::bit_width(row_size));
    if (bucket >= bucket_of_[block]) return;
    if (!contains(block)) ++size_;
    bucket_of_[block] = bucket;
    buckets_[bucket].push_back(block);
    occupied_ |= std::uint64_t{1} << bucket;
  }

  /// There must be one. Within a bucket the oldest goes first, which lets a row's losses gather
  /// into one step.
  Block take() {
    for (;;) {
      const int lowest = std::countr_zero(occupied_);
      std::deque<Block>& queue = buckets_[static_cast<std::size_t>(lowest)];
      const Block block = queue.front();
      queue.pop_front();
      if (queue.empty()) occupied_ &= occupied_ - 1;
      if (bucket_of_[block] != lowest) continue;  // It moved forward and left this entry behind.
      bucket_of_[block] = idle;
      --size_;
      return block;
    }
  }

 private:
  static constexpr std::uint8_t idle = 33;

  std::array<std::deque<Block>, idle> buckets_;
  std::uint64_t occupied_ = 0;
  Indexed<Block, std::uint8_t> bucket_of_;
  std::uint32_t size_ = 0;
};

}  // namespace simrel::sa
