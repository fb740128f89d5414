// What preorder, convert and info give when all goes well.
#include <gmock/gmock.h>

#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

std::string paper() { return source_file("examples/paper.json"); }
std::string vending() { return source_file("examples/vending.aut"); }

// The standard output of a run that must succeed.
std::string output(const std::vector<std::string>& arguments, std::string_view input = {}) {
  const Outcome outcome = run_simrel(arguments, input);
  EXPECT_EQ(outcome.exit_code, 0) << outcome;
  return outcome.out;
}

std::string pairs(std::vector<std::string> arguments, std::string_view input = {}) {
  arguments.insert(arguments.begin(), {"preorder", "-o", "-", "--output-format", "pairs"});
  return output(arguments, input);
}

TEST(PreorderCommand, ShowsTheClassesAndOrderOfExample32) {
  const Outcome outcome = run_simrel({"preorder", paper()});
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_THAT(outcome.out, HasSubstr("classes:\n  {0}\n  {1}\n  {2}\n  {3}\n"));
  EXPECT_THAT(outcome.out, ::testing::EndsWith("):\n  {1} < {0}\n"));
  EXPECT_EQ(outcome.err, "");
}

TEST(PreorderCommand, JsonIsOneObjectWithTheCounts) {
  EXPECT_EQ(output({"preorder", paper(), "--json"}),
            R"({"states": 4, "transitions": 5, "initial_blocks": 2, "classes": 4, )"
            R"("class_pairs": 5, "state_pairs": 5})"
            "\n");
}

TEST(PreorderCommand, ADeadlockDoesNotSimulateALoop) {
  EXPECT_EQ(pairs({"-"}, R"({"states": 2, "transitions": [[0, 0]]})"), "0 0\n1 0\n1 1\n");
}

TEST(PreorderCommand, CountsListedTransitionsAndPairsPast32Bits) {
  EXPECT_EQ(run_simrel({"preorder", "-", "--json"}, gzip("des (0,2,1)\n(0,a,0)\n(0,a,0)"))
                .number("transitions"),
            2U);
  EXPECT_EQ(run_simrel({"preorder", "-", "--json"}, "des (0,0,100000)").number("state_pairs"),
            10'000'000'000U);
}

TEST(PreorderCommand, TheExtensionChoosesTheKindOfOutput) {
  const TempFolder folder;
  for (const auto& [name, start] :
       {std::pair{"p.json", "{\n  \"classes\""}, {"p.PAIRS", "0 0\n1 0\n"}, {"p.dot", "digraph"}}) {
    EXPECT_THAT(output({"preorder", paper(), "-o", folder / name}), StartsWith("states"));
    EXPECT_THAT(read_file(folder / name), StartsWith(start));
  }
}

TEST(PreorderCommand, StandardOutputAndDevicesAreWrittenInPlace) {
  EXPECT_EQ(output({"preorder", paper(), "-o", "/dev/stdout"}),
            output({"preorder", paper(), "-o", "-"}));
  EXPECT_THAT(output({"preorder", paper(), "-o", "/dev/stdout"}), StartsWith("{\n  \"classes\""));
  EXPECT_THAT(output({"preorder", paper(), "-o", "/dev/null"}), StartsWith("states"));
  EXPECT_EQ(run({"test", "-c", "/dev/null"}).exit_code, 0);
}

TEST(PreorderCommand, StatsAddsCountersTimesAndMemory) {
  const Outcome outcome = run_simrel({"preorder", vending(), "--json", "--stats"});
  EXPECT_GT(outcome.number("steps"), 0U);
  EXPECT_GT(outcome.number("peak_memory_bytes"), 100'000U);
  for (const char* key : {"scans_per_transition", "load_seconds", "solve_seconds"}) {
    EXPECT_THAT(outcome.out, HasSubstr(key));
  }
  EXPECT_THAT(output({"preorder", vending(), "--stats"}), HasSubstr("\npeak memory"));
}

TEST(PreorderCommand, TheInitialPreorderIsMetWithTheLabels) {
  const TempFolder folder;
  const auto from = [&](const char* text) {
    return pairs({paper(), "--initial", folder.write("initial.json", text)});
  };
  EXPECT_EQ(from(R"({"classes": [[0, 1, 2, 3]], "order": []})"), "0 0\n1 0\n1 1\n2 2\n3 3\n");
  EXPECT_EQ(from(R"({"classes": [[0], [1, 2, 3]], "order": [[1, 0]]})"),
            "0 0\n1 0\n1 1\n2 2\n3 3\n");
  EXPECT_EQ(from(R"({"classes": [[0], [1, 2, 3]], "order": [[0, 1]]})"), "0 0\n1 1\n2 2\n3 3\n");
}

TEST(PreorderCommand, ToKripkeHidesFirstAndTakesAnInitialPreorderOnOldOrAllStates) {
  const TempFolder folder;
  const auto classes = [](std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"preorder", "-", "--json", "--to-kripke"});
    return run_simrel(arguments, "des (0,2,2)\n(0,a,0)\n(1,b,1)").number("classes");
  };
  EXPECT_EQ(classes({}), 4U);
  EXPECT_EQ(classes({"--tau", "a,b"}), 2U);
  for (const auto& [text, count] : {std::pair{R"({"classes": [[0, 1]]})", 2U},
                                    {R"({"classes": [[0], [1]]})", 4U},
                                    {R"({"classes": [[0, 1], [2], [3]]})", 4U},
                                    {"0 1\n1 0", 2U},
                                    {"0 1\n1 0\n2 2", 4U}}) {
    EXPECT_EQ(classes({"--tau", "a,b", "--initial", folder.write("initial", text)}), count) << text;
  }
}

TEST(PreorderCommand, AWeakRunHintsAtIAndTauSplitsOutsideParentheses) {
  const std::string model = "des (0,2,3)\n(0,i,1)\n(1,\"s(1, 2)\",2)";
  const Outcome unhidden = run_simrel({"preorder", "-", "--json", "--relation=weak"}, model);
  EXPECT_THAT(unhidden.err, HasSubstr("--tau i"));
  EXPECT_EQ(unhidden.number("classes"), 3U);
  const Outcome hidden = run_simrel(
      {"preorder", "--tau", "i,s(1, 2)", "-", "--json", "--relation=weak", "--tau", "x"}, model);
  EXPECT_EQ(hidden.err, "warning: --tau names 'x', which is no action of the model\n");
  EXPECT_EQ(hidden.number("classes"), 1U);
}

TEST(PreorderCommand, ACertificateOfAnotherRelationIsCheckedAgainstWhatConvertWrites) {
  const TempFolder folder;
  const Outcome certified = run_simrel(
      {"preorder", vending(), "--relation", "ready", "--json", "--certificate", folder / "proof"});
  EXPECT_THAT(certified.err, HasSubstr("--relation ready --proved"));
  output({"convert", vending(), "--relation", "ready", "-o", folder / "problem.json"});
  const Outcome checked = run({program("simrel-check"), folder / "problem.json", folder / "proof"});
  EXPECT_EQ(checked.exit_code, 0) << checked;
  EXPECT_THAT(checked.out,
              HasSubstr(std::to_string(certified.number("state_pairs")) + " state pairs"));
  EXPECT_NE(run({program("simrel-check"), vending(), folder / "proof"}).exit_code, 0);
}

TEST(ConvertCommand, GoesThereAndBack) {
  const std::string text = "des (1,2,2)\n(0,\"a\",1)\n(1,\"\",0)\n";
  EXPECT_EQ(output({"convert", "-", "-o", "-", "--output-format", "aut"},
                   output({"convert", "-", "-o", "-"}, text)),
            text);
}

TEST(ConvertCommand, LosesInformationOnlyWhenToldTo) {
  const TempFolder folder;
  const Outcome refused = run_simrel({"convert", paper(), "-o", folder / "m.aut"});
  EXPECT_EQ(refused.exit_code, 2);
  EXPECT_THAT(refused.err, HasSubstr("cannot hold the labels of the states"));
  EXPECT_TRUE(folder.list().empty());
  const Outcome allowed = run_simrel({"convert", paper(), "-o", folder / "m.aut", "--lossy"});
  EXPECT_EQ(allowed.exit_code, 0);
  EXPECT_THAT(allowed.err, StartsWith("warning: the .aut format cannot hold the labels"));
  EXPECT_THAT(read_file(folder / "m.aut"), StartsWith("des (0,5,4)"));
}

TEST(ConvertCommand, AProblemThatNeedsAnInitialPreorderIsWrittenWithIt) {
  const TempFolder folder;
  const std::string model =
      folder.write("m.json", R"({"states": 3, "initial": [0], "accepting": [1],
      "acceptance": "buchi", "transitions": [[0, 1], [0, 2], [2, 0]]})");
  std::vector<std::string> command = {"convert",  model, "--relation",
                                      "backward", "-o",  folder / "problem.json"};
  EXPECT_THAT(run_simrel(command).err, HasSubstr("--initial-output"));
  EXPECT_FALSE(exists(folder / "problem.json"));
  command.insert(command.end(), {"--initial-output", folder / "initial.json"});
  output(command);
  EXPECT_EQ(pairs({folder / "problem.json", "--initial", folder / "initial.json"}),
            pairs({model, "--relation", "backward"}));
}

TEST(InfoCommand, PrintsTheSizes) {
  EXPECT_EQ(output({"info", vending(), "--json"}),
            R"({"states": 6, "transitions": 9, "actions": 3, "labels": 0, "initial_states": 1, )"
            R"("accepting_states": 0, "accepting_transitions": 0, "acceptance": "none"})"
            "\n");
}

TEST(Program, HelpAndVersionGoToStandardOutput) {
  EXPECT_THAT(output({"--help"}), HasSubstr("Exit codes"));
  EXPECT_THAT(output({"preorder", "--help"}), HasSubstr("--memory-limit"));
  EXPECT_THAT(output({"--version"}), StartsWith("simrel 0."));
}

}  // namespace
}  // namespace simrel::testing
