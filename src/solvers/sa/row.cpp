#include "solvers/sa/row.hpp"

#include <algorithm>
#include <bit>
#include <memory>
#include <new>

namespace simrel::sa {

// Neither half is empty.
struct Row::Fork : Row::Node {
  Row lower;
  Row upper;
};

namespace {

// The intervals of the list that meet `bounds`.
Intervals meeting(Intervals list, Interval bounds) {
  if (!list.empty() && list.front().end <= bounds.begin) list = from(list, bounds.begin);
  if (list.empty() || list.back().begin < bounds.end) return list;
  return {list.begin(), std::partition_point(list.begin(), list.end(), [&](Interval each) {
            return each.begin < bounds.end;
          })};
}

}  // namespace

void Row::destroy(Node* node) noexcept {
  if (node->is_fork) {
    delete static_cast<Fork*>(node);
  } else {
    ::operator delete(node);
  }
}

const Row::Fork* Row::fork() const {
  return node_ != nullptr && node_->is_fork ? static_cast<const Fork*>(node_) : nullptr;
}

Intervals Row::leaf() const {
  if (node_ == nullptr) return {&hull_, empty() ? 0U : 1U};
  return {reinterpret_cast<const Interval*>(node_ + 1), node_->intervals};
}

bool Row::contains(std::uint32_t position) const {
  if (position < hull_.begin || position >= hull_.end) return false;
  if (const Fork* const halves = fork()) {
    return (position < halves->lower.hull_.end ? halves->lower : halves->upper).contains(position);
  }
  return node_ == nullptr || simrel::contains(leaf(), position);
}

Intervals Row::intervals(std::vector<Interval>& storage) const {
  if (fork() == nullptr) return leaf();
  storage.clear();
  append_to(storage);
  return storage;
}

void Row::append_to(std::vector<Interval>& list) const {
  if (const Fork* const halves = fork()) {
    halves->lower.append_to(list);
    halves->upper.append_to(list);
  } else {
    for (const Interval each : leaf()) append(list, each);
  }
}

Row RowAlgebra::make(Intervals list) {
  return list.empty() ? Row() : make_within(list, {list.front().begin, list.back().end});
}

// Every interval of the list meets `bounds`; the first and the last may stick out.
Row RowAlgebra::make_within(Intervals list, Interval bounds) {
  const Interval hull{std::max(list.front().begin, bounds.begin),
                      std::min(list.back().end, bounds.end)};
  if (list.size() == 1) return Row(hull);
  if (list.size() > leaf_intervals_) {
    const std::uint32_t last = hull.end - 1;
    const std::uint32_t middle = last & ~(std::bit_floor(hull.begin ^ last) - 1);
    const Interval lower{hull.begin, middle};
    const Interval upper{middle, hull.end};
    return join(make_within(meeting(list, lower), lower), make_within(meeting(list, upper), upper));
  }
  work_ += list.size();
  auto* const node = ::new (::operator new(sizeof(Row::Node) + list.size_bytes()))
      Row::Node{1, 0, static_cast<std::uint32_t>(list.size()), false};
  const std::span<Interval> copy(reinterpret_cast<Interval*>(node + 1), list.size());
  std::uninitialized_copy(list.begin(), list.end(), copy.begin());
  copy.front().begin = hull.begin;
  copy.back().end = hull.end;
  node->size = static_cast<std::uint32_t>(size_of(copy));
  return {node, hull};
}

Row RowAlgebra::join(Row lower, Row upper) {
  if (lower.empty()) return upper;
  if (upper.empty()) return lower;
  ++work_;
  const std::uint32_t intervals = lower.interval_count() + upper.interval_count();
  if (intervals <= leaf_intervals_) {
    other_scratch_.clear();
    lower.append_to(other_scratch_);
    upper.append_to(other_scratch_);
    return make(other_scratch_);
  }
  const Interval hull{lower.hull_.begin, upper.hull_.end};
  const Row::Node head{1, lower.size() + upper.size(), intervals, true};
  return {new Row::Fork{head, std::move(lower), std::move(upper)}, hull};
}

Row RowAlgebra::filter(const Row& row, Keep keep, Intervals list, Intervals more) {
  ++work_;
  list = meeting(list, row.hull_);
  if (!more.empty()) more = meeting(more, row.hull_);
  if (list.empty()) std::swap(list, more);
  if (list.empty()) return keep == Keep::inside ? Row() : row;
  if (const Row::Fork* const halves = row.fork()) {
    Row lower = filter(halves->lower, keep, list, more);
    Row upper = filter(halves->upper, keep, list, more);
    if (lower.same_as(halves->lower) && upper.same_as(halves->upper)) return row;
    return join(std::move(lower), std::move(upper));
  }
  scratch_.clear();
  if (keep == Keep::outside) {
    append_difference(row.leaf(), list, scratch_);
  } else if (more.empty()) {
    append_intersection(row.leaf(), list, scratch_);
  } else {
    other_scratch_.clear();
    third_scratch_.clear();
    append_intersection(row.leaf(), list, other_scratch_);
    append_intersection(row.leaf(), more, third_scratch_);
    append_union(other_scratch_, third_scratch_, scratch_);
  }
  work_ += row.interval_count();
  return size_of(scratch_) == row.size() ? row : make(scratch_);
}

void RowAlgebra::append_lost(const Row& earlier, const Row& later, std::vector<Interval>& list) {
  ++work_;
  if (earlier.same_as(later)) return;
  const Row::Fork* const before = earlier.fork();
  const Row::Fork* const after = later.fork();
  if (before == nullptr || after == nullptr) {
    // One side is short, so the other is long only by as much as was lost.
    work_ += earlier.interval_count() + later.interval_count();
    append_difference(earlier.intervals(scratch_), later.intervals(other_scratch_), list);
  } else if (later.hull_.end <= before->lower.hull_.end) {
    append_lost(before->lower, later, list);
    before->upper.append_to(list);
  } else if (later.hull_.begin >= before->upper.hull_.begin) {
    before->lower.append_to(list);
    append_lost(before->upper, later, list);
  } else {
    // Both straddle the same bit, so they were halved at the same place.
    append_lost(before->lower, after->lower, list);
    append_lost(before->upper, after->upper, list);
  }
}

}  // namespace simrel::sa
