#include "agreement.hpp"

#include <ostream>
#include <stdexcept>
#include <utility>

#include "model/marks.hpp"
#include "simrel/io.hpp"
#include "simrel/reference/meaning.hpp"
#include "simrel/transform.hpp"

namespace simrel::agreement {
namespace {

namespace meaning = reference::meaning;
using inclusion::Simplification;
using inclusion::Stage;

constexpr std::uint32_t most_visits = 3'000;

meaning::Names as_set(const std::vector<std::string>& names) {
  return {names.begin(), names.end()};
}

meaning::Word for_witness(const Word& word) {
  const auto letters = [](const std::vector<Word::Letter>& part) {
    std::vector<meaning::Letter> result;
    result.reserve(part.size());
    for (const Word::Letter& letter : part) {
      result.push_back({letter.action, as_set(letter.valuation), as_set(letter.atoms)});
    }
    return result;
  };
  return {as_set(word.atoms), letters(word.prefix), letters(word.cycle)};
}

// What the witness says of one question.
class Expectation {
 public:
  Expectation(const Model& first, const Model& second, const LanguageOptions& options)
      : first_(hide(first, options.internal_actions)),
        second_(hide(second, options.internal_actions)),
        reading_{options.relation == Relation::weak ? meaning::Names{"tau"} : meaning::Names{},
                 options.finite ? meaning::Length::finite : meaning::length_of_words(first, second),
                 most_visits} {
    try {
      outside_second_ = meaning::word_outside(first_, second_, reading_);
      // NOLINTNEXTLINE(readability-suspicious-call-argument): the other way round.
      if (options.equivalence) outside_first_ = meaning::word_outside(second_, first_, reading_);
      holds = !outside_second_ && !outside_first_;
    } catch (const LimitError&) {
      holds.reset();
    }
  }

  /// Null if nothing is.
  [[nodiscard]] const char* what_is_wrong(const LanguageComparison& result) const {
    if (holds && *holds != result.holds) return "the verdict is wrong";
    if (result.holds == result.counterexample.has_value()) return "a word is missing or too much";
    if (result.holds) return nullptr;
    const auto& [word, is_of_second] = *result.counterexample;
    if (word.cycle.empty() != (reading_.length == meaning::Length::finite)) {
      return "the word is of the wrong kind";
    }
    if (meaning::accepts(first_, for_witness(word), reading_.silent) == is_of_second ||
        meaning::accepts(second_, for_witness(word), reading_.silent) != is_of_second) {
      return "the word does not tell the models apart";
    }
    const std::optional<meaning::Word>& shortest = is_of_second ? outside_first_ : outside_second_;
    if (shortest && word.cycle.empty() && word.prefix.size() != shortest->prefix.size()) {
      return "there is a shorter word";
    }
    return nullptr;
  }

  std::optional<bool> holds;

 private:
  Model first_;
  Model second_;
  meaning::Reading reading_;
  std::optional<meaning::Word> outside_second_;
  std::optional<meaning::Word> outside_first_;
};

void count(const inclusion::Result& with_simulation, Tally& tally) {
  const bool holds = with_simulation.comparison.holds;
  ++(holds ? tally.included : tally.not_included);
  if (holds && with_simulation.stage != Stage::simulation) ++tally.beyond_simulation;
  if (with_simulation.stage == Stage::cycles) {
    ++(holds ? tally.included_by_cycles : tally.refuted_by_cycles);
  }
}

}  // namespace

const std::vector<inclusion::Plan>& plans() {
  using Aids = std::vector<Simplification>;
  constexpr Simplification simulation{Simplification::Kind::simulation};
  static const std::vector<inclusion::Plan> all{
      {.simplifications = Aids{}},
      {.simplifications = Aids{simulation}},
      {.simplifications = Aids{}, .is_reversed = true, .signature_bits = 1},
      {.simplifications = Aids{simulation}, .is_reversed = true, .signature_bits = 2},
      {.simplifications = Aids{{Simplification::Kind::reduction}}},
      {.simplifications =
           Aids{{Simplification::Kind::reduction, 3}, {Simplification::Kind::fair_simulation, 2}}},
      {.first_budget = 1},
      {},
  };
  return all;
}

std::ostream& operator<<(std::ostream& out, const Tally& tally) {
  return out << tally.included << " included (" << tally.beyond_simulation << " beyond simulation, "
             << tally.included_by_cycles << " by cycles), " << tally.not_included << " not ("
             << tally.refuted_by_cycles << " by cycles), " << tally.unknown << " unknown";
}

void check(const Model& first, const Model& second, const LanguageOptions& options, Tally& tally,
           std::size_t plan_count) {
  Expectation expected(first, second, options);
  const bool is_known = expected.holds.has_value();
  if (!is_known) ++tally.unknown;
  for (std::size_t number = 0; number < plan_count; ++number) {
    try {
      const inclusion::Result result = inclusion::compare(first, second, options, plans()[number]);
      if (const char* const fault = expected.what_is_wrong(result.comparison)) {
        throw InternalError(fault);
      }
      expected.holds = result.comparison.holds;
      if (number == 1 && is_known) count(result, tally);
    } catch (const Error& error) {
      throw std::logic_error("plan " + std::to_string(number) + (options.finite ? ", finite" : "") +
                             (options.equivalence ? ", equivalence, " : ", ") +
                             std::string(relation_name(options.relation)) + ": " + error.what() +
                             "\n" + to_text(first, Format::json) + to_text(second, Format::json));
    }
  }
}

Model with_split_state(const Model& model, const Draw& draw) {
  if (model.state_count() == 0) return model;
  ModelParts parts = parts_with_marks(model);
  const State state{draw(parts.state_count)};
  const State copy{parts.state_count++};
  parts.state_names.clear();
  if (!parts.state_labels.empty()) parts.state_labels.push_back(model.label(state));
  if (!parts.state_marks.empty()) parts.state_marks.push_back(model.marks(state));
  if (model.is_initial(state)) parts.initial.push_back(copy);
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    if (parts.transitions[place].from == state && draw(2) == 1)
      parts.transitions[place].from = copy;
    const Transition each = parts.transitions[place];
    if (each.to != state) continue;
    parts.transitions.push_back({each.from, each.action, copy});
    if (model.has_transition_marks())
      parts.transition_marks.push_back(model.transition_marks(place));
  }
  return Model(std::move(parts));
}

Model with_small_change(const Model& model, const Draw& draw) {
  if (model.transitions().empty()) return model;
  ModelParts parts = parts_with_marks(model);
  const std::uint32_t place = draw(static_cast<std::uint32_t>(parts.transitions.size()));
  const std::uint32_t change = draw(model.acceptance_sets() == 0 ? 2 : 4);
  if (change == 0) {
    parts.transitions.erase(parts.transitions.begin() + place);
    if (model.has_transition_marks()) {
      parts.transition_marks.erase(parts.transition_marks.begin() + place);
    }
  } else if (change == 1) {
    parts.transitions.push_back(parts.transitions[place]);
    parts.transitions.back().to = State{draw(parts.state_count)};
    if (model.has_transition_marks()) parts.transition_marks.emplace_back();
  } else {
    parts.state_marks.resize(parts.state_count);
    Marks& marks = model.has_transition_marks() ? parts.transition_marks[place]
                                                : parts.state_marks[draw(parts.state_count)];
    marks.bits ^= Marks::of(draw(model.acceptance_sets())).bits;
  }
  return Model(std::move(parts));
}

}  // namespace simrel::agreement
