// Under fair simulation only whole runs must accept alike. Its quotient can accept more than the
// automaton does, so a reduction falls back on delayed simulation, which lies inside it.

#include "relations/answers/game_answer.hpp"
#include "relations/definitions/table.hpp"

namespace simrel::relations {
namespace {

class FairAnswer final : public GameAnswer {
 public:
  using GameAnswer::GameAnswer;

  [[nodiscard]] Reduction reduce() const override { return by_delayed(&Answer::reduce); }
  [[nodiscard]] Reduction quotient() const override { return by_delayed(&Answer::quotient); }

 private:
  [[nodiscard]] Reduction by_delayed(Reduction (Answer::*reduction)() const) const {
    Task instead = task();
    instead.definition = &definition_of(Relation::delayed);
    Reduction result = (*instead.definition->solve(instead).*reduction)();
    result.notes.emplace_back(
        "States were merged by delayed simulation: a quotient by fair simulation could change the "
        "language. --language uses fair simulation where it is sound.");
    return result;
  }
};

std::unique_ptr<Answer> solve_fair(const Task& task) {
  return std::make_unique<FairAnswer>(task, solve_game(task, games::Condition::fair));
}

}  // namespace

extern const Definition fair{
    .name = "fair",
    .solve = solve_fair,
    .no_witness = no_witness_for_games,
};

}  // namespace simrel::relations
