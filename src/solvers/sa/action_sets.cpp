#include "solvers/sa/action_sets.hpp"

#include <algorithm>
#include <utility>

#include "base/numbering.hpp"

namespace simrel::sa {

ActionSets::ActionSets(const Graph& out, Context& context)
    : set_of_(out.size()), masks_are_exact_(context.action_count <= 64) {
  Numbering numbering(std::min(out.size(), context.action_count));
  Array<Action> room(std::size_t{context.action_count} + 1);
  for_each_list(out, context.meter, [&](State state, std::span<const Arc> arcs) {
    std::uint64_t mask = 0;
    std::size_t count = 0;
    Action last{UINT32_MAX};
    for (const Arc arc : arcs) {
      room[count] = arc.action;
      count += std::exchange(last, arc.action) != arc.action ? 1U : 0U;
      mask |= std::uint64_t{1} << (to_index(arc.action) % 64);
    }
    const std::span<const Action> own(room.data(), count);
    const std::uint64_t hash = masks_are_exact_
                                   ? scramble(mask)
                                   : hash_of_list(own, [](Action each) { return to_index(each); });
    const auto [number, is_new] = numbering.insert(hash, [&](std::uint32_t known) {
      return masks_are_exact_ ? masks_[ActionSet{known}] == mask
                              : std::ranges::equal(actions_.of(known), own);
    });
    if (is_new) masks_.push_back(mask);
    if (is_new) actions_.push_back(own);
    set_of_[state] = ActionSet{number};
  });
}

bool ActionSets::includes(ActionSet set, ActionSet part, std::uint64_t& work) const {
  if ((masks_[part] & ~masks_[set]) != 0) return false;
  if (masks_are_exact_) return true;
  work += actions(set).size();
  return std::ranges::includes(actions(set), actions(part));
}

}  // namespace simrel::sa
