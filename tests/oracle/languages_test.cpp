// Judging tools that promise only the language.
#include "judge/languages.hpp"

#include "crosscheck/campaign.hpp"
#include "crosscheck/variation.hpp"
#include "crosscheck_fixture.hpp"
#include "judge/fin_removal.hpp"
#include "programs.hpp"
#include "simrel/reference/meaning.hpp"

namespace simrel::oracle {
namespace {

using generators::Kind;
using testing::Arguments;
using testing::Crosscheck;
using ::testing::HasSubstr;
using testing::Outcome;
using testing::simrel_tool;
using testing::operator+;  // NOLINT(misc-unused-using-decls)
namespace meaning = reference::meaning;

const Judge by_language{.language = true};

Model ba(const std::string& text) { return parse_model(text, {.format = Format::ba}); }

Model often_a() { return ba("p\na,p->q\nb,p->p\na,q->q\nb,q->p\nq\n"); }
Model finally_a() { return ba("p\na,p->p\nb,p->p\na,p->q\na,q->q\nq\n"); }

Finding verdict(const Model& first, const Model& second, bool holds,
                const Judge& judge = by_language) {
  return judge_answer(judge, std::vector{first, second}, Verdict{holds});
}

TEST(LanguageJudge, AWrongTrueComesWithAConfirmedWord) {
  EXPECT_EQ(verdict(often_a(), finally_a(), false).fault, Fault::none);
  const Finding finding = verdict(often_a(), finally_a(), true);
  EXPECT_EQ(finding.fault, Fault::wrong_verdict);
  EXPECT_EQ(finding.confirmed_by, "definition");
  EXPECT_THAT(finding.reason,
              HasSubstr("of the first model, and not of the second model:\ncycle{"));
  EXPECT_EQ(finding.word.value().cycle.size(), 2U);
}

TEST(LanguageJudge, AWrongFalseIsConfirmedThoughNoSimulationHolds) {
  ASSERT_FALSE(compare(finally_a(), often_a()).holds && compare(often_a(), finally_a()).holds);
  EXPECT_EQ(verdict(finally_a(), often_a(), true).fault, Fault::none);
  const Finding finding = verdict(finally_a(), often_a(), false);
  EXPECT_EQ(finding.fault, Fault::wrong_verdict);
  EXPECT_EQ(finding.confirmed_by, "definition");
  const Judge both_ways{.equivalence = true, .language = true};
  EXPECT_EQ(verdict(finally_a(), often_a(), false, both_ways).fault, Fault::none);
  EXPECT_THAT(verdict(finally_a(), often_a(), true, both_ways).reason,
              HasSubstr("of the second model, and not of the first"));
}

TEST(LanguageJudge, TheWordsMayBeFiniteOrWeak) {
  const Model once = ba("p\na,p->q\nq\n");
  const Model nothing = ba("p\na,p->p\nq\n");
  EXPECT_EQ(verdict(once, nothing, true).fault, Fault::none);
  EXPECT_EQ(verdict(once, nothing, true, {.language = true, .finite = true}).confirmed_by,
            "definition");
  const Model hidden = parse_model("des (0,2,3)\n(0,i,1)\n(1,a,2)\n");
  const Model plain = parse_model("des (0,1,2)\n(0,a,1)\n");
  EXPECT_EQ(verdict(hidden, plain, false).fault, Fault::none);
  const Finding weak =
      verdict(hidden, plain, false, {.options = {Relation::weak, {"i"}}, .language = true});
  EXPECT_EQ(weak.fault, Fault::wrong_verdict);
  EXPECT_EQ(weak.confirmed_by, "definition");
}

TEST(LanguageJudge, AnyModelWithTheSameWordsIsRightHoweverLarge) {
  const Model input = ba("p\na,p->p\nb,p->q\nq\n");  // It accepts nothing.
  const Model empty = ba("p\nq\n");
  EXPECT_EQ(judge_answer(by_language, {&input, 1}, Reduced{empty}).fault, Fault::none);
  EXPECT_EQ(judge_answer(by_language, {&empty, 1}, Reduced{input}).fault, Fault::none);
  EXPECT_EQ(judge_answer({}, {&input, 1}, Reduced{empty}).fault, Fault::not_equivalent);
  const Finding finding = judge_answer(by_language, {&input, 1}, Reduced{often_a()});
  EXPECT_EQ(finding.fault, Fault::not_equivalent);
  EXPECT_THAT(finding.reason, HasSubstr("a word of the answer, and not of the input"));
}

TEST(LanguageJudge, AMistakeOfSimrelIsNeverBlamedOnTheTool) {
  Judge judge = by_language;
  judge.language_authority = [](const Model&, const Model&, const LanguageOptions&) {
    return LanguageComparison{.holds = true};
  };
  EXPECT_EQ(verdict(often_a(), finally_a(), false, judge).fault, Fault::our_bug);
  judge.language_authority = [](const Model&, const Model&, const LanguageOptions&) {
    return LanguageComparison{.counterexample = {{.word = {.cycle = {{"a"}}}}}};
  };
  EXPECT_EQ(verdict(finally_a(), often_a(), true, judge).fault, Fault::our_bug);
  judge.language_authority = [](const Model&, const Model&, const LanguageOptions&) {
    return LanguageComparison{.counterexample = {{.word = {.cycle = {{"b"}}}}}};
  };
  EXPECT_EQ(verdict(finally_a(), often_a(), true, judge).fault, Fault::our_bug);
}

TEST(LanguageJudge, TwoConstantsOfTimbukBeginDifferentWords) {
  const auto timbuk = [](const std::string& constants, const std::string& rules) {
    return parse_model("Ops a:1 " + constants +
                       "\nAutomaton A\nStates p\nFinal States p\nTransitions\na(p) -> p\n" + rules);
  };
  const Model c = timbuk("c:0", "c -> p\n");
  const Model d = timbuk("d:0", "d -> p\n");
  const Model both = timbuk("c:0 d:0", "c -> p\nd -> p\n");
  for (const Judge& judge : {Judge{}, by_language}) {
    for (const auto& [first, second, holds] :
         {std::tuple{c, d, false}, {c, c, true}, {c, both, true}, {both, d, false}}) {
      EXPECT_EQ(verdict(first, second, holds, judge).fault, Fault::none);
      const Finding finding = verdict(first, second, !holds, judge);
      EXPECT_EQ(finding.fault, Fault::wrong_verdict) << finding.reason;
      EXPECT_EQ(finding.confirmed_by, "definition");
    }
  }
}

TEST(LanguageJudge, ALimitIsUnknownAndNeverRight) {
  const Model hard = generators::generate("tabakov-vardi", 40, 1, Kind::state_buchi);
  EXPECT_EQ(verdict(hard, hard, true, {.language = true, .max_language_work = 1}).fault,
            Fault::unknown);
}

TEST(LanguageJudge, OnModelsTooLargeToSearchASimulationConfirmsOrNothingDoes) {
  const Model large = generators::generate("ring", 150, 0, Kind::finite_automaton);
  EXPECT_EQ(verdict(large, large, false).confirmed_by, "definition");
  const Model product = generators::generate("product", 150, 1);
  ASSERT_FALSE(compare(product, choosing_early(product)).holds);
  const Finding alone = verdict(product, choosing_early(product), false);
  EXPECT_EQ(alone.fault, Fault::wrong_verdict);
  EXPECT_EQ(alone.confirmed_by, "");
}

/// Says whether the second model simulates the first, which is no test of inclusion.
class Simulator final : public Tool {
 public:
  Simulator() : Tool(Format::aut, AnswerKind::verdict) {}
  [[nodiscard]] Reply run(const std::vector<ModelFile>& files,
                          const std::stop_token& /*stop*/) const override {
    return {.answer = compare(files[0].model, files[1].model).holds ? "true" : "false"};
  }
};

TEST(LanguageJudge, WhatNoEngineCanConfirmIsShrunkUntilOneCan) {
  const Model product = generators::generate("product", 150, 1);
  const Simulator tool;
  const Report report =
      run_campaign({.tool = tool,
                    .judge = by_language,
                    .replay = {write_and_read(product, {Format::aut}),
                               write_and_read(choosing_early(product), {Format::aut})},
                    .cases = 1});
  EXPECT_EQ(report.outcomes, (Tally{{Fault::unknown, 1}}));
  EXPECT_EQ(report.counterexamples.at(0).trial.finding.fault, Fault::wrong_verdict);
  EXPECT_LE(size_of(report.counterexamples.at(0).trial).states, 10U);
}

TEST(LanguageJudge, UnderAnyTwoConditionsItAgreesWithTheDefinition) {
  int holding = 0;
  int changed = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Kind kind =
        std::array{Kind::state_general, Kind::transition_general, Kind::mixed_general}[seed % 3];
    const Model first = generators::generate("random-buchi", 3, seed, kind);
    const Model second = generators::generate("random-buchi", 2, seed + 1000, kind);
    changed += without_fin(first) == first ? 0 : 1;
    ASSERT_FALSE(meaning::word_outside(without_fin(first), first)) << seed;
    const bool holds = !meaning::word_outside(first, second);
    ASSERT_EQ(compare_words(by_language, first, second, false).holds, holds) << seed;
    holding += holds ? 1 : 0;
  }
  EXPECT_GT(changed, 300);
  EXPECT_GT(holding, 100);
  EXPECT_LT(holding, 500);
}

TEST(LanguageJudge, ManyPairsOfACampaignAreIncludedWithoutASimulation) {
  const Schedule schedule = schedule_for({}, Format::mata, AnswerKind::verdict, by_language);
  int included = 0;
  int simulated = 0;
  for (std::uint64_t index = 0; index < 800; ++index) {
    const std::vector<Model> pair = schedule.case_at(index).models;
    included += compare_languages(pair[0], pair[1]).holds ? 1 : 0;
    simulated += compare(pair[0], pair[1]).holds ? 1 : 0;
  }
  EXPECT_GT(included - simulated, 80);
  EXPECT_GT(800 - included, 120);
}

TEST_F(Crosscheck, SimrelPassesByLanguageInEveryKindOfWord) {
  for (const auto& [format, options] :
       std::vector<std::pair<std::string, std::string>>{{"aut", ""},
                                                        {"aut", "--relation=weak"},
                                                        {"json", ""},
                                                        {"mata", ""},
                                                        {"ba", ""},
                                                        {"ba", "--finite"},
                                                        {"hoa", ""}}) {
    Arguments more{"--language", "--format", format, "--cases", "600", "--shard", "3/20"};
    if (!options.empty()) more.push_back(options);
    expect_pass(simrel_tool("reduce --language {model} -o {out} --lossy " + options),
                more + Arguments{"--answers", "reduced"});
    expect_pass(simrel_tool("compare --language {model} {model2} " + options),
                more + Arguments{"--answers", "verdict", "--without", "conditions"});
  }
}

TEST_F(Crosscheck, SimrelPassesOnTheKripkeStructuresOfHoa) {
  for (const std::string options : {"--relation=strong", "--language"}) {
    const Arguments more{options,   "--format", "hoa",     "--kind", "kripke",
                         "--cases", "1200",     "--shard", "3/20"};
    expect_pass(simrel_tool("reduce {model} -o {out} " + options),
                more + Arguments{"--answers", "reduced"});
    expect_pass(simrel_tool("compare {model} {model2} " + options),
                more + Arguments{"--answers", "verdict"});
  }
}

TEST_F(Crosscheck, AReductionForFiniteWordsIsCaughtOnInfiniteOnes) {
  const json found = finding(simrel_tool("reduce --language --finite {model} -o {out} --lossy"),
                             {"--language", "--format", "ba", "--answers", "reduced"});
  EXPECT_EQ(found["fault"], "not-equivalent");
  EXPECT_EQ(found["confirmed_by"], "definition");
  EXPECT_FALSE(found["cycle"].empty());
  EXPECT_LE(found["states"], 4);
  EXPECT_THAT(testing::run({out("replay.sh")}).out, HasSubstr("1 not-equivalent"));
  const auto judged = [&](const std::string& answer) {
    return testing::run_oracle({"judge", out("counterexample.ba"), out(answer), "--language"});
  };
  EXPECT_EQ(judged("actual.ba").exit_code, 1);
  EXPECT_EQ(judged("expected.ba").out, "right\n");
}

TEST_F(Crosscheck, JudgeTakesAVerdictOnTwoModels) {
  const Arguments both{"judge", folder_.write("a.ba", to_text(often_a(), Format::ba)),
                       folder_.write("b.ba", to_text(finally_a(), Format::ba))};
  const auto judged = [&](const Arguments& more) { return testing::run_oracle(both + more); };
  EXPECT_EQ(judged({"false", "--language"}).out, "right\n");
  EXPECT_EQ(judged({folder_.write("said.txt", "False\n"), "--relation", "fair"}).out, "right\n");
  const Outcome wrong = judged({"true", "--language", "--json"});
  EXPECT_EQ(wrong.exit_code, 1);
  EXPECT_EQ(json::parse(wrong.out)["word"], json::array());
  EXPECT_THAT(json::parse(wrong.out)["cycle"], ::testing::UnorderedElementsAre("a", "b"));
  for (const Arguments& mistake : {Arguments{"maybe"},
                                   {"true", "--finite"},
                                   {"true", "--reversed"},
                                   {"true", "--language", "--engine", "z3"},
                                   {"--equivalence"}}) {
    EXPECT_EQ(judged(mistake).exit_code, 2) << ::testing::PrintToString(mistake);
  }
}

}  // namespace
}  // namespace simrel::oracle
