// An action and the marks of a transition together, as one number.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "model/marks.hpp"

namespace simrel::problem {

/// Letters are in the order of the actions' names, which, unlike their indices, survives a trip
/// through a file. The letters of one action are adjacent, each before all that may answer it.
/// Marks that the condition does not use are left out. Where no transition has a mark, an action
/// has one letter.
class Letters {
 public:
  explicit Letters(const Model& model);

  /// The marks must be none, or those of a transition of the model.
  [[nodiscard]] std::uint32_t of(Action action, Marks marks = {}) const {
    return first_letter_[to_index(action)] + (grades_.size() == 1 ? 0 : grade_of(marks));
  }
  /// Of the transition at this place in the model's list.
  [[nodiscard]] std::uint32_t of_transition(std::size_t place) const {
    const Action action = model_.transitions()[place].action;
    return grades_.size() == 1 ? of(action) : of(action, model_.transition_marks(place));
  }

  [[nodiscard]] Action action(std::uint32_t letter) const {
    return actions_[letter / grades_.size()];
  }
  [[nodiscard]] Marks marks(std::uint32_t letter) const { return grades_[letter % grades_.size()]; }
  [[nodiscard]] bool has_marks() const { return grades_.size() > 1; }

  /// Whether a move by `answer` may answer one by `move`.
  [[nodiscard]] bool allows(std::uint32_t move, std::uint32_t answer) const {
    return move == answer ||
           (action(move) == action(answer) && preference_.allows(marks(move), marks(answer)));
  }
  /// Calls `use(move)` for each letter that `answer` may answer.
  template <typename Use>
  void for_each_answered(std::uint32_t answer, const Use& use) const {
    if (has_marks()) {
      for (std::uint32_t move = first_letter_[to_index(action(answer))]; move < answer; ++move) {
        if (allows(move, answer)) use(move);
      }
    }
    use(answer);
  }

 private:
  [[nodiscard]] std::uint32_t grade_of(Marks marks) const {
    return grade_by_marks_.at(marks & preference_.used());
  }

  Model model_;
  Preference preference_;
  /// The distinct marks of transitions.
  std::vector<Marks> grades_;
  std::map<Marks, std::uint32_t> grade_by_marks_;
  std::vector<Action> actions_;
  std::vector<std::uint32_t> first_letter_;
};

}  // namespace simrel::problem
