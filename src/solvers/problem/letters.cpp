#include "solvers/problem/letters.hpp"

#include <algorithm>
#include <bit>

namespace simrel::problem {

Letters::Letters(const Model& model)
    : model_(model),
      preference_(preference_of(model.condition())),
      grade_by_marks_{{Marks{}, 0}},
      first_letter_(model.action_count()) {
  if (model.has_transition_marks()) {
    for (std::size_t place = 0; place < model.transitions().size(); ++place) {
      grade_by_marks_.try_emplace(model.transition_marks(place) & preference_.used());
    }
  }
  for (const auto& entry : grade_by_marks_) grades_.push_back(entry.first);
  const auto merit = [&](Marks marks) {
    return std::popcount((marks & preference_.inside).bits) +
           std::popcount((preference_.outside - marks).bits);
  };
  std::ranges::stable_sort(grades_, {}, merit);
  const auto grade_count = static_cast<std::uint32_t>(grades_.size());
  for (std::uint32_t grade = 0; grade < grade_count; ++grade) {
    grade_by_marks_[grades_[grade]] = grade;
  }
  if (std::uint64_t{grade_count} * model.action_count() > max_model_size) {
    throw LimitError("the model has more than " + std::to_string(max_model_size) +
                     " combinations of an action and marks");
  }

  for (std::uint32_t action = 0; action < model.action_count(); ++action) {
    actions_.push_back(Action{action});
  }
  std::sort(actions_.begin(), actions_.end(),
            [&](Action left, Action right) { return model.name(left) < model.name(right); });
  for (std::uint32_t place = 0; place < model.action_count(); ++place) {
    first_letter_[to_index(actions_[place])] = place * grade_count;
  }
}

}  // namespace simrel::problem
