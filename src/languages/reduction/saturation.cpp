#include "languages/reduction/edits.hpp"

#include <utility>

#include "base/lists.hpp"

namespace simrel::language_reduction {

std::optional<Model> saturated(const Model& model, const Preorder& preorder, Direction direction) {
  const std::size_t limit = 100'000 + 8 * model.transitions().size();
  if (preorder.state_pair_count() == model.state_count() || preorder.state_pair_count() > limit) {
    return std::nullopt;
  }
  const Lists<State> below(model.state_count(), [&](const auto& add) {
    for (const State lower : first_states(model.state_count())) {
      for (const Class above : preorder.above(preorder.class_of(lower))) {
        for (const State upper : preorder.members(above)) {
          if (upper != lower) add(upper, lower);
        }
      }
    }
  });

  const bool is_forward = direction == Direction::forward;
  const auto end = is_forward ? &Transition::to : &Transition::from;
  ModelParts parts = model.parts();
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    Transition added = model.transitions()[place];
    for (const State lower : below.of(to_index(added.*end))) {
      added.*end = lower;
      parts.transitions.push_back(added);
      if (!parts.transition_marks.empty()) {
        parts.transition_marks.push_back(model.transition_marks(place));
      } else if (!parts.accepting_transitions.empty()) {
        parts.accepting_transitions.push_back(model.parts().accepting_transitions[place]);
      }
    }
    if (parts.transitions.size() > limit) return std::nullopt;
  }
  if (!is_forward && parts.acceptance == Acceptance::finite_words) {
    for (const State upper : model.parts().accepting) {
      for (const State lower : below.of(upper)) parts.accepting.push_back(lower);
    }
  }
  return Model(std::move(parts));
}

}  // namespace simrel::language_reduction
