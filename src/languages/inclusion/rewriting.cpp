#include "languages/inclusion/rewriting.hpp"

#include <utility>

#include "solvers/bisimulation/quotient.hpp"

namespace simrel::inclusion {
namespace {

Digraph graph_where(const Automaton& automaton, bool (*is_edge)(Move)) {
  Digraph graph{automaton.state_count()};
  automaton.for_each_edge([&](State from, Move move) {
    if (is_edge(move)) graph.edges.push_back({to_index(from), to_index(move.to)});
  });
  return graph;
}

// Silent edges and then a visible one become one edge, which is marked if any of them is. So a run
// that falls silent for ever has no counterpart.
Automaton without_silence(const Automaton& automaton, Meter& meter) {
  Draft draft{Length::infinite, automaton.state_count(), automaton.draft().starts};
  // For each state and mark, one more than the last source that came to it.
  std::vector<std::uint32_t> visitor(std::size_t{2} * automaton.state_count());
  for (std::uint32_t source = 0; source < automaton.state_count(); ++source) {
    std::vector<std::pair<State, bool>> stack{{State{source}, false}};
    while (!stack.empty()) {
      const auto [state, has_mark] = stack.back();
      stack.pop_back();
      std::uint32_t& last = visitor[std::size_t{2} * to_index(state) + (has_mark ? 1 : 0)];
      if (std::exchange(last, source + 1) == source + 1) continue;
      meter.add(1 + automaton.edges(state).size());
      for (Move edge : automaton.edges(state)) {
        edge.is_marked = edge.is_marked || has_mark;
        if (edge.symbol == silence) {
          stack.emplace_back(edge.to, edge.is_marked);
        } else {
          draft.arcs.push_back({State{source}, edge});
        }
      }
    }
  }
  return Automaton(draft);
}

}  // namespace

Digraph graph_of(const Automaton& automaton) {
  return graph_where(automaton, [](Move) { return true; });
}

Automaton mapped(const Automaton& automaton, std::span<const std::optional<State>> image,
                 std::uint32_t count) {
  Draft draft{automaton.length(), count};
  for (const State start : automaton.starts()) {
    if (const auto state = image[to_index(start)]) draft.starts.push_back(*state);
  }
  for (std::uint32_t index = 0; index < automaton.state_count(); ++index) {
    const std::optional<State> from = image[index];
    if (!from) continue;
    if (automaton.accepts(State{index})) draft.accepting.push_back(*from);
    for (const Move edge : automaton.edges(State{index})) {
      if (const auto to = image[to_index(edge.to)]) {
        draft.arcs.push_back({*from, {edge.symbol, *to, edge.is_marked}});
      }
    }
  }
  return Automaton(draft);
}

Automaton trimmed(const Automaton& automaton) {
  const Digraph graph = graph_of(automaton);
  VertexSet is_start(automaton.state_count());
  for (const State start : automaton.starts()) is_start[to_index(start)] = true;
  const VertexSet is_reached = reachable(graph.successors(), std::move(is_start));
  const VertexSet is_live =
      automaton.length() == Length::finite
          ? reachable(graph.predecessors(), automaton.accepting())
          : graph.reaching_cycle_through(
                graph_where(automaton, [](Move move) { return move.is_marked; }).edges);
  std::vector<std::optional<State>> image(automaton.state_count());
  std::uint32_t count = 0;
  for (std::uint32_t state = 0; state < automaton.state_count(); ++state) {
    if (is_reached[state] && is_live[state]) image[state] = State{count++};
  }
  return count == automaton.state_count() ? automaton : mapped(automaton, image, count);
}

Automaton reversed(const Automaton& automaton) {
  Draft draft = automaton.draft();
  std::swap(draft.starts, draft.accepting);
  for (Draft::Arc& arc : draft.arcs) std::swap(arc.from, arc.edge.to);
  return Automaton(draft);
}

Automaton with_more_marks(const Automaton& automaton) {
  const Digraph unmarked = graph_where(automaton, [](Move move) { return !move.is_marked; });
  const Components components = unmarked.components();
  VertexSet is_on_unmarked_cycle(automaton.state_count());
  for (const Edge edge : unmarked.edges) {
    if (components.is_on_cycle(edge)) is_on_unmarked_cycle[edge.from] = true;
  }
  Draft draft = automaton.draft();
  for (Draft::Arc& arc : draft.arcs) {
    if (!is_on_unmarked_cycle[to_index(arc.from)]) arc.edge.is_marked = true;
  }
  return Automaton(draft);
}

// Branching bisimulation keeps the words, and leaves little of a model that is mostly hidden.
Automaton with_less_silence(const Automaton& automaton, Meter& meter) {
  if (!automaton.has_silence()) return automaton;
  const Model model = to_model(automaton);
  const Automaton small = from_model(
      bisimulation::quotient({model}, model.find_action(internal_action), meter).problem.model);
  return small.length() == Length::finite ? small : trimmed(without_silence(small, meter));
}

}  // namespace simrel::inclusion
