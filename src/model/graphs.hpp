// The transitions of a model, as a graph.
#pragma once

#include "base/graph.hpp"
#include "simrel/model.hpp"

namespace simrel {

[[nodiscard]] inline Edge edge_of(const Transition& transition) {
  return {to_index(transition.from), to_index(transition.to)};
}

/// An edge for each transition that `is_edge(transition)` accepts. That is the model's own, so its
/// place can be told.
template <typename IsEdge>
[[nodiscard]] Digraph graph_of(const Model& model, const IsEdge& is_edge) {
  Digraph graph{model.state_count()};
  for (const Transition& each : model.transitions()) {
    if (is_edge(each)) graph.edges.push_back(edge_of(each));
  }
  return graph;
}
[[nodiscard]] inline Digraph graph_of(const Model& model) {
  return graph_of(model, [](const Transition&) { return true; });
}

/// For each state, the places of its transitions.
[[nodiscard]] inline Lists<std::uint32_t> places_by_source(const Model& model) {
  return {model.state_count(), [transitions = model.transitions()](const auto& add) {
            for (std::uint32_t place = 0; place < transitions.size(); ++place) {
              add(transitions[place].from, place);
            }
          }};
}

}  // namespace simrel
