#include "solvers/sa/enabled_order.hpp"

#include <algorithm>
#include <utility>

#include "solvers/sa/counting_sort.hpp"

namespace simrel::sa {

EnabledOrder::EnabledOrder(ActionSets sets, const detail::PreorderLayout& initial, Context& context)
    : sets_(std::move(sets)) {
  find_first_blocks(initial, context.action_count);
  sets_.forget_states();
  context.meter.add(states_.size());
  enabling_ = LargeLists<FirstBlock>(context.action_count, [&](const auto& add) {
    for (std::uint32_t index = count(); index-- > 0;) {
      for (const Action action : actions(FirstBlock{index})) add(action, FirstBlock{index});
    }
  });
  estimate_rows(context.action_count);
  context.meter.add(enabling_.item_count());
}

// Within an initial class, a larger set of actions sorts later.
void EnabledOrder::find_first_blocks(const detail::PreorderLayout& initial,
                                     std::uint32_t action_count) {
  const auto rank_of = [&](State state) { return initial.rank_of_state[to_index(state)]; };
  states_ = all_states(initial.rank_of_state.size());
  counting_sort(states_, sets_.count(), [&](State state) { return sets_.of(state); });
  counting_sort(states_, is_uniform() ? 1 : action_count + 1,
                [&](State state) { return sets_.actions(sets_.of(state)).size(); });
  counting_sort(states_, initial.rank_count(), rank_of);

  records_.reserve(states_.size());
  std::vector<FirstBlock> end_of_rank(initial.rank_count());
  for (std::uint32_t position = 0; position < states_.size(); ++position) {
    const State state = states_[position];
    if (records_.empty() || records_.back().set != sets_.of(state) ||
        records_.back().initial_rank != rank_of(state)) {
      records_.push_back({sets_.of(state), rank_of(state), {position, position}, 0, FirstBlock{}});
      end_of_rank[rank_of(state)] = records_.next_id();
    }
    ++records_.back().extent.end;
  }
  trim(records_);
  for (Record& each : records_) {
    each.end_of_row = end_of_rank[initial.row(each.initial_rank).back().end - 1];
  }
}

Partition EnabledOrder::take_first_partition() {
  Partition partition(std::move(states_));
  for (const Record& each : records_) partition.add_block(each.extent);
  return partition;
}

void EnabledOrder::estimate_rows(std::uint32_t action_count) {
  Indexed<Action, double> share(action_count);
  const auto state_count = static_cast<double>(states_.size());
  for (const Record& each : records_) {
    const double own_share = each.extent.size() / state_count;
    for (const Action action : sets_.actions(each.set)) share[action] += own_share;
  }
  for (Record& each : records_) {
    double others = state_count;
    for (const Action action : sets_.actions(each.set)) {
      if (others >= 1) others *= share[action];
    }
    each.estimate =
        std::min(std::max(each.extent.size(), static_cast<std::uint32_t>(others)), count());
  }
}

// Only those that enable its rarest action are tried.
bool EnabledOrder::append_above(FirstBlock first, std::uint64_t limit, std::vector<Interval>& list,
                                std::uint64_t& work) const {
  std::span<const FirstBlock> fewest;
  for (const Action action : actions(first)) {
    if (fewest.empty() || enabling_.of(action).size() < fewest.size())
      fewest = enabling_.of(action);
  }
  const Record& own = records_[first];
  const std::span<const FirstBlock> candidates(std::ranges::lower_bound(fewest, first),
                                               std::ranges::lower_bound(fewest, own.end_of_row));
  if (candidates.empty() || candidates.size() > limit) return false;
  work += candidates.size();
  for (const FirstBlock candidate : candidates) {
    const Record& other = records_[candidate];
    if (sets_.includes(other.set, own.set, work)) append(list, other.extent);
  }
  return true;
}

}  // namespace simrel::sa
