// Backward simulation is strong simulation against the direction of the transitions, in which only
// an initial state lies above an initial one. Its diamonds look back, and its reduction is the
// mirror image of the strong one, as far as that is sound.
#include <utility>

#include "relations/answers/encoded_answer.hpp"

namespace simrel::relations {
namespace {

problem::Problem reversed(const Task& task) {
  ModelParts parts = task.problem.model.parts();
  for (Transition& transition : parts.transitions) std::swap(transition.from, transition.to);
  problem::Condition is_initial{{problem::Quality::Kind::initial},
                                flags_of(task.problem.model, parts.initial)};
  // The reverse of a finite automaton starts where the original accepts. An infinite run has no
  // end to start from, and its accepting states matter all along the way.
  if (parts.acceptance == Acceptance::finite_words) {
    parts.initial = std::exchange(parts.accepting, {});
  }
  return {Model(std::move(parts)), task.problem.initial, {std::move(is_initial)}};
}

class BackwardAnswer final : public EncodedAnswer {
 public:
  using EncodedAnswer::EncodedAnswer;

  [[nodiscard]] Reduction reduce() const override {
    const Acceptance acceptance = task().problem.model.parts().acceptance;
    Reduction result = acceptance == Acceptance::none ? quotient() : EncodedAnswer::reduce();
    result.notes.emplace_back(
        acceptance == Acceptance::none
            ? "No move or class was dropped: pruning by backward simulation could make new "
              "deadlocks. The result has the traces of the input, but may branch differently."
            : "Moves from dominated predecessors were dropped. Moves to dominated successors were "
              "not: under backward simulation that could change the language.");
    if (acceptance != Acceptance::none && acceptance != Acceptance::finite_words) {
      result.notes.emplace_back("No class was dropped: an infinite run may need a dominated one.");
    }
    return result;
  }
};

std::unique_ptr<Answer> solve_backward(const Task& task) {
  return std::make_unique<BackwardAnswer>(task, problem::solve(reversed(task), task.meter));
}

}  // namespace

extern const Definition backward{
    .name = "backward",
    .solve = solve_backward,
    .encode = reversed,
    .direction = Direction::backward,
};

}  // namespace simrel::relations
