// Under delayed simulation an answer may accept later than the move. Its quotient keeps the
// language, with marks on states as on transitions. Pruning by it does not: a run could yield to a
// higher state again and again, and put off its marks for ever.

#include "relations/answers/game_answer.hpp"
#include "relations/definitions/table.hpp"
#include "relations/reduction/composition.hpp"

namespace simrel::relations {
namespace {

class DelayedAnswer final : public GameAnswer {
 public:
  using GameAnswer::GameAnswer;

  // The quotient is pruned by its own strong simulation, which lies inside the delayed one.
  [[nodiscard]] Reduction reduce() const override {
    const Reduction merged = quotient();
    Task rest = task();
    rest.definition = &definition_of(Relation::strong);
    rest.problem.model = merged.model;
    if (rest.problem.initial) {
      rest.problem.initial = rest.problem.initial->pull_back(reduction::least_members(merged));
    }
    return reduction::compose(merged, rest.definition->solve(rest)->reduce());
  }
};

std::unique_ptr<Answer> solve_delayed(const Task& task) {
  return std::make_unique<DelayedAnswer>(task, solve_game(task, games::Condition::delayed));
}

}  // namespace

extern const Definition delayed{
    .name = "delayed",
    .solve = solve_delayed,
    .no_witness = no_witness_for_games,
};

}  // namespace simrel::relations
