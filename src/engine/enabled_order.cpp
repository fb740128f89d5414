#include "engine/enabled_order.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <tuple>
#include <utility>

namespace simrel::engine {

EnabledOrder::EnabledOrder(const Adjacency& out, std::uint32_t action_count,
                           const detail::PreorderLayout& initial)
    : block_of_(out.state_count()), masks_are_exact_(action_count <= 64) {
  find_families(out, initial);
  sort_families(initial);
  list_by_action(action_count);
}

// Numbers the families as they are met, and leaves the size of each in its extent.
void EnabledOrder::find_families(const Adjacency& out, const detail::PreorderLayout& initial) {
  struct Slot {
    std::uint32_t hash;
    Family family;
  };
  constexpr Family none{std::numeric_limits<std::uint32_t>::max()};
  std::vector<Slot> table(64, Slot{0, none});
  const auto probe = [&](std::uint32_t hash, auto is_wanted) -> Slot& {
    std::size_t slot = hash & (table.size() - 1);
    while (table[slot].family != none &&
           !(table[slot].hash == hash && is_wanted(table[slot].family))) {
      slot = (slot + 1) & (table.size() - 1);
    }
    return table[slot];
  };

  families_.reserve(out.state_count());
  actions_.resize(out.edges.size());
  std::uint32_t used = 0;
  for (std::uint32_t state = 0; state < out.state_count(); ++state) {
    Record own{0, {used, used}, initial.rank_of_state[state], {0, 0}, 0, Family{}};
    std::uint64_t key = own.initial_rank;
    for (const Edge edge : out.of(State{state})) {
      if (own.actions.end > used && actions_[own.actions.end - 1] == edge.action) continue;
      actions_[own.actions.end++] = edge.action;
      own.mask |= std::uint64_t{1} << (to_index(edge.action) % 64);
      key = (key + 1) * 0x9e3779b97f4a7c15U + to_index(edge.action);
    }
    const auto hash = static_cast<std::uint32_t>(scramble(key) >> 32U);
    Slot& slot = probe(hash, [&](Family known) {
      const std::span<const Action> theirs = actions(known);
      return families_[known].initial_rank == own.initial_rank &&
             std::equal(theirs.begin(), theirs.end(), actions_.data() + used,
                        actions_.data() + own.actions.end);
    });
    if (slot.family == none) {
      slot = {hash, families_.next_id()};
      families_.push_back(own);
      used = own.actions.end;
    }
    ++families_[slot.family].extent.end;
    block_of_[State{state}] = Block{to_index(slot.family)};

    if (2 * families_.size() > table.size()) {
      const std::vector<Slot> old =
          std::exchange(table, std::vector<Slot>(4 * table.size(), Slot{0, none}));
      for (const Slot each : old) {
        if (each.family != none) probe(each.hash, [](Family) { return false; }) = each;
      }
    }
  }
  actions_.resize(used);
}

// A larger set of actions has a mask that is no smaller, so it sorts later.
void EnabledOrder::sort_families(const detail::PreorderLayout& initial) {
  using Key = std::tuple<std::uint32_t, std::uint64_t, std::uint32_t, Family>;
  std::vector<Key> keys;
  keys.reserve(families_.size());
  for (const Record& each : families_) {
    keys.emplace_back(each.initial_rank, each.mask, each.actions.size(),
                      static_cast<Family>(keys.size()));
  }
  std::sort(keys.begin(), keys.end());

  ArrayBy<Family, Record> sorted;
  sorted.reserve(families_.size());
  Indexed<Block, Block> renumbered(families_.size());
  std::vector<Family> end_of_rank(initial.rank_count());
  std::uint32_t position = 0;
  for (const Key& key : keys) {
    const Family old = std::get<Family>(key);
    renumbered[Block{to_index(old)}] = Block{to_index(sorted.next_id())};
    Record& record = sorted.emplace_back(families_[old]);
    record.extent = {position, position + record.extent.end};
    position = record.extent.end;
    end_of_rank[record.initial_rank] = sorted.next_id();
  }
  for (Record& record : sorted) {
    record.end_of_row = end_of_rank[initial.row(record.initial_rank).back().end - 1];
  }
  for (Block& block : block_of_) block = renumbered[block];
  families_ = std::move(sorted);
}

void EnabledOrder::list_by_action(std::uint32_t action_count) {
  Indexed<Action, double> share(action_count);
  const auto state_count = static_cast<double>(block_of_.size());
  enabling_starts_.assign(std::size_t{action_count} + 2, 0);
  for (std::uint32_t index = 0; index < family_count(); ++index) {
    const double own_share = families_[Family{index}].extent.size() / state_count;
    for (const Action action : actions(Family{index})) {
      ++enabling_starts_[to_index(action) + 2];
      share[action] += own_share;
    }
  }
  std::partial_sum(enabling_starts_.begin(), enabling_starts_.end(), enabling_starts_.begin());
  enabling_.resize(actions_.size());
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

bool EnabledOrder::is_uniform() const {
  for (std::uint32_t index = 1; index < family_count(); ++index) {
    const std::span<const Action> first = actions(Family{0});
    const std::span<const Action> own = actions(Family{index});
    if (!std::equal(own.begin(), own.end(), first.begin(), first.end())) return false;
  }
  return true;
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
  const std::uint64_t mask = families_[family].mask;
  const std::span<const Action> own = actions(family);
  for (const Family candidate : candidates(family)) {
    ++work;
    if ((mask & ~families_[candidate].mask) != 0) continue;
    if (!masks_are_exact_) {
      const std::span<const Action> theirs = actions(candidate);
      work += theirs.size();
      if (!std::includes(theirs.begin(), theirs.end(), own.begin(), own.end())) continue;
    }
    append(list, families_[candidate].extent);
  }
}

}  // namespace simrel::engine
