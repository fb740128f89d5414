#include "solvers/bisimulation/quotient.hpp"

#include <utility>

#include "model/marks.hpp"
#include "solvers/bisimulation/refinement.hpp"
#include "solvers/problem/letters.hpp"

namespace simrel::bisimulation {
namespace {

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// Fills in all but the problem, and returns the states whose moves stand for their class. The
/// lowest vertex of a class has no inert move, so it has all the moves of the class itself.
std::vector<bool> find_classes(const problem::Problem& problem, std::optional<Action> tau,
                               Meter& meter, Quotient& result) {
  const Graph graph(problem, tau);
  const Partition partition = coarsest_partition(graph, meter);
  result.statistics = partition.statistics;
  std::vector<std::uint32_t> lowest(partition.block_count);
  for (auto vertex = static_cast<std::uint32_t>(graph.block_of_vertex.size()); vertex-- > 0;) {
    lowest[partition.block_of_vertex[vertex]] = vertex;
  }

  std::vector<std::uint32_t> class_of_block(partition.block_count, none);
  std::vector<bool> speaks;
  result.image.reserve(graph.vertex_of_state.size());
  for (const std::uint32_t vertex : graph.vertex_of_state) {
    const std::uint32_t block = partition.block_of_vertex[vertex];
    if (class_of_block[block] == none) {
      class_of_block[block] = static_cast<std::uint32_t>(result.least.size());
      result.least.push_back(static_cast<State>(result.image.size()));
    }
    result.image.push_back(State{class_of_block[block]});
    speaks.push_back(lowest[block] == vertex);
  }
  return speaks;
}

}  // namespace

Quotient quotient(const problem::Problem& problem, std::optional<Action> tau, Meter& meter) {
  Quotient result;
  const std::vector<bool> speaks = find_classes(problem, tau, meter, result);
  const auto class_of = [&](State state) { return result.image[to_index(state)]; };

  const Model& model = problem.model;
  ModelParts parts = parts_without_states(model);
  parts.state_count = static_cast<std::uint32_t>(result.least.size());
  for (const State state : result.least) {
    if (!model.parts().state_names.empty()) parts.state_names.push_back(model.name(state));
    if (!model.parts().state_labels.empty()) parts.state_labels.push_back(model.label(state));
    if (model.has_state_marks()) parts.state_marks.push_back(model.marks(state));
  }
  for (const State state : model.initial_states()) parts.initial.push_back(class_of(state));

  const problem::Letters letters(model);
  Lists<Move> moves(parts.state_count, [&](const auto& add) {
    for (std::size_t place = 0; place < model.transitions().size(); ++place) {
      const Transition& each = model.transitions()[place];
      if (!speaks[to_index(each.from)]) continue;
      add(to_index(class_of(each.from)),
          Move(letters.of_transition(place), to_index(class_of(each.to))));
    }
  });
  parts.transitions.reserve(moves.item_count());
  for (std::uint32_t from = 0; from < parts.state_count; ++from) {
    for (const Move move : problem::distinct(moves.of(from))) {
      if (tau && move == Move(letters.of(*tau), from)) continue;
      parts.transitions.push_back(
          {State{from}, letters.action(move.letter()), State{move.target()}});
      if (letters.has_marks()) parts.transition_marks.push_back(letters.marks(move.letter()));
    }
  }
  result.problem.model = Model(std::move(parts));
  if (problem.initial) result.problem.initial = problem.initial->pull_back(result.least);
  return result;
}

}  // namespace simrel::bisimulation
