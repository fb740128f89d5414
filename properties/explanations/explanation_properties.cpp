#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <array>

#include "comparison/refutation.hpp"
#include "semantics.hpp"
#include "simrel/compare.hpp"
#include "simrel/properties.hpp"
#include "simrel/reference/definitions.hpp"
#include "simrel/transform.hpp"

namespace simrel {
namespace {

using semantics::StateSet;

constexpr std::array relations{Relation::strong, Relation::ready, Relation::backward,
                               Relation::weak};

/// A question about a model, with all that is needed to judge the answer apart from the library.
struct Trial {
  Model model;
  Options options;
  Model hidden = hide(model, options.internal_actions);
  Preorder truth = by_definition();

  [[nodiscard]] Preorder by_definition() const {
    using namespace reference::definitions;
    return std::array{strong, ready, backward, weak}[to_index(options.relation)](hidden,
                                                                                 options.initial);
  }

  [[nodiscard]] semantics::Meaning meaning(const Formula& formula) const {
    return semantics::evaluate(to_text(formula), hidden, options.initial);
  }

  /// A formula that told related states apart would prove nothing, so that is checked too.
  void confirm(const Formula& formula, State lower, const std::vector<State>& uppers) const {
    RC_LOG() << to_text(formula) << '\n';
    const StateSet states = meaning(formula).states;
    RC_ASSERT(bool{states[to_index(lower)]});
    for (const State upper : uppers) RC_ASSERT(!states[to_index(upper)]);
    for (const auto [s, t] : all_pairs()) {
      if (states[to_index(s)] && !states[to_index(t)]) RC_ASSERT(!truth.simulates(s, t));
    }
  }

  void confirm(const std::vector<StatePair>& witness) const {
    const bool is_backward = options.relation == Relation::backward;
    std::vector<StateSet> above(model.state_count(), StateSet(model.state_count()));
    for (const auto [lower, upper] : witness) {
      RC_ASSERT(truth.simulates(lower, upper));
      above[to_index(lower)][to_index(upper)] = true;
    }
    const std::vector<bool>& marks = hidden.parts().accepting_transitions;
    for (std::size_t place = 0; place < hidden.transitions().size(); ++place) {
      auto [from, action, to] = hidden.transitions()[place];
      if (is_backward) std::swap(from, to);
      const StateSet answering =
          semantics::diamond(hidden,
                             {hidden.name(action), is_backward, options.relation == Relation::weak,
                              !marks.empty() && marks[place]},
                             above[to_index(to)]);
      for (const auto [lower, upper] : witness) {
        if (lower == from) RC_ASSERT(bool{answering[to_index(upper)]});
      }
    }
  }

  [[nodiscard]] std::vector<StatePair> all_pairs() const {
    std::vector<StatePair> pairs;
    for (std::uint32_t s = 0; s < model.state_count(); ++s) {
      for (std::uint32_t t = 0; t < model.state_count(); ++t) pairs.push_back({State{s}, State{t}});
    }
    return pairs;
  }
};

/// Atoms and actions that would pass for a part of the syntax if they were not quoted.
Model with_awkward_names(const Model& model) {
  const std::vector<std::string> names{"F1", "true", "EX", "x>\"y\nlet", "!p", "accepting", "-b"};
  ModelParts parts = model.parts();
  for (std::vector<std::string>& label : parts.labels) {
    for (std::string& atom : label) {
      atom = names[static_cast<std::size_t>(atom.back()) % names.size()];
    }
  }
  for (std::size_t action = 1; action < parts.actions.size() && action < names.size(); ++action) {
    parts.actions[action] = names[names.size() - action];
  }
  return Model(std::move(parts));
}

Options any_options(Relation relation, const std::optional<Preorder>& initial = std::nullopt) {
  Options options{.relation = relation, .initial = initial};
  if (relation == Relation::weak || *rc::gen::inRange(0, 5) == 4) options.internal_actions = {"a"};
  return options;
}

Trial any_trial(Relation relation) {
  const properties::Case given = *properties::cases({.most_states = 8});
  return {*rc::gen::arbitrary<bool>() ? with_awkward_names(given.model) : given.model,
          any_options(relation, given.initial)};
}

RC_GTEST_PROP(Explain, GivesAFormulaOrAWitnessThatHoldsUpUnderEveryRelation, ()) {
  for (const Relation relation : relations) {
    const Trial trial = any_trial(relation);
    for (const auto [s, t] : trial.all_pairs()) {
      const Comparison result = explain(trial.model, s, t, trial.options, {.witness = true});
      RC_ASSERT(result.holds == trial.truth.simulates(s, t));
      RC_ASSERT(result.refutation.has_value() != result.holds);
      if (result.holds) {
        RC_ASSERT(std::ranges::binary_search(result.witness, StatePair{s, t}));
        trial.confirm(result.witness);
      } else {
        trial.confirm(result.refutation->formula, s, {t});
      }
    }
  }
}

RC_GTEST_PROP(Explain, GivesAFormulaThatHoldsUpWhenTheGameIsCutShort, ()) {
  for (const Relation relation : relations) {
    const Trial trial = any_trial(relation);
    const comparison::Solved solved(trial.model, trial.options);
    std::vector<std::vector<State>> not_above(trial.model.state_count());
    for (const auto [s, t] : trial.all_pairs()) {
      if (!trial.truth.simulates(s, t)) not_above[to_index(s)].push_back(t);
    }
    for (std::uint32_t s = 0; s < not_above.size(); ++s) {
      for (const std::uint64_t effort : {0U, 20U, 60U}) {
        trial.confirm(comparison::refute(solved, State{s}, not_above[s], effort), State{s},
                      not_above[s]);
      }
    }
  }
}

TEST(Explain, GivesAFormulaOfTheLeastDepthWithNoNeedlessConjunct) {
  int deep = 0;
  int branching = 0;
  ASSERT_TRUE(rc::check([&] {
    const Trial trial{*properties::models({.most_states = 14})};
    for (const auto [s, t] : trial.all_pairs()) {
      if (trial.truth.simulates(s, t)) continue;
      const Formula formula = explain(trial.model, s, t).refutation->formula;
      const std::uint32_t depth = trial.meaning(formula).depth;
      RC_ASSERT(depth == semantics::rounds_to_part(trial.model, s, t).value());
      deep += depth >= 3 ? 1 : 0;
      for (std::size_t node = 0; node < formula.nodes.size(); ++node) {
        const std::vector<std::uint32_t>& operands = formula.nodes[node].operands;
        branching += operands.size() > 1 ? 1 : 0;
        for (const std::uint32_t operand : operands) {
          Formula weaker = formula;
          std::erase(weaker.nodes[node].operands, operand);
          RC_ASSERT(bool{trial.meaning(weaker).states[to_index(t)]});
        }
      }
    }
  }));
  EXPECT_GT(deep, 20);
  EXPECT_GT(branching, 20);
}

/// The states from `begin` to `end` as a model of their own, with actions numbered as they come.
Model part_of(const Model& whole, std::uint32_t begin, std::uint32_t end) {
  const auto is_inside = [=](State state) {
    return to_index(state) >= begin && to_index(state) < end;
  };
  const auto moved = [=](State state) { return State{to_index(state) - begin}; };
  ModelBuilder builder;
  builder.set_acceptance(whole.parts().acceptance);
  for (std::uint32_t index = begin; index < end; ++index) {
    const State state{index};
    builder.add_state({whole.atoms(state).begin(), whole.atoms(state).end()});
    if (whole.is_initial(state)) builder.add_initial(moved(state));
    if (whole.is_accepting(state)) builder.add_accepting(moved(state));
  }
  std::vector<bool> marks;
  for (std::size_t place = 0; place < whole.transitions().size(); ++place) {
    const auto [from, action, to] = whole.transitions()[place];
    if (!is_inside(from)) continue;
    builder.add_transition(moved(from), whole.name(action), moved(to));
    if (!whole.parts().accepting_transitions.empty()) {
      marks.push_back(whole.parts().accepting_transitions[place]);
    }
  }
  ModelParts parts = builder.build().parts();
  parts.accepting_transitions = marks;
  return Model(std::move(parts));
}

/// Two copies of a model side by side, each with a few transitions missing.
Model two_variants(const Model& model) {
  const ModelParts& one = model.parts();
  ModelParts both{.state_count = 2 * one.state_count,
                  .actions = one.actions,
                  .labels = one.labels,
                  .acceptance = one.acceptance};
  for (const std::uint32_t offset : {0U, one.state_count}) {
    const auto moved = [=](State state) { return State{to_index(state) + offset}; };
    both.state_labels.insert(both.state_labels.end(), one.state_labels.begin(),
                             one.state_labels.end());
    for (const State state : one.initial) both.initial.push_back(moved(state));
    for (const State state : one.accepting) both.accepting.push_back(moved(state));
    for (std::size_t place = 0; place < one.transitions.size(); ++place) {
      if (*rc::gen::resize(100, rc::gen::inRange(0, 5)) == 4) continue;
      const auto [from, action, to] = one.transitions[place];
      both.transitions.push_back({moved(from), action, moved(to)});
      if (!one.accepting_transitions.empty()) {
        both.accepting_transitions.push_back(one.accepting_transitions[place]);
      }
    }
  }
  return Model(std::move(both));
}

std::vector<State> starts(const Model& model, Relation relation, std::uint32_t offset) {
  const Acceptance acceptance = model.parts().acceptance;
  std::vector<State> states;
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    const bool is_start =
        relation == Relation::backward
            ? acceptance != Acceptance::finite_words || model.is_accepting(State{state})
            : model.is_initial(State{state}) ||
                  (acceptance == Acceptance::none && model.initial_states().empty());
    if (is_start) states.push_back(State{offset + state});
  }
  return states;
}

TEST(Compare, HoldsExactlyIfEachStartOfTheFirstModelHasOneOfTheSecondAboveIt) {
  std::array<int, 2> answers{};
  ASSERT_TRUE(rc::check([&] {
    for (const Relation relation : relations) {
      const Trial trial{two_variants(*properties::models({.most_states = 7})),
                        any_options(relation)};
      const std::uint32_t half = trial.model.state_count() / 2;
      const Model first = part_of(trial.model, 0, half);
      const Model second = part_of(trial.model, half, 2 * half);
      const std::vector<State> uppers = starts(second, relation, half);
      Comparison result = compare(first, second, trial.options, {.witness = true});
      ++answers[result.holds ? 1 : 0];
      const std::vector<State> lowers = starts(first, relation, 0);
      if (!result.holds) {
        RC_ASSERT(std::ranges::count(lowers, result.refutation->state) == 1);
        trial.confirm(result.refutation->formula, result.refutation->state, uppers);
        continue;
      }
      for (StatePair& pair : result.witness) pair.upper = State{to_index(pair.upper) + half};
      trial.confirm(result.witness);
      for (const State lower : lowers) {
        RC_ASSERT(std::ranges::any_of(uppers, [&](State upper) {
          return std::ranges::binary_search(result.witness, StatePair{lower, upper});
        }));
      }
    }
  }));
  EXPECT_GT(std::min(answers[0], answers[1]), (answers[0] + answers[1]) / 8);
}

}  // namespace
}  // namespace simrel
