#include "languages/inclusion/loop_heads.hpp"

#include <algorithm>
#include <utility>

#include "languages/inclusion/rewriting.hpp"

namespace simrel::inclusion {
namespace {

// Appends a shortest path to a state that `is_goal`, and returns that state.
template <typename IsGoal>
State walk(const Automaton& automaton, State start, const IsGoal& is_goal,
           std::vector<Symbol>& word) {
  std::unordered_map<State, std::pair<State, Symbol>> entered_by{{start, {}}};
  std::vector<State> queue{start};
  std::size_t place = 0;
  for (; !is_goal(queue.at(place)); ++place) {
    for (const Move edge : automaton.edges(queue[place])) {
      if (entered_by.try_emplace(edge.to, queue[place], edge.symbol).second)
        queue.push_back(edge.to);
    }
  }
  std::vector<Symbol> backwards;
  for (State state = queue[place]; state != start; state = entered_by.at(state).first) {
    backwards.push_back(entered_by.at(state).second);
  }
  word.insert(word.end(), backwards.rbegin(), backwards.rend());
  return queue[place];
}

}  // namespace

LoopHeads::LoopHeads(const Automaton& automaton, Meter& meter)
    : automaton_(automaton),
      meter_(meter),
      components_(graph_of(automaton).components().of_vertex),
      entering_(automaton.state_count(),
                [&](const auto& add) {
                  automaton.for_each_edge([&](State from, Move edge) {
                    if (is_on_cycle(from, edge)) {
                      add(edge.to, Move{edge.symbol, from, edge.is_marked});
                    }
                  });
                }),
      ranks_(automaton.state_count(), no_rank) {
  automaton.for_each_edge([&](State from, Move edge) {
    const bool is_listed = !heads_.empty() && heads_.back() == from;
    if (edge.is_marked && is_on_cycle(from, edge) && !is_listed) heads_.push_back(from);
  });
  // A state that many edges pass through takes many cycles away from the later ones.
  std::ranges::stable_sort(heads_, std::greater(), [&](State state) {
    return entering_.of(state).size() * automaton.edges(state).size();
  });
  for (std::uint32_t rank = 0; rank < heads_.size(); ++rank) ranks_[heads_[rank]] = rank;
}

Region LoopHeads::region_of(State head) const {
  Region region;
  region.originals.push_back(head);
  std::unordered_map<State, State> numbers{{head, State{}}};
  std::vector<Draft::Arc> arcs;
  for (std::uint32_t to = 0; to < region.originals.size(); ++to) {
    const std::span<const Move> entering = entering_.of(to_index(region.originals[State{to}]));
    meter_.add(8 + 4 * entering.size());
    for (const auto [symbol, from, is_marked] : entering) {
      if (is_marked && ranks_[from] < ranks_[head]) continue;
      const auto [entry, is_new] = numbers.try_emplace(from, region.originals.next_id());
      if (is_new) region.originals.push_back(from);
      arcs.push_back({entry->second, {symbol, State{to}, is_marked}});
    }
  }
  region.edges = {to_index(region.originals.next_id()), [&](const auto& add) {
                    for (const auto& [from, edge] : arcs) add(from, edge);
                  }};
  return region;
}

Lasso LoopHeads::word_from(State state) const {
  Lasso lasso;
  const State head =
      walk(automaton_, state, [&](State each) { return is_head(each); }, lasso.prefix);
  const Move first = *std::ranges::find_if(
      automaton_.edges(head), [&](Move edge) { return edge.is_marked && is_on_cycle(head, edge); });
  lasso.cycle.push_back(first.symbol);
  walk(automaton_, first.to, [&](State each) { return each == head; }, lasso.cycle);
  return lasso;
}

}  // namespace simrel::inclusion
