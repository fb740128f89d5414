// The references through their public header: Table 1, limits, and a caller's mistakes.
#include <gtest/gtest.h>

#include <set>

#include "differential.hpp"
#include "domains/domain.hpp"
#include "figures/figures2to4.hpp"
#include "notation.hpp"
#include "section7/data_structures.hpp"
#include "simrel/generators.hpp"
#include "simrel/io.hpp"
#include "support/files.hpp"
#include "transformation.hpp"

namespace simrel::reference {
namespace {

struct TableRow {
  const char* model;
  std::size_t states, transitions, initial_blocks, classes;
  bool hhk_finished;
};

class Table1 : public ::testing::TestWithParam<TableRow> {};

TEST_P(Table1, HasTheSizesThatTheReferencesFind) {
  const TableRow row = GetParam();
  const auto file = testing::corpus_file("vlts/" + std::string(row.model) + ".aut");
  if (!file) GTEST_SKIP() << "there is no corpus";
  const auto [K, start] = problem_of(read_model(*file));
  EXPECT_EQ(K.Sigma().size(), row.states);
  EXPECT_EQ(K.arrows().size(), row.transitions);
  EXPECT_EQ(start.blocks().size(), row.initial_blocks);

  ModelBuilder builder(static_cast<std::uint32_t>(row.states));
  for (std::size_t block = 0; block < start.blocks().size(); ++block) {
    for (const State s : start.blocks()[block]) builder.set_atoms(s, {std::to_string(block)});
  }
  for (const auto& [from, to] : K.arrows()) builder.add_transition(from, to);
  const Model transformed = builder.build();
  const Preorder by_sa = preorder(Engine::paper_sa, transformed);
  EXPECT_EQ(by_sa.class_count(), row.classes);
  EXPECT_TRUE(by_sa == simulation_preorder(transformed));
  if (row.hhk_finished) {
    EXPECT_TRUE(by_sa == preorder(Engine::hhk, transformed));
  }
}

// The VLTS models on which the paper's SA finished.
INSTANTIATE_TEST_SUITE_P(Vlts, Table1,
                         ::testing::Values(TableRow{"cwi_1_2", 4339, 4774, 27, 2401, true},
                                           TableRow{"cwi_3_14", 18548, 29104, 3, 123, false},
                                           TableRow{"vasy_0_1", 1513, 2448, 3, 21, true},
                                           TableRow{"vasy_1_4", 5647, 8928, 7, 87, true},
                                           TableRow{"vasy_5_9", 15162, 19352, 32, 409, false},
                                           TableRow{"vasy_8_24", 33290, 48822, 12, 1423, false},
                                           TableRow{"vasy_8_38", 47345, 76848, 82, 963, false}),
                         [](const auto& each) { return std::string(each.param.model); });

TEST(References, TakeAModelAtTheirLimitAndRefuseOneStateMore) {
  for (const Engine engine : all_engines) {
    const std::uint32_t most = limits(engine, Model()).states;
    EXPECT_TRUE(fits(engine, ModelBuilder(most).build())) << name(engine);
    EXPECT_THROW((void)preorder(engine, ModelBuilder(most + 1).build()), LimitError);
  }
  EXPECT_EQ(preorder(Engine::shell, generators::generate("chain", 10, 1)).class_count(), 10U);
}

TEST(References, CountTheTransformationsStatesTowardsTheirLimit) {
  const Model ring = generators::generate("ring", 6, 1);
  EXPECT_EQ(kripke_state_count(ring), 12U);
  EXPECT_FALSE(fits(Engine::shell, ring));
  EXPECT_EQ(kripke_state_count(generators::generate("chain", 6, 1)), 6U);
}

TEST(References, StopWhenAPartitionOutgrowsTheirLimit) {
  const Problem problem = problem_of(generators::generate("chain", 4, 1));
  for (const auto procedure : {BasicSA, RefinedSA, SA}) {
    EXPECT_EQ(procedure(problem.K, problem.start.as_sets(), Loop({}, 4), {}).P.size(), 4U);
    EXPECT_THROW((void)procedure(problem.K, problem.start.as_sets(), Loop({}, 3), {}), LimitError);
  }
  section7::PartitionRelation P(problem.K, problem.start);
  EXPECT_THROW(section7::SA(P, Loop({}, 3)), LimitError);
  EXPECT_THROW((void)preorder(Engine::sa, generators::generate("chain-actions", 300, 1)),
               LimitError);
}

TEST(References, AllButTheShellCanBeToldToIgnoreTheirLimits) {
  const Settings unlimited{.ignore_limits = true};
  EXPECT_EQ(preorder(Engine::sa, ModelBuilder(2001).build(), {}, unlimited).class_count(), 1U);
  EXPECT_THROW((void)preorder(Engine::shell, ModelBuilder(11).build(), {}, unlimited), LimitError);
  EXPECT_THROW((void)powerset(problem_of(ModelBuilder(11).build()).K.Sigma()), LimitError);
}

TEST(References, FollowTheCallersChoicesAndRefuseOneOutOfRange) {
  for (const Engine engine : all_engines) {
    if (engine == Engine::shell) continue;  // It has no "there exists".
    const Settings settings{.choose = [](std::size_t count) { return count; }};
    EXPECT_THROW((void)preorder(engine, example_3_2(), {}, settings), UsageError) << name(engine);
  }
}

TEST(References, CanBeStoppedAtAnIteration) {
  for (const Engine engine : all_engines) {
    const Settings settings{.on_iteration = [] { throw Cancelled(); }};
    EXPECT_THROW((void)preorder(engine, example_3_2(), {}, settings), Cancelled) << name(engine);
  }
}

TEST(References, RefuseAnInitialPreorderOnOtherStates) {
  EXPECT_THROW((void)preorder(Engine::hhk, example_3_2(), Preorder()), UsageError);
}

TEST(Invariants, FailOnAStateThatNoRunReaches) {
  const auto [K, start] = problem_of(example_3_2());
  const Simulators labels = start.as_rows(K.Sigma());
  EXPECT_THROW(check_Inv1_Inv2(K, labels, Simulators(K.Sigma())), InternalError);  // Inv₁.
  EXPECT_THROW(check_Inv1_Inv2(K, labels, labels), InternalError);                 // Inv₂.
  EXPECT_THROW(
      check_Inv1_Inv2(K, start.as_sets(), {{set("123"), set("12")}, {set("4"), set("34")}}),
      InternalError);

  section7::PartitionRelation P(K, start);
  section7::Initialize(P);
  EXPECT_NO_THROW(check_invariants(P));
  ++P.block(state('1')).RelCount(state('1'));
  EXPECT_THROW(check_invariants(P), InternalError);
  section7::Initialize(P);
  P.block(state('1')).Remove.clear();
  EXPECT_THROW(check_invariants(P), InternalError);
}

TEST(Differential, RejectsAMissingPairAnExtraPairAndOtherStates) {
  const differential::Expectation expected(example_3_2());
  EXPECT_NO_THROW(expected.check_answer(simulation_preorder(example_3_2())));
  for (const Preorder& wrong : {Preorder::from_relation(4, std::equal_to<>()),
                                Preorder::from_relation(4, std::greater_equal<>()), Preorder()}) {
    EXPECT_THROW(expected.check_answer(wrong), differential::Disagreement);
  }
}

TEST(Differential, TakesEveryTuningOnceInTurn) {
  std::set<std::string> seen;
  for (std::size_t turn = 0; turn < differential::tuning_count; ++turn) {
    seen.insert(differential::describe(differential::tuning(differential::tuning_in_turn(turn))));
  }
  EXPECT_EQ(seen.size(), differential::tuning_count);
}

}  // namespace
}  // namespace simrel::reference
