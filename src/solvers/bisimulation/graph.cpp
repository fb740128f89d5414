#include "solvers/bisimulation/graph.hpp"

#include <numeric>
#include <utility>

#include "base/graph.hpp"
#include "model/graphs.hpp"
#include "model/preorder_layout.hpp"
#include "solvers/problem/letters.hpp"

namespace simrel::bisimulation {
namespace {

Components inert_cycles(const Model& model, std::optional<Action> tau,
                        const std::vector<std::uint32_t>& block_of_state) {
  if (!tau) {
    Components each_alone{model.state_count(), std::vector<std::uint32_t>(model.state_count())};
    std::iota(each_alone.of_vertex.begin(), each_alone.of_vertex.end(), 0U);
    return each_alone;
  }
  const auto is_inert = [&](const Transition& each) {
    return each.action == tau &&
           block_of_state[to_index(each.from)] == block_of_state[to_index(each.to)];
  };
  return graph_of(model, is_inert).components();
}

}  // namespace

Graph::Graph(const problem::Problem& problem, std::optional<Action> tau) {
  const Model& model = problem.model;
  const Preorder start = problem::initial_relation(problem);
  const std::vector<std::uint32_t>& block_of_state = start.layout().rank_of_state;
  Components cycles = inert_cycles(model, tau, block_of_state);
  vertex_of_state = std::move(cycles.of_vertex);
  block_count = start.class_count();
  block_of_vertex.resize(cycles.count);
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    block_of_vertex[vertex_of_state[state]] = block_of_state[state];
  }

  const problem::Letters letters(model);
  const std::uint32_t hidden = tau ? letters.of(*tau) : internal_letter;
  const std::span<const Transition> transitions = model.transitions();
  moves = {cycles.count, [&](const auto& add) {
             for (std::size_t place = 0; place < transitions.size(); ++place) {
               const std::uint32_t from = vertex_of_state[to_index(transitions[place].from)];
               const std::uint32_t to = vertex_of_state[to_index(transitions[place].to)];
               letters.for_each_answered(letters.of_transition(place), [&](std::uint32_t letter) {
                 if (letter != hidden) {
                   add(from, Move(letter, to));
                 } else if (from != to) {
                   add(from, Move(internal_letter, to));
                 }
               });
             }
           }};
  const auto predecessors = [&](bool internal) -> Lists<std::uint32_t> {
    return {cycles.count, [&](const auto& add) {
              if (internal && !tau) return;
              for (std::uint32_t from = 0; from < cycles.count; ++from) {
                for (const Move move : moves.of(from)) {
                  if ((move.letter() == internal_letter) == internal) add(move.target(), from);
                }
              }
            }};
  };
  visible_predecessors = predecessors(false);
  internal_predecessors = predecessors(true);
}

}  // namespace simrel::bisimulation
