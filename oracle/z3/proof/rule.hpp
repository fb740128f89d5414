// The refinement rule and what is claimed of it, in SMT-LIB 2.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace simrel::smt {

/// A relation of the proof. Its parameters are states, except one named `e`, which is an action.
struct Relation {
  std::string_view name;
  /// One letter for each.
  std::string_view parameters;
  /// Empty if the relation is arbitrary.
  std::string_view definition;
};

[[nodiscard]] inline const char* sort_of(char parameter) {
  return parameter == 'e' ? "Action" : "State";
}

/// The model, the state of the algorithm and the rule, each relation after those that it uses.
/// Throws UsageError for an unknown wrong rule.
[[nodiscard]] std::vector<Relation> relations(const std::optional<std::string>& wrong_rule);

/// Formulas over the relations, the state `b` and the action `a`.
struct Claim {
  std::string name;
  std::string statement;
  std::string premises;
  std::string conclusion;
  /// Something happens. The premises must have a model in which this holds too.
  std::string interest;
};

[[nodiscard]] std::vector<Claim> claims();

}  // namespace simrel::smt
