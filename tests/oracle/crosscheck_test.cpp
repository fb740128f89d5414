// `simrel-oracle crosscheck` as its users run it.
#include <gmock/gmock.h>

#include <filesystem>

#include "crosscheck_fixture.hpp"
#include "programs.hpp"

namespace simrel::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

TEST_F(Crosscheck, ARightToolPasses) {
  const Outcome outcome = crosscheck(sample_tool("pairs"), {"--cases", "300", "--jobs", "2"});
  EXPECT_EQ(outcome.exit_code, 0) << outcome;
  EXPECT_EQ(outcome.out, "passed: 300 cases (300 right)\n");
  EXPECT_EQ(report()["result"], "passed");
  expect_pass(sample_tool("classes"),
              {"--answers", "classes", "--format", "json", "--cases", "50"});
  expect_pass(sample_tool("pairs", "-"), {"--cases", "30"});  // Standard input and output.
}

class EveryFormat : public Crosscheck, public ::testing::WithParamInterface<const char*> {};

TEST_P(EveryFormat, SimrelPassesWithEveryKindOfAnswerAndRelation) {
  const std::vector<std::pair<std::string, std::string>> commands{
      {"pairs", "preorder {model} -o {out}"},
      {"classes", "preorder {model} -o {out}"},
      {"reduced", "reduce {model} -o {out} --lossy"},
      {"verdict", "compare {model} {model2}"}};
  for (const std::string relation : {"strong", "ready", "backward", "weak"}) {
    for (const auto& [answers, command] : commands) {
      // One shard in twenty reaches far into a campaign with few runs.
      expect_pass(simrel_tool(command).append(" --relation ").append(relation),
                  {"--format", GetParam(), "--answers", answers, "--relation", relation, "--cases",
                   "160", "--shard", "3/20"});
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Crosscheck, EveryFormat,
                         ::testing::Values("aut", "json", "fsm", "ba", "mata", "vtf", "hoa",
                                           "timbuk"),
                         [](const auto& format) { return format.param; });

TEST_F(Crosscheck, SimrelPassesUnderTheNewerRelationsAndAnyAcceptanceCondition) {
  const auto pass = [&](const std::string& relation, const Arguments& more) {
    for (const auto& [answers, command] : {std::pair{"pairs", "preorder {model} -o {out}"},
                                           {"reduced", "reduce {model} -o {out} --lossy"},
                                           {"verdict", "compare {model} {model2}"}}) {
      expect_pass(simrel_tool(command + (" --relation " + relation)),
                  more + Arguments{"--answers", answers, "--relation", relation, "--cases", "300",
                                   "--shard", "3/20"});
    }
  };
  for (const char* relation : {"branching", "coupled", "bisimulation", "branching-bisimulation"})
    pass(relation, {});
  for (const char* relation : {"delayed", "fair"}) pass(relation, {"--format", "hoa"});
  for (const char* kind :
       {"generalized-buchi", "state-general", "transition-general", "mixed-general"}) {
    pass("strong", {"--format", "hoa", "--kind", kind});
  }
}

TEST_F(Crosscheck, WeakSimulationInPlaceOfBranchingOrCoupledIsCaught) {
  for (const char* relation : {"branching", "coupled"}) {
    const json found =
        finding(simrel_tool("preorder {model} -o {out} --relation weak"), {"--relation", relation});
    EXPECT_EQ(found["fault"], "extra-pair");
    EXPECT_EQ(found["confirmed_by"], "definition");
    EXPECT_LE(found["states"], 5);
  }
}

struct WrongTool {
  std::string behaviour;
  std::string fault;
  int states;
  int transitions;
  Arguments options;
  std::string holes = "{model} -o {out}";
};

void PrintTo(const WrongTool& tool, std::ostream* out) { *out << tool.behaviour; }

class Wrong : public Crosscheck, public ::testing::WithParamInterface<WrongTool> {};

TEST_P(Wrong, IsCaughtShrunkAndReplayed) {
  const WrongTool& tool = GetParam();
  const json found = finding(sample_tool(tool.behaviour, tool.holes), tool.options);
  EXPECT_EQ(found["fault"], tool.fault);
  EXPECT_EQ(found["shrinking"], "minimal");
  EXPECT_LE(found["states"], tool.states);
  EXPECT_LE(found["transitions"], tool.transitions);
  const Outcome again = run({out("replay.sh")});
  EXPECT_EQ(again.exit_code, 1) << again;
  EXPECT_THAT(again.out, HasSubstr(found["reason"].get<std::string>()));
}

INSTANTIATE_TEST_SUITE_P(
    Crosscheck, Wrong,
    ::testing::Values(
        WrongTool{"refined-similarity-1995", "extra-pair", 4, 4},
        WrongTool{"hhk-1995", "extra-pair", 4, 4}, WrongTool{"figure-7", "extra-pair", 2, 1},
        WrongTool{"not-transitive", "missing-pair", 3, 2},
        WrongTool{"reversed", "extra-pair", 2, 1}, WrongTool{"crash", "crash", 1, 3},
        WrongTool{"fail", "crash", 1, 3}, WrongTool{"hang", "hang", 1, 3, {"--time-limit", "2"}},
        WrongTool{"silent", "missing-output", 1, 3},
        WrongTool{"silent", "missing-output", 1, 3, {}, "{model}"},
        WrongTool{"garbage", "unreadable-output", 1, 3},
        WrongTool{"quotient", "not-smallest", 2, 2, {"--answers", "reduced", "--cases", "30"}},
        WrongTool{"no-self-loops", "not-equivalent", 1, 1, {"--answers", "reduced"}},
        WrongTool{"shallow-verdict",
                  "wrong-verdict",
                  4,
                  3,
                  {"--answers", "verdict"},
                  "{model} {model2}"}),
    [](const auto& tool) {
      std::string name = tool.param.behaviour + "_" + std::to_string(tool.index);
      std::ranges::replace(name, '-', '_');
      return name;
    });

TEST_F(Crosscheck, TheFolderHoldsTheModelBothAnswersAndAMarkedPicture) {
  const json found = finding(sample_tool("figure-7"));
  EXPECT_EQ(found["pair"], json::parse("[0, 1]"));
  EXPECT_EQ(found["confirmed_by"], "definition");
  EXPECT_EQ(read_file(out("counterexample.aut")), "des (0,1,2)\n(0,\"a\",0)\n");
  EXPECT_EQ(read_file(out("expected.pairs")), "0 0\n1 0\n1 1\n");
  EXPECT_EQ(read_file(out("actual.pairs")), "0 0\n0 1\n1 0\n1 1\n");
  EXPECT_THAT(read_file(out("counterexample.dot")),
              HasSubstr("0 -> 1 [label=\"extra-pair\", color=red"));
  EXPECT_EQ(run_oracle({"judge", out("counterexample.aut"), out("actual.pairs")}).exit_code, 1);
  EXPECT_EQ(run_oracle({"judge", out("counterexample.aut"), out("expected.pairs")}).exit_code, 0);
  EXPECT_EQ(run_oracle({"crosscheck", "--tool", sample_tool("pairs"), "--replay",
                        out("counterexample.aut")})
                .exit_code,
            0);
}

TEST_F(Crosscheck, ALargeFailureIsShrunkAndKeepsItsKind) {
  const std::string large = folder_ / "large.aut";
  ASSERT_EQ(run_oracle({"generate", "dag", "--size", "60", "-o", large}).exit_code, 0);
  // Small models crash, which must not pass for a smaller case of the missing pair.
  const json found = finding(script("[ $(wc -l < \"$1\") -gt 5 ] || exit 9\n" +
                                    sample_tool("not-transitive", "\"$1\" -o \"$2\"")),
                             {"--replay", large});
  EXPECT_EQ(found["fault"], "missing-pair");
  EXPECT_EQ(found["original_states"], 60);
  EXPECT_EQ(found["states"], 3);
  EXPECT_EQ(found["transitions"], 5);
}

TEST_F(Crosscheck, ReversedPairsAreNamedAndPassOnceDeclared) {
  EXPECT_THAT(finding(sample_tool("reversed"))["reason"], HasSubstr("add --reversed"));
  expect_pass(sample_tool("reversed"), {"--reversed", "--cases", "40"});
}

TEST_F(Crosscheck, NotSmallestHidesNoWrongAnswerAndCanBeAllowed) {
  const std::string tool =
      script("if grep -q '\"c\"' \"$1\"; then echo 'des (0,0,1)'; else cat \"$1\"; fi > \"$2\"");
  EXPECT_EQ(finding(tool, {"--answers", "reduced"})["fault"], "not-equivalent");
  EXPECT_EQ(report()["findings"][1]["verdict"], "not-smallest");
  EXPECT_TRUE(exists(out("not-smallest/counterexample.aut")));
  expect_pass("cat {model}", {"--answers", "reduced", "--allow-larger", "--cases", "30"});
}

TEST_F(Crosscheck, FilesOfAnEarlierCampaignGoAndOthersStay) {
  finding(sample_tool("crash"), {"--format", "json", "--kind", "lts"});
  folder_.write("out/notes.txt", "mine");
  expect_pass(sample_tool("pairs"), {"--cases", "1"});
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(out()))
    names.push_back(entry.path().filename());
  EXPECT_THAT(names, ::testing::UnorderedElementsAre("notes.txt", "report.json"));
}

TEST_F(Crosscheck, AnAnswerOfAnEarlierCaseNeverCounts) {
  // The first two cases have the same answer.
  const json found = finding(script("[ -e \"$0.ran\" ] || echo 0 0 > \"$2\"; : > \"$0.ran\""));
  EXPECT_EQ(found["fault"], "missing-output");
  EXPECT_EQ(found["case"], 1);
}

TEST_F(Crosscheck, AFailureThatDoesNotRepeatIsStillAFinding) {
  const json found =
      finding(script("[ -e \"$0.ran\" ] && echo 0 0 > \"$2\" && exit; : > \"$0.ran\"; exit 5"));
  EXPECT_EQ(found["fault"], "crash");
  EXPECT_EQ(found["shrinking"], "unrepeatable");
}

TEST_F(Crosscheck, TheReportDoesNotDependOnTheJobs) {
  for (const Arguments& more : {Arguments{}, Arguments{"--keep-going", "--cases", "60"}}) {
    std::vector<json> reports;
    for (const std::string jobs : {"1", "5"}) {
      finding(sample_tool("not-transitive"), more + Arguments{"--jobs", jobs, "--seed", "9"});
      reports.push_back(report());
      reports.back().erase("seconds");
      reports.back()["model"] = read_file(out("counterexample.aut"));
    }
    EXPECT_EQ(reports[0], reports[1]);
  }
}

TEST_F(Crosscheck, TheShardsTogetherRunExactlyTheCampaign) {
  const std::string tool =
      script("cksum < \"$1\" >> \"$0.log\"\n" + sample_tool("pairs", "\"$1\" -o \"$2\""));
  const auto models_run = [&](const std::vector<std::string>& shards) {
    const std::string log = folder_.write("tool.sh.log", "");
    for (const std::string& shard : shards) expect_pass(tool, {"--cases", "50", "--shard", shard});
    return run({"sort", log}).out;
  };
  const std::string whole = models_run({"1/1"});
  EXPECT_EQ(std::ranges::count(whole, '\n'), 50);
  EXPECT_EQ(models_run({"1/3", "2/3", "3/3"}), whole);
}

TEST_F(Crosscheck, NoCaseIsNoPass) {
  EXPECT_EQ(crosscheck(sample_tool("pairs"), {"--cases", "0"}).exit_code, 3);
  EXPECT_EQ(crosscheck(sample_tool("pairs"), {"--cases", "1", "--shard", "1/2"}).exit_code +
                crosscheck(sample_tool("pairs"), {"--cases", "1", "--shard", "2/2"}).exit_code,
            3);
}

TEST_F(Crosscheck, ADurationEndsACampaignThatHasNoOtherEnd) {
  expect_pass(sample_tool("pairs"), {"--duration", "0.3"});
}

TEST_F(Crosscheck, AnInterruptIsNoPassAndNoHang) {
  const Outcome outcome = crosscheck(script("kill -INT $PPID; sleep 600"));
  EXPECT_EQ(outcome.exit_code, 3) << outcome;
  EXPECT_EQ(report()["interrupted"], true);
  EXPECT_EQ(report()["findings"].size(), 0U);
}

TEST_F(Crosscheck, AnInterruptKeepsWhatWasFound) {
  const std::string tool =
      script("[ -e \"$0.ran\" ] && kill -TERM $PPID && sleep 600; : > \"$0.ran\"; exit 5");
  for (const Arguments& more : {Arguments{}, Arguments{"--keep-going"}}) {
    std::filesystem::remove(folder_ / "tool.sh.ran");
    std::filesystem::remove_all(out());
    EXPECT_EQ(finding(tool, more)["shrinking"], more.empty() ? "interrupted" : "not-tried");
    EXPECT_TRUE(exists(out("counterexample.aut")));
    EXPECT_TRUE(exists(out("expected.pairs")));
  }
}

TEST_F(Crosscheck, HostileNamesReachNoShell) {
  const std::string hostile = "a b'\";$(touch owned)`touch owned`;touch owned;{out}";
  folder_.write(hostile + "/models/" + hostile + ".aut",
                "des (0,1,2)\n(0,\"$(touch owned);`touch owned`\",1)\n");
  const std::string tool =
      script("grep -q touch \"$1\" && exit 5\n" + sample_tool("pairs", "\"$1\" -o \"$2\""));
  const Arguments here{"env", "-C", folder_.path(), "TMPDIR=" + folder_ / hostile};
  const Outcome outcome =
      run(here + Arguments{program("simrel-oracle"), "crosscheck", "--tool", tool, "--models",
                           hostile + "/models", "--out", hostile + "/out"});
  EXPECT_EQ(outcome.exit_code, 1) << outcome;
  EXPECT_THAT(outcome.out, HasSubstr("crash in case 27 (folder, "));
  EXPECT_THAT(run(here + Arguments{"sh", hostile + "/out/replay.sh"}).out,
              HasSubstr("exit code 5"));
  EXPECT_FALSE(exists(folder_ / "owned"));
  const std::filesystem::directory_iterator temporary(folder_ / hostile);
  EXPECT_EQ(std::distance(begin(temporary), end(temporary)), 2);  // No scratch folder is left.
}

TEST_F(Crosscheck, TheJUnitReportParsesWhateverTheToolPrinted) {
  if (run({"sh", "-c", "command -v python3"}).exit_code != 0)
    GTEST_SKIP() << "no python3 to parse XML";
  const auto summary = [&](const std::string& tool, const std::string& cases) {
    const Outcome outcome = crosscheck(tool, {"--junit", folder_ / "junit.xml", "--cases", cases});
    EXPECT_THAT(outcome.out, Not(HasSubstr("\x1B")));
    return run({"python3", "-c", R"(import sys, xml.etree.ElementTree as tree
suite = tree.parse(sys.argv[1]).getroot()[0]
assert int(suite.get("tests")) == len(suite)
print(suite.get("failures"), len(suite.findall("*/failure")), suite.get("errors")))",
                folder_ / "junit.xml"})
        .out;
  };
  EXPECT_EQ(summary(sample_tool("pairs"), "30"), "0 0 0\n");
  EXPECT_EQ(summary(sample_tool("crash"), "100"), "1 1 0\n");
  EXPECT_EQ(summary(sample_tool("pairs"), "0"), "0 0 1\n");
}

TEST_F(Crosscheck, TheJsonOfTheOtherCommandsParsesToo) {
  const std::string model =
      folder_.write("model.json", R"({"states": ["\"\\", "\n"], "transitions": [[0, "\"", 0]]})");
  const json verdict =
      json::parse(run_oracle({"judge", model, "-", "--json"}, R"({"classes": [[0, 1]]})").out);
  EXPECT_EQ(verdict["pair"], json::array({"\"\\", "\n"}));
  EXPECT_EQ(json::parse(run_oracle({"verify", model, "--json"}).out)["engines"].size(), 12U);
  ASSERT_EQ(run_oracle({"generate", "suite", "--cases", "3", "-o", out()}).exit_code, 0);
  const json cases = json::parse(read_file(out("manifest.json")))["cases"];
  ASSERT_EQ(cases.size(), 3U);
  for (const char* key : {"model", "expected_pairs", "expected_classes", "reduced", "certificate",
                          "certified_model"}) {
    EXPECT_TRUE(exists(out(cases[2][key]))) << key;
  }
}

TEST_F(Crosscheck, MistakesOfTheUserAreNotFindings) {
  const std::string right = sample_tool("pairs");
  const std::string kept = folder_.write("out/counterexample.aut", "des (0,0,1)\n");
  const std::vector<std::pair<std::string, Arguments>> mistakes{
      {"no-such-tool {model}", {}},
      {"env no-such-tool {model}", {}},
      {right + " > x", {}},
      {right, {"--answers", "verdict"}},
      {right + " {model2}", {}},
      {right, {"--preset", "ltsconvert"}},
      {right, {"--format", "dot"}},
      {right, {"--kind", "kripke"}},
      {right, {"--shard", "0/2"}},
      {right, {"--shard", "3/2"}},
      {right, {"--jobs", "0"}},
      {right, {"--time-limit", "0"}},
      {right, {"--allow-larger"}},
      {right, {"--language"}},
      {right, {"--answers", "reduced", "--finite"}},
      {right, {"--answers", "reduced", "--language", "--relation", "ready"}},
      {right, {"--keep-alive"}},
      {right, {"--variant", "sim"}},
      {right, {"--without", "names,nothing"}},
      {right, {"--with", "starts"}},
      {right, {"--memory-limit", "0"}},
      {right, {"--models", folder_ / "absent"}},
      {right, {"--models", out()}},
      {right, {"--replay", kept}},
      {right, {"--junit", folder_ / "absent/junit.xml"}}};
  for (const auto& [tool, more] : mistakes) {
    const Outcome outcome = crosscheck(tool, more);
    EXPECT_EQ(outcome.exit_code, 2) << tool << ::testing::PrintToString(more) << outcome;
    EXPECT_THAT(outcome.err, HasSubstr("error: "));
  }
  EXPECT_TRUE(exists(kept));
}

}  // namespace
}  // namespace simrel::testing
