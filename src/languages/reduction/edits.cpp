#include "languages/reduction/edits.hpp"

#include <utility>
#include "languages/reduction/cycles.hpp"
#include "model/graphs.hpp"
#include "model/marks.hpp"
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

Model keep_transitions(const Model& model, const std::vector<bool>& is_kept) {
  ModelParts parts = parts_with_marks(model);
  parts.transitions.clear();
  parts.transition_marks.clear();
  for (std::size_t place = 0; place < is_kept.size(); ++place) {
    if (!is_kept[place]) continue;
    parts.transitions.push_back(model.transitions()[place]);
    if (model.has_transition_marks())
      parts.transition_marks.push_back(model.transition_marks(place));
  }
  return Model(std::move(parts));
}

Reduction keep_states(const Model& model, const std::vector<State>& states) {
  ModelParts parts = parts_without_states(model);
  std::vector<std::optional<State>> image(model.state_count());
  for (const State state : states) {
    const State own{parts.state_count++};
    image[to_index(state)] = own;
    if (!model.parts().state_labels.empty()) parts.state_labels.push_back(model.label(state));
    if (model.has_state_marks()) parts.state_marks.push_back(model.marks(state));
    if (model.is_initial(state)) parts.initial.push_back(own);
  }
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    const auto [from, action, to] = model.transitions()[place];
    if (!image[to_index(from)] || !image[to_index(to)]) continue;
    parts.transitions.push_back({*image[to_index(from)], action, *image[to_index(to)]});
    if (model.has_transition_marks())
      parts.transition_marks.push_back(model.transition_marks(place));
  }
  return {Model(std::move(parts)), std::move(image)};
}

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
