// On small models: all engines agree, the wrong ones are caught, and the cases are worth trying.
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <iostream>
#include <map>
#include <random>
#include <set>
#include <tuple>

#include "cases.hpp"
#include "checking.hpp"
#include "differential.hpp"
#include "simrel/properties.hpp"
#include "simrel/reference/definitions.hpp"
#include "simrel/reference/slips.hpp"

namespace simrel::properties {
namespace {

TEST(AllReferences, AgreeAndKeepTheirInvariantsForAnyOrderOfChoices) {
  std::map<reference::Engine, int> runs;
  int tried = 0;
  EXPECT_TRUE(holds(600, [&] {
    const auto [model, initial] =
        draw_below(2) == 0 ? *cases({.most_states = 8}) : case_for(Relation::strong, 6);
    const differential::Expectation expected(model, initial);
    const reference::Settings settings{.choose = differential::seeded_choice(draw_seed()),
                                       .check_invariants = true};
    for (const auto engine : reference::all_engines) {
      runs[engine] += expected.check_reference(engine, settings) ? 1 : 0;
    }
    ++tried;
  }));
  for (const auto [engine, count] : runs) {
    EXPECT_GE(count, engine == reference::Engine::shell ? tried / 2 : tried) << name(engine);
  }
}

// Past 64 states, a set of states takes several words.
TEST(AllReferences, AgreeOnLargerModelsInTheirOwnOrder) {
  EXPECT_TRUE(holds(20, [] {
    const auto [model, initial] = *rc::gen::resize(rc::kNominalSize, cases({.most_states = 40}));
    RC_PRE(reference::kripke_state_count(model) <= 150U);
    const differential::Expectation expected(model, initial);
    for (const auto engine : reference::all_engines) {
      RC_ASSERT(expected.check_reference(engine, {}) || engine == reference::Engine::shell);
    }
  }));
}

TEST(TheTransformation, KeepsTheSimulationOfActionsAcceptanceAndMarks) {
  EXPECT_TRUE(holds(1000, [] {
    const auto [model, initial] = case_for(Relation::strong, 12);
    differential::Expectation(model, initial)
        .check_answer(reference::definitions::strong(model, initial));
  }));
}

TEST(Production, EqualsSchematicUnderEveryTuningAndWorksFromBothSides) {
  // Steps by the side asked for, on models with several actions. A first step has no lost side.
  std::map<sa::Side, std::pair<std::uint64_t, std::uint64_t>> steps;
  EXPECT_TRUE(holds(2500, [&] {
    const auto [model, initial] = case_for(Relation::strong, 24);
    const differential::Expectation expected(model, initial);
    expected.check_answer(simulation_preorder(model, {.initial = initial}));
    const std::size_t first = draw_below(differential::tuning_count);
    for (std::size_t turn = first; turn < first + 6; ++turn) {
      sa::Settings settings = differential::tuning(differential::tuning_in_turn(turn));
      settings.check_invariants = true;
      const Statistics statistics = expected.check_production(settings);
      if (model.action_count() < 2) continue;
      steps[settings.tuning.side].first += statistics.kept_side_steps;
      steps[settings.tuning.side].second += statistics.lost_side_steps;
    }
  }));
  EXPECT_GT(steps[sa::Side::smaller].first, 0U);
  EXPECT_GT(steps[sa::Side::smaller].second, 0U);
  EXPECT_GT(steps[sa::Side::lost].second, steps[sa::Side::smaller].second);
  EXPECT_EQ(steps[sa::Side::kept].second, 0U);
}

// Some faults show on one sparse model in tens of thousands, which is more than shrinkable cases
// can afford.
TEST(Production, EqualsSchematicOnManySparseModelsWithThreeActions) {
  std::mt19937 random(1);
  const auto below = [&](std::uint32_t bound) {
    return static_cast<std::uint32_t>(random() % bound);
  };
  for (std::size_t turn = 0; turn < 40'000; ++turn) {
    const std::uint32_t states = 6 + below(9);
    ModelBuilder builder(states);
    for (std::uint32_t left = states + below(states); left > 0; --left) {
      const Transition move{State{below(states)}, Action{below(3)}, State{below(states)}};
      builder.add_transition(move.from, std::to_string(to_index(move.action)), move.to);
    }
    const Model model = builder.build();
    const differential::Expectation expected(model);
    for (std::size_t each = 4 * turn; each < 4 * turn + 4; ++each) {
      ASSERT_NO_THROW(
          expected.check_production(differential::tuning(differential::tuning_in_turn(each))))
          << ::testing::PrintToString(model);
    }
  }
}

class WrongAlgorithm : public ::testing::TestWithParam<reference::Slip> {};

TEST_P(WrongAlgorithm, IsCaughtAndShrunkToAtMost4States) {
  // Shrinking moves to each smaller case that fails, so the last failure is the one it reports.
  std::vector<Model> failures;
  const auto is_right = [&] {
    const Model model = *rc::gen::resize(rc::kNominalSize, models({.kind = Kind::kripke}));
    const auto wrong = wrong_relation(GetParam(), model);
    const Preorder right = simulation_preorder(model);
    for (std::uint32_t s = 0; s < model.state_count(); ++s) {
      for (std::uint32_t t = 0; t < model.state_count(); ++t) {
        if (wrong[s][t] == right.simulates(State{s}, State{t})) continue;
        failures.push_back(model);
        RC_FAIL("the answers differ");
      }
    }
  };
  rc::detail::TestListenerAdapter silent;
  EXPECT_FALSE(holds(2000, is_right, silent));
  ASSERT_FALSE(failures.empty());
  std::cout << "shrunk from " << failures.front().state_count() << " states to "
            << rc::toString(failures.back());
  EXPECT_LE(failures.back().state_count(), 4U);
}

INSTANTIATE_TEST_SUITE_P(Slips, WrongAlgorithm, ::testing::ValuesIn(reference::all_slips),
                         [](const auto& each) {
                           std::string word(name(each.param));
                           std::ranges::replace(word, '-', '_');
                           return word;
                         });

// Splits the states by what they are and where they can go, until nothing changes.
std::size_t bisimulation_class_count(const Model& model) {
  using Move = std::tuple<Action, bool, std::size_t>;
  using Signature = std::tuple<Label, bool, std::set<Move>>;
  const std::vector<bool>& marks = model.parts().accepting_transitions;
  std::vector<std::size_t> block(model.state_count());
  for (std::size_t count = 0;;) {
    std::vector<std::set<Move>> moves(model.state_count());
    for (std::size_t place = 0; place < model.transitions().size(); ++place) {
      const auto [from, action, to] = model.transitions()[place];
      moves[to_index(from)].emplace(action, !marks.empty() && marks[place], block[to_index(to)]);
    }
    std::map<Signature, std::size_t> blocks;
    for (std::uint32_t s = 0; s < model.state_count(); ++s) {
      const Signature signature{model.label(State{s}), model.is_accepting(State{s}), moves[s]};
      block[s] = blocks.emplace(signature, blocks.size()).first->second;
    }
    if (std::exchange(count, blocks.size()) == blocks.size()) return count;
  }
}

std::map<std::string, bool> traits_of(const Model& model, const std::optional<Preorder>& initial) {
  const Preorder answer = simulation_preorder(model);
  const std::set<Transition> distinct(model.transitions().begin(), model.transitions().end());
  std::set<State> sources;
  bool has_loop = false;
  for (const Transition& transition : distinct) {
    sources.insert(transition.from);
    has_loop |= transition.from == transition.to;
  }
  return {
      {"a non-trivial order", answer.class_pair_count() > answer.class_count()},
      {"equivalent states that are not bisimilar",
       answer.class_count() < bisimulation_class_count(model)},
      {"an initial preorder that matters",
       simulation_preorder(model, {.initial = initial}) != answer},
      {"a deadlock", sources.size() < model.state_count()},
      {"a self-loop", has_loop},
      {"a repeated transition", distinct.size() < model.transitions().size()},
      {"no states", model.state_count() == 0},
      {"several actions", model.action_count() > 1},
      {"several labels", model.parts().labels.size() > 1},
      {"accepting states", !model.parts().accepting.empty()},
      {"marked transitions", !model.parts().accepting_transitions.empty()},
      {"several initial states", model.initial_states().size() > 1},
  };
}

TEST(Generators, ReachTheHardShapesOftenEnough) {
  const std::map<std::string, double> floor_in_percent{
      {"a non-trivial order", 75},
      {"equivalent states that are not bisimilar", 30},
      {"an initial preorder that matters", 30},
      {"a deadlock", 60},
      {"a self-loop", 45},
      {"a repeated transition", 40},
      {"no states", 1},
      {"several actions", 55},
      {"several labels", 20},
      {"accepting states", 15},
      {"marked transitions", 5},
      {"several initial states", 10},
  };
  std::map<std::string, int> counts;
  int tried = 0;
  ASSERT_TRUE(holds(2000, [&] {
    const auto [model, initial] = *cases();
    for (const auto& [trait, has] : traits_of(model, initial)) counts[trait] += has ? 1 : 0;
    ++tried;
  }));
  for (const auto& [trait, count] : counts) {
    const double percent = 100.0 * count / tried;
    std::cout << percent << "% have " << trait << '\n';
    EXPECT_GE(percent, floor_in_percent.at(trait)) << trait;
  }
}

TEST(Generators, KeepTheirShapeAllTheWayDownToASingleState) {
  EXPECT_TRUE(holds(100, [] {
    const Shape shape{.kind = Kind::finite_automaton, .most_states = 7, .rooted = true};
    rc::Shrinkable<Case> current = cases(shape)(rc::Random(draw_seed()));
    while (true) {
      const auto [model, initial] = current.value();
      RC_ASSERT(model.state_count() <= shape.most_states);
      RC_ASSERT(model.initial_states().size() == 1U);
      RC_ASSERT(model.parts().acceptance == Acceptance::finite_words);
      // RC_ASSERT evaluates both sides of ||.
      if (initial) RC_ASSERT(initial->state_count() == model.state_count());
      const std::size_t count = rc::seq::length(current.shrinks());
      if (count == 0) break;
      current = *rc::seq::at(current.shrinks(), draw_below(count));
    }
    const auto [model, initial] = current.value();
    RC_ASSERT(model.state_count() == 1U && model.transitions().empty() && !initial);
  }));
}

}  // namespace
}  // namespace simrel::properties
