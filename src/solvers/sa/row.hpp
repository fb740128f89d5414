// A row: an immutable set of positions in the partition's state array.
//
// Most rows are one interval, which needs no memory of its own, or a short sorted list of them.
// A longer list is halved at the highest bit in which its ends differ, and so on down. A row that
// loses a little therefore shares all but one path of that tree with the row that it came from:
// making it, and finding later what it lost, cost a logarithm and not its length.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "base/intervals.hpp"

namespace simrel::sa {

class Row {
 public:
  /// The empty set.
  Row() = default;
  explicit Row(Interval only) : hull_(only) {}

  Row(const Row& other) : node_(other.node_), hull_(other.hull_) {
    if (node_ != nullptr) ++node_->references;
  }
  Row(Row&& other) noexcept : node_(std::exchange(other.node_, nullptr)), hull_(other.hull_) {}
  Row& operator=(Row other) noexcept {
    std::swap(node_, other.node_);
    hull_ = other.hull_;
    return *this;
  }
  ~Row() {
    if (node_ != nullptr && --node_->references == 0) destroy(node_);
  }

  [[nodiscard]] bool empty() const { return hull_.begin == hull_.end; }
  /// The number of positions.
  [[nodiscard]] std::uint32_t size() const { return node_ == nullptr ? hull_.size() : node_->size; }
  [[nodiscard]] bool contains(std::uint32_t position) const;
  [[nodiscard]] std::uint32_t interval_count() const {
    return node_ == nullptr ? 1 : node_->intervals;
  }

  /// Whether the two are copies of one row. An operation that changes nothing returns a copy.
  [[nodiscard]] bool same_as(const Row& other) const {
    return node_ == other.node_ && hull_ == other.hull_;
  }
  /// Equal for copies of one row.
  [[nodiscard]] std::uint64_t identity() const {
    return reinterpret_cast<std::uintptr_t>(node_) + (std::uint64_t{hull_.begin} << 32U) +
           hull_.end;
  }

  /// Valid as long as the row and `storage`, which a long row is listed in.
  [[nodiscard]] Intervals intervals(std::vector<Interval>& storage) const;

 private:
  friend class RowAlgebra;

  // The head of a leaf, which its intervals follow in memory, or of a Fork.
  struct Node {
    std::uint32_t references;
    std::uint32_t size;
    std::uint32_t intervals;
    bool is_fork;
  };
  struct Fork;

  Row(Node* node, Interval hull) : node_(node), hull_(hull) {}
  static void destroy(Node* node) noexcept;

  [[nodiscard]] const Fork* fork() const;
  /// For a row that is no fork.
  [[nodiscard]] Intervals leaf() const;
  void append_to(std::vector<Interval>& list) const;

  Node* node_ = nullptr;  // Null for at most one interval.
  Interval hull_{0, 0};
};

/// Makes rows, and counts the intervals and nodes that it handles in `work`.
class RowAlgebra {
 public:
  RowAlgebra(std::uint32_t leaf_intervals, std::uint64_t& work)
      : leaf_intervals_(std::max(leaf_intervals, 1U)), work_(work) {}

  [[nodiscard]] Row make(Intervals list);
  /// With the union of the two lists, which may be far longer than the row and so is not formed.
  [[nodiscard]] Row intersection(const Row& row, Intervals list, Intervals more = {}) {
    return filter(row, Keep::inside, list, more);
  }
  [[nodiscard]] Row difference(const Row& row, Intervals list) {
    return filter(row, Keep::outside, list, {});
  }

  /// Appends the positions of `earlier` that are not in `later`, which is a subset of it.
  void append_lost(const Row& earlier, const Row& later, std::vector<Interval>& list);

 private:
  enum class Keep : bool { inside, outside };

  Row filter(const Row& row, Keep keep, Intervals list, Intervals more);
  Row make_within(Intervals list, Interval bounds);
  Row join(Row lower, Row upper);

  std::uint32_t leaf_intervals_;
  std::uint64_t& work_;
  std::vector<Interval> scratch_;
  std::vector<Interval> other_scratch_;
  std::vector<Interval> third_scratch_;
};

}  // namespace simrel::sa
