#include "relations/explanation/evaluator.hpp"

#include <vector>

#include "base/numbering.hpp"

namespace simrel::explanation {
namespace {

/// A term that waits for its operands. It holds if they all do in one of the candidates.
struct Query {
  TermId term;
  State state;
  /// Where a diamond's moves lead. A conjunction has none, and its own state is the one candidate.
  Steps steps;
  std::size_t candidates_left;
  std::size_t operands_passed = 0;

  [[nodiscard]] State candidate() const {
    return steps.empty() ? state : steps[candidates_left - 1].to;
  }
};

}  // namespace

bool Evaluator::holds(TermId term, State state) {
  if (const std::optional<bool> answer = known(term, state)) return *answer;
  std::vector<Query> open;
  const auto ask = [&](TermId id, State in) {
    const bool is_diamond = terms_[id].kind == Term::Kind::diamond;
    const Steps steps = is_diamond ? structure_.moves().of(in, Action{terms_[id].index}) : Steps();
    open.push_back({id, in, steps, is_diamond ? steps.size() : 1});
  };
  for (ask(term, state); !open.empty();) {
    Query& query = open.back();
    const std::vector<TermId>& operands = terms_[query.term].operands;
    if (query.candidates_left == 0 || query.operands_passed == operands.size()) {
      answers_.emplace(key_of(query.term, query.state), query.candidates_left > 0);
      open.pop_back();
      continue;
    }
    const TermId operand = operands[query.operands_passed];
    const std::optional<bool> answer = known(operand, query.candidate());
    if (!answer) {
      ask(operand, query.candidate());
    } else if (*answer) {
      ++query.operands_passed;
    } else {
      --query.candidates_left;
      query.operands_passed = 0;
    }
  }
  return answers_.at(key_of(term, state));
}

std::optional<bool> Evaluator::known(TermId term, State state) {
  ++work_;
  structure_.meter().add(1);
  if (terms_[term].is_literal()) return structure_.holds(terms_[term], state);
  if (const auto row = rows_.find(term); row != rows_.end()) {
    return structure_.moves().preorder().simulates(row->second, state);
  }
  const auto answer = answers_.find(key_of(term, state));
  return answer == answers_.end() ? std::nullopt : std::optional(answer->second);
}

}  // namespace simrel::explanation
