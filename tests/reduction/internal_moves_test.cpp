// The relations that pass over internal moves, and the bisimulations.
#include <gmock/gmock.h>

#include "simrel/certificate.hpp"
#include "simrel/compare.hpp"
#include "simrel/generators.hpp"
#include "simrel/reduce.hpp"
#include "simrel/transform.hpp"
#include "sketch.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

bool is_below_under(const Model& model, std::uint32_t s, std::uint32_t t, Relation relation) {
  return simulation_preorder(model, {relation}).simulates(State{s}, State{t});
}

Formula formula(const Model& model, std::uint32_t s, std::uint32_t t, Relation relation) {
  return explain(model, State{s}, State{t}, {relation}).refutation.value().formula;
}

// 0 is a + b + tau.a, and 1 is b + tau.a: it must give up b on its way to a.
const char* const third_tau_law = "0a3 0b3 0tau2 1b3 1tau2 2a3";

TEST(Branching, TheWayToAnAnswerMustSimulateTheStateThatMoved) {
  const Model model = sketch(third_tau_law);
  EXPECT_TRUE(is_below_under(model, 0, 1, Relation::weak));
  EXPECT_FALSE(is_below_under(model, 0, 1, Relation::branching));
  EXPECT_TRUE(is_below_under(model, 1, 0, Relation::branching));
  const Formula why = formula(model, 0, 1, Relation::branching);
  EXPECT_EQ(to_text(why), "until(until(true, <b>true), <a>true)");
  EXPECT_EQ(to_mcf(why),
            "(mu X2 . ((mu X1 . (true && (<tau>X1 || <b>true))) && (<tau>X2 || <a>true)))\n");
}

TEST(Branching, OnAKripkeStructureItIgnoresStutteringButNoChangeOfAtoms) {
  const Model model =
      json_model(R"("states": 6, "labels": [["p"], ["p"], ["p"], ["p"], ["r"], ["q"]],
      "initial": [1], "transitions": [[0, 5], [1, 2], [2, 2], [2, 5], [3, 4], [4, 5]])");
  EXPECT_TRUE(is_below_under(model, 0, 1, Relation::branching));
  EXPECT_TRUE(is_below_under(model, 1, 0, Relation::branching_bisimulation));
  EXPECT_FALSE(is_below_under(model, 0, 3, Relation::branching));
  EXPECT_EQ(moves_of(reduce(model, {Relation::branching}).model), "01");
}

TEST(Coupled, TheUpperStateMustBeAbleToGiveUpWhatItHasMore) {
  const Model model = sketch("0a3 1a3 1b3 2b3 2tau0");
  EXPECT_TRUE(is_below_under(model, 0, 1, Relation::weak));
  EXPECT_TRUE(is_below_under(model, 0, 2, Relation::coupled));
  EXPECT_EQ(to_text(formula(model, 0, 1, Relation::coupled)), "<<tau>>!<<b>>true");
  EXPECT_THROW((void)explain(model, State{0}, State{2}, {Relation::coupled}, {.witness = true}),
               UsageError);
}

TEST(Coupled, AGradualChoiceIsAsGoodAsOneAtOnceThoughNotBisimilar) {
  const Model model = sketch("0tau3 0tau4 0tau5 1tau3 1tau2 2tau4 2tau5 3a6 4b6 5c6");
  EXPECT_TRUE(is_below_under(model, 0, 1, Relation::coupled));
  EXPECT_TRUE(is_below_under(model, 1, 0, Relation::coupled));
  EXPECT_FALSE(is_below_under(model, 0, 1, Relation::branching_bisimulation));
}

TEST(Bisimulation, StatesThatSimulateEachOtherNeedNotBeBisimilar) {
  const Model model = sketch("0a2 1a2 1a3 2b3");
  EXPECT_TRUE(is_below_under(model, 1, 0, Relation::strong));
  EXPECT_EQ(to_text(formula(model, 1, 0, Relation::bisimulation)), "<a>!<b>true");
  EXPECT_EQ(moves_of(reduce(sketch("0a1 0a2 1b3 2b4 5a0"), {Relation::bisimulation}).model),
            "0a1 1b2");
}

TEST(Bisimulation, AMarkedMoveAnswersAnUnmarkedOne) {
  const Model model = sketch("0a3* 1a3* 1a3 2a3", {.acceptance = Acceptance::buchi});
  EXPECT_TRUE(is_below_under(model, 0, 1, Relation::bisimulation));
  EXPECT_FALSE(is_below_under(model, 2, 1, Relation::bisimulation));
}

TEST(Bisimulation, ASharedSubformulaUnderANegationStaysMonotoneForMcrl2) {
  using Kind = Formula::Kind;
  const Formula shared{{{Kind::diamond, "c"},
                        {Kind::diamond, "b", {0}},
                        {Kind::negation, "", {1}},
                        {Kind::diamond, "d", {2}},
                        {Kind::diamond, "a", {1, 3}}}};
  EXPECT_EQ(to_text(shared), "let F1 = <b><c>true\n<a>(F1 && <d>!F1)");
  EXPECT_EQ(to_mcf(shared),
            "mu F(part: Int = 2) .\n"
            "  (val(part == -1) && !(<b><c>true)) ||\n"
            "  (val(part == 1) && <b><c>true) ||\n"
            "  (val(part == 2) && <a>(F(1) && <d>!!F(-1)))\n");
}

TEST(InternalMoves, MarksWithoutAMeaningOnPathsAreAUsageError) {
  const Model marked = sketch("0tau1 1a0*", {.acceptance = Acceptance::buchi});
  const Model general = Model({.state_count = 1,
                               .actions = {"tau"},
                               .transitions = {{}},
                               .acceptance = Acceptance::general,
                               .acceptance_sets = 1,
                               .condition = {AcceptanceCondition::Kind::fin},
                               .state_marks = {Marks::of(0)}});
  EXPECT_NO_THROW((void)solve(marked, {Relation::weak}));
  EXPECT_THROW((void)solve(general, {Relation::weak}), UsageError);
  for (const Relation relation :
       {Relation::branching, Relation::coupled, Relation::branching_bisimulation}) {
    EXPECT_THROW((void)solve(marked, {relation}), UsageError);
    EXPECT_THROW((void)solve(general, {relation}), UsageError);
    EXPECT_NO_THROW((void)solve(sketch("0b1 1a0*", {.acceptance = Acceptance::buchi}), {relation}));
  }
}

TEST(InternalMoves, OnlySomeRelationsHaveACertificateOrADerivedModel) {
  const Model model = sketch(third_tau_law);
  EXPECT_EQ(certify(model, {Relation::ready}).certificate.version(), 1);
  EXPECT_EQ(certify(model, {Relation::weak}).certificate.version(), 2);
  EXPECT_EQ(certify(model, {Relation::branching}).certificate.version(), 2);
  EXPECT_THROW((void)strong_problem(model, {Relation::branching}), UsageError);
  for (const Relation relation :
       {Relation::coupled, Relation::bisimulation, Relation::branching_bisimulation}) {
    EXPECT_EQ(certify(model, {relation}).certificate.version(), 3);
  }
  for (const Relation relation : {Relation::delayed, Relation::fair}) {
    EXPECT_THROW((void)certify(model, {relation}), UsageError);
  }
}

TEST(InternalMoves, AWeakReductionKeepsTheInternalLoopOfAnAcceptingStateBesideMarkedMoves) {
  const Model model =
      sketch("0tau0 0a0*",
             {.initial = states(0), .acceptance = Acceptance::buchi, .accepting = states(0)});
  for (const Model& result :
       {reduce(model, {Relation::weak}).model, quotient(model, {Relation::weak}).model}) {
    EXPECT_EQ(moves_of(result), "0a0* 0tau0*");
    EXPECT_TRUE(compare(model, result, {Relation::weak}).holds);
  }
}

TEST(InternalMoves, AWeakReductionWithTooManyWeakMovesKeepsInternalOnesAndStillTheFewestStates) {
  int bypassed = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Model model =
        hide(generators::generate(seed % 2 == 0 ? "tau-twins" : "grown", 12, seed), {"a"});
    ModelParts parts{.state_count = model.state_count(),
                     .actions = model.parts().actions,
                     .transitions = model.parts().transitions,
                     .initial = seed % 5 == 0 ? states() : model.parts().initial};
    const Model system(std::move(parts));
    const Model compact = reduce(system, {.relation = Relation::weak, .max_weak_moves = 0}).model;
    ASSERT_EQ(compact.state_count(), reduce(system, {Relation::weak}).model.state_count()) << seed;
    ASSERT_TRUE(compare(system, compact, {Relation::weak}).holds &&
                compare(compact, system, {Relation::weak}).holds)
        << seed;
    bypassed +=
        compact.state_count() < reduce(system, {Relation::coupled}).model.state_count() ? 1 : 0;
  }
  EXPECT_GT(bypassed, 100);
}

TEST(InternalMoves, AWeakReductionOfALongChainStaysLinear) {
  constexpr std::uint32_t length = 3000;
  ModelBuilder builder(length);
  for (std::uint32_t state = 0; state < length; ++state) {
    builder.add_transition(State{state}, std::to_string(state), State{state});
    if (state > 0) builder.add_transition(State{state - 1}, "tau", State{state});
  }
  const Reduction result = reduce(builder.add_initial(State{0}).build(), {Relation::weak});
  EXPECT_EQ(result.model.state_count(), length);
  EXPECT_EQ(result.model.transitions().size(), 2 * length - 1);
  EXPECT_THAT(result.notes,
              ::testing::ElementsAre(::testing::HasSubstr("Internal moves were kept")));
}

TEST(InternalMoves, TheTargetsOfMarkedMovesAreAnInitialBlockAsUnderStrongSimulation) {
  const Model model = sketch("0tau1 1a0*", {.acceptance = Acceptance::buchi});
  EXPECT_EQ(solve(model, {Relation::strong}).statistics.initial_blocks, 2);
  EXPECT_EQ(solve(model, {Relation::weak}).statistics.initial_blocks, 2);
}

TEST(InternalMoves, EpsilonStaysEpsilonInAReduction) {
  const TempFolder folder;
  const std::string input = folder.write(
      "in.mata", "@NFA-explicit\n%Epsilon e\n%Initial q0\n%Final q1\nq0 e q1\nq0 a q0\nq1 b q1\n");
  for (const char* const kind : {"--json", "--quotient"}) {
    const Outcome outcome = run_simrel(
        {"reduce", input, "--relation", "weak", "--tau", "()", kind, "-o", folder / "out.mata"});
    ASSERT_EQ(outcome.exit_code, 0) << outcome;
    const Model written = read_model(folder / "out.mata");
    EXPECT_THAT(moves_of(written), ::testing::HasSubstr("q0()q1"));
    EXPECT_FALSE(written.find_action("tau"));
  }
}

// Work is counted in steps, transitions and intervals, and is the same on every machine.
TEST(InternalMoves, TenTimesTheSizeCostsAtMostTwentyTimesTheWork) {
  for (const char* const family : {"tau-chain", "tau-ring", "hidden-product"}) {
    const Model small = generators::generate(family, 3'000, 1);
    const Model large = generators::generate(family, 30'000, 1);
    const auto size = [](const Model& model) {
      return static_cast<double>(model.state_count() + model.transitions().size());
    };
    for (const Relation relation : {Relation::weak, Relation::branching, Relation::coupled,
                                    Relation::bisimulation, Relation::branching_bisimulation}) {
      const auto work_by_size = [&](const Model& model) {
        return static_cast<double>(solve(model, {relation}).statistics.work) / size(model);
      };
      EXPECT_LE(work_by_size(large), 2 * work_by_size(small))
          << family << " " << relation_name(relation);
    }
  }
}

TEST(InternalMoves, EveryRelationCanBeCancelled) {
  std::stop_source source;
  source.request_stop();
  for (const Relation relation : {Relation::weak, Relation::branching, Relation::coupled,
                                  Relation::bisimulation, Relation::branching_bisimulation}) {
    EXPECT_THROW((void)solve(sketch(third_tau_law),
                             {.relation = relation, .monitor = {{}, source.get_token()}}),
                 Cancelled);
  }
}

TEST(Relations, EachHasOneName) {
  EXPECT_EQ(relation_name(Relation::branching_bisimulation), "branching-bisimulation");
  for (const Relation relation :
       {Relation::strong, Relation::ready, Relation::backward, Relation::weak, Relation::branching,
        Relation::coupled, Relation::bisimulation}) {
    EXPECT_EQ(find_relation(relation_name(relation)), relation);
  }
  EXPECT_FALSE(find_relation("trace"));
}

}  // namespace
}  // namespace simrel::testing
