#include "model/guards/condition.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "model/guards/formula.hpp"
#include "model/guards/limits.hpp"

namespace simrel::guards {
namespace {

using Kind = AcceptanceCondition::Kind;

class ConditionParser {
 public:
  ConditionParser(std::string_view text, std::uint32_t set_count)
      : rest_(trim(text)), set_count_(set_count) {}

  AcceptanceCondition parse() && {
    AcceptanceCondition whole = list(Kind::any_of, 0);
    if (!rest_.empty()) fail_expecting("'&' or '|'");
    return whole;
  }

 private:
  // A disjunction of conjunctions, or a conjunction of operands.
  AcceptanceCondition list(Kind kind, std::size_t depth) {
    AcceptanceCondition all{kind};
    do {
      all.operands.push_back(kind == Kind::any_of ? list(Kind::all_of, depth) : operand(depth));
    } while (accept(kind == Kind::any_of ? "|" : "&"));
    if (all.operands.size() == 1) return std::move(all.operands.front());
    return all;
  }

  AcceptanceCondition operand(std::size_t depth) {
    if (accept("Inf")) return of_set(Kind::inf);
    if (accept("Fin")) return of_set(Kind::fin);
    if (accept("t")) return {Kind::all_of};
    if (accept("f")) return {Kind::any_of};
    if (!accept("(")) fail_expecting("'Inf', 'Fin', 't', 'f' or '('");
    if (depth == max_condition_nesting) {
      throw LimitError(fmt::format("the acceptance condition is nested more than {} deep",
                                   max_condition_nesting));
    }
    AcceptanceCondition inner = list(Kind::any_of, depth + 1);
    if (!accept(")")) fail_expecting("'&', '|' or ')'");
    return inner;
  }

  AcceptanceCondition of_set(Kind kind) {
    if (!accept("(")) fail_expecting("'('");
    const bool complemented = accept("!");
    const std::string_view digits(rest_.begin(), std::ranges::find_if_not(rest_, is_digit));
    if (digits.empty()) fail_expecting("the number of a set");
    const std::uint64_t set = parse_number(digits).value_or(set_count_);
    if (set >= set_count_) {
      throw FormulaError(
          fmt::format("the acceptance condition uses the set {}, but there are {}, counted from 0",
                      excerpt(digits), set_count_));
    }
    accept(digits);
    if (!accept(")")) fail_expecting("')'");
    return {kind, static_cast<std::uint32_t>(set), complemented};
  }

  bool accept(std::string_view word) {
    if (!equal_ignoring_case(rest_.substr(0, word.size()), word)) return false;
    rest_ = trim(rest_.substr(word.size()));
    return true;
  }

  [[noreturn]] void fail_expecting(std::string_view what) const {
    throw FormulaError(fmt::format("expected {} in the acceptance condition, but found {}", what,
                                   rest_.empty() ? "its end" : excerpt(rest_)));
  }

  std::string_view rest_;
  std::uint32_t set_count_;
};

void append(const AcceptanceCondition& condition, bool is_operand, std::string& text) {
  const auto& [kind, set, complemented, operands] = condition;
  if (kind == Kind::inf || kind == Kind::fin) {
    text +=
        fmt::format("{}({}{})", kind == Kind::inf ? "Inf" : "Fin", complemented ? "!" : "", set);
  } else if (operands.empty()) {
    text += kind == Kind::all_of ? 't' : 'f';
  } else if (operands.size() == 1) {
    append(operands.front(), is_operand, text);
  } else {
    std::string_view before = is_operand ? "(" : "";
    for (const AcceptanceCondition& operand : operands) {
      text += std::exchange(before, kind == Kind::all_of ? " & " : " | ");
      append(operand, true, text);
    }
    if (is_operand) text += ')';
  }
}

}  // namespace

void check_set_count(std::uint64_t count) {
  if (count > max_acceptance_sets) {
    throw LimitError(fmt::format("there are more than {} acceptance sets", max_acceptance_sets));
  }
}

AcceptanceCondition parse_condition(std::string_view text, std::uint32_t set_count) {
  return ConditionParser(text, set_count).parse();
}

std::string condition_text(const AcceptanceCondition& condition) {
  std::string text;
  append(condition, false, text);
  return text;
}

std::string marks_text(Marks marks, std::string_view separator) {
  std::string text;
  for (std::uint64_t rest = marks.bits; rest != 0; rest &= rest - 1) {
    text.append(text.empty() ? "" : separator).append(std::to_string(std::countr_zero(rest)));
  }
  return text;
}

}  // namespace simrel::guards
