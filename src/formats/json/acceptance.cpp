#include "formats/json/acceptance.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "base/text/lines.hpp"
#include "formats/input/source.hpp"
#include "model/guards/condition.hpp"
#include "model/marks.hpp"

namespace simrel::formats {

using Kind = JsonToken::Kind;

std::vector<JsonMember> JsonAcceptance::members() {
  return {
      {"acceptance", R"("finite", "buchi" or "general")",
       [this](const JsonToken& token) { return take_kind(token); }},
      {"accepting_transitions", "a list of places in the list of transitions",
       [this](const JsonToken& token) { return take_places(token); }},
      {"acceptance_sets", "a count",
       [this](const JsonToken& token) { return take_set_count(token); }},
      {"condition", "a string such as \"Fin(0) & Inf(1)\"",
       [this](const JsonToken& token) { return take_condition(token); }},
      {"state_marks", "a list that has a list of sets for each state",
       [this](const JsonToken& token) { return take_marks(token, of_states_); }},
      {"transition_marks", "a list that has a list of sets for each transition",
       [this](const JsonToken& token) { return take_marks(token, of_transitions_); }},
  };
}

bool JsonAcceptance::take_kind(const JsonToken& token) {
  if (!token.is(Kind::string, 0)) return false;
  kind_line_ = token.line;
  if (equal_ignoring_case(token.text, "finite")) kind_ = Acceptance::finite_words;
  if (equal_ignoring_case(token.text, "buchi")) kind_ = Acceptance::buchi;
  if (equal_ignoring_case(token.text, "general")) kind_ = Acceptance::general;
  return kind_ != Acceptance::none;
}

bool JsonAcceptance::take_places(const JsonToken& token) {
  if (!token.is(Kind::natural, 1)) return token.is_bracket(0);
  places_.push_back({token.natural, token.line});
  return true;
}

bool JsonAcceptance::take_set_count(const JsonToken& token) {
  at_line(source_, token.line, [&] { guards::check_set_count(token.natural); });
  set_count_ = static_cast<std::uint32_t>(token.natural);
  set_count_line_ = token.line;
  return token.is(Kind::natural, 0);
}

bool JsonAcceptance::take_condition(const JsonToken& token) {
  condition_ = token.text;
  condition_line_ = token.line;
  return token.is(Kind::string, 0);
}

bool JsonAcceptance::take_marks(const JsonToken& token, MarkLists& marks) const {
  if (token.is(Kind::open, 0)) marks.line = token.line;
  if (token.is(Kind::open, 1)) marks.lists.emplace_back();
  if (!token.is(Kind::natural, 2)) return token.is_bracket(0) || token.is_bracket(1);
  if (token.natural >= marks.set_count) {
    marks.set_count = std::min<std::uint64_t>(token.natural, max_acceptance_sets) + 1;
    marks.highest_line = token.line;
    at_line(source_, token.line, [&] { guards::check_set_count(marks.set_count); });
  }
  marks.lists.back() = marks.lists.back() | Marks::of(static_cast<std::uint32_t>(token.natural));
  return true;
}

void JsonAcceptance::settle(ModelParts& parts) && {
  if (condition_line_ != 0) return settle_general(parts);
  const std::uint64_t line = std::max({kind_ == Acceptance::general ? kind_line_ : 0,
                                       set_count_line_, of_states_.line, of_transitions_.line});
  if (line != 0) source_.fail(line, R"(general acceptance, its sets and marks need a "condition")");
  settle_accepting(parts);
}

void JsonAcceptance::settle_accepting(ModelParts& parts) const {
  parts.acceptance = kind_;
  for (const auto [place, line] : places_) {
    if (kind_ == Acceptance::finite_words) {
      source_.fail(line, R"(accepting transitions need "acceptance": "buchi")");
    }
    if (place >= parts.transitions.size()) {
      source_.fail(line, fmt::format("there is no transition {}: the model has {}, numbered from 0",
                                     place, parts.transitions.size()));
    }
    parts.acceptance = Acceptance::buchi;
    parts.accepting_transitions.resize(parts.transitions.size());
    parts.accepting_transitions[place] = true;
  }
  if (accepting_line_ != 0 && parts.acceptance == Acceptance::none) {
    parts.acceptance = Acceptance::finite_words;
  }
}

void JsonAcceptance::settle_general(ModelParts& parts) {
  if (kind_ != Acceptance::none && kind_ != Acceptance::general) {
    source_.fail(kind_line_, R"(a "condition" needs "acceptance": "general")");
  }
  if (!parts.accepting.empty() || !places_.empty()) {
    source_.fail(places_.empty() ? accepting_line_ : places_.front().line,
                 R"(a "condition" takes "state_marks" and "transition_marks", not accepting ones)");
  }
  parts.acceptance = Acceptance::general;
  parts.condition = at_line(source_, condition_line_, [&] {
    return guards::parse_condition(condition_, set_count_.value_or(max_acceptance_sets));
  });
  check(of_states_, "state", parts.state_count);
  check(of_transitions_, "transition", parts.transitions.size());
  const std::uint64_t needed = std::max(
      {static_cast<std::uint64_t>(std::bit_width(preference_of(parts.condition).used().bits)),
       of_states_.set_count, of_transitions_.set_count});
  parts.acceptance_sets = set_count_.value_or(static_cast<std::uint32_t>(needed));
  parts.state_marks = std::move(of_states_.lists);
  parts.transition_marks = std::move(of_transitions_.lists);
}

void JsonAcceptance::check(const MarkLists& marks, std::string_view owner,
                           std::size_t count) const {
  if (!marks.lists.empty() && marks.lists.size() != count) {
    source_.fail(marks.line, fmt::format(R"("{0}_marks" has {1} entries for {2} {0}s)", owner,
                                         marks.lists.size(), count));
  }
  if (set_count_ && marks.set_count > *set_count_) {
    source_.fail(marks.highest_line,
                 fmt::format("there is no acceptance set {}: the model has {}, numbered from 0",
                             marks.set_count - 1, *set_count_));
  }
}

}  // namespace simrel::formats
