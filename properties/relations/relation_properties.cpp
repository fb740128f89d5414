// Production equals the definition of each relation, and the relations lie inside each other.
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

#include "cases.hpp"
#include "checking.hpp"
#include "relations.hpp"

namespace simrel::properties {
namespace {

using differential::by_definition;
using differential::check_relation;

class EachRelation : public ::testing::TestWithParam<Relation> {};

INSTANTIATE_TEST_SUITE_P(Relations, EachRelation, ::testing::ValuesIn(differential::all_relations),
                         [](const auto& each) { return word_for(each.param); });

TEST_P(EachRelation, IsWhatItsDefinitionSaysOrIsRefusedWhereThatSaysNothing) {
  int tried = 0;
  int answered = 0;
  ASSERT_TRUE(holds(1500, [&] {
    const auto [model, initial] = case_for(GetParam(), 20);
    Options options{.relation = GetParam(), .initial = initial};
    if (draw_below(6) == 5) options.internal_actions = {"b"};
    // Listing the weak moves may also be given up half way.
    if (!model.has_transition_marks() && draw_below(4) == 3)
      options.max_weak_moves = draw_below(40);
    answered += check_relation(model, options) ? 1 : 0;
    ++tried;
  }));
  EXPECT_GT(answered, tried * 3 / 4);
}

// Past 64 states or classes, a row takes several words.
TEST_P(EachRelation, IsWhatItsDefinitionSaysOnLargerModels) {
  int large = 0;
  ASSERT_TRUE(holds(40, [&] {
    const auto [model, initial] =
        *rc::gen::resize(rc::kNominalSize, rc::gen::exec([] { return case_for(GetParam(), 150); }));
    RC_PRE(model.transitions().size() <= 500U);
    const auto answer = check_relation(model, {.relation = GetParam(), .initial = initial});
    large += answer && answer->class_count() > 64 ? 1 : 0;
  }));
  EXPECT_GT(large, 0);
}

struct Inclusion {
  Relation inner;
  Relation outer;
  /// In percent of the cases in which the inclusion is claimed: how often it must be strict.
  int floor;
};

void PrintTo(const Inclusion& inclusion, std::ostream* out) {
  *out << word_for(inclusion.inner) << "_inside_" << word_for(inclusion.outer);
}

using enum Relation;

const std::vector<Inclusion> inclusions{
    {bisimulation, ready, 45},
    {ready, strong, 60},
    {strong, branching, 50},
    {branching, weak, 20},
    {bisimulation, branching_bisimulation, 30},
    {branching_bisimulation, branching, 65},
    {branching_bisimulation, coupled, 45},
    {coupled, weak, 60},
    {strong, delayed, 25},
    {delayed, fair, 18},
};

bool lies_inside(const Preorder& inner, const Preorder& outer) {
  for (std::uint32_t s = 0; s < inner.state_count(); ++s) {
    for (std::uint32_t t = 0; t < inner.state_count(); ++t) {
      if (inner.simulates(State{s}, State{t}) && !outer.simulates(State{s}, State{t})) return false;
    }
  }
  return true;
}

bool has_unnamed_steps(const Model& model) {
  return std::ranges::any_of(model.transitions(), [&](const Transition& transition) {
    return model.name(transition.action).empty();
  });
}

class EachInclusion : public ::testing::TestWithParam<Inclusion> {};

INSTANTIATE_TEST_SUITE_P(Relations, EachInclusion, ::testing::ValuesIn(inclusions),
                         ::testing::PrintToStringParamName());

// check_relation() returns what both production and the definition find.
TEST_P(EachInclusion, HoldsAndIsOftenStrict) {
  const Inclusion claim = GetParam();
  int tried = 0;
  int strict = 0;
  ASSERT_TRUE(holds(600, [&] {
    const auto [model, initial] = case_for(claim.outer, 16);
    // To these two the unnamed step is visible, and to the branching relations it is not.
    const bool sees_more =
        claim.inner != coupled && (claim.outer == weak || claim.outer == coupled);
    RC_PRE(!sees_more || !has_unnamed_steps(model));
    const auto inner = check_relation(model, {.relation = claim.inner, .initial = initial});
    const auto outer = check_relation(model, {.relation = claim.outer, .initial = initial});
    RC_PRE(inner && outer);
    RC_ASSERT(lies_inside(*inner, *outer));
    strict += *inner != *outer ? 1 : 0;
    ++tried;
  }));
  std::cout << 100 * strict / tried << "% are strict\n";
  EXPECT_GE(100 * strict, claim.floor * tried);
}

TEST(Coupled, NeitherContainsNorLiesInsideStrongOrBranchingSimulation) {
  for (const Relation other : {strong, branching}) {
    int tried = 0;
    int apart = 0;
    ASSERT_TRUE(holds(600, [&] {
      const Model model = *models({.kind = Kind::lts, .most_states = 16, .internal_moves = true});
      const Preorder one = by_definition(model, {.relation = coupled}).value();
      const Preorder two = by_definition(model, {.relation = other}).value();
      apart += !lies_inside(one, two) && !lies_inside(two, one) ? 1 : 0;
      ++tried;
    }));
    std::cout << 100 * apart / tried << "% are incomparable\n";
    EXPECT_GE(100 * apart, (other == strong ? 50 : 3) * tried);
  }
}

TEST(Fair, LiesInsideStrongSimulationWithAcceptanceIgnored) {
  int tried = 0;
  int strict = 0;
  ASSERT_TRUE(holds(600, [&] {
    const auto [model, initial] = case_for(fair, 16);
    RC_PRE(model.parts().acceptance == Acceptance::buchi);
    const Preorder inner = check_relation(model, {.relation = fair, .initial = initial}).value();
    const Preorder outer = check_relation(without_acceptance(model), {.initial = initial}).value();
    RC_ASSERT(lies_inside(inner, outer));
    strict += inner != outer ? 1 : 0;
    ++tried;
  }));
  std::cout << 100 * strict / tried << "% are strict\n";
  EXPECT_GE(100 * strict, 25 * tried);
}

TEST(WithoutInternalMoves, EachRelationThatHidesThemIsStrongSimulationOrBisimulation) {
  EXPECT_TRUE(holds(300, [] {
    const Case given = case_for(strong, 12);
    RC_PRE(!has_unnamed_steps(given.model) && !given.model.find_action("tau"));
    const auto under = [&](Relation relation) {
      return check_relation(given.model, {.relation = relation, .initial = given.initial}).value();
    };
    RC_ASSERT(under(weak) == under(strong));
    RC_ASSERT(under(branching) == under(strong));
    RC_ASSERT(under(coupled) == under(bisimulation));
    RC_ASSERT(under(branching_bisimulation) == under(bisimulation));
  }));
}

}  // namespace
}  // namespace simrel::properties
