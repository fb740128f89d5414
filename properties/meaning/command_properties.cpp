// compare, reduce, convert and the judge, held to what the files mean.
#include <gtest/gtest.h>

#include "automata.hpp"
#include "cases.hpp"
#include "floors.hpp"
#include "judge/judge.hpp"
#include "simrel/reduce.hpp"
#include "simrel/reference/meaning.hpp"
#include "support/by_definition.hpp"

namespace simrel::properties {
namespace {

namespace meaning = reference::meaning;
using meaning::Length;
using oracle::Fault;
using testing::unless_refused;

constexpr std::uint32_t most_states = 6;

// The witness's word, or "no word". The few cases that are too large for it are given up, and
// count against the floors.
std::string word_by(decltype(meaning::word_outside) search, const Model& first, const Model& second,
                    meaning::Reading reading) {
  reading.most_visits = 3'000;
  try {
    const std::optional<meaning::Word> word = search(first, second, reading);
    return word ? to_text(*word) : "no word";
  } catch (const LimitError& error) {
    RC_DISCARD(error.what());
  }
}

bool accepts_something(const Model& model) {
  return meaning::word_outside(model, Model()).has_value();
}

bool is_game(Relation relation) {
  return relation == Relation::delayed || relation == Relation::fair;
}

// Every way in which the two can be read: a model with no acceptance has traces of both lengths,
// and accepting states are for both.
std::vector<Length> lengths_of(const Model& first, const Model& second, Relation relation) {
  if (is_game(relation)) return {Length::infinite};
  for (const Model* model : {&first, &second}) {
    if (model->parts().acceptance == Acceptance::general || model->has_transition_marks()) {
      return {Length::infinite};
    }
  }
  return {Length::finite, Length::infinite};
}

std::string name_of(Format format) { return std::string(format_name(format)); }

TEST(Convert, KeepsTheLanguageBetweenAnyTwoFormatsUnlessItListsALoss) {
  Floors floors;
  for (const auto& family :
       {std::vector{Format::aut, Format::fsm, Format::json}, std::vector{Format::ba, Format::json},
        std::vector{Format::mata, Format::vtf, Format::timbuk, Format::json},
        std::vector{Format::hoa, Format::json}}) {
    for (const Format from : family) {
      for (const Format to : family) floors[name_of(from) + " to " + name_of(to)] = 0.002;
    }
  }
  floors["fsm to hoa"] = floors["hoa to fsm"] = 0.002;
  floors["a general condition in hoa"] = 0.03;
  check(1500, floors, [](Tally& tally) {
    const Model meant = over(some_alphabet(), some_model(most_states));
    const File file = file_of(meant);
    const meaning::Reading reading{.length = meaning::length_of_words(meant, meant)};
    RC_ASSERT(word_by(meaning::word_between, meant, file.model, reading) == "no word");
    const bool is_telling = accepts_something(meant) && meant.transitions().size() > 1;
    for (const Format format : model_formats()) {
      if (!losses(file.model, format).empty()) continue;
      const std::string text = to_text(file.model, format);
      RC_LOG() << text;
      const Model back = parse_model(text, {.format = format});
      // A Kripke structure has infinite words in HOA, and finite traces without its `AP:` list.
      if (back.parts().state_propositions.has_value() ==
          file.model.parts().state_propositions.has_value()) {
        RC_ASSERT(meaning::length_of_words(back, back) ==
                  meaning::length_of_words(file.model, file.model));
      } else {
        RC_ASSERT(format == Format::hoa || file.format == Format::hoa);
        RC_ASSERT(word_by(meaning::word_between, file.model, back, {}) == "no word");
      }
      RC_ASSERT(word_by(meaning::word_between, meant, back, reading) == "no word");
      tally.count_if(is_telling, name_of(file.format) + " to " + name_of(format));
    }
    tally.count_if(
        is_telling && file.format == Format::hoa && meant.parts().acceptance == Acceptance::general,
        "a general condition in hoa");
  });
}

bool passes_over_internal_moves(Relation relation) {
  return relation == Relation::weak || relation == Relation::coupled ||
         relation == Relation::branching || relation == Relation::branching_bisimulation;
}

// Two models as they were meant, and as simrel read them.
struct Pair {
  explicit Pair(Relation relation) {
    const auto [one, other] = some_pair(most_states, passes_over_internal_moves(relation));
    Alphabet alphabet = some_alphabet();
    if (alphabet == Alphabet::with_epsilon && one.parts().acceptance != other.parts().acceptance) {
      alphabet = Alphabet::plain;
    }
    meant = {over(alphabet, one), over(alphabet, other)};
    read = {file_of(meant[0]).model, file_of(meant[1]).model};
  }

  std::vector<Model> meant;
  std::vector<Model> read;
};

void count_sorts(const Model& first, const Model& second, bool is_telling, Tally& tally) {
  const auto is_plain = [](const Model& model) {
    return model.parts().acceptance == Acceptance::none;
  };
  tally.count_if(is_telling, "true of a language that is not empty");
  tally.count_if(is_telling && is_plain(first) && !is_plain(second), "so, into an automaton");
  tally.count_if(is_telling && !is_plain(first) && is_plain(second), "so, out of an automaton");
  tally.count_if(is_telling && first.has_state_marks() != second.has_state_marks() &&
                     first.has_transition_marks() != second.has_transition_marks(),
                 "so, between marks on states and on edges");
  tally.count_if(is_telling && first.parts().acceptance == Acceptance::general,
                 "so, under a general condition");
  tally.count_if(is_telling && first.parts().propositions, "so, with guards");
}

class TheLaw : public ::testing::TestWithParam<Relation> {};

TEST_P(TheLaw, WhereCompareSaysTrueTheLanguageIsIncluded) {
  Floors floors{{"true of a language that is not empty", 0.1},
                {"so, into an automaton", 0.003},
                {"so, out of an automaton", 0.003},
                {"so, between marks on states and on edges", 0.005},
                {"so, with guards", 0.03},
                {"false of a language that is not included", 0.05}};
  if (!is_game(GetParam())) {
    floors["so, under a general condition"] = 0.03;
  }
  check(1000, floors, [](Tally& tally) {
    const Pair pair(GetParam());
    const std::optional<bool> verdict = unless_refused([&] {
      return compare(pair.read[0], pair.read[1], {GetParam()}, {.refutation = false}).holds;
    });
    if (!verdict) return;
    const Model& first = pair.meant[0];
    const Model& second = pair.meant[1];
    bool is_included = true;
    for (const Length length : lengths_of(first, second, GetParam())) {
      const std::string word = word_by(meaning::word_outside, first, second, {.length = length});
      if (*verdict) RC_ASSERT(word == "no word");
      is_included = is_included && word == "no word";
    }
    count_sorts(first, second, *verdict && accepts_something(first), tally);
    tally.count_if(!is_included, "false of a language that is not included");
  });
}

INSTANTIATE_TEST_SUITE_P(Meaning, TheLaw,
                         ::testing::Values(Relation::strong, Relation::ready,
                                           Relation::bisimulation, Relation::delayed,
                                           Relation::fair),
                         [](const auto& given) { return word_for(given.param); });

class AnyRelation : public ::testing::TestWithParam<Relation> {};

TEST_P(AnyRelation, CompareAndTheJudgeSayWhatTheDefinitionsSayOfTwoFiles) {
  check(400, {{"true", 0.1}, {"false", 0.1}}, [](Tally& tally) {
    const std::vector<Model> models = Pair(GetParam()).read;
    const std::optional<bool> expected =
        unless_refused([&] { return testing::is_simulated(models[0], models[1], GetParam()); });
    const std::optional<bool> found =
        unless_refused([&] { return compare(models[0], models[1], {GetParam()}).holds; });
    RC_ASSERT(found.has_value() == expected.has_value());
    if (!expected) return;
    RC_ASSERT(*found == *expected);
    const oracle::Judge judge{.options = {GetParam()}};
    RC_ASSERT(judge_answer(judge, models, oracle::Verdict{*expected}).reason == "");
    const oracle::Finding finding = judge_answer(judge, models, oracle::Verdict{!*expected});
    RC_LOG() << finding.reason;
    RC_ASSERT(finding.fault == Fault::wrong_verdict && finding.confirmed_by == "definition");
    tally.count_if(!models[0].transitions().empty(), *expected ? "true" : "false");
  });
}

// What a relation keeps of the words.
struct Observation {
  explicit Observation(Relation relation) {
    if (passes_over_internal_moves(relation)) reading.silent = {"tau"};
    if (relation == Relation::branching || relation == Relation::branching_bisimulation) {
      reading.silent.insert("");
    } else {
      // These compare atoms where an answer ends, and not on its way.
      sees_atoms = reading.silent.empty();
    }
  }

  [[nodiscard]] Model of(const Model& model) const {
    ModelParts parts = model.parts();
    if (!sees_atoms) parts.state_labels.clear();
    return Model(std::move(parts));
  }

  [[nodiscard]] std::string word_between(const Model& first, const Model& second) const {
    return word_by(meaning::word_between, of(first), of(second), reading);
  }

  meaning::Reading reading;
  bool sees_atoms = true;
};

TEST_P(AnyRelation, ReduceKeepsTheConditionAndTheLanguage) {
  const Floors floors{{"shrank, with finite words", 0.02}, {"shrank, with infinite words", 0.05}};
  check(400, floors, [](Tally& tally) {
    const Model meant =
        over(some_alphabet(), some_model(most_states, passes_over_internal_moves(GetParam())));
    const File file = file_of(meant);
    if (!unless_refused([&] { return testing::by_definition(file.model, {GetParam()}); })) {
      RC_ASSERT_THROWS_AS(static_cast<void>(reduce(file.model, {GetParam()})), UsageError);
      return;
    }
    Observation observation(GetParam());
    const Length length = meaning::length_of_words(meant, meant);
    observation.reading.length = length;
    const Model reduced = reduce(file.model, {GetParam()}).model;
    for (const Model& result : {reduced, quotient(file.model, {GetParam()}).model}) {
      RC_ASSERT(result.parts().acceptance == file.model.parts().acceptance);
      RC_ASSERT(result.acceptance_sets() == file.model.acceptance_sets());
      RC_ASSERT(result.condition() == file.model.condition());
      const Format format = losses(result, file.format).empty() ? file.format : Format::json;
      const std::string text = to_text(result, format);
      RC_LOG() << text;
      RC_ASSERT(observation.word_between(meant, parse_model(text, {.format = format})) ==
                "no word");
    }
    tally.count_if(
        reduced.transitions().size() < file.model.transitions().size() && accepts_something(meant),
        length == Length::finite ? "shrank, with finite words" : "shrank, with infinite words");
  });
}

TEST_P(AnyRelation, TheJudgePassesOurReductionAndNoneWithAnotherLanguage) {
  check(250, {{"another language", 0.05}, {"passed", 0.1}}, [](Tally& tally) {
    const Model model =
        file_of(
            over(some_alphabet(), some_model(most_states, passes_over_internal_moves(GetParam()))))
            .model;
    const std::optional<Reduction> ours =
        unless_refused([&] { return reduce(model, {GetParam()}); });
    if (!ours) return;
    const oracle::Judge judge{.options = {GetParam()}};
    RC_ASSERT(judge_answer(judge, {&model, 1}, oracle::Reduced{ours->model}).reason == "");

    const Model answer = changed(ours->model);
    const oracle::Finding finding = judge_answer(judge, {&model, 1}, oracle::Reduced{answer});
    RC_LOG() << finding.reason;
    if (!unless_refused([&] { return testing::is_simulated(model, answer, GetParam()); })) {
      RC_ASSERT(finding.fault == Fault::unknown);
      return;
    }
    const bool is_passed = finding.fault == Fault::none || finding.fault == Fault::not_smallest;
    RC_ASSERT(is_passed || finding.fault == Fault::not_equivalent);
    const std::string word = Observation(GetParam()).word_between(model, answer);
    if (is_passed) RC_ASSERT(word == "no word");
    tally.count_if(word != "no word", "another language");
    tally.count_if(is_passed, "passed");
  });
}

INSTANTIATE_TEST_SUITE_P(Meaning, AnyRelation,
                         ::testing::Values(Relation::strong, Relation::ready, Relation::backward,
                                           Relation::weak, Relation::branching, Relation::coupled,
                                           Relation::bisimulation, Relation::branching_bisimulation,
                                           Relation::delayed, Relation::fair),
                         [](const auto& given) { return word_for(given.param); });

}  // namespace
}  // namespace simrel::properties
