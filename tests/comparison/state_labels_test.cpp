// What the label of a state means when two models meet: it guards the steps that leave the state.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "simrel/simrel.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

std::string labelled_text(const std::string& propositions, const std::string& body,
                          const std::string& acceptance = "0 t") {
  return "HOA: v1 Start: 0 AP: " + propositions + " Acceptance: " + acceptance + " --BODY-- " +
         body + " --END--";
}

Model in_hoa(const std::string& propositions, const std::string& body,
             const std::string& acceptance = "0 t") {
  return parse_model(labelled_text(propositions, body, acceptance));
}

Model json_loop(const std::string& atoms) {
  return parse_model(R"({"states": 1, "initial": [0], "transitions": [[0, 0]], "labels": [[)" +
                     atoms + "]]}");
}

const std::string only_p = R"(1 "p")";
const std::string only_q = R"(1 "q")";
const std::string p_and_q = R"(2 "p" "q")";

bool is_included(const Model& first, const Model& second) {
  return compare_languages(first, second).holds;
}

// On models with one state, simulation under any of these relations is inclusion.
void expect_verdict(const Model& first, const Model& second, bool verdict) {
  EXPECT_EQ(is_included(first, second), verdict);
  for (const Relation relation : {Relation::strong, Relation::weak, Relation::branching,
                                  Relation::delayed, Relation::fair, Relation::backward}) {
    EXPECT_EQ(compare(first, second, {relation}).holds, verdict) << relation_name(relation);
  }
}

TEST(StateLabels, APropositionThatAFileDoesNotDeclareIsFree) {
  const Model not_p = in_hoa(only_p, "State: [!0] 0 0");
  const Model neither = in_hoa(p_and_q, "State: [!0&!1] 0 0");
  expect_verdict(not_p, in_hoa(only_q, "State: [!0] 0 0"), false);
  expect_verdict(not_p, neither, false);
  expect_verdict(neither, not_p, true);
  expect_verdict(not_p, in_hoa("0", "State: [t] 0 0"), true);
  for (const Relation relation : {Relation::ready, Relation::coupled, Relation::bisimulation,
                                  Relation::branching_bisimulation}) {
    EXPECT_FALSE(compare(not_p, in_hoa(only_q, "State: [!0] 0 0"), {relation}).holds);
    EXPECT_TRUE(compare(not_p, in_hoa(p_and_q, "State: [!0] 0 0"), {relation}).holds);
  }
}

TEST(StateLabels, ALabelThatLeavesAPropositionOpenAdmitsEachValue) {
  const Model both = in_hoa(p_and_q, "State: [0&1] 0 0");
  const Model open = in_hoa(p_and_q, "State: [0] 0 0");
  expect_verdict(both, open, true);
  expect_verdict(open, both, false);
  const Model joint = in_hoa(p_and_q, "State: [0&1] 0 0 State: [0] 1 1");
  EXPECT_TRUE(explain(joint, State{0}, State{1}).holds);
  EXPECT_FALSE(explain(joint, State{1}, State{0}).holds);
}

TEST(StateLabels, AStateWithoutSuccessorsHasNoWord) {
  const Model stuck = in_hoa(only_p, "State: [0] 0");
  const Model other = in_hoa(only_p, "State: [!0] 0 0");
  EXPECT_TRUE(is_included(stuck, other));
  EXPECT_FALSE(is_included(other, stuck));
  EXPECT_TRUE(compare_languages(stuck, other, {.finite = true}).holds);
  EXPECT_TRUE(is_included(in_hoa(only_p, "State: [!0] 0 0 1 State: [0] 1"), other));
}

TEST(StateLabels, MeanTheSameUnderAnyAcceptance) {
  const Model on_states = in_hoa(only_p, "State: [0] 0 {0} 0", "1 Inf(0)");
  expect_verdict(on_states, in_hoa(only_p, "State: [0] 0 0"), true);
  expect_verdict(in_hoa(only_p, "State: [0] 0 0"), on_states, true);
  expect_verdict(in_hoa(only_p, "State: [!0] 0 0"), on_states, false);
}

TEST(StateLabels, InJsonEveryOtherPropositionIsFalse) {
  const Model only = json_loop(R"("p")");
  expect_verdict(only, in_hoa(p_and_q, "State: 0 [0&!1] 0"), true);
  expect_verdict(in_hoa(p_and_q, "State: 0 [0&!1] 0"), only, true);
  expect_verdict(in_hoa(p_and_q, "State: 0 [0] 0"), only, false);
  expect_verdict(only, in_hoa(p_and_q, "State: [0&!1] 0 0"), true);
  expect_verdict(only, in_hoa(only_q, "State: [!0] 0 0"), true);
  expect_verdict(in_hoa(only_q, "State: [!0] 0 0"), only, false);
  expect_verdict(json_loop(""), in_hoa(only_q, "State: 0 [!0] 0"), true);
}

TEST(StateLabels, OverTheSamePropositionsStutteringIsStillPassedOver) {
  const Model slow = in_hoa(p_and_q, "State: [0&!1] 0 1 State: [0&!1] 1 2 State: [!0&!1] 2 2");
  const Model fast = in_hoa(R"(2 "q" "p")", "State: [1&!0] 0 1 State: [!0&!1] 1 1");
  EXPECT_FALSE(compare(slow, fast).holds);
  EXPECT_TRUE(compare(slow, fast, {Relation::branching_bisimulation}).holds);
  const LanguageOptions stuttering{.relation = Relation::weak, .internal_actions = {""}};
  EXPECT_TRUE(compare_languages(slow, fast, stuttering).holds);
  EXPECT_FALSE(compare_languages(slow, in_hoa(p_and_q, "State: [0&!1] 0 0"), stuttering).holds);
}

TEST(StateLabels, ReducingByLanguageDropsTheStatesThatHaveNoWord) {
  const Model model = in_hoa(p_and_q, "State: [0&!1] 0 0 1 State: [!0&1] 1");
  const Model small = reduce_language(model).model;
  EXPECT_EQ(small.state_count(), 1U);
  EXPECT_EQ(small.parts().state_propositions, model.parts().state_propositions);
  EXPECT_TRUE(compare_languages(model, small, {.equivalence = true}).holds);
}

TEST(ModelChecking, AKripkeStructureInJsonOrHoaGetsItsVerdictAndALasso) {
  const TempFolder folder;
  const std::string json = source_file("examples/traffic_light.json");
  const std::string hoa = folder / "system.hoa";
  ASSERT_EQ(run_simrel({"convert", json, "-o", hoa}).exit_code, 0);
  const std::string never_both = folder.write(
      "safe.hoa", labelled_text(R"(2 "go" "stop")", "State: 0 {0} [!0|!1] 0", "1 Inf(0)"));
  for (const std::string& system : {json, hoa}) {
    EXPECT_EQ(run_simrel({"compare", system, never_both, "--language"}).out, "true\n");
    const Outcome outcome = run_simrel({"compare", system, source_file("examples/often_go.hoa"),
                                        "--language", "--time-limit", "60", "--json"});
    EXPECT_EQ(outcome.exit_code, 1);
    EXPECT_THAT(outcome.err, Not(HasSubstr("--shared-atoms")));
    EXPECT_EQ(nlohmann::json::parse(outcome.out), nlohmann::json::parse(R"(
        {"holds": false, "not_included": "first", "word": [], "cycle": ["!go & stop"],
         "start_atoms": ["stop"], "word_atoms": [], "cycle_atoms": [["stop"]]})"));
  }
}

TEST(ModelChecking, SharedAtomsKeepsThoseThatThePropertyMentions) {
  const Outcome outcome =
      run_simrel({"compare", source_file("examples/traffic_light.json"),
                  source_file("examples/often_go.hoa"), "--language", "--shared-atoms"});
  EXPECT_THAT(outcome.err, HasSubstr(": 'stop'"));
  EXPECT_THAT(outcome.out, HasSubstr("cycle{!go}"));
}

TEST(StateLabels, TheCheckerTakesTheJsonOfAKripkeStructureWithHeaders) {
  const TempFolder folder;
  const std::string game = folder.write(
      "game.hoa", labelled_text(p_and_q, "State: [0&!1] 0 1 State: [0&!1] 1 0",
                                R"(0 t name: "x" controllable-AP: 1 spot-state-player: 0 1)"));
  ASSERT_EQ(run_simrel({"convert", game, "-o", folder / "game.json"}).exit_code, 0);
  ASSERT_EQ(run_simrel({"preorder", game, "--certificate", folder / "proof"}).exit_code, 0);
  const Outcome outcome = run({program("simrel-check"), folder / "game.json", folder / "proof"});
  EXPECT_EQ(outcome.exit_code, 0) << outcome;
}

TEST(HoaPairs, EachHasItsVerdictAndSimulationImpliesIt) {
  const std::optional<std::string> path = corpus_file("../cases/hoa_pairs.jsonl");
  if (!path || !exists(*path)) GTEST_SKIP() << "There is no corpus; set SIMREL_CORPUS.";
  std::istringstream lines(read_file(*path));
  int checked = 0;
  for (std::string line; std::getline(lines, line);) {
    const nlohmann::json pair = nlohmann::json::parse(line);
    if (pair["kind"] == "any condition") continue;
    SCOPED_TRACE(line);
    const Model first = parse_model(pair["first"].get<std::string>());
    const Model second = parse_model(pair["second"].get<std::string>());
    const bool included = pair["included"];
    EXPECT_EQ(is_included(first, second), included);
    for (const Format format : {Format::hoa, Format::json}) {
      EXPECT_EQ(is_included(parse_model(to_text(reduce_language(first).model, format)),
                            parse_model(to_text(reduce(second).model, format))),
                included);
    }
    for (const Relation relation :
         {Relation::strong, Relation::ready, Relation::delayed, Relation::fair}) {
      EXPECT_TRUE(included || !compare(first, second, {relation}).holds) << relation_name(relation);
    }
    ++checked;
  }
  EXPECT_GE(checked, 32);
}

}  // namespace
}  // namespace simrel::testing
