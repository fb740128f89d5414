// reduce_language() as a library call.
#include <gmock/gmock.h>

#include <map>
#include <random>
#include <sstream>

#include "language_reduction_checks.hpp"
#include "languages/reduction/edits.hpp"
#include "languages/reduction/steps.hpp"
#include "relations/answers/game_answer.hpp"
#include "simrel/generators.hpp"
#include "simrel/reference/meaning.hpp"
#include "solvers/games/preorders.hpp"

namespace simrel::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsSupersetOf;
using Kind = AcceptanceCondition::Kind;

// "0 a 1  1 b 0" is two transitions. State 0 is initial.
Model automaton(std::uint32_t states, const std::string& transitions,
                const std::vector<std::uint32_t>& accepting,
                Acceptance acceptance = Acceptance::buchi) {
  ModelBuilder builder(states);
  std::istringstream words(transitions);
  std::string action;
  for (std::uint32_t from = 0, to = 0; words >> from >> action >> to;) {
    builder.add_transition(State{from}, action, State{to});
  }
  for (const std::uint32_t state : accepting) builder.add_accepting(State{state});
  return builder.add_initial(State{0}).set_acceptance(acceptance).build();
}

std::uint32_t states_left(const Model& model, const LanguageReductionOptions& options = {}) {
  check_each_step(model, options.lookahead);
  return check_language_reduction(model, options).model.state_count();
}

TEST(Language, StatesThatAreOnlyFairlyEquivalentStayApart) {
  const Model infinitely_many_a = automaton(2, "0 a 1  0 b 0  1 a 1  1 b 0", {1});
  ASSERT_EQ(simulation_preorder(infinitely_many_a, {.relation = Relation::fair}).class_count(), 1U);
  EXPECT_EQ(states_left(infinitely_many_a), 2U);
  EXPECT_EQ(states_left(infinitely_many_a, {.lookahead = 3}), 2U);
  for (const auto call : {reduce, quotient}) {
    const Reduction result = call(infinitely_many_a, {.relation = Relation::fair});
    EXPECT_EQ(result.model.state_count(), 2U);
    EXPECT_THAT(result.notes, ElementsAre(HasSubstr("merged by delayed simulation")));
  }
}

TEST(Language, AMoveDoesNotYieldToOneThatIsOnlyHigherByDelayedSimulation) {
  const Model model = automaton(2, "0 a 0  0 b 0  0 a 1  0 b 1  1 a 1", {1});
  const Preorder delayed = simulation_preorder(model, {.relation = Relation::delayed});
  ASSERT_TRUE(delayed.simulates(State{1}, State{0}));
  EXPECT_EQ(states_left(model), 2U);
  EXPECT_FALSE(reference::meaning::word_between(
      model, reduce(model, {.relation = Relation::delayed}).model));
}

// The word "a a" has two runs. One yields to the other by a higher target, and that to the first by
// a higher source.
TEST(Language, OnlyOneEndIsStrictAtATime) {
  const Model model =
      automaton(4, "0 a 1  0 a 2  0 b 2  1 a 3  2 a 3  1 c 3", {3}, Acceptance::finite_words);
  EXPECT_THAT(check_each_step(model, 1), IsSupersetOf({"lower sources", "lower targets"}));
}

// Five times "a" has two runs. With lookahead at both ends, 1 -a-> 2 would yield to 5 -a-> 6, and
// 7 -a-> 8 to 3 -a-> 4.
TEST(Language, OnlyOneEndHasLookaheadAtATime) {
  const Model model = automaton(14,
                                "0 a 1  1 a 2  2 a 3  3 a 4  4 a 9  4 d 9 "
                                "0 a 5  5 a 6  6 a 7  7 a 8  8 a 9  0 b 5 "
                                "0 b 10  10 a 11  11 a 3  0 c 3  6 a 12  12 a 13  13 d 9  6 e 9",
                                {9}, Acceptance::finite_words);
  EXPECT_THAT(check_each_step(model, 4),
              IsSupersetOf({"lower sources with lookahead", "lower targets with lookahead"}));
}

TEST(Language, DelayedSimulationMergesWhatStrongSimulationCannot) {
  const Model ring = automaton(3, "0 a 1  1 a 2  2 a 0", {2});
  EXPECT_EQ(reduce(ring).model.state_count(), 3U);
  EXPECT_EQ(reduce(ring, {.relation = Relation::delayed}).model.state_count(), 1U);
  EXPECT_EQ(states_left(ring), 1U);
}

TEST(Language, ADelayedQuotientMarksOnlyTheTransitionsThatWereMarked) {
  ModelParts parts = automaton(2, "0 a 1  1 a 0  0 b 0  1 b 1", {}).parts();
  parts.accepting_transitions = {true, true, false, false};
  const Model small = reduce(Model(parts), {.relation = Relation::delayed}).model;
  EXPECT_EQ(small.state_count(), 1U);
  EXPECT_THAT(small.parts().accepting_transitions, ElementsAre(true, false));
}

TEST(Language, AnEmptyLanguageLeavesOneInitialState) {
  for (const Acceptance acceptance : {Acceptance::finite_words, Acceptance::buchi}) {
    const Reduction result =
        check_language_reduction(automaton(3, "0 a 1  1 a 0  2 a 2", {2}, acceptance), {});
    EXPECT_THAT(result.image, ElementsAre(State{0}, std::nullopt, std::nullopt));
    EXPECT_TRUE(result.model.transitions().empty());
    EXPECT_THAT(result.notes, ElementsAre("The language is empty."));
  }
  EXPECT_EQ(reduce_language(Model()).model.state_count(), 0U);
}

TEST(Language, AComponentIsUselessIfNoCycleMeetsInfAndAvoidsFin) {
  ModelParts parts = automaton(2, "0 a 1  1 a 0  0 b 0", {}, Acceptance::general).parts();
  parts.acceptance_sets = 2;
  parts.condition.operands = {{Kind::inf, 0}, {Kind::fin, 1}};
  parts.transition_marks = {Marks::of(0), Marks::of(1), Marks{}};
  EXPECT_EQ(language_reduction::trimmed(Model(parts)).model.state_count(), 0U);
  parts.transition_marks.back() = Marks::of(0);
  EXPECT_EQ(language_reduction::trimmed(Model(parts)).model.state_count(), 2U);
}

TEST(Language, TheEmptyWordIsRemovedAndInternalMovesOnlyIfAsked) {
  const Model epsilon = automaton(3, "0 () 1  1 a 0  1 () 2", {2}, Acceptance::finite_words);
  EXPECT_EQ(states_left(epsilon), 1U);
  const Model system = automaton(2, "0 i 1  1 a 0", {}, Acceptance::none);
  EXPECT_EQ(states_left(system, {.internal_actions = {"i"}}), 2U);
  EXPECT_EQ(states_left(system, {.weak = true, .internal_actions = {"i"}}), 1U);
}

TEST(Language, WithGuardsAModelWithoutAcceptanceKeepsOnlyItsInfiniteWords) {
  ModelParts parts = automaton(2, "0 p 0  0 !p 1", {}, Acceptance::none).parts();
  EXPECT_EQ(states_left(Model(parts)), 2U);
  parts.propositions = {{"p"}};
  EXPECT_EQ(states_left(Model(parts)), 1U);
}

TEST(Language, LookaheadSeesThroughAnEarlyChoice) {
  const Model model = automaton(6, "0 a 1  1 b 5  1 c 5  2 a 3  2 a 4  3 b 5  4 c 5", {5},
                                Acceptance::finite_words);
  const Preorder strong = simulation_preorder(model);
  const auto relates = [&](std::uint32_t lookahead) {
    Meter meter;
    return games::with_lookahead(model, Direction::forward, strong, {.lookahead = lookahead}, meter)
        .simulates(State{0}, State{2});
  };
  EXPECT_FALSE(relates(1));
  EXPECT_TRUE(relates(2));
}

TEST(Language, ALookaheadOutOfRangeIsRefused) {
  EXPECT_THROW((void)reduce_language(Model(), {.lookahead = 0}), UsageError);
  EXPECT_THROW((void)reduce_language(Model(), {.lookahead = max_lookahead + 1}), UsageError);
}

TEST(Language, WhatTheMonitorThrowsReachesTheCallerFromEveryStep) {
  const Model model = generators::generate("ring", 6, 1, generators::Kind::state_buchi);
  int calls = 0;
  (void)reduce_language(model, {.lookahead = 2, .monitor = {[&](const Progress&) { ++calls; }}});
  ASSERT_GT(calls, 5);
  for (int fatal = 1; fatal <= calls; ++fatal) {
    int left = fatal;
    const Monitor monitor{[&](const Progress&) {
      if (--left == 0) throw LimitError("enough");
    }};
    EXPECT_THROW((void)reduce_language(model, {.lookahead = 2, .monitor = monitor}), LimitError);
  }
}

TEST(Language, AGamePastItsEffortIsGivenUp) {
  const Model ring = automaton(3, "0 a 1  1 a 2  2 a 0", {2});
  Meter meter;
  EXPECT_THROW((void)relations::between_bounds({ring}, {games::Condition::delayed, 1, 10}, meter),
               TooLarge);
}

// Sparse, so that the states are neither all useless nor all universal.
Model random_automaton(std::mt19937& random) {
  const auto below = [&](std::uint32_t bound) {
    return static_cast<std::uint32_t>(random() % bound);
  };
  const std::uint32_t kind = below(6);
  // The witness is slowest under a general condition.
  ModelParts parts{
      .state_count = 3 + below(kind == 5 ? 2 : 3), .actions = {"a", "b"}, .initial = {State{0}}};
  const auto any_state = [&] { return State{below(parts.state_count)}; };
  if (below(4) == 0) parts.initial.push_back(any_state());
  for (std::uint32_t left = 2 * parts.state_count + below(4); left > 0; --left) {
    parts.transitions.push_back({any_state(), Action{below(2)}, any_state()});
  }
  parts.acceptance = kind < 2 ? Acceptance::finite_words : Acceptance::buchi;
  if (kind == 5) {
    parts.acceptance = Acceptance::general;
    parts.acceptance_sets = 2;
    parts.condition.kind = below(2) == 0 ? Kind::all_of : Kind::any_of;
    for (const std::uint32_t set : {0U, 1U}) {
      parts.condition.operands.push_back(
          {below(2) == 0 ? Kind::inf : Kind::fin, set, below(3) == 0});
    }
  }
  const bool is_on_transitions = kind >= 3 && below(3) > 0;
  std::vector<Marks>& marks = is_on_transitions ? parts.transition_marks : parts.state_marks;
  marks.resize(is_on_transitions ? parts.transitions.size() : parts.state_count);
  for (Marks& each : marks) each = {kind == 5 ? below(4) : below(5) / 3};
  return Model(std::move(parts));
}

TEST(Steps, EachKeepsTheLanguageOnItsOwnAndOftenDoesSomething) {
  constexpr std::uint32_t cases = 1'500;
  std::map<std::string_view, std::uint32_t> changes;
  std::uint32_t unknown = 0;
  for (std::uint32_t seed = 0; seed < cases; ++seed) {
    std::mt19937 random(seed);
    const Model model = random_automaton(random);
    try {
      for (const std::string_view name : check_each_step(model, 2 + seed % 3)) ++changes[name];
    } catch (const LimitError&) {
      ++unknown;
    } catch (const std::logic_error& error) {
      FAIL() << "seed " << seed << ": " << error.what();
    }
  }
  EXPECT_LT(unknown, cases / 100);
  for (const language_reduction::Step& step : language_reduction::all_steps()) {
    EXPECT_GE(changes[step.name], cases / 50) << step.name;
  }
}

TEST(Steps, FairSimulationWithLookaheadImpliesInclusion) {
  Meter meter;
  std::uint32_t included = 0;
  for (std::uint32_t seed = 0; seed < 3'000; ++seed) {
    std::mt19937 random(seed);
    const Model first = random_automaton(random);
    const Model second = random_automaton(random);
    if (first.parts().acceptance != Acceptance::buchi ||
        second.parts().acceptance != Acceptance::buchi ||
        !games::is_fairly_simulated(side_by_side(first, second), first.state_count(), 1 + seed % 4,
                                    1'000'000, meter)) {
      continue;
    }
    ++included;
    ASSERT_FALSE(reference::meaning::word_outside(first, second)) << seed;
  }
  EXPECT_GE(included, 50U);
}

struct Smallest {
  const char* name;
  generators::Space space;
  std::uint64_t models;
};

void PrintTo(const Smallest& smallest, std::ostream* out) { *out << smallest.name; }

class Exhaustively : public ::testing::TestWithParam<Smallest> {};

TEST_P(Exhaustively, TheLanguageIsKept) {
  const auto& [name, space, models] = GetParam();
  ASSERT_EQ(generators::model_count(space), models);
  for (std::uint64_t index = 0; index < models; ++index) {
    const Model model = generators::model_at(space, index);
    ASSERT_NO_THROW(check_language_reduction(model, {.lookahead = 3})) << "model " << index;
  }
}

const AcceptanceCondition rabin{.operands = {{Kind::inf, 0}, {Kind::fin, 1}}};

INSTANTIATE_TEST_SUITE_P(
    Shrinking, Exhaustively,
    ::testing::Values(
        Smallest{"Traces", {2, 2, 2, 2}, 1'024},
        Smallest{"Finite", {2, 2, 2, 1, Acceptance::finite_words}, 1'024},
        Smallest{"FiniteWithThreeStates", {3, 3, 1, 1, Acceptance::finite_words}, 4'096},
        Smallest{"Buchi", {2, 2, 2, 1, Acceptance::buchi}, 1'024},
        Smallest{"BuchiWithThreeStates", {3, 3, 1, 1, Acceptance::buchi}, 4'096},
        Smallest{"BuchiOnTransitions", {2, 2, 2, 1, Acceptance::buchi, true}, 6'561},
        Smallest{"Rabin", {2, 2, 2, 1, Acceptance::general, false, false, 2, rabin}, 4'096},
        Smallest{
            "RabinOnTransitions", {2, 2, 1, 1, Acceptance::general, true, false, 2, rabin}, 625}),
    [](const auto& each) { return each.param.name; });

}  // namespace
}  // namespace simrel::testing
