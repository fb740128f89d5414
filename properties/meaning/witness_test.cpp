// The witness itself: on examples whose answers follow from the formats' specifications, and
// against a search through all short words and all sets of steps.
#include <gtest/gtest.h>

#include <algorithm>

#include "automata.hpp"
#include "floors.hpp"
#include "simrel/reference/meaning.hpp"
#include "support/by_definition.hpp"

namespace simrel::reference::meaning {
namespace {

using properties::check;
using properties::one_in;
using properties::Tally;

Model hoa(const std::string& acceptance, const std::string& body) {
  return parse_model("HOA: v1 Start: 0 AP: 1 \"p\" Acceptance: " + acceptance + " --BODY-- " +
                     body + " --END--");
}

Model json(const std::string& members) { return parse_model("{" + members + "}"); }

std::string outside(const Model& first, const Model& second, const Reading& reading = {}) {
  const std::optional<Word> word = word_outside(first, second, reading);
  return word ? to_text(*word) : "none";
}

bool is_simulated(const Model& first, const Model& second) {
  return testing::is_simulated(first, second, Relation::strong);
}

const Letter p{.valuation = {"p"}};
const Letter not_p{};

TEST(Accepts, EachLiteralOfAConditionCountsTheStepsThatRecur) {
  const auto accepted = [](const std::string& condition) {
    const Model model = hoa("1 " + condition, "State: 0 [0] 0 {0} [!0] 0");
    std::string answers;
    for (const std::vector<Letter>& cycle :
         {std::vector{p}, std::vector{not_p}, std::vector{p, not_p}}) {
      answers += accepts(model, {{}, {p, not_p}, cycle}) ? 'y' : 'n';
    }
    return answers;
  };
  EXPECT_EQ(accepted("Inf(0)"), "yny");
  EXPECT_EQ(accepted("Fin(0)"), "nyn");
  EXPECT_EQ(accepted("Inf(!0)"), "nyy");
  EXPECT_EQ(accepted("Fin(!0)"), "ynn");
  EXPECT_EQ(accepted("Inf(0) & Inf(!0)"), "nny");
  EXPECT_EQ(accepted("Fin(0) | Fin(!0)"), "yyn");
  EXPECT_EQ(accepted("t"), "yyy");
  EXPECT_EQ(accepted("f"), "nnn");
}

TEST(Accepts, ARunMayNeedSeveralRoundsOfTheCycleToMeetEverySet) {
  EXPECT_TRUE(accepts(hoa("2 Inf(0) & Inf(1)", "State: 0 [0] 0 {0} [0] 0 {1}"), {{}, {}, {p}}));
  EXPECT_FALSE(accepts(hoa("2 Inf(0) & Fin(1)", "State: 0 {0} [0] 1 State: 1 [0] 0 {1} [0] 1"),
                       {{}, {}, {p}}));
}

TEST(Accepts, EpsilonIsTheEmptyWordOfAnAutomatonAndALetterOfATransitionSystem) {
  const std::string moves =
      R"-("states": 4, "initial": [0], "transitions": [[0, "()", 1], [1, "a", 2], [2, "()", 3]])-";
  const Word a{.prefix = {{"a"}}};
  EXPECT_TRUE(accepts(json(moves + R"(, "accepting": [3])"), a));
  EXPECT_FALSE(accepts(json(moves + R"(, "accepting": [3])"), {.prefix = {{"()"}, {"a"}}}));
  EXPECT_FALSE(accepts(json(moves), a));
}

TEST(Accepts, OnlyAModelThatIsNoAutomatonStartsEverywhere) {
  const std::string moves = R"("states": 2, "transitions": [[1, "a", 0]])";
  EXPECT_TRUE(accepts(json(moves), {.prefix = {{"a"}}}));
  EXPECT_FALSE(accepts(json(moves + R"(, "initial": [0])"), {.prefix = {{"a"}}}));
  EXPECT_FALSE(accepts(json(moves + R"(, "accepting": [0, 1])"), {}));
}

TEST(Accepts, AGuardIsReadWithItsPrecedenceAndItsQuotes) {
  const auto admits = [](const std::string& guard, const Names& valuation) {
    return accepts(Model({.state_count = 1,
                          .actions = {guard},
                          .transitions = {{}},
                          .propositions = std::vector<std::string>{}}),
                   {.prefix = {{.valuation = valuation}}});
  };
  EXPECT_TRUE(admits("a | b & c", {"a"}));
  EXPECT_FALSE(admits("(a | b) & c", {"a"}));
  EXPECT_FALSE(admits("!a & b", {}));
  EXPECT_TRUE(admits(R"("x \"y\"" & !"true" & true & !false)", {"x \"y\""}));
  for (const char* wrong : {"", "a &", "(a", "a b", "\"a"})
    EXPECT_THROW(admits(wrong, {}), UsageError);
}

TEST(Inclusion, ATraceHasTheAtomsOfEveryStateTheFirstIncluded) {
  const auto path = [](const std::string& labels) {
    return json(R"("states": 2, "initial": [0], "transitions": [[0, "tau", 1]], "labels": )" +
                labels);
  };
  const Model still = json(R"("states": 1, "initial": [0], "transitions": [], "labels": [["p"]])");
  EXPECT_EQ(outside(path(R"([["q"], ["p"]])"), still), "start{q}");
  EXPECT_EQ(outside(path(R"([["p"], ["p"]])"), still), R"(start{p} "tau"{p})");
  EXPECT_EQ(outside(path(R"([["p"], ["p"]])"), still, {{"tau"}}), "none");
  EXPECT_EQ(outside(path(R"([["p"], ["q"]])"), still, {{"tau"}}), R"(start{p} "tau"{q})");
}

TEST(Inclusion, HoldsWhereSimulationDoesNot) {
  const Model late = hoa("1 Inf(0)", "State: 0 [t] 1 State: 1 [0] 2 [!0] 2 State: 2 {0} [t] 2");
  const Model early =
      hoa("1 Inf(0)", "State: 0 [t] 1 [t] 3 State: 1 [0] 2 State: 3 [!0] 2 State: 2 {0} [t] 2");
  EXPECT_EQ(outside(late, early), "none");
  EXPECT_FALSE(is_simulated(late, early));
}

TEST(Inclusion, TakesTwoDifferentConditions) {
  const Model co_buchi = hoa("1 Fin(0)", "State: 0 [0] 0 [!0] 0 {0}");
  EXPECT_FALSE(word_between(co_buchi, hoa("1 Inf(0)", "State: 0 [t] 0 [0] 1 State: 1 {0} [0] 1")));
  EXPECT_EQ(outside(hoa("1 Inf(0)", "State: 0 [0] 0 {0} [!0] 0"), co_buchi),
            R"(start, then for ever "" [p])");
}

TEST(Inclusion, RefusesWhatHasNoMeaningAndStopsAtItsLimit) {
  const Model finite =
      json(R"("states": 1, "initial": [0], "accepting": [0], "transitions": [[0, "a", 0]])");
  const Model guarded = hoa("0 t", "State: 0 [0] 1 State: 1 [0] 0");
  EXPECT_THROW(outside(finite, hoa("1 Inf(0)", "State: 0")), UsageError);
  EXPECT_THROW(outside(finite, guarded), UsageError);
  EXPECT_THROW(outside(hoa("1 Fin(0)", "State: 0"), guarded, {.length = Length::finite}),
               UsageError);
  EXPECT_THROW(outside(guarded, guarded, {.most_visits = 1}), LimitError);
}

TEST(SideBySide, EveryRunOfAModelWithoutAcceptanceAccepts) {
  const Model all = hoa("0 t", "State: 0 [0] 0");
  EXPECT_FALSE(is_simulated(all, hoa("1 Inf(0)", "State: 0 [0] 0")));
  EXPECT_TRUE(is_simulated(all, hoa("1 Inf(0)", "State: 0 [0] 0 {0}")));
  EXPECT_TRUE(is_simulated(all, hoa("1 Fin(0)", "State: 0 [0] 0")));
  EXPECT_FALSE(is_simulated(all, hoa("0 f", "State: 0 [0] 0")));
  const Model both_ways = hoa("1 Inf(0) & Inf(!0)", "State: 0 [0] 0 {0}");
  EXPECT_FALSE(is_simulated(all, both_ways));
  EXPECT_TRUE(is_simulated(hoa("1 Inf(0) & Inf(!0)", "State: 0 [0] 0 {0} [0] 0"), all));
}

TEST(SideBySide, AMarkOnAStateIsAMarkOnItsEdges) {
  EXPECT_TRUE(testing::are_equivalent(hoa("1 Inf(0)", "State: 0 {0} [0] 0"),
                                      hoa("1 Inf(0)", "State: 0 [0] 0 {0}"), Relation::strong));
}

TEST(SideBySide, ConditionsMayDifferInTheNumbersOfTheirSetsAndNoMore) {
  const Model rabin = hoa("2 Fin(0) & Inf(1)", "State: 0 [0] 0 {1}");
  EXPECT_TRUE(is_simulated(rabin, hoa("3 Inf(0) & Fin(2)", "State: 0 [0] 0 {0 1}")));
  EXPECT_FALSE(is_simulated(rabin, hoa("3 Inf(0) & Fin(2)", "State: 0 [0] 0 {0 2}")));
  EXPECT_THROW(is_simulated(rabin, hoa("2 Fin(0) | Inf(1)", "State: 0")), UsageError);
  EXPECT_THROW(is_simulated(rabin, json(R"("states": 1, "accepting": [], "transitions": [])")),
               UsageError);
}

TEST(SideBySide, TwoGuardsTogetherAnswerOne) {
  const Model split = parse_model(
      R"(HOA: v1 Start: 0 AP: 2 "q" "p" Acceptance: 0 t --BODY-- State: 0 [1 & 0] 0 [1 & !0] 1 State: 1 [1] 0 --END--)");
  EXPECT_TRUE(testing::are_equivalent(hoa("0 t", "State: 0 [0] 0"), split, Relation::strong));
  EXPECT_FALSE(is_simulated(hoa("0 t", "State: 0 [t] 0"), split));
}

// One state, with a loop unless it is a dead end.
Model kripke(const Names& atoms, const std::optional<std::vector<std::string>>& declared,
             bool is_dead_end = false) {
  return Model({.state_count = 1,
                .actions = {""},
                .transitions = std::vector<Transition>(is_dead_end ? 0 : 1),
                .labels = {{atoms.begin(), atoms.end()}},
                .state_labels = {Label{0}},
                .initial = {State{0}},
                .state_propositions = declared});
}

TEST(StateLabels, APropositionThatIsNotDeclaredIsFree) {
  const Model without_p = kripke({}, {{"p"}});
  EXPECT_TRUE(accepts(without_p, {.cycle = {{.valuation = {"q"}}}}));
  EXPECT_FALSE(accepts(without_p, {.cycle = {p}}));
  EXPECT_NE(outside(without_p, kripke({}, {{"q"}})).find("[q]"), std::string::npos);
  EXPECT_FALSE(is_simulated(without_p, kripke({}, {{"q"}})));
  const Model both = kripke({"p", "q"}, {{"q", "p"}});
  EXPECT_EQ(outside(both, kripke({"p"}, {{"p"}})), "none");
  EXPECT_TRUE(is_simulated(both, kripke({"p"}, {{"p"}})));
  EXPECT_FALSE(is_simulated(kripke({"p"}, {{"p"}}), both));
}

TEST(StateLabels, WithoutADeclarationAllOtherPropositionsAreFalse) {
  const Model only_q = kripke({"q"}, std::nullopt);
  const Model without_p = hoa("0 t", "State: 0 [!0] 0");
  EXPECT_EQ(outside(only_q, without_p), "none");
  EXPECT_TRUE(is_simulated(only_q, without_p));
  EXPECT_EQ(outside(without_p, only_q), R"(start, then for ever "")");
  EXPECT_EQ(outside(kripke({"q"}, {{"q"}}), without_p), "start, then for ever [p,q]");
  EXPECT_FALSE(word_between(kripke({}, std::nullopt), without_p));
}

TEST(StateLabels, ADeadEndHasNoWordButIsSimulatedWithItsAtoms) {
  const Model dead_end = kripke({"p"}, {{"p", "q"}}, true);
  EXPECT_EQ(outside(dead_end, kripke({}, {{"q", "p"}})), "none");
  EXPECT_FALSE(is_simulated(dead_end, kripke({}, {{"q", "p"}})));
  EXPECT_TRUE(is_simulated(dead_end, kripke({}, {{"p"}})));
  EXPECT_EQ(outside(kripke({"p"}, std::nullopt, true), kripke({}, std::nullopt)), "start{p}");
  EXPECT_EQ(outside(dead_end, kripke({}, {{"q", "p"}}), {.length = Length::finite}), "none");
}

TEST(StateLabels, AStepReadsTheAtomsOfTheStateThatItLeaves) {
  const Model once = json(
      R"("states": 2, "initial": [0], "labels": [["p"], []], "transitions": [[0, 1], [1, 1]])");
  EXPECT_EQ(outside(once, hoa("1 Inf(0)", "State: 0 [0] 1 State: 1 [!0] 1 {0}")), "none");
  EXPECT_EQ(outside(once, hoa("1 Inf(0)", "State: 0 [0] 0 {0} [!0] 0")),
            R"(start [p], then for ever "")");
}

// A step of a run on a lasso, between pairs of a state and a place in the word.
struct Step {
  std::size_t from;
  std::size_t to;
  Marks marks;
};

bool is_met(const AcceptanceCondition& condition, const std::vector<Step>& recurring) {
  using Kind = AcceptanceCondition::Kind;
  const auto holds = [&](const AcceptanceCondition& operand) { return is_met(operand, recurring); };
  if (condition.kind == Kind::all_of) return std::ranges::all_of(condition.operands, holds);
  if (condition.kind == Kind::any_of) return std::ranges::any_of(condition.operands, holds);
  return (condition.kind == Kind::inf) == std::ranges::any_of(recurring, [&](const Step& step) {
           return step.marks.contains(condition.set) != condition.complemented;
         });
}

std::set<std::size_t> reached(std::set<std::size_t> nodes, const std::vector<Step>& steps) {
  for (std::size_t before = 0; std::exchange(before, nodes.size()) != nodes.size();) {
    for (const Step& step : steps) {
      if (nodes.contains(step.from)) nodes.insert(step.to);
    }
  }
  return nodes;
}

// Whether some set of steps that a run can take for ever, and no others, meets the condition.
// Nothing if there are too many sets. For plain actions and no atoms.
std::optional<bool> accepts_by_trial(const Model& model, const std::vector<Letter>& cycle) {
  std::vector<Step> steps;
  for (std::size_t at = 0; at < cycle.size(); ++at) {
    for (std::size_t place = 0; place < model.transitions().size(); ++place) {
      const auto [from, action, to] = model.transitions()[place];
      if (model.name(action) != cycle[at].action) continue;
      steps.push_back({to_index(from) * cycle.size() + at,
                       to_index(to) * cycle.size() + (at + 1) % cycle.size(),
                       model.marks(from) | model.transition_marks(place)});
    }
  }
  std::set<std::size_t> first;
  for (const State start : starts(model)) first.insert(to_index(start) * cycle.size());
  const std::set<std::size_t> reachable = reached(first, steps);
  std::erase_if(steps, [&, all = steps](const Step& step) {
    return !reachable.contains(step.from) || !reached({step.to}, all).contains(step.from);
  });
  if (steps.size() > 8) return std::nullopt;
  for (std::uint32_t chosen = 1; chosen < 1U << steps.size(); ++chosen) {
    std::vector<Step> recurring;
    for (std::size_t place = 0; place < steps.size(); ++place) {
      if ((chosen >> place & 1U) != 0) recurring.push_back(steps[place]);
    }
    const std::size_t root = recurring.front().from;
    const bool is_connected = std::ranges::all_of(recurring, [&](const Step& step) {
      return reached({root}, recurring).contains(step.from) &&
             reached({step.to}, recurring).contains(root);
    });
    if (is_connected && is_met(model.condition(), recurring)) return true;
  }
  return false;
}

// All the words over a and b of at most this length.
std::vector<std::vector<Letter>> short_words(std::size_t length) {
  std::vector<std::vector<Letter>> words(1);
  for (std::size_t shorter = 0; words[shorter].size() < length; ++shorter) {
    for (const char* action : {"a", "b"}) {
      words.push_back(words[shorter]);
      words.back().push_back({action});
    }
  }
  return words;
}

TEST(Accepts, ALassoIsAcceptedIfSomeConnectedSetOfStepsMeetsTheCondition) {
  check(300, {{"accepted", 0.5}, {"rejected", 0.5}}, [](Tally& tally) {
    const Model model = properties::some_model(4);
    if (!model.parts().labels.empty()) return;
    for (const std::vector<Letter>& cycle : short_words(2)) {
      const std::optional<bool> expected =
          cycle.empty() ? std::nullopt : accepts_by_trial(model, cycle);
      if (!expected) continue;
      RC_ASSERT(accepts(model, {.cycle = cycle}) == *expected);
      tally.count_if(true, *expected ? "accepted" : "rejected");
    }
  });
}

TEST(Inclusion, ItsWordTellsTheModelsApartAndWithoutOneNoShortWordDoes) {
  check(500, {{"a finite word", 0.03}, {"a lasso", 0.03}, {"included", 0.3}}, [](Tally& tally) {
    const std::pair pair = properties::some_pair(4, one_in(3));
    const Model& first = pair.first;
    const Model& second = pair.second;
    const std::optional<Length> length =
        testing::unless_refused([&] { return length_of_words(first, second); });
    if (!length) return;
    const Names silent{"tau"};
    const auto tells_apart = [&](const Word& word) {
      return accepts(first, word, silent) && !accepts(second, word, silent);
    };
    if (const std::optional<Word> word = word_outside(first, second, {silent})) {
      RC_ASSERT(tells_apart(*word) && word->cycle.empty() == (length == Length::finite));
      tally.count_if(true, word->cycle.empty() ? "a finite word" : "a lasso");
      return;
    }
    for (const std::vector<Letter>& prefix : short_words(length == Length::finite ? 4 : 2)) {
      for (const std::vector<Letter>& cycle : short_words(length == Length::finite ? 0 : 2)) {
        if (cycle.empty() == (length == Length::finite))
          RC_ASSERT(!tells_apart({{}, prefix, cycle}));
      }
    }
    tally.count_if(true, "included");
  });
}

}  // namespace
}  // namespace simrel::reference::meaning
