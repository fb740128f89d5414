#include "relations/explanation/evidence.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "base/numbering.hpp"
#include "relations/explanation/attacks.hpp"
#include "relations/explanation/formula_builder.hpp"
#include "relations/explanation/literals.hpp"

namespace simrel::explanation {
namespace {

using Kind = Formula::Kind;
using Role = Reason::Role;

/// An attack that waits for the formulas of its reasons.
struct Task {
  std::uint64_t pair;
  Attack attack;
  std::vector<Part> at_target;
  std::vector<Part> on_way;
};

class Retracing {
 public:
  Retracing(const problem::Problem& problem, const Logic& logic, const problem::History& history,
            Meter& meter)
      : problem_(problem),
        moves_(problem.model),
        attacks_(problem.model, moves_, logic, history, meter),
        builder_(problem, moves_, logic.tau, meter) {}

  /// Uses a stack of its own, because a formula is as deep as a model is long.
  Formula run(Attack top, Meter& meter) {
    for (tasks_.push_back({0, std::move(top)});;) {
      meter.add(1);
      if (!tasks_.back().attack.reasons.empty()) {
        take_last_reason(tasks_.back());
        continue;
      }
      const Part part = finish(tasks_.back());
      if (tasks_.size() == 1) return builder_.formula(part);
      parts_.emplace(tasks_.back().pair, part);
      tasks_.pop_back();
    }
  }

 private:
  /// The formula of a late reason says more, and tends to serve for the others too.
  void take_last_reason(Task& task) {
    const Reason reason = task.attack.reasons.back();
    std::vector<Part>& conjuncts = reason.role == Role::way ? task.on_way : task.at_target;
    const State ruled_out = reason.role == Role::denied ? reason.lower : reason.upper;
    if (std::ranges::none_of(conjuncts,
                             [&](Part each) { return builder_.fails(each, ruled_out); })) {
      const auto known = parts_.find(key_of(reason.lower, reason.upper));
      if (known == parts_.end()) {
        start(reason);
        return;
      }
      const Part part =
          reason.role == Role::denied ? builder_.negation(known->second) : known->second;
      if (std::ranges::count(conjuncts, part) == 0) conjuncts.push_back(part);
    }
    task.attack.reasons.pop_back();
  }

  void start(const Reason& reason) {
    const std::uint64_t pair = key_of(reason.lower, reason.upper);
    if (reason.time != problem::Timestamp{}) {
      tasks_.push_back({pair, attacks_.best(reason.lower, reason.upper)});
    } else if (const auto literal = literal_between(problem_, reason.lower, reason.upper)) {
      parts_.emplace(pair, builder_.add(*literal));
    } else {
      const Part converse =
          builder_.add(literal_between(problem_, reason.upper, reason.lower).value());
      parts_.emplace(pair, builder_.negation(converse));
    }
  }

  Part finish(const Task& task) {
    const Formula::Node& head = task.attack.head;
    if (head.kind == Kind::conjunction) return builder_.all_of(task.at_target);
    const Part part =
        head.kind == Kind::until
            ? builder_.add(head, {builder_.all_of(task.on_way), builder_.all_of(task.at_target)})
            : builder_.add(head, task.at_target);
    return task.attack.is_negated ? builder_.negation(part) : part;
  }

  const problem::Problem& problem_;
  MarkedMoves moves_;
  Attacks attacks_;
  FormulaBuilder builder_;
  std::unordered_map<std::uint64_t, Part> parts_;
  std::vector<Task> tasks_;
};

}  // namespace

Formula retrace(const problem::Problem& problem, const Logic& logic,
                const problem::History& history, const Question& question, Meter& meter) {
  Attack top;
  for (const State upper : question.uppers) {
    const std::optional<problem::Timestamp> time = history(question.lower, upper);
    if (!time) throw InternalError("a second run does not part what the first did");
    top.reasons.push_back({*time, Role::target, question.lower, upper});
  }
  std::ranges::sort(top.reasons);
  return Retracing(problem, logic, history, meter).run(std::move(top), meter);
}

}  // namespace simrel::explanation
