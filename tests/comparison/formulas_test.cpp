#include <gtest/gtest.h>

#include "relations/solve.hpp"
#include "simrel/compare.hpp"
#include "simrel/io.hpp"

namespace simrel {
namespace {

using Kind = Formula::Kind;

/// The formula between states 0 and 1.
Formula between(const std::string& model, const Options& options = {}) {
  return explain(parse_model(model), State{0}, State{1}, options).refutation.value().formula;
}

std::string with_members(const std::string& members) { return R"({"states": 4, )" + members + "}"; }

Formula diamond_of(const std::string& action) { return {{{Kind::diamond, action}}}; }

Model chain(std::uint32_t length, const std::vector<std::string>& actions) {
  ModelBuilder builder(length);
  for (std::uint32_t state = 1; state < length; ++state) {
    builder.add_transition(State{state - 1}, actions[state % actions.size()], State{state});
  }
  return builder.add_initial(State{0}).build();
}

TEST(Formula, NegatesAnAtomThatOnlyTheOtherStateHas) {
  EXPECT_EQ(to_text(between(with_members(
                R"("labels": [[], [], ["p"], ["p", "q"]], "transitions": [[0, 2], [1, 3]])"))),
            "EX !q");
}

TEST(Formula, NamesAcceptanceOfStatesAndOfTransitions) {
  const std::string moves = R"("transitions": [[0, "a", 2], [1, "a", 3]], )";
  EXPECT_EQ(to_text(between(with_members(moves + R"("accepting": [2])"))), "<a>accepting");
  EXPECT_EQ(to_text(between(with_members(moves + R"("accepting_transitions": [0])"))),
            "<a, accepting>true");
}

TEST(Formula, NamesARefusalUnderReadySimulation) {
  const Formula formula = between("des (0,3,4)\n(0,a,2)\n(1,a,3)\n(3,b,3)", {Relation::ready});
  EXPECT_EQ(to_text(formula), "<a>refuses(b)");
  EXPECT_EQ(to_mcf(formula), "<a>[b]false\n");
}

TEST(Formula, LooksBackToAnInitialStateUnderBackwardSimulation) {
  const Formula formula = between("des (2,2,4)\n(2,a,0)\n(3,a,1)", {Relation::backward});
  EXPECT_EQ(to_text(formula), "<-a>initial");
  EXPECT_THROW((void)to_mcf(formula), OutputError);
}

TEST(Formula, IsWeakUnderWeakSimulationAndSpellsOutHiddenActionsForMcrl2) {
  const Formula formula =
      between("des (0,3,4)\n(0,i(1),2)\n(2,a|i(2),3)\n(1,tau,3)", {Relation::weak, {"i"}});
  EXPECT_EQ(to_text(formula), "<<a>>true");
  EXPECT_EQ(to_mcf(formula), "<(i(1) || tau)*><a|i(2)><(i(1) || tau)*>true\n");
}

TEST(Formula, NamesTheInitialPreorderWhereNothingElseTellsStatesApart) {
  const Options options{.initial = Preorder::closure_of({{State{0}}, {State{1}}}, {})};
  EXPECT_EQ(to_text(between("des (0,0,2)", options)), "above(0)");
}

TEST(Formula, QuotesNamesThatCouldPassForSyntax) {
  const Formula formula{
      {{Kind::atom, "true"}, {Kind::absent_atom, "F1"}, {Kind::diamond, "a>\n", {0, 1}}}};
  EXPECT_EQ(to_text(formula), R"(<"a>\n">("true" && !"F1"))");
}

TEST(Formula, NamesASharedSubformulaOnce) {
  const Formula formula{{{Kind::diamond, "part"},
                         {Kind::diamond, "b", {0}},
                         {Kind::diamond, "c", {1}},
                         {Kind::diamond, "a", {1, 2}}}};
  EXPECT_EQ(to_text(formula), "let F1 = <b><part>true\n<a>(F1 && <c>F1)");
  EXPECT_EQ(to_mcf(formula),
            "mu F(part1: Nat = 2) .\n"
            "  (val(part1 == 1) && <b><part>true) ||\n"
            "  (val(part1 == 2) && <a>(F(1) && <c>F(1)))\n");
}

// On each level, the bad state can go wrong to the left or to the right, so a formula has to repeat
// that of the level below for both.
TEST(Formula, StaysLinearWhereItsTreeIsExponential) {
  constexpr std::uint32_t levels = 60;
  ModelBuilder builder;
  State good = builder.add_state();
  State bad = builder.add_state();
  builder.add_transition(good, "p", bad);
  for (std::uint32_t level = 0; level < levels; ++level) {
    const auto fork = [&](State left, State right) {
      const State middle = builder.add_state();
      builder.add_transition(middle, "l", left).add_transition(middle, "r", right);
      return middle;
    };
    const State next_good = builder.add_state();
    const State next_bad = builder.add_state();
    builder.add_transition(next_good, "a", fork(good, good));
    builder.add_transition(next_bad, "a", fork(good, bad))
        .add_transition(next_bad, "a", fork(bad, good));
    good = next_good;
    bad = next_bad;
  }
  const Formula formula = explain(builder.build(), good, bad).refutation.value().formula;
  EXPECT_EQ(formula.nodes.size(), 3 * levels + 1);
  EXPECT_TRUE(
      to_text(formula).ends_with("\nlet F59 = <a>(<l>F58 && <r>F58)\n<a>(<l>F59 && <r>F59)") ||
      to_text(formula).ends_with("\nlet F59 = <a>(<r>F58 && <l>F58)\n<a>(<r>F59 && <l>F59)"))
      << to_text(formula);
  EXPECT_LT(to_mcf(formula).size(), 60 * levels);
}

TEST(Formula, IsFoundAndPrintedOnAChainOf300000States) {
  const Formula formula =
      explain(chain(300'000, {"a"}), State{0}, State{1}).refutation.value().formula;
  EXPECT_EQ(to_text(formula), "<a>^299999 true");
  EXPECT_EQ(to_mcf(formula).size(), 3 * 299'999 + 5);
}

TEST(Formula, IsFoundOnALongChainWithoutTheGameToo) {
  Meter meter;
  const auto solved = relations::answer_for(chain(100'001, {"a", "b"}), {}, meter);
  const std::string text = to_text(solved->refute({State{0}, {State{2}}, 0}).value());
  EXPECT_EQ(text.size(), 3 * 99'999 + 4);
  EXPECT_TRUE(text.starts_with("<b><a><b>"));
}

TEST(Formula, InMcrl2SyntaxTakesOnlyActionsThatItCanName) {
  EXPECT_EQ(to_mcf(diamond_of("r(d1, [1, -2])|s'")), "<r(d1, [1, -2])|s'>true\n");
  for (const char* const action :
       {"", "true", "G !1", "a>true || <b", "a(%)", "a(1", "a(1))", "a|", "1a", "a||b"}) {
    EXPECT_THROW((void)to_mcf(diamond_of(action)), OutputError) << action;
  }
  EXPECT_THROW((void)to_mcf({{{Kind::atom, "p"}}}), OutputError);
  EXPECT_THROW((void)to_mcf({{{Kind::diamond, "a", {}, true}}}), OutputError);
}

TEST(Formula, InMcrl2SyntaxHasNoKeywordAsANameAndNoMalformedData) {
  for (const char* const action :
       {"in",     "end",   "init",   "sum",   "delta",  "map",          "sort",
        "Nat",    "a|end", "tau(1)", "a|tau", "a()",    "a(in)",        "a(tau)",
        "a(1 2)", "a(1,)", "a(01)",  "a(1x)", "a([1)]", "a({1: 2, 3})", "a "}) {
    EXPECT_THROW((void)to_mcf(diamond_of(action)), OutputError) << action;
  }
  for (const std::string action : {"tau", "input", "end'", "In", "a(true, f(g(x), []))",
                                   "a({}, {:}, {1, 2}, {d: 2})", "a(0, -1 / 2, (3))"}) {
    EXPECT_EQ(to_mcf(diamond_of(action)), "<" + action + ">true\n");
  }
}

TEST(Formula, ThatUsesItselfIsTheCallersMistake) {
  EXPECT_THROW((void)to_text(Formula{{{Kind::diamond, "a", {0}}}}), UsageError);
}

TEST(Compare, MatchesGuardsByMeaning) {
  const auto automaton = [](const std::string& propositions, const std::string& moves) {
    return parse_model(R"({"states": 1, "initial": 0, "propositions": )" + propositions +
                       R"(, "transitions": )" + moves + "}");
  };
  const Model whole = automaton(R"(["x"])", R"([[0, "x", 0]])");
  const Model halves = automaton(R"(["y", "x"])", R"([[0, "x & y", 0], [0, "!y & x", 0]])");
  const Model half = automaton(R"(["y", "x"])", R"([[0, "x & y", 0]])");
  EXPECT_TRUE(compare(whole, halves).holds);
  EXPECT_TRUE(compare(half, whole).holds);
  EXPECT_FALSE(compare(whole, half).holds);
}

TEST(Compare, RefusesAnInitialPreorderAndExplainAStateOutOfRange) {
  EXPECT_THROW((void)compare(Model(), Model(), {.initial = Preorder()}), UsageError);
  EXPECT_THROW((void)explain(chain(2, {"a"}), State{0}, State{2}), UsageError);
}

}  // namespace
}  // namespace simrel
