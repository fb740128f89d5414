// Strong simulation is what SA computes. Its formulas are diamonds over literals, and a
// reduction may drop every dominated move.
#include "relations/answers/encoded_answer.hpp"

namespace simrel::relations {

namespace {

std::unique_ptr<Answer> solve_strong(const Task& task) {
  return std::make_unique<EncodedAnswer>(task, problem::solve(task.problem, task.meter));
}

}  // namespace

extern const Definition strong{
    .name = "strong",
    .solve = solve_strong,
    .encode = [](const Task& task) { return task.problem; },
};

}  // namespace simrel::relations
