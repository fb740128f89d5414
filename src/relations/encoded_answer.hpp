// The answer for a relation that the engine solves alone, on an encoding of the problem.
#pragma once

#include "comparison/refutation.hpp"
#include "comparison/witness.hpp"
#include "reduction/rules.hpp"
#include "relations/definition.hpp"

namespace simrel::relations {

[[nodiscard]] inline problem::Problem unchanged(const Task& task) { return task.problem; }

class EncodedAnswer : public Answer {
 public:
  explicit EncodedAnswer(Task given, comparison::Reading reading = {},
                         problem::Problem (*encode)(const Task&) = unchanged)
      : Answer(std::move(given)),
        solved_(task().problem, encode(task()), reading, task().monitor) {}

  [[nodiscard]] Solution solution() const override { return solved_.solution(); }

  [[nodiscard]] std::optional<Formula> refute(const comparison::Question& question) const override {
    return comparison::refute(solved_, question);
  }

  [[nodiscard]] std::vector<StatePair> witness(
      const std::vector<StatePair>& starts) const override {
    return comparison::witness(solved_, starts);
  }

  [[nodiscard]] Reduction reduce() const override {
    return reduction::apply({.pruning = reduction::Pruning::all_moves,
                             .drops_unreachable = true,
                             .direction = task().definition->direction},
                            task().problem.model, solution().preorder);
  }

 private:
  comparison::Solved solved_;
};

}  // namespace simrel::relations
