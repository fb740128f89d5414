#include "model/transforms/conditions.hpp"

#include <algorithm>
#include <bit>
#include <string>
#include <vector>

#include "model/marks.hpp"

namespace simrel {
namespace {

using Kind = AcceptanceCondition::Kind;

constexpr std::uint64_t max_steps = 1'000'000;

void count_step(std::uint64_t& steps) {
  if (++steps <= max_steps) return;
  throw LimitError("a question about an acceptance condition takes more than " +
                   std::to_string(max_steps) + " steps");
}

bool is_leaf(const AcceptanceCondition& condition) {
  return condition.kind == Kind::inf || condition.kind == Kind::fin;
}

/// The sets that a run is inside of, and outside of, infinitely often.
struct Recurrence {
  Marks decided;
  Marks inside;
  Marks outside;
};

// Hopes for the best of each set that is not decided.
bool may_hold(const AcceptanceCondition& condition, const Recurrence& run) {
  const auto holds = [&](const AcceptanceCondition& each) { return may_hold(each, run); };
  if (condition.kind == Kind::all_of) return std::ranges::all_of(condition.operands, holds);
  if (condition.kind == Kind::any_of) return std::ranges::any_of(condition.operands, holds);
  const bool recurs = (condition.complemented ? run.outside : run.inside).contains(condition.set);
  return !run.decided.contains(condition.set) || recurs == (condition.kind == Kind::inf);
}

bool can_decide(Marks open, const AcceptanceCondition& condition, const Recurrence& run,
                std::uint64_t& steps) {
  count_step(steps);
  if (!may_hold(condition, run)) return false;
  if (open.empty()) return true;
  const Marks set = Marks::of(static_cast<std::uint32_t>(std::countr_zero(open.bits)));
  const auto can_have = [&](Marks inside, Marks outside) {
    return can_decide(open - set, condition,
                      {run.decided | set, run.inside | inside, run.outside | outside}, steps);
  };
  return can_have(set, {}) || can_have({}, set) || can_have(set, set);
}

std::string text_of(const AcceptanceCondition& condition, const Renumbering& names) {
  if (is_leaf(condition)) {
    const auto name = names.find(condition.set);
    return std::string(condition.kind == Kind::inf ? "I" : "F") +
           (condition.complemented ? "!" : "") +
           (name == names.end() ? "?" : std::to_string(name->second));
  }
  std::vector<std::string> operands;
  operands.reserve(condition.operands.size());
  for (const AcceptanceCondition& each : condition.operands)
    operands.push_back(text_of(each, names));
  std::ranges::sort(operands);
  std::string text = condition.kind == Kind::all_of ? "&(" : "|(";
  for (const std::string& operand : operands) text += operand + ",";
  return text + ")";
}

Renumbering own_numbers(const AcceptanceCondition& condition) {
  const Marks used = preference_of(condition).used();
  Renumbering numbers;
  for (std::uint32_t set = 0; set < max_acceptance_sets; ++set) {
    if (used.contains(set)) numbers[set] = set;
  }
  return numbers;
}

// Without needless parentheses and repeated operands.
AcceptanceCondition flattened(const AcceptanceCondition& condition, const Renumbering& names) {
  if (is_leaf(condition)) return condition;
  std::map<std::string, AcceptanceCondition> operands;
  for (const AcceptanceCondition& each : condition.operands) {
    const AcceptanceCondition flat = flattened(each, names);
    for (const AcceptanceCondition& operand :
         flat.kind == condition.kind ? flat.operands : std::vector{flat}) {
      operands.try_emplace(text_of(operand, names), operand);
    }
  }
  if (operands.size() == 1) return operands.begin()->second;
  AcceptanceCondition result{condition.kind};
  for (const auto& entry : operands) result.operands.push_back(entry.second);
  return result;
}

// Sets are paired one at a time. A condition with some sets named and the others anonymous has a
// canonical text, and two such texts must be equal all along the way.
class Search {
 public:
  Search(const AcceptanceCondition& from, const AcceptanceCondition& to)
      : from_sets_(own_numbers(from)),
        to_sets_(own_numbers(to)),
        from_(flattened(from, from_sets_)),
        to_(flattened(to, to_sets_)) {}

  std::optional<Renumbering> run() {
    if (from_sets_ == to_sets_ && text_of(from_, from_sets_) == text_of(to_, to_sets_)) {
      return from_sets_;
    }
    const bool is_found = from_sets_.size() == to_sets_.size() && extend(from_sets_.begin());
    return is_found ? std::optional(numbers_) : std::nullopt;
  }

 private:
  bool extend(Renumbering::const_iterator next) {
    count_step(steps_);
    if (text_of(from_, numbers_) != text_of(to_, taken_)) return false;
    if (next == from_sets_.end()) return true;
    for (const auto& candidate : to_sets_) {
      if (!taken_.insert(candidate).second) continue;
      numbers_[next->first] = candidate.first;
      if (extend(std::next(next))) return true;
      numbers_.erase(next->first);
      taken_.erase(candidate.first);
    }
    return false;
  }

  Renumbering from_sets_;
  Renumbering to_sets_;
  AcceptanceCondition from_;
  AcceptanceCondition to_;
  Renumbering numbers_;
  Renumbering taken_;
  std::uint64_t steps_ = 0;
};

}  // namespace

// A set that is used one way has a best choice, so only the others need a search.
bool can_hold(const AcceptanceCondition& condition) {
  const Preference wanted = preference_of(condition);
  std::uint64_t steps = 0;
  return can_decide(wanted.inside & wanted.outside, condition, {}, steps);
}

std::optional<Renumbering> renumbering(const AcceptanceCondition& from,
                                       const AcceptanceCondition& to) {
  return Search(from, to).run();
}

}  // namespace simrel
