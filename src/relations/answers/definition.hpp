// What simrel knows of a relation. Each has one file in relations/definitions/, and one row in
// the table there.
#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "model/states.hpp"
#include "relations/explanation/question.hpp"
#include "relations/reduction/rules.hpp"
#include "simrel/compare.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::relations {

struct Definition;

/// A model and a relation that has a meaning on it.
struct Task {
  /// Not always that of the options: without internal moves, a relation may be a simpler one.
  const Definition* definition;
  /// With the actions hidden.
  problem::Problem problem;
  /// The internal action, if the relation passes over it. Then there is a move by it.
  std::optional<Action> tau;
  Meter& meter;
  std::uint32_t max_weak_moves;
};

/// A solved task, and what goes on from its preorder. All states are those of its model.
class Answer {
 public:
  explicit Answer(Task task) : task_(std::move(task)) {}
  virtual ~Answer() = default;

  [[nodiscard]] const Task& task() const { return task_; }
  [[nodiscard]] virtual Solution solution() const = 0;
  /// Absent if the relation's formulas cannot say why.
  [[nodiscard]] virtual std::optional<Formula> refute(
      const explanation::Question& question) const = 0;
  /// See Comparison::witness. The starts must be in the preorder.
  [[nodiscard]] virtual std::vector<StatePair> witness(
      const std::vector<StatePair>& starts) const = 0;
  [[nodiscard]] virtual Reduction reduce() const = 0;
  [[nodiscard]] virtual Reduction quotient() const {
    return reduction::apply({.tau = task_.tau}, task_.problem.model, solution().preorder,
                            task_.meter);
  }

 private:
  Task task_;
};

/// The moves that a relation passes over.
enum class Internal : std::uint8_t { none, tau, tau_and_unnamed };

struct Definition {
  std::string_view name;
  std::unique_ptr<Answer> (*solve)(const Task&);
  /// The problem whose greatest strong simulation is the relation. Null if there is none.
  problem::Problem (*encode)(const Task&) = nullptr;
  /// With any formulas about the model itself. If null, or if there are marks on transitions, what
  /// `encode` gives is certified in its place.
  sa::Outcome (*prove)(const Task&) = nullptr;
  Direction direction = Direction::forward;
  Internal internal = Internal::none;
  /// What it is on a model with no internal move, unless `internal` is none.
  Relation without_internal_moves = Relation::strong;
  /// Whether an answer with internal moves can answer an accepting transition.
  bool has_marked_paths = false;
  /// Why no list of pairs shows a "yes", if that is so.
  std::string_view no_witness;
};

}  // namespace simrel::relations
