// The literal definitions, on examples whose answers are known from the literature or by a short
// argument. States count from 1.
#include "simrel/reference/definitions.hpp"

#include <gtest/gtest.h>

#include <string>

#include "notation.hpp"

namespace simrel::reference::definitions {
namespace {

// "1a2 2-3 3A3": the action "-" is tau, "." is the unnamed step, and a capital marks a transition.
ModelParts lts(std::uint32_t states, const std::string& arrows) {
  ModelBuilder builder(states);
  std::vector<bool> marks;
  for (const std::string& arrow : words(arrows)) {
    const char letter = arrow[1];
    marks.push_back(letter == 'A');
    const std::string action = letter == '-'   ? "tau"
                               : letter == '.' ? ""
                               : letter == 'A' ? "a"
                                               : std::string(1, letter);
    builder.add_transition(state(arrow[0]), action, state(arrow[2]));
  }
  ModelParts parts = builder.build().parts();
  if (arrows.find('A') != std::string::npos) {
    parts.acceptance = Acceptance::buchi;
    parts.accepting_transitions = marks;
  }
  return parts;
}

ModelParts buchi(std::uint32_t states, const std::string& arrows, const std::string& accepting) {
  ModelParts parts = lts(states, arrows);
  parts.acceptance = Acceptance::buchi;
  for (const State s : set(accepting)) parts.accepting.push_back(s);
  return parts;
}

// Under each of the relations: "<" if only 2 simulates 1, ">" for the converse, "=" for both, "|"
// for neither, and "?" if the relation has no meaning.
std::string verdicts(const ModelParts& parts, const std::string& relations) {
  std::string text;
  for (const std::string& relation : words(relations)) {
    const Definition definition = named(relation);
    const Model model(parts);
    try {
      const Preorder order = definition(model, {});
      const bool up = order.simulates(state('1'), state('2'));
      const bool down = order.simulates(state('2'), state('1'));
      text += up && down ? '=' : up ? '<' : down ? '>' : '|';
    } catch (const UsageError&) {
      text += '?';
    }
  }
  return text;
}

const std::string hiding = "strong bisimulation branching branching-bisimulation coupled weak";
const std::string games = "strong delayed fair";

TEST(Definitions, AnInternalMoveThatLosesNothingIsInvisible) {
  EXPECT_EQ(verdicts(lts(3, "1a3 2-1"), hiding), "||====");
  EXPECT_EQ(verdicts(lts(2, "2-2"), hiding), "<|====");
}

TEST(Definitions, OnlyTheBranchingRelationsHideTheUnnamedStep) {
  EXPECT_EQ(verdicts(lts(3, "1a3 2.1"), hiding), "||==||");
}

TEST(Definitions, AnInternalChoiceSimulatesAnExternalOneOnlyWeakly) {
  EXPECT_EQ(verdicts(lts(5, "1a5 1b5 2-3 2-4 3a5 4b5"), hiding), "||>||=");
}

TEST(Definitions, CommittingStepByStepIsCoupledSimilarToCommittingAtOnce) {
  EXPECT_EQ(
      verdicts(lts(7, "1-3 1-4 1-5 2-6 2-5 6-3 6-4 3a7 4b7 5c7"), "branching-bisimulation coupled"),
      "|=");
}

TEST(Definitions, ADominatedMoveMattersOnlyToTheSymmetricRelationsAndCoupledSimulation) {
  EXPECT_EQ(verdicts(lts(4, "1a3 1a4 2a3 3b4"), hiding), "=|=||=");
}

TEST(Definitions, StutteringMayNotPassThroughOtherAtomsButAWeakMoveMay) {
  ModelParts parts = lts(4, "1-3 2-4 4-3");
  parts.labels = {{"p"}, {"q"}, {"r"}};
  parts.state_labels = {Label{0}, Label{0}, Label{1}, Label{2}};
  EXPECT_EQ(verdicts(parts, "branching weak"), "|<");
}

TEST(Definitions, InternalMovesHaveNoMeaningBesideMarksThatAPathCannotCarry) {
  EXPECT_EQ(verdicts(lts(2, "1A1 2-1"), hiding), R"(||???=)");
  ModelParts general = lts(2, "1a1 2-1");
  general.acceptance = Acceptance::general;
  EXPECT_EQ(verdicts(general, hiding), "||====");
  general.acceptance_sets = 1;
  general.state_marks = {Marks::of(0), Marks{}};
  EXPECT_EQ(verdicts(general, hiding), "||????");
}

TEST(Definitions, AcceptanceMayBeAnsweredLaterUnderDelayedSimulation) {
  EXPECT_EQ(verdicts(buchi(2, "1a2 2a1", "1"), games), "|==");
  EXPECT_EQ(verdicts(lts(2, "1A2 2a1"), games), "|==");
  EXPECT_EQ(verdicts(buchi(2, "1A1 2a2", "2"), games), "|==");
}

TEST(Definitions, AcceptingOnceNeedsNoAnswerOnlyUnderFairSimulation) {
  EXPECT_EQ(verdicts(buchi(2, "1a2 2a2", "1"), games), ">>=");
  EXPECT_EQ(verdicts(buchi(2, "1a1 2a2", "1"), games), ">>>");
}

TEST(Definitions, WhoeverCannotMoveLosesWhateverIsOwed) {
  EXPECT_EQ(verdicts(buchi(3, "1a3 2a3", "1"), games), ">==");
  EXPECT_EQ(verdicts(buchi(3, "1a3", "2"), games), "|>>");
}

// Both accept the same two words, but 2 has to guess the second letter while it reads the first.
TEST(Definitions, FairSimulationIsFinerThanInclusionOfLanguages) {
  EXPECT_EQ(verdicts(buchi(7, "1a5 5a3 5b4 2a6 2a7 6a3 7b4 3a3 4b4", "34"), games), ">>>");
}

TEST(Definitions, TheGamesTakeOnlyBuchiAcceptanceOrNone) {
  ModelParts parts = lts(2, "2a2");
  EXPECT_EQ(verdicts(parts, games), "<<<");
  for (const Acceptance acceptance : {Acceptance::finite_words, Acceptance::general}) {
    parts.acceptance = acceptance;
    EXPECT_EQ(verdicts(parts, games), "<??");
  }
}

TEST(Definitions, AModelPastTheLimitOrAnUnknownNameIsRefused) {
  const Model large = ModelBuilder(max_states + 1).build();
  for (const std::string& relation : words(hiding + " ready backward delayed fair")) {
    EXPECT_THROW((void)named(relation)(large, {}), LimitError) << relation;
  }
  ModelBuilder loops(1);
  for (std::uint32_t done = 0; done < max_game_size; ++done)
    loops.add_transition(State{0}, State{0});
  EXPECT_THROW((void)fair(loops.build()), LimitError);
  EXPECT_THROW((void)named("trace"), UsageError);
}

}  // namespace
}  // namespace simrel::reference::definitions
