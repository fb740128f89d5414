#include "solvers/sa/action_sets.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/numbering.hpp"

namespace simrel::sa {

// Numbers the sets as they are met.
ActionSets::ActionSets(const Adjacency& out, std::uint32_t action_count)
    : masks_are_exact_(action_count <= 64) {
  struct Slot {
    std::uint32_t hash;
    ActionSet set;
  };
  constexpr ActionSet none{std::numeric_limits<std::uint32_t>::max()};
  Array<Slot> table(64, Slot{0, none});
  const auto probe = [&](std::uint32_t hash, auto is_wanted) -> Slot& {
    std::size_t slot = hash & (table.size() - 1);
    while (table[slot].set != none && !(table[slot].hash == hash && is_wanted(table[slot].set))) {
      slot = (slot + 1) & (table.size() - 1);
    }
    return table[slot];
  };

  set_of_.resize(out.state_count());
  sets_.reserve(out.state_count());
  actions_.resize(out.edges.size() + 1);
  std::uint32_t used = 0;
  for (std::uint32_t state = 0; state < out.state_count(); ++state) {
    Record own{0, {used, used}};
    std::uint64_t key = 0;
    Action last{std::numeric_limits<std::uint32_t>::max()};
    for (const Arc edge : out.of(State{state})) {
      const bool is_new = std::exchange(last, edge.action) != edge.action;
      actions_[own.actions.end] = edge.action;
      own.actions.end += is_new ? 1 : 0;
      own.mask |= std::uint64_t{1} << (to_index(edge.action) % 64);
      key = is_new ? (key + 1) * 0x9e3779b97f4a7c15U + to_index(edge.action) : key;
    }
    const auto hash = static_cast<std::uint32_t>(scramble(key + own.mask) >> 32U);
    Slot& slot = probe(hash, [&](ActionSet known) {
      return sets_[known].mask == own.mask &&
             (masks_are_exact_ || std::ranges::equal(actions(known), listed(own)));
    });
    if (slot.set == none) {
      slot = {hash, sets_.next_id()};
      sets_.push_back(own);
      used = own.actions.end;
    }
    set_of_[State{state}] = slot.set;

    if (2 * sets_.size() > table.size()) {
      const Array<Slot> old = std::exchange(table, Array<Slot>(4 * table.size(), Slot{0, none}));
      for (const Slot each : old) {
        if (each.set != none) probe(each.hash, [](ActionSet) { return false; }) = each;
      }
    }
  }
  actions_.resize(used);
  trim(actions_);
  trim(sets_);
}

bool ActionSets::includes(ActionSet set, ActionSet part, std::uint64_t& work) const {
  if ((sets_[part].mask & ~sets_[set].mask) != 0) return false;
  if (masks_are_exact_) return true;
  work += actions(set).size();
  return std::ranges::includes(actions(set), actions(part));
}

}  // namespace simrel::sa
