#include "languages/reduction/editing.hpp"

#include <utility>

#include "model/marks.hpp"

namespace simrel::language_reduction {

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

}  // namespace simrel::language_reduction
