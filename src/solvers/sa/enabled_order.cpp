#include "solvers/sa/enabled_order.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "solvers/sa/counting_sort.hpp"

namespace simrel::sa {

EnabledOrder::EnabledOrder(ActionSets sets, std::uint32_t action_count,
                           const detail::PreorderLayout& initial)
    : sets_(std::move(sets)) {
  find_families(initial);
  sets_.forget_states();
  list_by_action(action_count);
}

// Within an initial class, a larger set of actions sorts later.
void EnabledOrder::find_families(const detail::PreorderLayout& initial) {
  const auto rank_of = [&](State state) { return initial.rank_of_state[to_index(state)]; };
  std::size_t largest = 0;
  for (std::uint32_t set = 0; set < sets_.count(); ++set) {
    largest = std::max(largest, sets_.actions(ActionSet{set}).size());
  }
  states_ = all_states(initial.rank_of_state.size());
  counting_sort(states_, sets_.count(), [&](State state) { return to_index(sets_.of(state)); });
  counting_sort(states_, largest + 1,
                [&](State state) { return sets_.actions(sets_.of(state)).size(); });
  counting_sort(states_, initial.rank_count(), rank_of);

  families_.reserve(states_.size());
  std::vector<Family> end_of_rank(initial.rank_count());
  for (std::uint32_t position = 0; position < states_.size(); ++position) {
    const State state = states_[position];
    if (families_.empty() || families_.back().set != sets_.of(state) ||
        families_.back().initial_rank != rank_of(state)) {
      families_.push_back({sets_.of(state), rank_of(state), {position, position}, 0, Family{}});
      end_of_rank[rank_of(state)] = families_.next_id();
    }
    ++families_.back().extent.end;
  }
  trim(families_);
  for (Record& each : families_) {
    each.end_of_row = end_of_rank[initial.row(each.initial_rank).back().end - 1];
  }
}

Partition EnabledOrder::take_first_partition() {
  Partition partition(std::move(states_));
  for (const Record& each : families_) partition.add_block(each.extent);
  return partition;
}

void EnabledOrder::list_by_action(std::uint32_t action_count) {
  Indexed<Action, double> share(action_count);
  const auto state_count = static_cast<double>(states_.size());
  enabling_starts_.assign(std::size_t{action_count} + 2, 0);
  for (std::uint32_t index = 0; index < family_count(); ++index) {
    const double own_share = families_[Family{index}].extent.size() / state_count;
    for (const Action action : actions(Family{index})) {
      ++enabling_starts_[to_index(action) + 2];
      share[action] += own_share;
    }
  }
  std::partial_sum(enabling_starts_.begin(), enabling_starts_.end(), enabling_starts_.begin());
  enabling_.resize(enabling_starts_.back());
  for (std::uint32_t index = 0; index < family_count(); ++index) {
    double others = state_count;
    for (const Action action : actions(Family{index})) {
      enabling_[enabling_starts_[to_index(action) + 1]++] = Family{index};
      if (others >= 1) others *= share[action];
    }
    Record& record = families_[Family{index}];
    record.estimate = std::min(std::max(record.extent.size(), static_cast<std::uint32_t>(others)),
                               family_count());
  }
}

std::span<const Family> EnabledOrder::enabling(Action action) const {
  return {enabling_.data() + enabling_starts_[to_index(action)],
          enabling_.data() + enabling_starts_[to_index(action) + 1]};
}

std::span<const Family> EnabledOrder::candidates(Family family) const {
  std::span<const Family> fewest;
  for (const Action action : actions(family)) {
    if (fewest.empty() || enabling(action).size() < fewest.size()) fewest = enabling(action);
  }
  return {std::lower_bound(fewest.begin(), fewest.end(), family),
          std::lower_bound(fewest.begin(), fewest.end(), families_[family].end_of_row)};
}

void EnabledOrder::append_above(Family family, std::vector<Interval>& list,
                                std::uint64_t& work) const {
  for (const Family candidate : candidates(family)) {
    ++work;
    if (sets_.includes(families_[candidate].set, families_[family].set, work)) {
      append(list, families_[candidate].extent);
    }
  }
}

}  // namespace simrel::sa
