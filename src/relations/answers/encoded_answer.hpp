// The answer for a relation that SA solves alone, on an encoding of the problem.
#pragma once

#include "relations/answers/definition.hpp"
#include "relations/explanation/evidence.hpp"

namespace simrel::relations {

class EncodedAnswer : public Answer {
 public:
  EncodedAnswer(const Task& task, problem::Solved solved)
      : Answer(task), solved_(std::move(solved)) {}

  [[nodiscard]] Solution solution() const override { return solved_.solution(); }

  [[nodiscard]] std::optional<Formula> refute(
      const explanation::Question& question) const override {
    const bool is_forward = task().definition->direction == Direction::forward;
    const Formula::Kind modality =
        is_forward ? Formula::Kind::diamond : Formula::Kind::backward_diamond;
    return explanation::refute({task().problem, solved_, modality, task().meter}, question);
  }

  [[nodiscard]] std::vector<StatePair> witness(
      const std::vector<StatePair>& starts) const override {
    return explanation::witness(solved_, starts, task().meter);
  }

  [[nodiscard]] Reduction reduce() const override {
    return reduction::apply({.pruning = reduction::Pruning::all_moves,
                             .drops_unreachable = true,
                             .direction = task().definition->direction},
                            task().problem.model, solution().preorder, task().meter);
  }

 private:
  problem::Solved solved_;
};

}  // namespace simrel::relations
