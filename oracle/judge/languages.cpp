#include "judge/languages.hpp"

#include <fmt/core.h>

#include <utility>

#include "judge/fin_removal.hpp"
#include "judge/pairing.hpp"
#include "simrel/reference/meaning.hpp"
#include "simrel/transform.hpp"

namespace simrel::oracle {
namespace {

namespace meaning = reference::meaning;

constexpr const char* word_witness = "definition";
/// The naive search remembers a set of states, or of paths, for each visit.
constexpr std::uint32_t most_states_to_search = 200;
constexpr std::uint32_t most_words_to_try = 20'000;

/// A model, and what the reasons call it.
struct Side {
  Model model;
  std::string_view name;
};

meaning::Reading reading_of(const Judge& judge) {
  meaning::Reading reading{.most_visits = most_words_to_try};
  if (judge.options.relation == Relation::weak) {
    reading.silent = {judge.options.internal_actions.begin(), judge.options.internal_actions.end()};
    reading.silent.emplace(internal_action);
  }
  if (judge.finite) reading.length = meaning::Length::finite;
  return reading;
}

Model as_heard(const Judge& judge, const Side& side) {
  return hide(side.model, judge.options.internal_actions);
}

meaning::Word for_witness(const Word& word) {
  const auto letters = [](const std::vector<Word::Letter>& given) {
    std::vector<meaning::Letter> all;
    all.reserve(given.size());
    for (const auto& [action, valuation, atoms] : given) {
      all.push_back({action, {valuation.begin(), valuation.end()}, {atoms.begin(), atoms.end()}});
    }
    return all;
  };
  return {{word.atoms.begin(), word.atoms.end()}, letters(word.prefix), letters(word.cycle)};
}

Finding with_word(const Judge& judge, Finding finding, const Word& word, const Side& owner,
                  const Side& other) {
  const std::string text = to_text(word);
  finding.word = word;
  finding.reason += fmt::format("\n{} is a word of {}, and not of {}{}{}",
                                text.empty() ? "The empty word" : "This", owner.name, other.name,
                                text.empty() ? "." : ":\n", text);
  const meaning::Names silent = reading_of(judge).silent;
  try {
    if (!meaning::accepts(as_heard(judge, owner), for_witness(word), silent) ||
        meaning::accepts(as_heard(judge, other), for_witness(word), silent)) {
      return our_bug(
          fmt::format("by the definition, '{}' is not a word of {} alone", text, owner.name));
    }
    finding.confirmed_by = word_witness;
  } catch (const LimitError&) {  // NOLINT(bugprone-empty-catch): the finding stays unconfirmed.
  }
  return finding;
}

/// Strong simulation implies inclusion, however the words are read.
Finding confirmed_by_simulation(Judge judge, Finding finding, const Side& first,
                                const Side& second) {
  judge.options.relation = Relation::strong;
  try {
    const Pairing pairing(judge, first.model, second.model);
    if (pairing.verdict()) return pairing.confirm(std::move(finding));
  } catch (const UsageError&) {  // NOLINT(bugprone-empty-catch): their conditions differ.
  }
  return finding;
}

Finding with_no_word(const Judge& judge, Finding finding, const Side& first, const Side& second) {
  if (first.model.state_count() + second.model.state_count() <= most_states_to_search) {
    try {
      const auto search = judge.equivalence ? meaning::word_between : meaning::word_outside;
      if (const auto word =
              search(as_heard(judge, first), as_heard(judge, second), reading_of(judge))) {
        return our_bug("it finds no word, but by the definition there is " + to_text(*word));
      }
      finding.confirmed_by = word_witness;
      return finding;
    } catch (const LimitError&) {  // NOLINT(bugprone-empty-catch): simulation may still tell.
    }
  }
  return confirmed_by_simulation(judge, std::move(finding), first, second);
}

Finding with_counterexample(const Judge& judge, Finding finding,
                            const simrel::Counterexample& found, Side first, Side second) {
  if (found.is_of_second) std::swap(first, second);
  return with_word(judge, std::move(finding), found.word, first, second);
}

Finding judge_inclusion(const Judge& judge, const Side& first, const Side& second, Verdict claim) {
  const LanguageComparison truth =
      compare_words(judge, first.model, second.model, judge.equivalence);
  if (claim.holds == truth.holds) return {};
  if (claim.holds) {
    return with_counterexample(judge, {Fault::wrong_verdict, "The answer is true."},
                               truth.counterexample.value(), first, second);
  }
  return with_no_word(
      judge,
      {Fault::wrong_verdict,
       judge.equivalence
           ? "The answer is false, but the models have the same language."
           : "The answer is false, but each word of the first model is a word of the second."},
      first, second);
}

Finding judge_same_language(const Judge& judge, const Side& input, const Side& answer) {
  LanguageComparison truth;
  try {
    truth = compare_words(judge, input.model, answer.model, /*equivalence=*/true);
  } catch (const UsageError& error) {
    // Unless the input alone is refused too, the cause is in a model that the tool chose.
    static_cast<void>(compare_words(judge, input.model, input.model, /*equivalence=*/false));
    return cannot_judge(error);
  }
  if (truth.holds) return {};
  return with_counterexample(judge, {Fault::not_equivalent, "The languages differ."},
                             truth.counterexample.value(), input, answer);
}

}  // namespace

LanguageComparison compare_words(const Judge& judge, const Model& first, const Model& second,
                                 bool equivalence) {
  const auto [left, right] = meaning::with_common_letters(first, second, reading_of(judge).silent);
  return judge.language_authority(without_fin(left), without_fin(right),
                                  {.equivalence = equivalence,
                                   .finite = judge.finite,
                                   .relation = judge.options.relation,
                                   .internal_actions = judge.options.internal_actions,
                                   .monitor = judge.options.monitor,
                                   .max_work = judge.max_language_work});
}

Finding judge_language(const Judge& judge, std::span<const Model> models, const Answer& answer) {
  const auto* claim = std::get_if<Verdict>(&answer);
  const auto [first, second] = meaning::with_common_letters(
      models[0], claim != nullptr ? models[1] : std::get<Reduced>(answer).model,
      reading_of(judge).silent);
  if (claim == nullptr)
    return judge_same_language(judge, {first, "the input"}, {second, "the answer"});
  return judge_inclusion(judge, {first, "the first model"}, {second, "the second model"}, *claim);
}

}  // namespace simrel::oracle
