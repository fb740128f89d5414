// Judging, editing and shrinking the Kripke structures and games of HOA.
#include <gmock/gmock.h>

#include <algorithm>
#include <map>

#include "crosscheck/campaign.hpp"
#include "crosscheck/padding.hpp"
#include "crosscheck/shrink.hpp"
#include "editing/edits.hpp"
#include "editing/renaming.hpp"
#include "simrel/reduce.hpp"

namespace simrel::oracle {
namespace {

using ::testing::ElementsAre;
using ::testing::Optional;

const Judge on_words{.language = true};

Model system_of(const std::string& headers, const std::string& body) {
  return parse_model("HOA: v1 Start: 0 Acceptance: 0 t " + headers + " --BODY-- " + body +
                     " --END--");
}

Model over_p(const std::string& body) { return system_of(R"(AP: 1 "p")", body); }

Fault fault_in_reduction(const Model& model, const Model& answer, const Judge& judge = {}) {
  return judge_answer(judge, {&model, 1}, Reduced{answer, Format::hoa}).fault;
}

TEST(KripkeJudge, APropositionThatAFileDoesNotDeclareIsFree) {
  const std::vector models{system_of("AP: 0", "State: [t] 0 0"), over_p("State: [!0] 0 0")};
  for (const Judge& judge : {Judge{}, on_words}) {
    EXPECT_EQ(judge_answer(judge, models, Verdict{false}).fault, Fault::none);
    const Finding finding = judge_answer(judge, models, Verdict{true});
    EXPECT_EQ(finding.fault, Fault::wrong_verdict);
    EXPECT_EQ(finding.confirmed_by, "definition");
    EXPECT_EQ(fault_in_reduction(models[1], models[0], judge), Fault::not_equivalent);
  }
}

TEST(KripkeJudge, AStateWithoutSuccessorsHasNoWord) {
  const std::vector models{over_p("State: [0] 0"), over_p("State: [!0] 0")};
  EXPECT_EQ(judge_answer(on_words, models, Verdict{true}).fault, Fault::none);
  EXPECT_EQ(judge_answer(on_words, models, Verdict{false}).fault, Fault::wrong_verdict);
  EXPECT_EQ(judge_answer({.language = true, .finite = true}, models, Verdict{true}).fault,
            Fault::none);
  EXPECT_EQ(fault_in_reduction(models[0], system_of("AP: 0", "State: 0"), on_words), Fault::none);
}

TEST(KripkeJudge, StutteringDoesNotCountWhereTheUnnamedStepIsHidden) {
  const Model slow = over_p("State: [0] 0 1 State: [0] 1 2 State: [!0] 2 2");
  const Model quick = over_p("State: [0] 0 1 State: [!0] 1 1");
  const Judge weak{.options = {.relation = Relation::weak, .internal_actions = {""}},
                   .language = true};
  EXPECT_EQ(fault_in_reduction(slow, quick, weak), Fault::none);
  EXPECT_EQ(fault_in_reduction(slow, quick, on_words), Fault::not_equivalent);
}

TEST(KripkeJudge, AnAnswerThatMovesItsLabelsToTheEdgesMayBeSmallerThanOurs) {
  const Model model = over_p("State: [0] 0 1 2 State: [0] 1 State: [!0] 2 3 State: [!0] 3");
  const Model fork = over_p("State: [0] 0 1 2 State: [0] 1 State: [!0] 2");
  ASSERT_EQ(reduce(fork).model.state_count(), 3U);
  EXPECT_EQ(fault_in_reduction(fork, over_p("State: 0 [0] 1 State: 1")), Fault::none);
  EXPECT_EQ(fault_in_reduction(model, over_p("State: 0 [0] 1 State: 1")), Fault::not_equivalent);
}

Model game() {
  return edited(system_of(R"(AP: 3 "u" "v" "w")",
                          "State: [0&!1&!2] 0 1 State: [0&!1&!2] 1 2 State: [0&!1&!2] 2 0"),
                [](ModelParts& parts) {
                  parts.players = {false, true, false};
                  parts.controllable = {{"v"}};
                  parts.headers = {R"(name: "ring")"};
                });
}

TEST(KripkeJudge, AnAnswerThatMergesThePlayersMayBeSmallerThanOurs) {
  ASSERT_GT(reduce(game()).model.state_count(), 1U);
  EXPECT_EQ(fault_in_reduction(game(), system_of(R"(AP: 3 "u" "v" "w")", "State: [0&!1&!2] 0 0")),
            Fault::none);
}

TEST(KripkeEdits, EachStateKeepsItsPlayer) {
  EXPECT_THAT(without_states(game(), 0, 1).parts().players, ElementsAre(true, false));
  const Model more = edited(game(), [](ModelParts& parts) { add_state(parts, State{1}); });
  EXPECT_THAT(more.parts().players, ElementsAre(false, true, false, true));
}

TEST(KripkeEdits, AnAtomIsRenamedWhereverItIsDeclared) {
  const ModelParts parts =
      renamed(game(), Role::atom, {{"u", "a"}, {"v", "b"}, {"w", "a"}}).parts();
  EXPECT_THAT(parts.state_propositions, Optional(ElementsAre("a", "b")));
  EXPECT_THAT(parts.controllable, Optional(ElementsAre("b")));
}

TEST(KripkeEdits, PaddingDeclaresItsAtoms) {
  EXPECT_THAT(padded(game(), AnswerKind::pairs, false).parts().state_propositions,
              Optional(ElementsAre("u", "v", "w", "x", "y", "z")));
}

TEST(KripkeEdits, ShrinkingKeepsOnlyTheDeclarationsThatAFailureNeeds) {
  const auto has_one_that_is_never_true = [](const std::vector<Model>& models) {
    const auto& declared = models[0].parts().state_propositions;
    return declared && declared->size() > models[0].atoms(State{0}).size();
  };
  const ModelParts parts = shrink({game()}, has_one_that_is_never_true)[0].parts();
  EXPECT_THAT(parts.state_propositions, Optional(ElementsAre("p0")));
  EXPECT_TRUE(parts.players.empty() && !parts.controllable && parts.headers.empty());
}

Schedule kripke_schedule(AnswerKind answers) {
  return schedule_for({.kinds = {generators::Kind::kripke}, .max_states = 8}, Format::hoa, answers,
                      on_words);
}

TEST(KripkeCampaign, PairsHaveOtherPropositionsPermutedOnesAndLabelsOnEdges) {
  const Schedule schedule = kripke_schedule(AnswerKind::verdict);
  std::map<std::string, int> counts;
  for (std::uint64_t index = 0; index < 1000; ++index) {
    const std::vector<Model> pair = schedule.case_at(index).models;
    const auto first = write_and_read(pair[0], {Format::hoa}).model.parts().state_propositions;
    const auto second = write_and_read(pair[1], {Format::hoa}).model.parts().state_propositions;
    if (first == second) continue;
    ++counts[!first || !second                              ? "on edges"
             : std::ranges::is_permutation(*first, *second) ? "permuted"
                                                            : "other"];
  }
  for (const char* const sort : {"on edges", "permuted", "other"})
    EXPECT_GT(counts[sort], 5) << sort;
}

/// Leaves out the propositions that are never true.
class Forgetful final : public Tool {
 public:
  Forgetful() : Tool(Format::hoa, AnswerKind::reduced) {}
  [[nodiscard]] Reply run(const std::vector<ModelFile>& files,
                          const std::stop_token& /*stop*/) const override {
    const auto forget = [](ModelParts& parts) { parts.state_propositions.reset(); };
    return {.answer = to_text(edited(files[0].model, forget), format, /*allow_loss=*/true)};
  }
};

TEST(KripkeCampaign, AToolThatDropsAPropositionIsCaught) {
  const Forgetful tool;
  const Report report =
      run_campaign({.tool = tool, .judge = on_words, .schedule = kripke_schedule(tool.answers)});
  const Trial& trial = report.counterexamples.at(0).trial;
  EXPECT_EQ(trial.finding.fault, Fault::not_equivalent);
  EXPECT_EQ(trial.files[0].model.state_count(), 1U);
  EXPECT_THAT(trial.files[0].model.parts().state_propositions, Optional(ElementsAre("p0")));
}

}  // namespace
}  // namespace simrel::oracle
