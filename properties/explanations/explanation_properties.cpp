#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <map>
#include <string>

#include "cases.hpp"
#include "checking.hpp"
#include "relations.hpp"
#include "relations/solve.hpp"
#include "semantics.hpp"
#include "simrel/compare.hpp"
#include "simrel/reference/side_by_side.hpp"
#include "simrel/transform.hpp"

namespace simrel {
namespace {

using properties::draw_below;
using properties::holds;
using semantics::StateSet;

bool is_game(Relation relation) {
  return relation == Relation::delayed || relation == Relation::fair;
}
bool has_witnesses(Relation relation) {
  return relation != Relation::coupled && !is_game(relation);
}

/// A question about a model, with all that is needed to judge the answer apart from the library.
/// One that has no meaning is discarded.
struct Trial {
  Model model;
  Options options;
  /// For a union of two models: what it calls the literals `set(i)` and `!set(i)` of the inputs.
  std::map<std::string, std::string> literals = {};
  Model hidden = hide(model, options.internal_actions);
  semantics::Logic logic = semantics::logic_of(relation_name(options.relation), hidden);
  Preorder truth = by_definition(model);
  /// A formula tells s from t exactly if this does not relate them.
  Preorder beyond_formulas =
      is_game(options.relation) ? by_definition(properties::without_acceptance(model)) : truth;

  [[nodiscard]] Preorder by_definition(const Model& of) const {
    const std::optional<Preorder> answer = differential::by_definition(of, options);
    RC_PRE(answer.has_value());
    return *answer;
  }

  [[nodiscard]] semantics::Meaning meaning(const Formula& formula) const {
    const std::string printed = to_text(formula);
    std::string text;
    for (std::string_view rest = printed; !rest.empty();) {
      const auto found = literals.find(std::string(rest.substr(0, rest.find(')') + 1)));
      text += found == literals.end() ? rest.substr(0, 1) : found->second;
      rest.remove_prefix(found == literals.end() ? 1 : found->first.size());
    }
    return semantics::evaluate(text, hidden, logic, options.initial);
  }

  /// A formula that told related states apart would prove nothing, so that is checked too: by its
  /// operators, and on this model.
  void confirm(const Formula& formula, State lower, const std::vector<State>& uppers) const {
    RC_LOG() << to_text(formula) << '\n';
    const semantics::Meaning found = meaning(formula);
    const StateSet& states = found.states;
    RC_ASSERT(found.rises);
    RC_ASSERT(bool{states[to_index(lower)]});
    for (const State upper : uppers) RC_ASSERT(!states[to_index(upper)]);
    for (const auto [s, t] : all_pairs()) {
      if (states[to_index(s)] && !states[to_index(t)]) RC_ASSERT(!truth.simulates(s, t));
    }
  }

  [[nodiscard]] bool has_formula(State lower, const std::vector<State>& uppers) const {
    return std::ranges::none_of(
        uppers, [&](State upper) { return beyond_formulas.simulates(lower, upper); });
  }

  /// A witness of a symmetric relation stands for its converse too.
  void confirm(const std::vector<StatePair>& witness) const {
    std::vector<StateSet> above(model.state_count(), StateSet(model.state_count()));
    for (const auto [lower, upper] : witness) {
      RC_ASSERT(truth.simulates(lower, upper));
      above[to_index(lower)][to_index(upper)] = true;
      if (logic.is_symmetric) above[to_index(upper)][to_index(lower)] = true;
    }
    for (std::size_t place = 0; place < hidden.transitions().size(); ++place) {
      const Transition& move = hidden.transitions()[place];
      const StateSet& uppers =
          above[to_index(logic.way == semantics::Way::backward ? move.to : move.from)];
      const StateSet answering = semantics::answering(hidden, logic, place, above);
      for (std::size_t upper = 0; upper < uppers.size(); ++upper) {
        if (uppers[upper]) RC_ASSERT(bool{answering[upper]});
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
  const std::vector<std::string> names{"F1",        "true", "EX",    "x>\"y\nlet", "!p",
                                       "accepting", "-b",   "until", "set(0)",     "tau?"};
  const std::size_t shift = draw_below(names.size());
  ModelParts parts = model.parts();
  for (std::vector<std::string>& label : parts.labels) {
    for (std::string& atom : label) {
      atom = names[(shift + static_cast<std::size_t>(atom.back())) % names.size()];
    }
  }
  for (std::size_t action = 1; action < parts.actions.size() && action < names.size(); ++action) {
    std::string& name = parts.actions[action];
    if (name != "tau" && !name.empty()) name = names[(shift + action) % names.size()];
  }
  return Model(std::move(parts));
}

Options any_options(Relation relation, const std::optional<Preorder>& initial = std::nullopt) {
  Options options{.relation = relation, .initial = initial};
  if (draw_below(relation == Relation::weak ? 2 : 5) == 1) options.internal_actions = {"a"};
  return options;
}

Trial any_trial(Relation relation) {
  const properties::Case given = properties::case_for(relation, 9);
  return {*rc::gen::arbitrary<bool>() ? with_awkward_names(given.model) : given.model,
          any_options(relation, given.initial)};
}

TEST(TheEvaluator, KnowsWhichOperatorsEachRelationPreserves) {
  const Model model =
      ModelBuilder(1).add_transition(State{0}, "tau", State{0}).add_accepting(State{0}).build();
  const auto preserving = [&](const std::string& formula) {
    std::string names;
    for (const Relation relation : differential::all_relations) {
      const std::string_view name = relation_name(relation);
      if (semantics::evaluate(formula, model, semantics::logic_of(name, model)).rises)
        names.append(name).append(" ");
    }
    return names;
  };
  EXPECT_EQ(preserving("<a>!p"), "strong ready bisimulation delayed fair ");
  EXPECT_EQ(preserving("<a, accepting>true"), "strong ready bisimulation ");
  EXPECT_EQ(preserving("!accepting"), "bisimulation branching-bisimulation ");
  EXPECT_EQ(preserving("!<a>true"), "bisimulation ");
  EXPECT_EQ(preserving("refuses(a)"), "ready ");
  EXPECT_EQ(preserving("<-a>initial"), "backward ");
  EXPECT_EQ(preserving("<<tau>>!<<a>>true"), "coupled ");
  EXPECT_EQ(preserving("<<a>>!<<a>>true"), "");
  EXPECT_EQ(preserving("until(p && q, <tau?>true)"), "branching branching-bisimulation ");
  EXPECT_EQ(preserving("until(!until(true, <a>true), <b>true)"), "branching-bisimulation ");
}

class UnderEachRelation : public ::testing::TestWithParam<Relation> {};

INSTANTIATE_TEST_SUITE_P(Relations, UnderEachRelation,
                         ::testing::ValuesIn(differential::all_relations),
                         [](const auto& each) { return properties::word_for(each.param); });

TEST_P(UnderEachRelation, ExplainGivesAFormulaOrAWitnessThatHoldsUp) {
  const Evidence evidence{.witness = has_witnesses(GetParam())};
  EXPECT_TRUE(holds(200, [&] {
    const Trial trial = any_trial(GetParam());
    for (const auto [s, t] : trial.all_pairs()) {
      const Comparison result = explain(trial.model, s, t, trial.options, evidence);
      RC_ASSERT(result.holds == trial.truth.simulates(s, t));
      RC_ASSERT(result.refutation.has_value() == trial.has_formula(s, {t}));
      if (result.refutation) trial.confirm(result.refutation->formula, s, {t});
      if (!result.holds || !evidence.witness) continue;
      RC_ASSERT(std::ranges::binary_search(result.witness, StatePair{s, t}));
      trial.confirm(result.witness);
    }
  }));
}

TEST_P(UnderEachRelation, AFormulaForManyStatesHoldsUpEvenIfTheSearchIsCutShort) {
  EXPECT_TRUE(holds(100, [] {
    const Trial trial = any_trial(GetParam());
    Meter meter;
    const auto solved = relations::answer_for(trial.model, trial.options, meter);
    std::vector<std::vector<State>> not_above(trial.model.state_count());
    for (const auto [s, t] : trial.all_pairs()) {
      if (trial.has_formula(s, {t})) not_above[to_index(s)].push_back(t);
    }
    for (std::uint32_t s = 0; s < not_above.size(); ++s) {
      for (const std::uint64_t effort : {0U, 20U, 60U}) {
        trial.confirm(solved->refute({State{s}, not_above[s], effort}).value(), State{s},
                      not_above[s]);
      }
    }
  }));
}

TEST(Explain, GivesAFormulaOfTheLeastDepthWithNoNeedlessConjunct) {
  int deep = 0;
  int branching = 0;
  ASSERT_TRUE(holds(150, [&] {
    const Trial trial{properties::case_for(Relation::strong, 14).model};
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

/// The model with a few transitions missing, and its actions numbered as they come.
Model variant_of(const Model& model) {
  ModelParts parts = model.parts();
  parts.actions.clear();
  parts.transitions.clear();
  parts.accepting_transitions.clear();
  parts.transition_marks.clear();
  const bool is_whole = draw_below(3) == 0;
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    if (!is_whole && draw_below(5) == 4) continue;
    const auto [from, action, to] = model.transitions()[place];
    const auto number = static_cast<std::uint32_t>(
        std::ranges::find(parts.actions, model.name(action)) - parts.actions.begin());
    if (number == parts.actions.size()) parts.actions.push_back(model.name(action));
    parts.transitions.push_back({from, Action{number}, to});
    if (model.has_transition_marks())
      parts.transition_marks.push_back(model.transition_marks(place));
  }
  return Model(std::move(parts));
}

Model with_marks_on_edges(const Model& model) {
  ModelParts parts = model.parts();
  parts.accepting.clear();
  parts.accepting_transitions.clear();
  parts.state_marks.clear();
  parts.transition_marks.clear();
  for (std::size_t place = 0; place < parts.transitions.size(); ++place) {
    parts.transition_marks.push_back(model.transition_marks(place) |
                                     model.marks(parts.transitions[place].from));
  }
  return Model(std::move(parts));
}

/// A model to compare with a variant of this one. It may carry its acceptance in another way.
Model counterpart_of(const Model& model, Relation relation) {
  const Model variant = variant_of(model);
  const Acceptance acceptance = model.parts().acceptance;
  const std::uint32_t choice = draw_below(6);
  if (choice == 4 && (acceptance == Acceptance::buchi || acceptance == Acceptance::general))
    return with_marks_on_edges(variant);
  // A model without acceptance is both inside and outside a set that is used both ways. Where
  // formulas have negation, `!set(0)` then has two readings.
  const semantics::Logic logic = semantics::logic_of(relation_name(relation), model);
  const bool is_ambiguous =
      (logic.is_symmetric || logic.is_coupled) && !(logic.kept_inside & logic.kept_outside).empty();
  return choice == 5 && !is_ambiguous ? properties::without_acceptance(variant) : variant;
}

/// Beside a model without acceptance, the witnesses' union has a set of its own for each way in
/// which the condition uses a set. The two conditions have the same shape, unless no run meets
/// them.
void match_literals(const AcceptanceCondition& given, const AcceptanceCondition& joint,
                    std::map<std::string, std::string>& literals) {
  if (given.kind != joint.kind || given.operands.size() != joint.operands.size()) return;
  for (std::size_t place = 0; place < given.operands.size(); ++place) {
    match_literals(given.operands[place], joint.operands[place], literals);
  }
  using Kind = AcceptanceCondition::Kind;
  if (given.kind != Kind::inf && given.kind != Kind::fin) return;
  const std::string from = "set(" + std::to_string(given.set) + ")";
  const std::string to = "set(" + std::to_string(joint.set) + ")";
  const std::string good = (given.kind == Kind::inf) != given.complemented ? "" : "!";
  literals[good + from] = good + to;
  literals.try_emplace(from, to);
}

TEST_P(UnderEachRelation, CompareHoldsExactlyIfEachStartOfTheFirstModelHasOneOfTheSecondAboveIt) {
  const Relation relation = GetParam();
  const Evidence evidence{.witness = has_witnesses(relation)};
  std::array<int, 2> answers{};
  ASSERT_TRUE(holds(300, [&] {
    const Model model = properties::case_for(relation, 7).model;
    Model first = variant_of(model);
    Model second = counterpart_of(model, relation);
    if (draw_below(2) == 1) std::swap(first, second);
    const reference::SideBySide both = reference::side_by_side(
        first, second,
        relation == Relation::backward ? reference::Along::backward : reference::Along::forward);
    std::map<std::string, std::string> literals;
    match_literals(model.condition(), both.model.condition(), literals);
    const Trial trial{both.model, any_options(relation), literals};
    // Such inputs are refused, even if the union finds their condition to be Büchi's in disguise.
    const bool hides =
        trial.logic.way == semantics::Way::weak || trial.logic.way == semantics::Way::branching;
    RC_PRE(!hides || model.parts().acceptance != Acceptance::general);
    const std::vector<State>& lowers = both.first_states;
    const std::vector<State>& uppers = both.second_states;
    const auto has_formula = [&](State lower) { return trial.has_formula(lower, uppers); };

    Comparison result = compare(first, second, trial.options, evidence);
    ++answers[result.holds ? 1 : 0];
    RC_ASSERT(result.holds == both.second_simulates_first(trial.truth));
    RC_ASSERT(result.refutation.has_value() == std::ranges::any_of(lowers, has_formula));
    if (result.refutation) {
      RC_ASSERT(std::ranges::count(lowers, result.refutation->state) == 1);
      trial.confirm(result.refutation->formula, result.refutation->state, uppers);
    }
    if (!result.holds || !evidence.witness) return;
    for (StatePair& pair : result.witness)
      pair.upper = State{to_index(pair.upper) + first.state_count()};
    trial.confirm(result.witness);
    for (const State lower : lowers) {
      RC_ASSERT(std::ranges::any_of(uppers, [&](State upper) {
        return std::ranges::binary_search(result.witness, StatePair{lower, upper});
      }));
    }
  }));
  EXPECT_GT(std::min(answers[0], answers[1]), (answers[0] + answers[1]) / 8);
}

}  // namespace
}  // namespace simrel
