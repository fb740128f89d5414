// Whole runs of the engine: answers, derivations, work and control.
#include <gtest/gtest.h>

#include <cmath>

#include "engine/engine.hpp"
#include "simrel/generators.hpp"
#include "simrel/io.hpp"
#include "simrel/reference/definitions.hpp"
#include "support/files.hpp"

namespace simrel::engine {
namespace {

TEST(Engine, InExample32OnlyState1SimulatesAnotherState) {
  const Model model = parse_model(R"({"states": ["1", "2", "3", "4"],
      "labels": [["p"], ["p"], ["p"], ["q"]],
      "transitions": [["1", "1"], ["1", "3"], ["2", "3"], ["3", "4"], ["4", "4"]]})");
  EXPECT_EQ(to_text(simulation_preorder(model), model, PreorderFormat::pairs),
            "1 1\n2 1\n2 2\n3 3\n4 4\n");
}

TEST(Engine, ADeadlockDoesNotSimulateALoop) {
  const Preorder preorder =
      simulation_preorder(ModelBuilder(2).add_transition(State{0}, State{0}).build());
  EXPECT_TRUE(preorder.simulates(State{1}, State{0}));
  EXPECT_FALSE(preorder.simulates(State{0}, State{1}));
}

TEST(Engine, AModelWithoutStatesHasNoClasses) {
  EXPECT_EQ(simulation_preorder(Model()).class_count(), 0);
}

TEST(Engine, AnInitialPreorderOnOtherStatesIsTheCallersMistake) {
  EXPECT_THROW((void)run(ModelBuilder(1).build(), Preorder()), UsageError);
}

// What each node of a derivation denotes, by the definition of its kind.
std::vector<std::vector<bool>> evaluate(const Derivation& derivation, const Model& model) {
  using Kind = DerivationNode::Kind;
  std::vector<std::vector<bool>> sets;
  for (const DerivationNode& node : derivation.nodes) {
    std::vector<bool> set(model.state_count(), node.kind == Kind::everything);
    for (std::uint32_t t = 0; t < model.state_count(); ++t) {
      if (node.kind == Kind::initial_row) {
        set[t] = model.label(node.state) == model.label(State{t}) &&
                 (!model.is_accepting(node.state) || model.is_accepting(State{t}));
      } else if (node.kind == Kind::conjunction) {
        set[t] = sets.at(to_index(node.left))[t] && sets.at(to_index(node.right))[t];
      }
    }
    for (const Transition& move : model.transitions()) {
      if (node.kind == Kind::diamond && move.action == node.action &&
          sets.at(to_index(node.left))[to_index(move.to)]) {
        set[to_index(move.from)] = true;
      }
    }
    sets.push_back(set);
  }
  return sets;
}

void expect_right_answer_and_derivation(const Model& model, const Tuning& tuning) {
  const Outcome outcome =
      run(model, {}, {}, {.record_derivation = true, .check_invariants = true, .tuning = tuning});
  const Preorder expected = reference::definitions::strong(model);
  ASSERT_TRUE(outcome.solution.preorder == expected);
  const std::vector<std::vector<bool>> sets = evaluate(outcome.derivation, model);
  for (std::uint32_t s = 0; s < model.state_count(); ++s) {
    for (std::uint32_t t = 0; t < model.state_count(); ++t) {
      ASSERT_EQ(sets[to_index(outcome.derivation.row_of[s])][t],
                expected.simulates(State{s}, State{t}));
    }
  }
}

// With more than 64 actions, two sets of enabled actions can have one mask: here, those of the
// states 70 and 71, which both enable the rarest action of each.
TEST(Engine, ActionsThatShareAMaskBitStayApart) {
  ModelBuilder builder(73);
  const auto enable = [&](std::uint32_t state, std::uint32_t action) {
    builder.add_transition(State{state}, "a" + std::to_string(action), State{72});
  };
  for (std::uint32_t state = 0; state < 70; ++state) enable(state, state);
  for (std::uint32_t state = 2; state < 10; ++state) enable(state, 0);
  for (std::uint32_t state = 10; state < 20; ++state) enable(state, 64);
  for (const std::uint32_t action : {0, 1}) enable(70, action);
  for (const std::uint32_t action : {64, 1}) enable(71, action);
  expect_right_answer_and_derivation(builder.build(), {.small_row = 0});
}

// A split by an action that had dropped out of a block's steps would put a class behind one that
// simulates it.
TEST(Engine, TheEntryIndexDoesNotBringBackAnActionOfSettledStates) {
  const Model model = parse_model(R"({"states": 8, "transitions": [
      [6, "b", 5], [3, "b", 7], [1, "c", 2], [0, "a", 2],
      [7, "b", 5], [0, "c", 1], [6, "a", 6], [0, "b", 6]]})");
  expect_right_answer_and_derivation(model,
                                     {.side = Side::lost, .large_block = 1, .index_price = 0});
}

TEST(Engine, TheDerivationDenotesTheRowsOfTheRightAnswerInEveryFamily) {
  for (const generators::Family& family : generators::families()) {
    for (std::uint32_t seed = 0; seed < 30; ++seed) {
      SCOPED_TRACE(std::string(family.name) + " " + std::to_string(seed));
      const Model model = generators::generate(family.name, 10 + seed, seed,
                                               static_cast<generators::Kind>(seed % 4));
      const Tuning tuning{.side = static_cast<Side>(seed % 3),
                          .leaf_intervals = 1 + seed % 2,
                          .long_search = seed / 3 % 3,
                          .large_block = 1 + seed % 5,
                          .index_price = seed / 2 % 2,
                          .small_row = seed % 7};
      ASSERT_NO_FATAL_FAILURE(expect_right_answer_and_derivation(model, tuning));
    }
  }
}

TEST(Engine, ARunWithoutADerivationRecordsNothing) {
  EXPECT_TRUE(run(generators::generate("ring", 10, 0), {}).derivation.nodes.empty());
}

TEST(Engine, ALongRunReportsItsProgress) {
  std::vector<Progress> reports;
  const Monitor monitor{.on_progress = [&](const Progress& now) { reports.push_back(now); }};
  (void)run(generators::generate("chain", 50'000, 0), {}, monitor);
  ASSERT_GT(reports.size(), 3);
  EXPECT_LT(reports[1].blocks, reports[2].blocks);
  EXPECT_EQ(reports.back().blocks, 50'000);
  EXPECT_EQ(reports.back().pending_blocks, 0);
}

TEST(Engine, ARunStopsAtTheReportAfterWhichItWasCancelled) {
  std::stop_source source;
  int reports = 0;
  const Monitor monitor{.on_progress =
                            [&](const Progress&) {
                              if (++reports == 2) source.request_stop();
                            },
                        .stop = source.get_token()};
  EXPECT_THROW((void)run(generators::generate("chain", 50'000, 0), {}, monitor), Cancelled);
  EXPECT_EQ(reports, 2);
}

double size_of(const Model& model) {
  return static_cast<double>(model.state_count() + model.transitions().size());
}

double work_on(const Model& model, const Tuning& tuning = {}) {
  return static_cast<double>(run(model, {}, {}, {.tuning = tuning}).solution.statistics.work);
}

TEST(Work, StaysWithinClassesTimesSizeTimesALogarithmInEveryFamily) {
  for (const generators::Family& family : generators::families()) {
    for (const std::uint32_t size : {30, 100, 300, 1000}) {
      const Model model = generators::generate(family.name, std::min(size, family.max_size), 1,
                                               generators::Kind::lts_with_atoms);
      const Solution solution = solve(model);
      EXPECT_LE(static_cast<double>(solution.statistics.work),
                solution.preorder.class_count() * size_of(model) * std::log2(model.state_count()))
          << family.name << " of size " << size;
    }
  }
}

// The block of a chain is scanned in each step once it is too small for an entry index.
constexpr double end_of_a_chain = 1.0 * Tuning{}.large_block * Tuning{}.large_block;

TEST(Work, IsLinearOnRingsAndChains) {
  for (const char* family : {"ring", "chain", "chain-actions"}) {
    for (const std::uint32_t size : {1000, 10'000, 100'000}) {
      const Model model = generators::generate(family, size, 0);
      EXPECT_LE(work_on(model), 16 * size_of(model) + end_of_a_chain)
          << family << " of size " << size;
    }
  }
}

TEST(Work, WouldBeQuadraticOnAChainWithoutTheEntryIndex) {
  const Model model = generators::generate("chain", 2000, 0);
  EXPECT_GT(work_on(model, {.large_block = max_model_size}), 2000.0 * 2000 / 2);
}

// A chain, and a hub with a move to each of its states, listed in the order in which they leave the
// row of the chain's block.
Model chain_with_hub(std::uint32_t length) {
  ModelBuilder builder(length + 1);
  for (std::uint32_t state = 0; state < length; ++state) {
    if (state > 0) builder.add_transition(State{state}, "a", State{state - 1});
    builder.add_transition(State{length}, "b", State{state});
  }
  // A second hub keeps the first from being settled.
  builder.add_transition(builder.add_state(), "b", State{length - 1});
  return builder.build();
}

TEST(Work, IsLinearAtHighOutDegree) {
  for (const std::uint32_t length : {1000, 10'000, 100'000}) {
    const Model model = chain_with_hub(length);
    EXPECT_LE(work_on(model), 24 * size_of(model) + end_of_a_chain) << length;
  }
}

TEST(Work, WouldBeQuadraticAtHighOutDegreeIfSearchesForgotTheirPlace) {
  EXPECT_GT(work_on(chain_with_hub(2000), {.long_search = max_model_size}), 2000.0 * 2000 / 4);
}

TEST(Work, IsAtMostTwentyScansOfATransitionOnEachVltsModel) {
  if (!testing::corpus_file("expected.tsv")) GTEST_SKIP() << "no corpus";
  int models = 0;
  for (const auto& row : testing::corpus_rows()) {
    if (!row.at("file").starts_with("vlts/") || row.at("options") != "-") continue;
    const Model model = read_model(*testing::corpus_file(row.at("file")));
    EXPECT_LE(solve(model).statistics.transitions_scanned, 20 * model.transitions().size())
        << row.at("file");
    ++models;
  }
  EXPECT_EQ(models, 10);
}

}  // namespace
}  // namespace simrel::engine
