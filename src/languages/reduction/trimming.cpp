#include "languages/reduction/trimming.hpp"

#include "languages/reduction/cycles.hpp"
#include "languages/reduction/editing.hpp"
#include "model/graphs.hpp"
#include "relations/reduction/composition.hpp"

namespace simrel::language_reduction {
namespace {

VertexSet goals_of(const Model& model, const Digraph& graph) {
  if (model.parts().acceptance == Acceptance::finite_words)
    return flags_of(model, model.parts().accepting);
  const Components components = graph.components();
  const std::vector<bool> accepts = accepting_components(model, components);
  VertexSet goals;
  for (const std::uint32_t component : components.of_vertex) goals.push_back(accepts[component]);
  return goals;
}

}  // namespace

Reduction trimmed(const Model& model) {
  const Digraph graph = graph_of(model);
  const VertexSet is_reached =
      reachable(graph.successors(), flags_of(model, model.initial_states()));
  std::vector<State> useful = states_with(reachable(graph.predecessors(), goals_of(model, graph)));
  std::erase_if(useful, [&](State state) { return !is_reached[to_index(state)]; });
  return useful.size() == model.state_count() ? reduction::unchanged(model)
                                              : keep_states(model, useful);
}

}  // namespace simrel::language_reduction
