#include <gmock/gmock.h>

#include "relations/solve.hpp"
#include "simrel/generators.hpp"
#include "simrel/transform.hpp"
#include "sketch.hpp"

namespace simrel::testing {
namespace {

using ::testing::ElementsAre;

bool is_below(const Model& model, std::uint32_t s, std::uint32_t t, const Options& options = {}) {
  return simulation_preorder(model, options).simulates(State{s}, State{t});
}

// 0 -tau-> 1 -tau-> ..., with an action of its own at each state: quadratically many weak moves.
Model internal_staircase(std::uint32_t length, bool is_closed = false) {
  ModelBuilder builder(length + 1);
  for (std::uint32_t state = 0; state < length; ++state) {
    builder.add_transition(State{state}, "tau",
                           State{is_closed ? (state + 1) % length : state + 1});
    builder.add_transition(State{state}, std::to_string(state), State{length});
  }
  return builder.build();
}

TEST(Strong, ThePlainProblemIsTheModelItself) {
  const Model model = sketch("0a1 1tau0");
  const problem::Plain derived = problem::plain({model});
  EXPECT_EQ(&derived.model.parts(), &model.parts());
  EXPECT_TRUE(derived.originals.empty());
  EXPECT_FALSE(derived.initial);
}

TEST(Strong, AnInitialPreorderOfAnotherSizeIsRefused) {
  EXPECT_THROW((void)solve(sketch("0a1"), {.initial = Preorder()}), UsageError);
  EXPECT_THROW((void)extend_to_kripke(sketch("0a1"), Preorder()), UsageError);
}

TEST(Marks, OnlyAMarkedMoveAnswersAMarkedOne) {
  const Model model = sketch("0a2* 1a2", {.acceptance = Acceptance::buchi});
  EXPECT_FALSE(is_below(model, 0, 1));
  EXPECT_TRUE(is_below(model, 1, 0));
  EXPECT_THAT(strong_problem(model, {}).model.parts().actions, ElementsAre("a"));
  EXPECT_FALSE(strong_problem(model, {}).initial);
}

TEST(Marks, AnAcceptingTargetDoesNotStandInForAMark) {
  const Model model = sketch("0a2* 1a3", {.acceptance = Acceptance::buchi, .accepting = states(3)});
  EXPECT_FALSE(is_below(model, 0, 1));
  EXPECT_FALSE(is_below(model, 1, 0));
}

TEST(Marks, ACopyHasTheQualitiesOfItsOriginal) {
  const Model model = sketch(
      "0a1*", {.initial = states(0), .acceptance = Acceptance::buchi, .accepting = states(1)});
  using Kind = problem::Quality::Kind;
  Meter meter;
  const relations::Task task = relations::task_for(model, backward, meter);
  const std::vector<problem::Condition> conditions =
      problem::plain(task.definition->encode(task)).conditions;
  ASSERT_EQ(conditions.size(), 3);
  EXPECT_THAT(conditions[0].holds, ElementsAre(false, true, false));
  EXPECT_EQ(conditions[1].quality, problem::Quality{Kind::initial});
  EXPECT_THAT(conditions[1].holds, ElementsAre(true, false, true));
  EXPECT_EQ(conditions[2].quality, (problem::Quality{Kind::inside_set, 0, true}));
  EXPECT_THAT(conditions[2].holds, ElementsAre(false, false, true));
}

TEST(Ready, AStateThatEnablesMoreIsNotAbove) {
  const Model model = sketch("0a2 1a2 1b2");
  EXPECT_TRUE(is_below(model, 0, 1));
  EXPECT_FALSE(is_below(model, 0, 1, ready));
}

TEST(Ready, AnAtomOfTheInputIsNotTakenForAnEnabledAction) {
  const Model model =
      json_model(R"j("states": 2, "labels": [["enabled(a)"], []], "transitions": [[1, "a", 0]])j");
  EXPECT_FALSE(is_below(model, 0, 1, ready));
}

TEST(Backward, OnlyAnInitialStateIsAboveAnInitialOne) {
  const Model model = sketch("0a1 0a2 0b2");
  EXPECT_TRUE(is_below(model, 1, 2, backward));
  EXPECT_FALSE(is_below(model, 2, 1, backward));
  EXPECT_FALSE(is_below(model, 0, 2, backward));
}

TEST(Backward, AcceptanceCountsOnInfiniteWordsOnly) {
  ModelParts rest{.initial = states(0), .acceptance = Acceptance::buchi, .accepting = states(1)};
  EXPECT_FALSE(is_below(sketch("0a1 0a2", rest), 1, 2, backward));
  rest.acceptance = Acceptance::finite_words;
  EXPECT_TRUE(is_below(sketch("0a1 0a2", rest), 1, 2, backward));
}

TEST(Weak, InternalMovesAreNotObserved) {
  const Model model = sketch("0tau1 1tau1 1a2 3a2");
  EXPECT_EQ(simulation_preorder(model, weak).members(Class{0}).size(), 3);
  EXPECT_FALSE(is_below(model, 0, 3));
}

TEST(Weak, StatesOfAnInternalCycleWithDifferentAtomsStayApart) {
  const Model model = json_model(R"("states": 3, "labels": [["p"], ["q"], ["p"]],
                                    "transitions": [[0, "tau", 1], [1, "tau", 0]])");
  EXPECT_EQ(simulation_preorder(model, weak).class_count(), 3);
  EXPECT_TRUE(is_below(model, 2, 0, weak));
}

TEST(Weak, AnInternalCycleIsCollapsedBeforeWeakMovesAreListed) {
  const Model model = internal_staircase(5000, /*is_closed=*/true);
  std::uint64_t most = 0;
  const auto watch = [&](const Progress& progress) { most = std::max(most, progress.weak_moves); };
  EXPECT_LT(solve(model, {.relation = Relation::weak, .monitor = {watch}}).statistics.work,
            100'000);
  EXPECT_LE(most, 5000);
  EXPECT_EQ(simulation_preorder(model, weak).class_count(), 2);
}

TEST(Weak, AnInternalChainWithoutAtomsIsNotClosedTransitively) {
  const Model chain = hide(generators::generate("chain", 5000, 1), {"a"});
  ASSERT_EQ(chain.transitions().size(), 4999);
  EXPECT_TRUE(strong_problem(chain, weak).model.transitions().empty());
}

TEST(Weak, ListingTheWeakMovesStopsAtItsLimit) {
  const Model model = internal_staircase(100);
  EXPECT_NO_THROW(
      (void)strong_problem(model, {.relation = Relation::weak, .max_weak_moves = 5050}));
  EXPECT_THROW((void)strong_problem(model, {.relation = Relation::weak, .max_weak_moves = 5049}),
               LimitError);
  EXPECT_THROW((void)strong_problem(internal_staircase(100, /*is_closed=*/true),
                                    {.relation = Relation::weak, .max_weak_moves = 5050}),
               LimitError);
}

TEST(Weak, PastTheLimitOnWeakMovesOnlyMarksStopTheRun) {
  const Options limited{.relation = Relation::weak, .max_weak_moves = 1};
  EXPECT_EQ(simulation_preorder(internal_staircase(20), limited).class_pair_count(), 21 * 22 / 2);
  EXPECT_THROW((void)solve(sketch("0tau1 0a2* 1b2", {.acceptance = Acceptance::buchi}), limited),
               LimitError);
}

TEST(Weak, ListingTheWeakMovesReportsProgressAndCanBeCancelled) {
  std::stop_source source;
  std::uint64_t last = 0;
  const auto watch = [&](const Progress& progress) {
    last = progress.weak_moves;
    if (last > 100'000) source.request_stop();
  };
  const Options options{.relation = Relation::weak, .monitor = {watch, source.get_token()}};
  EXPECT_THROW((void)strong_problem(internal_staircase(2000), options), Cancelled);
  EXPECT_LT(last, 200'000);
}

TEST(Hiding, HiddenActionsAreOneActionUnderEveryRelation) {
  const Model model = sketch("0a1 1a0 2b3 3tau2", {});
  for (const Relation relation :
       {Relation::strong, Relation::ready, Relation::backward, Relation::weak}) {
    EXPECT_GT(simulation_preorder(model, {relation}).class_count(), 1);
    EXPECT_EQ(simulation_preorder(model, {relation, {"a", "b"}}).class_count(), 1);
  }
}

TEST(Hiding, ANameCoversItsArgumentsAndItsPartOfAMultiAction) {
  const Model model = sketch("0c(1,2)0 0cc0 0b|c(x|y)0 0c|c(1)0 0d(c)0 0d(1)0 0b0");
  EXPECT_EQ(moves_of(hide(model, {"c", "d(1)", "absent"})),
            "0tau0 0cc0 0b0 0tau0 0d(c)0 0tau0 0b0");
}

TEST(Hiding, AGuardIsNeverInternal) {
  const Model model = sketch("0tau1", {.propositions = {{"tau"}}});
  EXPECT_FALSE(is_below(model, 0, 1, weak));
  EXPECT_THROW((void)hide(sketch("0p1", {.propositions = {{"p"}}}), {"p"}), UsageError);
}

TEST(ToKripke, EveryListedTransitionBecomesAState) {
  const Model kripke = to_kripke(sketch("0a1 0a1 1b0*", {.acceptance = Acceptance::buchi}));
  EXPECT_EQ(moves_of(kripke), "02 21 03 31 14 40");
  EXPECT_THAT(kripke.atoms(State{3}), ElementsAre("a"));
  EXPECT_TRUE(kripke.atoms(State{0}).empty());
  EXPECT_EQ(kripke.parts().accepting, states(4));
}

TEST(ToKripke, NewAtomsAndNamesAvoidTheOldOnes) {
  const Model kripke = to_kripke(json_model(R"("states": ["t0", "t1"], "labels": [["a"], ["step"]],
      "transitions": [["t0", "a", "t1"], ["t0", "a'", "t1"], ["t1", "t0"]])"));
  EXPECT_THAT(kripke.parts().state_names, ElementsAre("t0", "t1", "t0'", "t1'", "t2"));
  EXPECT_EQ(kripke.parts().labels.size(), 5);
}

}  // namespace
}  // namespace simrel::testing
