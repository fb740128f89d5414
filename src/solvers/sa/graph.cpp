#include "solvers/sa/graph.hpp"

#include <algorithm>

#include "solvers/sa/duplicate_actions.hpp"

namespace simrel::sa {

// Lists fill from their ends. Going backwards keeps the model's order, which is often by action.
Graph outgoing_arcs(const Model& model, Meter& meter) {
  const std::span<const Transition> all = model.transitions();
  Graph out(model.state_count(), [&](const auto& add) {
    meter.add(all.size());
    for (std::size_t at = all.size(); at-- > 0;) add(all[at].from, {all[at].action, all[at].to});
  });
  ActionSorter sorter(model.action_count());
  for_each_list(out, meter, [&](State /*state*/, std::span<Arc> arcs) { sorter.sort(arcs); });
  drop_duplicate_actions(out, model.action_count(), meter);
  return out;
}

Graph reversed(const Graph& graph, Meter& meter) {
  const auto list = [&](const auto& add) {
    for (std::uint32_t state = graph.size(); state-- > 0;) {
      const std::span<const Arc> arcs = graph.of(state);
      meter.add(1 + arcs.size());
      for (std::size_t at = arcs.size(); at-- > 0;)
        add(arcs[at].state, {arcs[at].action, State{state}});
    }
  };
  return {graph.size(), list};
}

void ActionSorter::sort(std::span<Arc> arcs) {
  const auto by_action = [](Arc a, Arc b) { return a.action < b.action; };
  if (std::is_sorted(arcs.begin(), arcs.end(), by_action)) return;
  if (arcs.size() < 24) {
    std::sort(arcs.begin(), arcs.end(), by_action);
    return;
  }
  // A long list has few actions for its length, as a rule, so only they are compared.
  groups_.clear();
  groups_.add_if(arcs, [](Arc /*arc*/) { return true; });
  groups_.group();
  actions_.assign(groups_.actions().begin(), groups_.actions().end());
  if (!std::is_sorted(actions_.begin(), actions_.end()))
    std::sort(actions_.begin(), actions_.end());
  Arc* next = arcs.data();
  for (const Action action : actions_) {
    for (const State state : groups_.of(action)) *next++ = {action, state};
  }
}

}  // namespace simrel::sa
