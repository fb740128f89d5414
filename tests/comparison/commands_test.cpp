// simrel compare and simrel explain, as programs.
#include <gtest/gtest.h>

#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

class Commands : public ::testing::Test {
 protected:
  TempFolder folder;
  std::string late = source_file("examples/lets_you_choose.aut");
  std::string early = source_file("examples/chooses_for_you.aut");
  std::string light = source_file("examples/traffic_light.json");

  static std::string last_line(const Outcome& outcome) {
    return outcome.out.substr(outcome.out.rfind('\n', outcome.out.size() - 2) + 1);
  }
};

TEST_F(Commands, CompareSaysTrueAndWritesTheWitness) {
  const Outcome outcome = run_simrel({"compare", early, late, "--witness", folder / "why.pairs"});
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_EQ(outcome.out, "true\n");
  EXPECT_EQ(read_file(folder / "why.pairs"), "0 0\n1 1\n2 1\n");
}

TEST_F(Commands, CompareSaysFalseAndWhyAndWritesNoWitness) {
  const Outcome outcome = run_simrel(
      {"compare", late, early, "--mcf", folder / "why.mcf", "--witness", folder / "why.pairs"});
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_TRUE(outcome.out.starts_with("false\nState 0 of ")) << outcome;
  EXPECT_EQ(last_line(outcome), "<coin>(<tea>true && <coffee>true)\n");
  EXPECT_EQ(read_file(folder / "why.mcf"), last_line(outcome));
  EXPECT_EQ(folder.list(), std::vector<std::string>{"why.mcf"});
}

TEST_F(Commands, EquivalenceFailsInEitherDirectionAndSaysInWhich) {
  const std::string rest = R"-(", "state": 0, "formula": "<coin>(<tea>true && <coffee>true)"})-"
                           "\n";
  const std::string start = R"({"holds": false, "not_simulated": ")";
  EXPECT_EQ(run_simrel({"compare", late, early, "--equivalence", "--json"}).out,
            start + "first" + rest);
  const Outcome outcome = run_simrel({"compare", early, late, "--equivalence", "--json"});
  EXPECT_EQ(outcome.out, start + "second" + rest);
  EXPECT_EQ(outcome.exit_code, 1);
}

TEST_F(Commands, EquivalenceWritesAWitnessForEachDirection) {
  const std::string loop = folder.write("loop.aut", "des (0,1,1)\n(0,a,0)");
  const Outcome outcome = run_simrel(
      {"compare", loop, "-", "--equivalence", "--json", "--witness", folder / "why.json"},
      "des (1,1,2)\n(1,a,1)");
  EXPECT_EQ(outcome.out, "{\"holds\": true}\n");
  EXPECT_EQ(read_file(folder / "why.json"),
            "{\"pairs\": [[0, 1]],\n \"converse_pairs\": [[1, 0]]}\n");
}

TEST_F(Commands, AnInternalActionNeedOccurInOnlyOneModel) {
  const std::string plain = folder.write("plain.aut", "des (0,1,2)\n(0,a,1)");
  const std::string slow = folder.write("slow.aut", "des (0,2,3)\n(0,i,1)\n(1,a,2)");
  const Outcome weak = run_simrel({"compare", plain, slow, "--relation", "weak", "--tau", "i"});
  EXPECT_EQ(weak.out + weak.err, "true\n");
  EXPECT_EQ(run_simrel({"compare", plain, slow, "--no-formula"}).out, "false\n");
}

TEST_F(Commands, EachInitialStateOfTheFirstModelNeedsOneOfTheSecond) {
  const std::string moves =
      R"("states": ["x", "y", "z"], "transitions": [["x", "a", "x"], ["y", "b", "y"], ["z", "a", "y"], ["z", "b", "y"]]})";
  const std::string two = folder.write("two.json", R"({"initial": ["x", "y"], )" + moves);
  const std::string other = folder.write("other.json", R"({"initial": ["y", "z"], )" + moves);
  EXPECT_EQ(run_simrel({"compare", two, two}).out, "true\n");
  EXPECT_EQ(
      run_simrel({"compare", other, two, "--json"}).out,
      R"({"holds": false, "not_simulated": "first", "state": "z", "formula": "<a>true && <b>true"})"
      "\n");
}

TEST_F(Commands, WithoutInitialStatesAStructureStartsAnywhereAndAnAutomatonNowhere) {
  const std::string moves = R"("states": 2, "transitions": [[1, "x", 0]]})";
  const Outcome structure = run_simrel({"compare", "-", late}, "{" + moves);
  EXPECT_EQ(last_line(structure), "<x>true\n");
  EXPECT_NE(structure.err.find("no initial state"), std::string::npos);
  const std::string automaton = folder.write("automaton.json", R"({"accepting": [0], )" + moves);
  EXPECT_EQ(run_simrel({"compare", automaton, late}).out, "true\n");
  EXPECT_EQ(run_simrel({"compare", late, automaton}).exit_code, 1);
}

TEST_F(Commands, ExplainTakesAndGivesStatesAsTheModelNamesThem) {
  const Outcome no = run_simrel({"explain", light, "green", "hasty green"});
  EXPECT_EQ(no.exit_code, 1);
  EXPECT_EQ(no.out,
            "false\nState green satisfies this, and state \"hasty green\" does not:\nEX go\n");
  const Outcome yes = run_simrel({"explain", light, "stuck red", "red", "--witness", "-"});
  EXPECT_EQ(yes.exit_code, 0);
  EXPECT_TRUE(yes.out.starts_with("true\n\"stuck red\" red\n")) << yes;
}

TEST_F(Commands, AFormulaThatMcrl2CannotSayIsAnErrorAfterTheAnswer) {
  const Outcome outcome =
      run_simrel({"explain", light, "red", "green", "--mcf", folder / "why.mcf"});
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_TRUE(outcome.out.starts_with("false\n"));
  EXPECT_NE(outcome.err.find("atoms"), std::string::npos);
  EXPECT_TRUE(folder.list().empty());
}

TEST_F(Commands, BadUsageGivesNoAnswer) {
  for (const std::vector<std::string>& arguments : std::vector<std::vector<std::string>>{
           {"explain", light, "red", "blue"},
           {"compare", "-", "-"},
           {"compare", late, late, "--to-kripke"},
           {"compare", late, late, "--witness", folder / "why.dot"},
           {"compare", late, late, "--witness", folder / "absent/why.pairs"},
           {"compare", late, late, "--equivalence", "--witness", folder / "why.pairs"},
           {"compare", late, late, "--json", "--mcf", "-"},
           {"compare", late, late, "--no-formula", "--mcf", "-"}}) {
    const Outcome outcome = run_simrel(arguments);
    EXPECT_EQ(outcome.exit_code, 2) << outcome;
    EXPECT_EQ(outcome.out, "");
  }
}

}  // namespace
}  // namespace simrel::testing
