// The subcommands other than crosscheck, as their users run them.
#include <gmock/gmock.h>

#include <filesystem>

#include "programs.hpp"
#include "simrel/generators.hpp"
#include "simrel/step_proof.hpp"

namespace simrel::testing {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::StartsWith;

const std::string paper = source_file("examples/paper.json");
const std::string vending = source_file("examples/vending.aut");

std::string chain_of(const TempFolder& folder, const std::string& size) {
  std::string path = folder / "chain.aut";
  EXPECT_EQ(run_oracle({"generate", "chain", "--size", size, "-o", path}).exit_code, 0);
  return path;
}

TEST(OraclePreorder, EveryEnginePrintsWhatSimrelDoes) {
  const TempFolder folder;
  const std::string initial =
      folder.write("initial.json", R"({"classes": [[0], [1, 2, 3]], "order": [[0, 1]]})");
  const std::string small = folder.write("small.aut", "des (0,3,3)\n(0,i,1)\n(1,a,2)\n(2,a,2)\n");
  for (const Arguments& options :
       {Arguments{paper}, Arguments{paper, "--json", "--initial", initial},
        Arguments{small, "--to-kripke", "--json"},
        Arguments{paper, "--relation", "backward", "-o", "-", "--output-format", "pairs"},
        Arguments{small, "--relation", "weak", "--tau", "i"}}) {
    const Outcome expected = run_simrel(Arguments{"preorder"} + options);
    for (const std::string engine :
         {"production", "schematic", "refined-similarity", "hhk", "basic-sa", "refined-sa", "sa",
          "paper-sa", "shell", "definition", "z3"}) {
      const Outcome outcome = run_oracle(Arguments{"preorder", "--engine", engine} + options);
      EXPECT_EQ(outcome.exit_code, 0) << engine << outcome;
      EXPECT_EQ(outcome.out, expected.out) << engine;
    }
  }
}

TEST(OraclePreorder, ALimitIsExitCodeThreeAndAnUnknownEngineTwo) {
  const TempFolder folder;
  const Arguments command{"preorder", chain_of(folder, "401"), "--engine"};
  EXPECT_EQ(run_oracle(command + Arguments{"shell"}).exit_code, 3);
  EXPECT_EQ(run_oracle(command + Arguments{"shell", "--ignore-limits"}).exit_code, 3);
  EXPECT_EQ(run_oracle(command + Arguments{"quick"}).exit_code, 2);
}

TEST(OraclePreorder, ANewerRelationIsPrintedAsSimrelDoesOrRefusedByTheEngine) {
  for (const std::string relation :
       {"branching", "coupled", "bisimulation", "branching-bisimulation"}) {
    const Arguments command{"preorder", vending, "--tau", "coin", "--json", "--relation", relation};
    const std::string expected = run_simrel(command).out;
    EXPECT_EQ(run_oracle(command + Arguments{"--engine", "definition"}).out, expected);
    EXPECT_EQ(run_oracle(command + Arguments{"--engine", "z3"}).out,
              relation == "branching" ? expected : "");
    const Outcome refused = run_oracle(command + Arguments{"--engine", "hhk"});
    EXPECT_EQ(refused.exit_code, 2);
    EXPECT_THAT(refused.err, HasSubstr("hhk does not take the relation " + relation));
  }
}

TEST(OracleVerify, NamesEveryEngineAndThoseThatItSkips) {
  const bool has_proved = exists(program("simrel-check-proved"));
  EXPECT_THAT(run_oracle({"verify", paper, "--check-invariants"}).out,
              StartsWith(has_proved ? "agree: 12 engines give the same preorder, 0 skipped\n"
                                    : "agree: 11 engines give the same preorder, 1 skipped\n"));
  const Outcome outcome = run_oracle({"verify", vending, "--to-kripke", "--json"});
  EXPECT_EQ(outcome.exit_code, 0) << outcome;
  EXPECT_EQ(outcome.number("agreeing"), has_proved ? 11U : 10U);
  EXPECT_THAT(outcome.out,
              HasSubstr(R"({"name": "shell", "status": "skipped", "reason": "it takes 10 states)"));
}

TEST(OracleVerify, OneEngineAloneOrATimeOutIsUnknown) {
  const TempFolder folder;
  const Arguments command{"verify", chain_of(folder, "300"), "--engine", "production", "--engine"};
  const Outcome alone = run_oracle(command + Arguments{"shell"});
  EXPECT_EQ(alone.exit_code, 3);
  EXPECT_THAT(alone.out, StartsWith("unknown: fewer than two engines"));
  const Outcome late = run_oracle(command + Arguments{"hhk", "--engine-time-limit", "1e-9"});
  EXPECT_EQ(late.exit_code, 3);
  EXPECT_THAT(late.out, ContainsRegex("hhk +unknown"));
}

TEST(OracleJudge, EachVerdictHasItsFirstLineAndExitCode) {
  const TempFolder folder;
  const std::string model = folder.write("model.aut", "des (0,1,2)\n(0,a,0)\n");
  const auto verdict = [&](const std::string& answer, const Arguments& more = {}) {
    const Outcome outcome = run_oracle(Arguments{"judge", model, "-"} + more, answer);
    return std::to_string(outcome.exit_code) + " " + outcome.out.substr(0, outcome.out.find('\n'));
  };
  EXPECT_EQ(verdict("0 0\n1 1\n1 0\n"), "0 right");
  EXPECT_EQ(verdict(gzip("0 0\n1 1\n0 1\n"), {"--reversed"}), "0 right");
  EXPECT_EQ(verdict("0 0\n1 1\n0 1\n"), "1 wrong: extra-pair");
  EXPECT_EQ(verdict("0 0\n1 1\n"), "1 wrong: missing-pair");
  EXPECT_EQ(verdict("0 0\n1 1\n", {"--relation", "ready"}), "0 right");
  EXPECT_EQ(verdict("0 0\n1 1\n0 1\n", {"--engine", "z3"}), "1 wrong: not-a-simulation");
  EXPECT_EQ(verdict("0 0\n1 1\n", {"--engine", "z3", "--relation", "ready"}), "0 right");
  EXPECT_EQ(verdict("des (0,0,1)\n"), "1 wrong: not-equivalent");
  EXPECT_EQ(verdict("des (0,1,1)\n(0,a,0)\n", {"--engine", "z3"}), "0 right");
  EXPECT_EQ(verdict(read_file(model)), "1 not-smallest");
  EXPECT_EQ(verdict(read_file(model), {"--allow-larger"}), "0 right");
  EXPECT_EQ(verdict("0 7\n"), "2 ");
  EXPECT_THAT(verdict("0 1\n", {"--json"}), HasSubstr(R"("pair": [0, 1], "formula": "<a>true")"));
}

TEST(OracleJudge, StatesGoByTheNamesOfTheFile) {
  const TempFolder folder;
  const std::string model = folder.write("model.fsm", "---\n---\n1 2 \"a\"\n");
  EXPECT_EQ(run_oracle({"judge", model, folder.write("a.pairs", "1 1\n2 2\n2 1\n")}).exit_code, 0);
  EXPECT_THAT(run_oracle({"judge", model, folder.write("a.pairs", "1 1\n0 0\n")}).err,
              HasSubstr("a.pairs:2: "));
}

TEST(OracleJudge, BothQueriesAreExportedAndAModelPastZ3IsUnknown) {
  const TempFolder folder;
  EXPECT_EQ(run_oracle({"judge", paper, "-", "--smtlib", folder / "queries"}, "0 0\n").exit_code,
            1);
  EXPECT_THAT(read_file(folder / "queries/not-a-simulation.smt2"), HasSubstr("(check-sat)"));
  EXPECT_THAT(read_file(folder / "queries/not-the-greatest.smt2"), HasSubstr("(check-sat)"));
  EXPECT_EQ(
      run_oracle({"judge", chain_of(folder, "501"), "-", "--engine", "z3"}, "0 0\n").exit_code, 3);
}

TEST(OracleGenerate, TheHelpListsEveryFamilyAndTheSeedDecides) {
  const std::string help = run_oracle({"generate", "--help"}).out;
  for (const generators::Family& family : generators::families())
    EXPECT_THAT(help, HasSubstr(std::string(family.name)));
  const auto model = [](const std::string& seed) {
    return run_oracle({"generate", "random-lts", "--size", "30", "--seed", seed, "-o", "-"}).out;
  };
  EXPECT_EQ(run_simrel({"preorder", "-", "--json"}, model("1")).number("states"), 30U);
  EXPECT_EQ(model("1"), model("1"));
  EXPECT_NE(model("1"), model("2"));
  EXPECT_THAT(run_oracle({"generate", "nothing", "-o", "-"}).err, HasSubstr("the families are"));
}

TEST(OracleSuite, ItsScriptPassesARightToolAndFailsAWrongOne) {
  const TempFolder folder;
  ASSERT_EQ(run_oracle({"generate", "suite", "--cases", "25", "-o", folder / "suite"}).exit_code,
            0);
  const Outcome right = run({"sh", folder / "suite/check.sh", program("sample-tool"), "pairs"});
  EXPECT_EQ(right.out, "25 passed, 0 failed\n");
  EXPECT_EQ(right.exit_code, 0);
  EXPECT_EQ(run({"sh", folder / "suite/check.sh", program("sample-tool"), "figure-7"}).exit_code,
            1);
  EXPECT_THAT(read_file(folder / "suite/manifest.json"), HasSubstr(R"("model": "0025/model.aut")"));
  EXPECT_EQ(run_oracle({"generate", "suite", "-o", folder / "suite"}).exit_code, 2);
}

TEST(OracleSuite, ItsJsonModelsHaveNoKeyThatAnotherToolNeedNotKnow) {
  const TempFolder folder;
  ASSERT_EQ(
      run_oracle({"generate", "suite", "--format", "json", "--cases", "60", "-o", folder.path()})
          .exit_code,
      0);
  int checked = 0;
  for (const std::string& name : folder.list()) {
    if (!std::filesystem::is_directory(folder / name)) continue;
    EXPECT_THAT(read_file(folder / (name + "/model.json")),
                ::testing::Not(HasSubstr(R"("actions")")));
    ++checked;
  }
  EXPECT_EQ(checked, 60);
}

TEST(OracleSuite, TheCheckerAcceptsEveryCertificate) {
  for (const Arguments& options : {Arguments{}, Arguments{"--format", "json", "--relation", "weak"},
                                   Arguments{"--format", "hoa", "--relation", "backward"},
                                   Arguments{"--relation", "branching"},
                                   Arguments{"--format", "hoa", "--kind", "mixed-general"}}) {
    const TempFolder folder;
    ASSERT_EQ(
        run_oracle(Arguments{"generate", "suite", "--cases", "30", "-o", folder.path()} + options)
            .exit_code,
        0);
    int checked = 0;
    for (const std::string& name : folder.list()) {
      const std::string prefix = folder / (name + "/");
      if (!std::filesystem::is_directory(prefix)) continue;
      Arguments command{program("simrel-check"), "", prefix + "certificate.json"};
      for (const char* model : {"model.aut", "model.json", "certified.json"}) {
        if (exists(prefix + model)) command[1] = prefix + model;
      }
      if (exists(prefix + "initial.json"))
        command = command + Arguments{"--initial", prefix + "initial.json"};
      const Outcome outcome = run(command);
      EXPECT_EQ(outcome.exit_code, 0) << command[1] << outcome;
      ++checked;
    }
    EXPECT_EQ(checked, 30);
  }
}

TEST(OracleSuite, ARelationWithoutCertificatesGetsTheOtherFiles) {
  const TempFolder folder;
  ASSERT_EQ(run_oracle({"generate", "suite", "--cases", "30", "--relation", "coupled", "-o",
                        folder.path()})
                .exit_code,
            0);
  EXPECT_TRUE(exists(folder / "0030/expected.pairs") && exists(folder / "0030/reduced.aut"));
  EXPECT_FALSE(exists(folder / "0030/certificate.json"));
}

TEST(OracleProve, TheRuleIsProvedAndAWrongOneRefuted) {
  const TempFolder folder;
  const Outcome right = run_oracle({"prove", "--json", "--smtlib", folder.path()});
  EXPECT_EQ(right.exit_code, 0) << right;
  EXPECT_THAT(right.out, StartsWith(R"({"proved": true)"));
  EXPECT_FALSE(folder.list().empty());
  const Outcome wrong =
      run_oracle({"prove", "--wrong-rule", std::string(smt::wrong_rules()[0].name)});
  EXPECT_EQ(wrong.exit_code, 1) << wrong;
  EXPECT_THAT(wrong.out, HasSubstr("refuted"));
}

}  // namespace
}  // namespace simrel::testing
