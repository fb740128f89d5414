// simrel reduce and --relation, as whole processes.
#include <gmock/gmock.h>

#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

const std::string little_brother = "des (0,5,5)\n(0,a,1)\n(0,a,2)\n(1,b,3)\n(2,b,4)\n(2,c,4)\n";
const std::string with_internal_cycle =
    "des (0,7,6)\n(0,i,1)\n(1,i,0)\n(1,a,2)\n(2,i,3)\n(3,b,4)\n(5,a,3)\n(5,a,4)\n";

class ReduceCommand : public ::testing::Test {
 protected:
  Outcome reduce(const std::string& model, const std::string& output,
                 std::vector<std::string> options = {}) {
    options.insert(options.begin(),
                   {"reduce", "-", "-o", output == "-" ? output : folder / output});
    return run_simrel(options, model);
  }

  TempFolder folder;
};

TEST_F(ReduceCommand, PrintsTheSizesBeforeAndAfter) {
  const Outcome text = reduce(little_brother, "out.aut");
  ASSERT_EQ(text.exit_code, 0) << text;
  EXPECT_THAT(text.out, ::testing::MatchesRegex("states +5 -> 3\ntransitions +5 -> 3\n"));
  const Outcome json = reduce(little_brother, "out.json", {"--json", "--quotient"});
  EXPECT_EQ(json.number("states"), 5);
  EXPECT_EQ(json.number("transitions"), 5);
  EXPECT_EQ(json.number("reduced_states"), 4);
  EXPECT_EQ(json.number("reduced_transitions"), 5);
  EXPECT_EQ(read_file(folder / "out.json").front(), '{');
}

TEST_F(ReduceCommand, LeavesStandardOutputToTheModelIfItGoesThere) {
  ASSERT_EQ(reduce(little_brother, "out.aut").exit_code, 0);
  const Outcome piped = reduce(little_brother, "-", {"--output-format", "aut"});
  EXPECT_EQ(piped.out, read_file(folder / "out.aut"));
  EXPECT_THAT(piped.err, HasSubstr("5 -> 3"));
}

TEST_F(ReduceCommand, MapsStatesToTheNumbersThatTheOutputUses) {
  ASSERT_EQ(reduce(little_brother, "out.aut", {"--map", folder / "map.txt"}).exit_code, 0);
  EXPECT_EQ(read_file(folder / "map.txt"), "0 0\n1 -\n2 1\n3 2\n4 2\n");
  ASSERT_EQ(reduce(little_brother, "out.fsm", {"--map", folder / "map.json"}).exit_code, 0);
  EXPECT_EQ(read_file(folder / "map.json"),
            "{\"map\": [[0, 1], [1, null], [2, 2], [3, 3], [4, 3]]}\n");
}

TEST_F(ReduceCommand, MapsNamesSoThatNoneReadsAsADroppedClass) {
  const Outcome outcome =
      reduce(R"({"states": ["-", "x y", "z"], "labels": [[], [], ["p"]], "initial": ["-"],
                 "transitions": []})",
             "out.json", {"--map", "-"});
  EXPECT_EQ(outcome.out, "- \"-\"\n\"x y\" \"-\"\nz -\n");
}

TEST_F(ReduceCommand, WritesNothingIfTheFormatWouldLoseSomething) {
  const Outcome outcome =
      reduce(R"({"states": 1, "labels": [["p"]], "initial": [0], "transitions": []})", "out.aut",
             {"--map", folder / "map.txt"});
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_THAT(folder.list(), ElementsAre());
  EXPECT_EQ(reduce(little_brother, "out.aut", {"--map", folder / "out.aut"}).exit_code, 2);
}

TEST_F(ReduceCommand, SaysWhatItLeftOutUnderBackwardSimulation) {
  const Outcome outcome = reduce(little_brother, "out.aut", {"--relation", "backward", "--json"});
  EXPECT_THAT(outcome.err, HasSubstr("No move or class was dropped"));
  EXPECT_THAT(outcome.out, HasSubstr("No move or class was dropped"));
}

TEST_F(ReduceCommand, HintsAtTheInternalActionOfCadpButDoesNotHideIt) {
  const Outcome plain = reduce(with_internal_cycle, "out.aut", {"--relation=weak", "--json"});
  EXPECT_THAT(plain.err, HasSubstr("--tau i"));
  EXPECT_EQ(plain.number("reduced_states"), 5);
  const Outcome hidden =
      reduce(with_internal_cycle, "out.aut", {"--relation=weak", "--tau", "i", "--json"});
  EXPECT_EQ(hidden.err, "");
  EXPECT_EQ(hidden.number("reduced_states"), 3);
}

TEST_F(ReduceCommand, KeepsGuardsAndMarks) {
  const std::string automaton =
      "HOA: v1 States: 3 Start: 0 AP: 2 \"p\" \"q\" Acceptance: 1 Inf(0) --BODY--\n"
      "State: 0 [0&1] 1 [0] 2 State: 1 [1] 1 State: 2 [1] 2 {0} --END--\n";
  ASSERT_EQ(reduce(automaton, "out.hoa", {"--json"}).number("reduced_states"), 2);
  const Outcome same = run_simrel({"compare", "--equivalence", "-", folder / "out.hoa"}, automaton);
  EXPECT_EQ(same.exit_code, 0) << same;
  EXPECT_THAT(read_file(folder / "out.hoa"), HasSubstr("[0] 1"));
}

TEST(DerivedProblem, LetsTheCheckerCertifyEveryRelation) {
  const TempFolder folder;
  const std::string model = folder.write("model.aut", with_internal_cycle);
  for (const char* relation : {"strong", "ready", "backward", "weak"}) {
    const std::string derived = folder / "derived.json";
    const std::string proof = folder / "proof";
    const Outcome direct = run_simrel({"preorder", model, "--relation", relation, "--tau", "i",
                                       "--json", "--certificate", proof});
    const Outcome converted =
        run_simrel({"convert", model, "--relation", relation, "--tau", "i", "-o", derived});
    ASSERT_EQ(converted.exit_code, 0) << converted;
    const Outcome checked = run({program("simrel-check"), "--json", derived, proof});
    ASSERT_EQ(checked.exit_code, 0) << relation << checked;
    for (const char* key : {"states", "classes", "class_pairs", "state_pairs"}) {
      EXPECT_EQ(checked.number(key), direct.number(key)) << relation << ' ' << key;
    }
  }
}

TEST(DerivedProblem, ComesWithItsInitialPreorderIfAcceptanceCannotHoldIt) {
  const TempFolder folder;
  const std::string model =
      folder.write("model.hoa",
                   "HOA: v1 States: 3 Start: 0 AP: 1 \"p\" Acceptance: 1 Inf(0) --BODY--\n"
                   "State: 0 [0] 1 [t] 2 State: 1 {0} [0] 1 State: 2 [!0] 2 --END--\n");
  const std::string derived = folder / "derived.json";
  const std::string initial = folder / "initial.json";
  const std::string proof = folder / "proof";
  EXPECT_EQ(run_simrel({"convert", model, "--relation=backward", "-o", derived}).exit_code, 2);
  const Outcome converted = run_simrel(
      {"convert", model, "--relation=backward", "-o", derived, "--initial-output", initial});
  ASSERT_EQ(converted.exit_code, 0) << converted;
  const Outcome direct =
      run_simrel({"preorder", model, "--relation=backward", "--json", "--certificate", proof});
  const Outcome checked =
      run({program("simrel-check"), "--json", derived, proof, "--initial", initial});
  ASSERT_EQ(checked.exit_code, 0) << checked;
  EXPECT_EQ(checked.number("state_pairs"), direct.number("state_pairs"));
}

}  // namespace
}  // namespace simrel::testing
