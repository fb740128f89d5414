// A client of what the second release added to reference, z3, generators and properties.
#include <gtest/gtest.h>

#include <simrel/generators.hpp>
#include <simrel/properties.hpp>
#include <simrel/reference/definitions.hpp>
#include <simrel/reference/meaning.hpp>
#include <simrel/reference/side_by_side.hpp>
#include <simrel/simrel.hpp>
#include <simrel/z3.hpp>

#include "released.hpp"

namespace simrel::released::second_witnesses {
namespace {

namespace definitions = reference::definitions;
namespace meaning = reference::meaning;
using generators::Kind;

static_assert(to_index(Kind::generalized_buchi) == 6 && to_index(Kind::state_general) == 7 &&
              to_index(Kind::transition_general) == 8 && to_index(Kind::mixed_general) == 9);
static_assert(count_from_zero(smt::Simulation::strong, smt::Simulation::branching));
static_assert(count_from_zero(meaning::Length::finite, meaning::Length::infinite));
static_assert(count_from_zero(reference::Along::forward, reference::Along::backward));
static_assert(definitions::max_game_size >= 3'000);

TEST(SecondReference, HasTheDefinitionOfEachNewRelation) {
  const Model model = read_model(stored("twins.aut", second_release));
  EXPECT_EQ(definitions::branching(model).class_count(), 7);
  EXPECT_EQ(definitions::coupled(model).class_count(), 8);
  EXPECT_EQ(definitions::bisimulation(model).class_count(), 10);
  EXPECT_EQ(definitions::branching_bisimulation(model).class_count(), 8);
  const definitions::Definition named = definitions::named("branching-bisimulation");
  EXPECT_EQ(named(model, std::nullopt).class_count(), 8);

  const Model buchi = read_model(stored("state-buchi.ba"));
  EXPECT_EQ(definitions::delayed(buchi).class_pair_count(), 4);
  EXPECT_EQ(definitions::fair(buchi).class_pair_count(), 4);
  const Preorder apart = Preorder::from_relation(3, std::equal_to<State>());
  EXPECT_TRUE(definitions::delayed(buchi, apart) == apart &&
              definitions::fair(buchi, apart) == apart &&
              definitions::branching(buchi, apart) == apart &&
              definitions::coupled(buchi, apart) == apart &&
              definitions::bisimulation(buchi, apart) == apart &&
              definitions::branching_bisimulation(buchi, apart) == apart);
}

TEST(SecondReference, SaysWhatAModelAccepts) {
  const Model model = fork_model();
  const Model one_step = parse_model("des (0,1,2)\n(0,a,1)\n");
  const meaning::Letter b{.action = "b", .valuation = {}, .atoms = meaning::Names()};
  const meaning::Word word{{}, {{"a", {}, {}}, b}, {}};
  EXPECT_EQ(meaning::starts(model), std::vector{State{0}});
  EXPECT_TRUE(meaning::accepts(model, word) && word.prefix.front() < b);
  EXPECT_TRUE(meaning::accepts(model, {.atoms = {}, .prefix = {b}, .cycle = {}}, {"a"}));
  EXPECT_EQ(meaning::length_of_words(model, one_step), meaning::Length::finite);
  EXPECT_TRUE(meaning::word_outside(model, one_step) == word);
  EXPECT_TRUE(meaning::word_between(one_step, model) == word);
  EXPECT_FALSE(meaning::word_outside(model, one_step, {{"b"}, meaning::Length::finite, 1000}));
  EXPECT_FALSE(
      meaning::word_between(model, one_step, {.silent = {"b"}, .length = {}, .most_visits = 1000}));
  EXPECT_NE(meaning::to_text(word), meaning::to_text({}));
}

TEST(SecondReference, PutsTwoModelsSideBySide) {
  const Model one_step = parse_model("des (0,1,2)\n(0,a,1)\n");
  const reference::SideBySide both = reference::side_by_side(one_step, fork_model());
  const Preorder preorder = definitions::strong(both.model);
  EXPECT_TRUE(both.second_simulates_first(preorder) && !both.first_simulates_second(preorder));
  EXPECT_EQ(both.model.name(both.second_states.front()), "B:0");
  EXPECT_EQ(
      reference::side_by_side(one_step, one_step, reference::Along::backward).first_states.size(),
      2);
  EXPECT_EQ((reference::SideBySide{one_step, {}, {State{1}}}.second_states.size()), 1);
}

TEST(SecondZ3, FindsTheGreatestBranchingSimulation) {
  const Model model = hide(fork_model(), {"b"});
  EXPECT_TRUE(smt::fits(model, smt::Simulation::branching));
  EXPECT_EQ(smt::greatest_simulation(model, {{}, {}, smt::Simulation::branching}).class_count(), 2);
  EXPECT_EQ(smt::greatest_simulation(model, {.simulation = smt::Simulation::strong}).class_count(),
            3);
}

TEST(SecondGenerators, MakeAndEnumerateModelsWithAnyCondition) {
  EXPECT_TRUE(generators::generate("ladder", 6, 7, Kind::mixed_general) ==
              read_model(stored("mixed.json", second_release)));
  EXPECT_TRUE((generators::Family{"name", "", Kind::lts, false, 1, true}.internal_moves));

  const AcceptanceCondition condition = generators::space_of(Kind::state_general, 1).condition;
  EXPECT_FALSE(generators::simpler_conditions(condition).empty());
  const generators::Space space{1, 1, 1, 1, Acceptance::general, true, true, 2, condition};
  EXPECT_TRUE(space.accept_on_both && space.acceptance_sets == 2);
  // Four choices of marks for the state; the loop is absent or has one of four.
  EXPECT_EQ(generators::model_count(space), 20);
}

TEST(SecondProperties, GenerateModelsWithInternalMoves) {
  const properties::Shape shape{Kind::lts, 4, false, true};
  EXPECT_TRUE(shape.internal_moves);
  EXPECT_TRUE(rc::check(
      [&] { RC_ASSERT((*properties::models(shape)).parts().acceptance == Acceptance::none); }));
}

}  // namespace
}  // namespace simrel::released::second_witnesses
