#include "simrel/step_proof.hpp"

#include <gtest/gtest.h>

#include <map>
#include <string>

#include "simrel/error.hpp"

namespace simrel::smt {
namespace {

TEST(StepProof, EveryTheoremHoldsForAllSizesAndNoneIsVacuous) {
  std::string proved;
  for (const Theorem& theorem : prove_step()) {
    EXPECT_EQ(theorem.outcome, Theorem::Outcome::proved) << theorem.counter_model;
    EXPECT_NE(theorem.script.find("(declare-sort State 0)"), std::string::npos);
    proved += theorem.name + " ";
  }
  EXPECT_EQ(
      proved,
      "start start-seen begin kept-rows kept-classes kept-seen lost-rows lost-classes lost-seen "
      "sides-agree early-split settled summary-split summary-step end progress exit-simulation "
      "exit-greatest twins-moves twins-sound twins-widen twins-complete "
      "branching-keeps branching-shrinks branching-exit ");
}

TEST(StepProof, EachWrongRuleHasACounterModelToTheTheoremThatItBreaks) {
  const std::map<std::string_view, std::string> breaks = {
      {"kept-without-split", "kept-rows"},
      {"kept-ignores-row", "kept-rows"},
      {"kept-ignores-action", "kept-seen"},
      {"kept-outside-u", "kept-rows"},
      {"split-by-predecessors", "kept-classes"},
      {"lost-without-split", "lost-rows"},
      {"lost-ignores-survivors", "lost-rows"},
      {"lost-inside-u", "lost-rows"},
      {"lost-side-first", "lost-rows"},
      {"summary-of-any-set", "summary-split"},
      {"summary-outside-row", "summary-step"},
      {"summary-splits-inside", "summary-step"},
      {"twins-unconfirmed", "twins-moves"},
      {"skips-actions", "end"},
      {"sees-new-row", "end"},
      {"skips-first-steps", "exit-simulation"},
      {"branching-never-stays", "branching-keeps"},
      {"branching-one-move", "branching-keeps"},
      {"branching-leaves-row", "branching-shrinks"},
      {"branching-always-stays", "branching-exit"},
      {"branching-any-move", "branching-exit"},
      {"branching-takes-cycles", "branching-exit"}};
  ASSERT_EQ(wrong_rules().size(), breaks.size() + 1);
  for (const WrongRule& rule : wrong_rules()) {
    if (rule.name == "never-ends") continue;
    SCOPED_TRACE(rule.name);
    const Theorem last = prove_step({.wrong_rule = std::string(rule.name)}).back();
    EXPECT_EQ(last.outcome, Theorem::Outcome::refuted);
    EXPECT_EQ(last.name, breaks.at(rule.name));
    EXPECT_NE(last.counter_model.find("\nmove: s"), std::string::npos) << last.counter_model;
  }
}

TEST(StepProof, ATheoremWhosePremisesHaveNoModelIsNotCalledProved) {
  EXPECT_EQ(prove_step({.wrong_rule = "never-ends"}).back().outcome, Theorem::Outcome::vacuous);
}

TEST(StepProof, ATimeOutIsNoProof) {
  EXPECT_THROW((void)prove_step({.time_limit = std::chrono::milliseconds(10)}), LimitError);
}

TEST(StepProof, AnUnknownWrongRuleIsRefused) {
  EXPECT_THROW((void)prove_step({.wrong_rule = "none"}), UsageError);
}

}  // namespace
}  // namespace simrel::smt
