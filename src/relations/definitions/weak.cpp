// Weak simulation is solved on the quotient by branching bisimulation: by SA, on the weak
// moves, if those are few, and otherwise by a search for paths. Its diamonds are weak moves.
//
// A reduction may not prune the model's own transitions: an internal loop would dominate every
// internal move to a lower state. It prunes the weak moves in their place, or if those are too
// many, bypasses the states that it does not need.
#include <algorithm>
#include <utility>

#include "model/marks.hpp"
#include "model/transforms/side_by_side.hpp"
#include "relations/answers/quotient_answer.hpp"
#include "relations/explanation/evidence.hpp"
#include "relations/reduction/composition.hpp"
#include "relations/reduction/rules.hpp"

namespace simrel::relations {
namespace {

/// The weak moves that a reduction may write: these, and so many for each state and transition.
constexpr std::uint64_t free_moves = 1'000'000;
constexpr std::uint64_t affordable_growth = 16;

[[noreturn]] void throw_past_limit(const Task& task) {
  throw TooLarge("weak simulation needs more than " + std::to_string(task.max_weak_moves) +
                 " weak moves on this model");
}

std::unique_ptr<Answer> solve_weak(const Task& task);

class WeakAnswer final : public QuotientAnswer {
 public:
  WeakAnswer(const Task& task, bisimulation::Quotient classes, const Solution& solution,
             std::optional<problem::Solved> on_weak_moves)
      : QuotientAnswer(task, std::move(classes), solution, {explanation::Answers::weak}),
        on_weak_moves_(std::move(on_weak_moves)) {}

  [[nodiscard]] Reduction quotient() const override {
    return has_marks_in_both_places() ? solve_weak(as_compared())->quotient() : Answer::quotient();
  }

  [[nodiscard]] Reduction reduce() const override {
    if (has_marks_in_both_places()) return solve_weak(as_compared())->reduce();
    if (problem::initial_relation(classes()).class_count() > 1 ||
        classes().model.has_transition_marks()) {
      return with_weak_moves(task().max_weak_moves);
    }
    const std::uint64_t size = classes().model.state_count() + classes().model.transitions().size();
    try {
      return with_weak_moves(
          std::min<std::uint64_t>(task().max_weak_moves, free_moves + affordable_growth * size));
    } catch (const TooLarge&) {
      return with_internal_moves();
    }
  }

 private:
  [[nodiscard]] Reduction with_weak_moves(std::uint64_t limit) const {
    problem::WeakMoves moves(classes(), *task().tau, task().meter);
    Reduction result = reduce_by({.pruning = reduction::Pruning::all_moves,
                                  .drops_unreachable = true,
                                  .weak_moves = &moves,
                                  .max_transitions = static_cast<std::uint32_t>(limit)});
    if (result.model.transitions().size() > task().problem.model.transitions().size()) {
      result.notes.emplace_back(
          "Skipping internal moves made more transitions than there were. The quotient never has "
          "more.");
    }
    return result;
  }

  [[nodiscard]] Reduction with_internal_moves() const {
    const Reduction merged = reduce_by({});
    const Preorder order = solution().preorder.pull_back(reduction::least_members(merged));
    Reduction result = reduction::compose(
        merged, reduction::weak_skeleton(merged.model, order, *task().tau, task().meter));
    result.notes.emplace_back(
        "Internal moves were kept: skipping them makes too many transitions.");
    return result;
  }

  [[nodiscard]] bool has_marks_in_both_places() const {
    const Model& model = task().problem.model;
    return model.has_state_marks() && model.has_transition_marks();
  }

  // Beside another model, the marks of states go to their transitions. An internal move of an
  // accepting state can then no longer be skipped, so a reduction has to see it that way too.
  [[nodiscard]] Task as_compared() const {
    Task moved = task();
    ModelParts parts = parts_with_marks(moved.problem.model);
    move_marks_to_transitions(parts);
    moved.problem.model = Model(std::move(parts));
    return moved;
  }

  [[nodiscard]] Formula refute_classes(const explanation::Question& question) const override {
    if (!on_weak_moves_) return QuotientAnswer::refute_classes(question);
    return explanation::refute(
        {classes(), *on_weak_moves_, Formula::Kind::weak_diamond, task().meter}, question);
  }

  std::optional<problem::Solved> on_weak_moves_;
};

std::unique_ptr<Answer> solve_weak(const Task& task) {
  bisimulation::Quotient classes = bisimulation::quotient(task.problem, task.tau, task.meter);
  std::optional<problem::Solved> solved = solve_on_weak_moves(classes.problem, task);
  if (!solved && classes.problem.model.has_transition_marks()) throw_past_limit(task);
  const Solution solution =
      solved ? solved->solution()
             : paths::solve({classes.problem, *task.tau, paths::Rule::weak, task.meter});
  return std::make_unique<WeakAnswer>(task, std::move(classes), solution, std::move(solved));
}

// Each state gets the weak moves of its class, which lead to the least members of classes.
problem::Problem weak_move_model(const Task& task) {
  const auto quotient = bisimulation::quotient(task.problem, task.tau, task.meter);
  problem::WeakMoves moves(quotient.problem, *task.tau, task.meter);
  ModelParts parts = task.problem.model.parts();
  const bool has_marks = !std::exchange(parts.accepting_transitions, {}).empty();
  parts.transitions.clear();
  for (const State state : first_states(parts.state_count)) {
    for (const auto [action, to, marked] : moves.of(quotient.image[to_index(state)])) {
      parts.transitions.push_back({state, action, quotient.least[to_index(to)]});
      if (has_marks) parts.accepting_transitions.push_back(marked);
    }
    if (parts.transitions.size() > task.max_weak_moves) throw_past_limit(task);
  }
  return {Model(std::move(parts)), task.problem.initial};
}

}  // namespace

extern const Definition weak{
    .name = "weak",
    .solve = solve_weak,
    .encode = weak_move_model,
    .prove = [](const Task& task) { return prove_by(paths::Rule::weak, task); },
    .internal = Internal::tau,
    .without_internal_moves = Relation::strong,
    .has_marked_paths = true,
};

}  // namespace simrel::relations
