#include "formats/input/text_stream.hpp"
#include "reading.hpp"

namespace simrel::testing {
namespace {

// The body starts on line 2.
std::string file(const std::string& header, const std::string& body) {
  return "HOA: v1 " + header + " --BODY--\n" + body + "\n--END--\n";
}

std::string buchi(const std::string& body) {
  return file(R"(AP: 2 "p" "q" Acceptance: 1 Inf(0))", body);
}

std::string kripke(const std::string& body) {
  return file(R"(AP: 2 "p" "q" Acceptance: 0 t)", body);
}

TEST(Hoa, OnlyTheVersionAndTheAcceptanceAreMandatory) {
  EXPECT_EQ(read(hoa, file("Acceptance: 0 t", "")).state_count(), 0U);
  EXPECT_EQ(read(hoa, buchi("State: 1 [t] 3")).state_count(), 4U);
  EXPECT_TRUE(refused(hoa, file("States: 1", ""), 1, "no 'Acceptance:'"));
  EXPECT_TRUE(refused(hoa, "HOA: v2", 1, "version v1"));
  EXPECT_TRUE(refused(hoa, "States: 1", 1, "'HOA: v1'"));
}

TEST(Hoa, LineBreaksMeanNothingAndCommentsNest) {
  const Model model =
      read(hoa,
           "/* a /* b */ State: */HOA:\nv1 AP:\n1\n\"p /* */\" Acceptance:1 ( Inf\n( 0 ) )"
           "--BODY--\nState:\n0[!/* ] */\n0]0{\n0\n}--END--");
  EXPECT_EQ(moves(model), "0 <!\"p /* */\">* 0");
  EXPECT_TRUE(refused(hoa, "HOA: v1\n/* /* */\n", 2, "comment"));
}

TEST(Hoa, StartRepeats) {
  EXPECT_EQ(initial(read(hoa, file("Start: 2 Acceptance: 0 t Start: 0", ""))), "0 2");
}

TEST(Hoa, AliasesMayUseEarlierAliasesAndLaterPropositions) {
  const std::string rest = R"( AP: 2 "p" "q" Acceptance: 0 t)";
  EXPECT_EQ(moves(read(hoa, file("Alias: @a 0 | 1 Alias: @b !@a Alias: @unused 1" + rest,
                                 "State: 0 [@a] 0 [@b] 1"))),
            "0 <!p & !q> 1; 0 <p | q> 0");
  EXPECT_TRUE(refused(hoa, file("Alias: @a @a" + rest, ""), 1, "'@a' is not defined"));
  EXPECT_TRUE(refused(hoa, file("Alias: @a 0 Alias: @a 1" + rest, ""), 1, "repeated"));
}

TEST(Hoa, ConstantsGuardEveryLetterOrNone) {
  EXPECT_EQ(moves(read(hoa, file("AP: 0 Acceptance: 1 Inf(0)", "State: 0 [t] 1 [f] 0"))),
            "0 <true> 1");
}

TEST(Hoa, ImplicitLabelsCountWithTheFirstPropositionLowest) {
  EXPECT_EQ(moves(read(hoa, buchi("State: 0 0 1 2 3"))),
            "0 <!p & !q> 0; 0 <!p & q> 2; 0 <p & !q> 1; 0 <p & q> 3");
  EXPECT_TRUE(refused(hoa, buchi("State: 0 0 1 2"), 2, "2^2 letters, but this one has 3"));
}

TEST(Hoa, AMoveCanBeMatchedByTwoGuardsTogether) {
  const Model model =
      read(hoa, buchi("State: 0 [0] 3 State: 1 [0&1] 3 [0&!1] 3 State: 2 [0&1] 3 State: 3"));
  EXPECT_TRUE(below(model, "0", "1") && below(model, "1", "0") && below(model, "2", "0"));
  EXPECT_FALSE(below(model, "0", "2"));
}

TEST(Hoa, MarksStayOnStatesOrOnEdges) {
  const Model model = read(hoa, buchi("State: 0 {0} [0] 1 {} State: 1 [t] 1 {0} [0] 0"));
  EXPECT_EQ(accepting(model), "0");
  EXPECT_EQ(moves(model), "0 <p> 1; 1 <!p>* 1; 1 <p> 0; 1 <p>* 1");
  EXPECT_TRUE(refused(hoa, buchi("State: 0 {1}"), 2, "no set 1"));
  EXPECT_TRUE(refused(hoa, kripke("State: 0 {0}"), 2, "no set 0"));
}

TEST(Hoa, OnlyAMarkedEdgeAnswersAMarkedOne) {
  const Model model = read(hoa, buchi("State: 0 [t] 0 State: 1 [t] 1 {0}"));
  EXPECT_TRUE(below(model, "0", "1"));
  EXPECT_FALSE(below(model, "1", "0"));
}

TEST(Hoa, InAnAutomatonTheLabelOfAStateGuardsItsEdges) {
  EXPECT_EQ(moves(read(hoa, buchi("State: [!0] 0 {0} 0 1"))), "0 <!p> 0; 0 <!p> 1");
  EXPECT_EQ(moves(read(hoa, kripke("State: [!0] 0 1 State: 1 [0] 1"))), "0 <!p> 1; 1 <p> 1");
}

TEST(Hoa, AFullValuationIsTheSetOfItsTruePropositions) {
  const Model model =
      read(hoa, kripke("State: [0&!1] 0 1 2 State: [!(1 | !0)] 1 State: [!0&!1] 2"));
  EXPECT_EQ(moves(model), "0 <> 1; 0 <> 2");
  EXPECT_EQ(atoms(model, 0), Strings{"p"});
  EXPECT_EQ(atoms(model, 1), Strings{"p"});
  EXPECT_EQ(atoms(model, 2), Strings{});
  EXPECT_FALSE(model.parts().propositions);
}

TEST(Hoa, IfALabelLeavesAPropositionOpenTheLabelsAreGuards) {
  EXPECT_EQ(moves(read(hoa, kripke("State: [0] 0 1 State: [0&1] 1 1"))),
            "0 <p & !q> 1; 0 <p & q> 1; 1 <p & q> 1");
  EXPECT_EQ(moves(read(hoa, kripke("State: [0&1] 0 1 State: 1"))), "0 <p & q> 1");
  EXPECT_EQ(moves(read(hoa, file("Acceptance: 0 t", "State: [f] 0 0"))), "");
}

TEST(Hoa, StatesGoByNameIfEachHasItsOwn) {
  EXPECT_EQ(moves(read(hoa, buchi(R"(State: 1 "b\"" [t] 0 State: 0 "a")"))), "b\" <true> a");
  const std::string partly = buchi(R"(State: 1 "b" [t] 0)");
  EXPECT_EQ(moves(read(hoa, partly)), "1 <true> 0");
  EXPECT_TRUE(mentions(warnings(hoa, partly), "go by number"));
}

TEST(Hoa, AbortedAutomataAreLeftOutWithAWarning) {
  const std::string aborted = "HOA: v1 Acceptance: 1 Fin(0) --BODY-- State: 0 [0 --ABORT--\n";
  const std::string text = aborted + buchi("State: 0 [t] 1") + aborted;
  EXPECT_EQ(moves(read(hoa, text)), "0 <true> 1");
  EXPECT_TRUE(mentions(warnings(hoa, text), "file:5: the automaton that ends in --ABORT--"));
  EXPECT_TRUE(refused(hoa, aborted, 1, "no automaton"));
}

TEST(Hoa, ASecondAutomatonIsNotDropped) {
  EXPECT_TRUE(refused(hoa, buchi("") + buchi(""), 4, "second automaton"));
  EXPECT_TRUE(refused(hoa, buchi("") + "State: 0", 4, "nothing after"));
}

TEST(Hoa, AStreamIsCutOnlyAtDividersOutsideStringsAndComments) {
  const std::string odd =
      R"(HOA: v1 name: "\\" tool: "\" --END-- /*" /*/ --ABORT-- " /**/ --END-- */
                             States: 3 Acceptance: 0 t --BODY-- --end--)";
  const std::vector<Model> models = parse_models(odd + buchi("State: 1") + "/* end */");
  ASSERT_EQ(models.size(), 2U);
  EXPECT_EQ(models[0].state_count(), 3U);
  EXPECT_EQ(models[1].state_count(), 2U);
}

TEST(Hoa, ADividerMayStraddleTwoPiecesOfTheInput) {
  const std::string first = buchi("State: 0");
  for (std::size_t behind = 0; behind < 10; ++behind) {
    const std::string blanks(formats::TextStream::piece_size + behind - first.size(), '\n');
    const std::string text = blanks + first + buchi("State: 1");
    EXPECT_EQ(parse_models(text, {.format = hoa}).size(), 2U);
    EXPECT_TRUE(refused(hoa, text, blanks.size() + 4, "second automaton"));
  }
}

TEST(Hoa, WhatIsOutOfScopeIsRefusedByName) {
  EXPECT_TRUE(refused(hoa, file("Start: 0&1 Acceptance: 0 t", ""), 1, "alternating"));
  EXPECT_TRUE(refused(hoa, buchi("State: 0 [t] 0 & 1"), 2, "alternating"));
}

TEST(Hoa, MalformedTextIsNamed) {
  EXPECT_TRUE(refused(hoa, file("States: 1 Acceptance: 0 t", "State: 1"), 2, "no state 1"));
  EXPECT_TRUE(refused(hoa, file("Start: 1 States: 1 Acceptance: 0 t", ""), 1, "no state 1"));
  EXPECT_TRUE(refused(hoa, file("States: 1 States: 2", ""), 1, "repeated"));
  EXPECT_TRUE(refused(hoa, file(R"(AP: 2 "p")", ""), 1, "promises 2"));
  EXPECT_TRUE(refused(hoa, file(R"(AP: 2 "p" "p")", ""), 1, "two propositions"));
  EXPECT_TRUE(refused(hoa, file("name: \"open", ""), 1, "closing quote"));
  EXPECT_TRUE(refused(hoa, buchi("State: 0\nState: 0"), 3, "defined twice"));
  EXPECT_TRUE(refused(hoa, buchi("State: 0\n[2] 0"), 3, "no proposition '2'"));
  EXPECT_TRUE(refused(hoa, buchi("State: 0 [] 0"), 2, "operand"));
  EXPECT_TRUE(refused(hoa, buchi("State: 0 [0 0\n[1] 0"), 2, "no ']'"));
  EXPECT_TRUE(refused(hoa, buchi("State: 0 [0] 0 1"), 2, "some have none"));
  EXPECT_TRUE(refused(hoa, buchi("State: [0] 0 [1] 0"), 2, "labels of their own"));
  EXPECT_TRUE(refused(hoa, "HOA: v1 Acceptance: 0 t --BODY--\nState: 0\n", 2, "end of the file"));
}

TEST(Hoa, APromiseOfBillionsAllocatesNothing) {
  EXPECT_TRUE(past_limit(hoa, file("States: 1999999999 Acceptance: 0 t", ""), "file:1:"));
  EXPECT_TRUE(past_limit(hoa, buchi("State: 0 [t] 4294967296"), "file:2:"));
  EXPECT_TRUE(past_limit(hoa, buchi("State: 1999999999"), "file:2:"));
}

TEST(Hoa, MintermsAreWrittenBackAsOneGuardForEachMark) {
  EXPECT_EQ(to_text(read(hoa, buchi("State: 0 [0&1] 1 [0&!1] 1 [1] 1 {0} State: 1")), hoa),
            R"(HOA: v1
States: 2
AP: 2 "p" "q"
acc-name: Buchi
Acceptance: 1 Inf(0)
properties: trans-labels explicit-labels trans-acc
--BODY--
State: 0
[0] 1
[1] 1 {0}
State: 1
--END--
)");
}

TEST(Hoa, PlainActionsAreALossThatKeepsThePreorder) {
  for (const std::uint32_t actions : {2U, 65U}) {
    ModelBuilder builder(actions + 1);
    for (std::uint32_t action = 0; action < actions; ++action) {
      builder.add_transition(State{action}, "a" + std::to_string(action), State{actions});
    }
    const Model model = builder.build();
    EXPECT_EQ(lost(model, hoa), "actions that are not guards over propositions");
    EXPECT_EQ(simulation_preorder(through(hoa, model, true)), simulation_preorder(model));
  }
}

}  // namespace
}  // namespace simrel::testing
