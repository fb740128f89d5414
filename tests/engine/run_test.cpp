// Whole runs of the engine: answers, derivations, work and control.
#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "simrel/generators.hpp"
#include "simrel/io.hpp"
#include "simrel/reference/definitions.hpp"
#include "simrel/transform.hpp"
#include "solvers/sa/engine.hpp"
#include "support/files.hpp"

namespace simrel::sa {
namespace {

Outcome run_sa(const Model& model, const Settings& settings, const Monitor& monitor = {},
               const std::optional<Preorder>& initial = {}) {
  Meter meter(monitor);
  return run(model, initial, meter, settings);
}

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
  EXPECT_THROW((void)run_sa(ModelBuilder(1).build(), {}, {}, Preorder()), UsageError);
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
      run_sa(model, {.record_derivation = true, .check_invariants = true, .tuning = tuning});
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
  const Model model = builder.build();
  expect_right_answer_and_derivation(model, {.small_row = 0});
  EXPECT_TRUE(simulation_preorder(model, {.relation = Relation::ready}) ==
              reference::definitions::ready(model));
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
                          .small_row = seed % 7,
                          .dear_scan = seed % 4,
                          .cache_after_scans = 1 + seed / 4 % 2,
                          .cache_gain = 0};
      ASSERT_NO_FATAL_FAILURE(expect_right_answer_and_derivation(model, tuning));
    }
  }
}

TEST(Engine, WithTheSameActionsEnabledItGivesReadySimulationInEveryFamily) {
  for (const generators::Family& family : generators::families()) {
    for (std::uint32_t seed = 0; seed < 12; ++seed) {
      const Model model = generators::generate(family.name, 10 + seed, seed,
                                               static_cast<generators::Kind>(seed % 4));
      const Settings settings{.enabled = Enabled::same,
                              .check_invariants = true,
                              .tuning = {.side = static_cast<Side>(seed % 3)}};
      const Solution solution = run_sa(model, settings).solution;
      EXPECT_TRUE(solution.preorder == reference::definitions::ready(model))
          << family.name << " " << seed;
      const Model encoded = strong_problem(model, {.relation = Relation::ready}).model;
      EXPECT_EQ(solution.statistics.initial_blocks, solve(encoded).statistics.initial_blocks);
    }
  }
}

// Each state `copies` times. A move leads to one copy of its target, which its source's copy picks.
Model with_copies(const Model& model, std::uint32_t copies) {
  const auto copy = [&](State state, std::uint32_t number) {
    return State{to_index(state) * copies + number % copies};
  };
  const ModelParts& old = model.parts();
  ModelParts parts{.state_count = old.state_count * copies,
                   .actions = old.actions,
                   .labels = old.labels,
                   .acceptance = old.acceptance};
  for (const Label label : old.state_labels) {
    parts.state_labels.insert(parts.state_labels.end(), copies, label);
  }
  for (std::uint32_t number = 0; number < copies; ++number) {
    for (const State state : old.accepting) parts.accepting.push_back(copy(state, number));
    for (const auto [from, action, to] : old.transitions) {
      parts.transitions.push_back({copy(from, number), action, copy(to, number + to_index(from))});
    }
  }
  return Model(std::move(parts));
}

TEST(Engine, MergingBisimilarStatesChangesNeitherTheAnswerNorWhatTheDerivationDenotes) {
  for (const generators::Family& family : generators::families()) {
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
      SCOPED_TRACE(std::string(family.name) + " " + std::to_string(seed));
      const Model model = with_copies(generators::generate(family.name, 10 + seed, seed,
                                                           static_cast<generators::Kind>(seed % 4)),
                                      4);
      // The search comes before the first step, or in a sparse model after some.
      const Tuning tuning{.merge_from = 0, .merge_to_percent = 100, .merge_after_passes = seed / 4};
      ASSERT_NO_FATAL_FAILURE(expect_right_answer_and_derivation(model, tuning));
      const Settings ready{.enabled = Enabled::same, .tuning = tuning};
      EXPECT_TRUE(run_sa(model, ready).solution.preorder == reference::definitions::ready(model));
    }
  }
}

TEST(Engine, ARunWithoutADerivationRecordsNothing) {
  EXPECT_TRUE(run_sa(generators::generate("ring", 10, 0), {}).derivation.nodes.empty());
}

TEST(Engine, ALongRunReportsItsProgress) {
  std::vector<Progress> reports;
  const Monitor monitor{.on_progress = [&](const Progress& now) { reports.push_back(now); }};
  (void)run_sa(generators::generate("chain", 50'000, 0), {}, monitor);
  std::erase_if(reports, [](const Progress& each) { return each.steps == 0; });  // The set-up's.
  ASSERT_GT(reports.size(), 3);
  EXPECT_LT(reports[0].blocks, reports[1].blocks);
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
  EXPECT_THROW((void)run_sa(generators::generate("chain", 50'000, 0), {}, monitor), Cancelled);
  EXPECT_EQ(reports, 2);
}

// It has no step, so all of its work is the set-up.
TEST(Engine, TheSetUpOfALargeModelCanBeCancelled) {
  ModelParts parts{.state_count = 200'000, .actions = {"a"}};
  for (std::uint32_t state = 0; state < parts.state_count; ++state) {
    parts.transitions.push_back({State{state}, Action{0}, State{state}});
  }
  std::stop_source source;
  std::vector<Progress> reports;
  const Monitor monitor{.on_progress =
                            [&](const Progress& now) {
                              reports.push_back(now);
                              if (reports.size() == 6) source.request_stop();
                            },
                        .stop = source.get_token()};
  EXPECT_THROW((void)run_sa(Model(std::move(parts)), {}, monitor), Cancelled);
  EXPECT_EQ(reports.back().blocks, 0) << "the first partition had been made";
}

double size_of(const Model& model) {
  return static_cast<double>(model.state_count() + model.transitions().size());
}

double work_on(const Model& model, const Tuning& tuning = {}) {
  return static_cast<double>(run_sa(model, {.tuning = tuning}).solution.statistics.work);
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

enum class End : bool { accepts, has_one_more_action };

// A chain whose last state loops and stands out, so that each state simulates those before it. The
// state at each place is that place times `stride`, which must have no factor of the length.
Model rising_chain(std::uint32_t length, End end, std::uint64_t stride = 1) {
  const auto at = [&](std::uint32_t place) {
    return static_cast<State>(std::min(place, length - 1) * stride % length);
  };
  ModelParts parts{.state_count = length, .actions = {"a", "b"}};
  for (std::uint32_t place = 0; place < length; ++place) {
    parts.transitions.push_back({at(place), Action{0}, at(place + 1)});
  }
  if (end == End::accepts) {
    parts.acceptance = Acceptance::buchi;
    parts.accepting = {at(length)};
  } else {
    parts.transitions.push_back({at(length), Action{1}, at(length)});
  }
  return Model(std::move(parts));
}

TEST(Work, IsLinearOnARisingChainHoweverItIsNumbered) {
  for (const End end : {End::accepts, End::has_one_more_action}) {
    for (const std::uint32_t length : {7000, 70'000}) {
      for (const std::uint32_t stride : {1U, 4327U, length - 1}) {
        const Model model = rising_chain(length, end, stride);
        const Solution solution = solve(model);
        EXPECT_EQ(solution.preorder.state_pair_count(), std::uint64_t{length} * (length + 1) / 2);
        EXPECT_LE(static_cast<double>(solution.statistics.work), 80 * size_of(model))
            << length << " by " << stride;
      }
    }
  }
}

// Every row holds most of the states, so each step would go by its lost side.
TEST(Work, IsLinearOnARisingChainThatMostlyAccepts) {
  for (const std::uint32_t length : {4000, 40'000}) {
    ModelParts parts = rising_chain(length, End::accepts).parts();
    for (std::uint32_t state = length / 4; state < length; ++state) {
      parts.accepting.push_back(State{state});
    }
    const Model model(std::move(parts));
    EXPECT_LE(work_on(model), 80 * size_of(model)) << length;
  }
}

// `count` states of one class, which can do everything, above a ring of as many classes.
Model under_a_large_class(std::uint32_t count) {
  ModelBuilder builder(2 * count);
  for (std::uint32_t index = 0; index < count; ++index) {
    builder.add_transition(State{index}, "a", State{(index + 1) % count});
    builder.add_transition(State{index}, "b", State{0});
    const State lower{count + index};
    builder.add_transition(lower, "a", State{count + (index + 1) % count});
    if (index == 0) builder.add_transition(lower, "b", lower);
  }
  return builder.build();
}

TEST(Work, IsLinearBelowALargeClass) {
  for (const std::uint32_t count : {1000, 30'000}) {
    const Model model = under_a_large_class(count);
    EXPECT_LE(work_on(model), 24 * size_of(model) + end_of_a_chain) << count;
  }
}

TEST(Work, WouldBeQuadraticOnBothWithoutTheCache) {
  for (const Model& model : {rising_chain(2000, End::accepts), under_a_large_class(2000)}) {
    EXPECT_GT(work_on(model, {.dear_scan = max_model_size}), 2000.0 * 2000 / 4);
  }
}

// Half of the moves lead to the universal state, whose predecessors are therefore scattered.
TEST(Work, IsAFewScansOfATransitionOnARandomAutomatonWithAUniversalState) {
  constexpr std::uint32_t states = 1500;
  std::mt19937 random(1);
  ModelParts parts{.state_count = states,
                   .actions = {"a", "b", "c", "d", "e", "f", "g", "h", "i", "j"},
                   .acceptance = Acceptance::buchi,
                   .accepting = {State{0}}};
  for (std::uint32_t state = 0; state < states; ++state) {
    if (state % 2 == 1) parts.accepting.push_back(State{state});
    for (std::uint32_t action = 0; action < parts.actions.size(); ++action) {
      const std::size_t target = state == 0 || random() % 2 == 0 ? 0 : random() % states;
      parts.transitions.push_back({State{state}, Action{action}, static_cast<State>(target)});
    }
  }
  const Model model(std::move(parts));
  const Solution with = solve(model);
  const Solution without = run_sa(model, {.tuning = {.dear_scan = max_model_size}}).solution;
  EXPECT_LE(with.statistics.transitions_scanned, 20 * model.transitions().size());
  EXPECT_GT(without.statistics.transitions_scanned, 200 * model.transitions().size());
  EXPECT_TRUE(with.preorder == without.preorder);
}

TEST(Work, GrowsByAtMostAThirdWhereTheCacheDoesNotHelp) {
  for (const char* family : {"tabakov-vardi", "dag"}) {
    const Model model = generators::generate(family, 20'000, 1);
    EXPECT_LE(work_on(model), 4 * work_on(model, {.dear_scan = max_model_size}) / 3) << family;
  }
}

// Here nearly every long scan asks for a set to be cached, so only their cost stops the attempts.
TEST(Work, GrowsByAtMostAThirdHoweverOftenCachingIsDue) {
  const Model model = generators::generate("random-lts", 20'000, 1);
  EXPECT_LE(work_on(model, {.cache_after_scans = 1}),
            4 * work_on(model, {.dear_scan = max_model_size}) / 3);
}

TEST(Work, IsAFewPassesOverBisimilarStatesHoweverDenseTheirOrder) {
  const Model model = with_copies(generators::generate("dense", 100, 1), 64);
  EXPECT_LE(work_on(model), 4 * size_of(model));
  EXPECT_GT(work_on(model, {.merge_from = max_model_size}), 24 * size_of(model));
}

// Without the cache, the steps on this chain are dear enough to end the wait.
TEST(Work, IsAFewPassesOverBisimilarStatesInASparseModelToo) {
  const Model model = with_copies(rising_chain(500, End::accepts), 64);
  Tuning tuning{.dear_scan = max_model_size};
  EXPECT_LE(work_on(model, tuning), 24 * size_of(model));
  tuning.merge_from = max_model_size;
  EXPECT_GT(work_on(model, tuning), 96 * size_of(model));
}

TEST(Work, IncludesNoSearchForBisimilarStatesOnASparseModelWithFewSteps) {
  const Model model = generators::generate("ring", 1000, 0);
  EXPECT_EQ(work_on(model), work_on(model, {.merge_from = max_model_size}));
  EXPECT_LT(work_on(model), work_on(model, {.merge_after_passes = 0}));
}

TEST(Work, IsAtMostTwentyScansOfATransitionOnEachHardAutomaton) {
  for (const char* name :
       {"automata/snort_spyware.mata", "../cases/hard/pecan_unbordered.hoa.gz",
        "../cases/hard/snort_voip.mata.gz", "../cases/hard/snort_web_iis.mata.gz",
        "../cases/hard/token_ring.ba.gz"}) {
    const std::optional<std::string> path = testing::corpus_file(name);
    if (!path || !testing::exists(*path)) GTEST_SKIP() << "no corpus";
    const Model model = strong_problem(read_model(*path), {}).model;
    EXPECT_LE(solve(model).statistics.transitions_scanned, 20 * model.transitions().size()) << name;
  }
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
}  // namespace simrel::sa
