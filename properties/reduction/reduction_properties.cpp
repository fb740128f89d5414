#include <gtest/gtest.h>

#include <algorithm>
#include <functional>

#include "behaviour.hpp"
#include "simrel/compare.hpp"
#include "simrel/properties.hpp"
#include "simrel/reduce.hpp"
#include "simrel/reference/definitions.hpp"
#include "simrel/transform.hpp"
#include "support/side_by_side.hpp"

namespace simrel::properties {
namespace {

constexpr int models_per_case = 5;  // RapidCheck tries 100 cases.

// Checks a property that says whether its case was a telling one, and asks for a share of those.
void check(double least_share, const std::function<bool()>& property) {
  int cases = 0;
  int telling = 0;
  const bool holds = rc::check([&] {
    for (int round = 0; round < models_per_case; ++round) {
      telling += property() ? 1 : 0;
      ++cases;
    }
  });
  ASSERT_TRUE(holds);
  std::cout << telling << " of " << cases << " cases were telling\n";
  EXPECT_GE(telling, least_share * cases);
}

Preorder by_definition(const Model& model, const Options& options) {
  namespace definitions = reference::definitions;
  constexpr std::array fixpoints{definitions::strong, definitions::ready, definitions::backward,
                                 definitions::weak};
  return fixpoints.at(static_cast<std::size_t>(options.relation))(
      hide(model, options.internal_actions), options.initial);
}

std::vector<State> first_states(std::uint32_t count) {
  std::vector<State> states;
  while (states.size() < count) states.push_back(static_cast<State>(states.size()));
  return states;
}

// No generated model has both marked transitions and accepting states, but a file may.
Model with_mixed_acceptance(const Model& model) {
  ModelParts parts = model.parts();
  if (parts.accepting_transitions.empty() || *rc::gen::arbitrary<bool>()) return model;
  parts.accepting = first_states(parts.state_count);
  std::erase_if(parts.accepting, [](State) { return *rc::gen::arbitrary<bool>(); });
  return Model(std::move(parts));
}

// The states at which compare() starts.
std::vector<State> ends(const Model& model, Relation relation) {
  const ModelParts& parts = model.parts();
  const bool is_backward = relation == Relation::backward;
  if (is_backward && parts.acceptance == Acceptance::finite_words) return parts.accepting;
  const bool starts_anywhere = parts.acceptance == Acceptance::none && parts.initial.empty();
  return is_backward || starts_anywhere ? first_states(parts.state_count) : parts.initial;
}

bool is_simulated(const Model& lower, const Model& upper, Relation relation) {
  const Preorder preorder = by_definition(testing::side_by_side({lower, upper}), {relation});
  return std::ranges::all_of(ends(lower, relation), [&](State s) {
    return std::ranges::any_of(ends(upper, relation), [&](State t) {
      return preorder.simulates(s, State{lower.state_count() + to_index(t)});
    });
  });
}

bool is_smaller(const Model& model, const Model& other) {
  return model.state_count() < other.state_count() ||
         model.transitions().size() < other.transitions().size();
}

class EachRelation : public ::testing::TestWithParam<Relation> {
 protected:
  static Options some_options() {
    using Names = std::vector<std::string>;
    const bool hides = GetParam() == Relation::weak || *rc::gen::inRange(0, 4) == 3;
    return {GetParam(),
            hides ? *rc::gen::element(Names{"a"}, Names{"b"}, Names{"a", "c"}) : Names{}};
  }

  static Model some_model(std::optional<Kind> kind = std::nullopt) {
    return with_mixed_acceptance(*models({.kind = kind}));
  }

  // Both reductions keep the behaviour. Telling if it is not empty and the model shrank.
  template <typename Same>
  static bool keeps(const Model& model, const Same& same) {
    const Options options = some_options();
    const auto tau = GetParam() == Relation::weak ? behaviour::Tau::silent : behaviour::Tau::letter;
    const Model hidden = hide(model, options.internal_actions);
    const Model reduced = reduce(model, options).model;
    RC_ASSERT(same(hidden, reduced, tau));
    RC_ASSERT(same(hidden, quotient(model, options).model, tau));
    const Model nothing(ModelParts{.actions = hidden.parts().actions});
    return is_smaller(reduced, model) && !same(hidden, nothing, tau);
  }
};

TEST_P(EachRelation, EqualsTheFixpointOfItsDefinition) {
  check(0.3, [] {
    const Case given = *cases();
    const Model model = with_mixed_acceptance(given.model);
    Options options = some_options();
    options.initial = given.initial;
    const Preorder expected = by_definition(model, options);
    RC_ASSERT(simulation_preorder(model, options) == expected);

    const StrongProblem derived = strong_problem(model, options);
    RC_ASSERT(derived.model.parts().accepting_transitions.empty());
    RC_ASSERT(reference::definitions::strong(derived.model, derived.initial)
                  .pull_back(first_states(model.state_count())) == expected);

    if (GetParam() == Relation::strong) return expected.class_pair_count() > expected.class_count();
    options.relation = Relation::strong;
    return expected != by_definition(model, options);
  });
}

TEST_P(EachRelation, ReducesToAnEquivalentModel) {
  // Backward simulation prunes only automata, which are half of the models.
  check(GetParam() == Relation::backward ? 0.15 : 0.3, [] {
    const Options options = some_options();
    const Model model = some_model();
    const Model hidden = hide(model, options.internal_actions);
    const Model reduced = reduce(model, options).model;
    const Model merged = quotient(model, options).model;
    for (const Model& result : {reduced, merged}) {
      RC_ASSERT(is_simulated(hidden, result, GetParam()));
      RC_ASSERT(is_simulated(result, hidden, GetParam()));
      RC_ASSERT(compare(model, result, options).holds && compare(result, model, options).holds);
    }
    return reduced.state_count() > 1 && is_smaller(reduced, merged);
  });
}

TEST_P(EachRelation, ChangesNothingInASecondReduction) {
  check(0.3, [] {
    const Options options = some_options();
    const Model model = some_model();
    const Model reduced = reduce(model, options).model;
    RC_ASSERT(reduce(reduced, options).model == reduced);
    const Model merged = quotient(model, options).model;
    RC_ASSERT(quotient(merged, options).model == merged);
    return reduced.state_count() > 1 && is_smaller(reduced, model);
  });
}

TEST_P(EachRelation, MapsEachStateToAnEquivalentOneOfTheQuotient) {
  check(0.3, [] {
    const Options options = some_options();
    const Model model = some_model();
    const Reduction merged = quotient(model, options);
    const Preorder both = by_definition(
        testing::side_by_side({hide(model, options.internal_actions), merged.model}), {GetParam()});
    RC_ASSERT(both.class_count() == merged.model.state_count());
    for (const State state : first_states(model.state_count())) {
      const State image{model.state_count() + to_index(merged.image[to_index(state)].value())};
      RC_ASSERT(both.class_of(state) == both.class_of(image));
    }
    return both.class_count() > 1 && both.class_count() < model.state_count();
  });
}

TEST_P(EachRelation, KeepsTheFiniteWordsOfAnAutomaton) {
  check(0.3,
        [] { return keeps(some_model(Kind::finite_automaton), behaviour::same_finite_words); });
}

TEST_P(EachRelation, KeepsTheTracesOfATransitionSystem) {
  check(0.3, [] { return keeps(some_model(Kind::lts), behaviour::same_finite_words); });
}

TEST_P(EachRelation, KeepsTheInfiniteWordsOfABuchiAutomaton) {
  check(0.25, [] {
    const Kind kind = *rc::gen::element(Kind::state_buchi, Kind::transition_buchi);
    return keeps(some_model(kind), behaviour::same_lassos);
  });
}

std::string name_of(const ::testing::TestParamInfo<Relation>& given) {
  return std::array{"strong", "ready", "backward", "weak"}.at(given.index);
}

INSTANTIATE_TEST_SUITE_P(Reduction, EachRelation,
                         ::testing::Values(Relation::strong, Relation::ready, Relation::backward,
                                           Relation::weak),
                         name_of);

Model made_total(const Model& model) {
  ModelParts parts = model.parts();
  if (parts.actions.empty()) parts.actions = {""};
  for (const State state : first_states(parts.state_count)) {
    if (std::ranges::count(parts.transitions, state, &Transition::from) > 0) continue;
    parts.transitions.push_back({state, Action{0}, state});
  }
  return Model(std::move(parts));
}

TEST(Reduction, KeepsTheTruthOfActlOnATotalKripkeStructure) {
  check(0.3, [] {
    const Model model = made_total(*models({.kind = Kind::kripke}));
    const auto seed = *rc::gen::arbitrary<std::uint32_t>();
    const std::vector<behaviour::States> before = behaviour::actl_truth(model, seed);
    const Reduction merged = quotient(model);
    for (const Reduction& result : {merged, reduce(model)}) {
      const std::vector<behaviour::States> after = behaviour::actl_truth(result.model, seed);
      for (std::uint32_t state = 0; state < model.state_count(); ++state) {
        if (!result.image[state]) continue;
        for (std::size_t formula = 0; formula < before.size(); ++formula) {
          RC_ASSERT((before[formula] >> state & 1U) ==
                    (after[formula] >> to_index(*result.image[state]) & 1U));
        }
      }
    }
    return merged.model.state_count() > model.parts().labels.size() &&
           merged.model.state_count() < model.state_count();
  });
}

TEST(ToKripke, KeepsSimulationOnTheOldStates) {
  check(0.3, [] {
    const Case given = *cases();
    const Model model = with_mixed_acceptance(given.model);
    Options extended;
    if (given.initial) extended.initial = extend_to_kripke(model, *given.initial);
    const Preorder expected = reference::definitions::strong(model, given.initial);
    RC_ASSERT(simulation_preorder(to_kripke(model), extended)
                  .pull_back(first_states(model.state_count())) == expected);
    return expected.class_pair_count() > expected.class_count();
  });
}

}  // namespace
}  // namespace simrel::properties
