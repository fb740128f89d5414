// --certificate on compare and reduce: what is refused, and that the note's commands work.
#include <gtest/gtest.h>

#include "support/certified_run.hpp"

namespace simrel::testing {
namespace {

using Words = std::vector<std::string>;

class WithCertificate : public ::testing::Test {
 protected:
  WithCertificate() {
    folder_.write("early.aut", read_file(source_file("examples/chooses_for_you.aut")));
    folder_.write("late.aut", read_file(source_file("examples/lets_you_choose.aut")));
    folder_.write("hidden.aut", "des (0,4,4)\n(0,i,1)\n(1,a,2)\n(0,b,3)\n(0,b,2)\n");
    folder_.write("marked.json",
                  R"({"states": 2, "initial": [0], "acceptance": "buchi", "accepting": [],
        "accepting_transitions": [1], "transitions": [[0, "tau", 1], [1, "a", 0]]})");
    folder_.write("loop.aut", "des (0,1,1)\n(0,a,0)\n");
  }

  /// Returns the checker's first line.
  std::string verdict(const Words& arguments, int exit_code = 0) {
    const auto [run, check] = certified_run(folder_, arguments, "");
    EXPECT_EQ(run.exit_code, exit_code) << run;
    EXPECT_EQ(check.exit_code, 0) << run << check;
    return check.out.substr(0, check.out.find('\n'));
  }

  void expect_refusal(const Words& arguments, int exit_code, const std::string& reason) {
    const Words before = folder_.list();
    const Outcome run = certified_run(folder_, arguments).run;
    EXPECT_EQ(run.exit_code, exit_code) << run;
    EXPECT_EQ(run.out, "");
    EXPECT_NE(run.err.find(reason), std::string::npos) << run;
    EXPECT_EQ(folder_.list(), before);
  }

  std::string automaton(const std::string& name, const std::string& rest) {
    folder_.write(name, "HOA: v1 Start: 0 Acceptance: 0 t " + rest + " --END--");
    return name;
  }

  TempFolder folder_;
};

TEST_F(WithCertificate, CompareProvesYesAndNo) {
  EXPECT_EQ(verdict({"compare", "early.aut", "late.aut"}), "verified: true");
  EXPECT_EQ(verdict({"compare", "late.aut", "early.aut"}, 1), "verified: false");
  EXPECT_EQ(verdict({"compare", "early.aut", "late.aut", "--equivalence"}, 1), "verified: false");
}

TEST_F(WithCertificate, ModelsWithoutStatesAreEquivalent) {
  folder_.write("empty.aut", "des (0,0,0)\n");
  for (const std::string relation : {"strong", "bisimulation"}) {
    EXPECT_EQ(verdict({"compare", "empty.aut", "empty.aut", "--relation", relation}),
              "verified: true");
  }
}

TEST_F(WithCertificate, CompareStillGivesItsReasons) {
  const std::string late = folder_ / "late.aut";
  const std::string early = folder_ / "early.aut";
  for (const Words& question :
       {Words{"compare", late, early}, Words{"compare", early, late, "--json", "--equivalence"},
        Words{"compare", early, late, "--witness", "-"}}) {
    EXPECT_EQ(certified_run(folder_, question).run.out, run_simrel(question).out);
  }
}

TEST_F(WithCertificate, WhatHasNoProofIsRefusedAndWritesNothing) {
  for (const std::string relation : {"delayed", "fair"}) {
    expect_refusal({"compare", "loop.aut", "loop.aut", "--relation", relation}, 3, relation);
    expect_refusal({"reduce", "loop.aut", "-o", "r.aut", "--relation", relation}, 3, relation);
    // As the releases did.
    expect_refusal({"preorder", "loop.aut", "--relation", relation}, 2, relation);
  }
  expect_refusal({"compare", "loop.aut", "loop.aut", "--language"}, 3, "--language");
  expect_refusal({"compare", "loop.aut", "loop.aut", "--shared-atoms"}, 3, "--shared-atoms");
  expect_refusal({"compare", "loop.aut", "marked.json", "--relation=weak"}, 3, "marks");
  expect_refusal({"reduce", "loop.aut", "-o", "r.aut", "--language"}, 3, "--language");
  expect_refusal({"reduce", "marked.json", "-o", "r.json", "--relation=weak"}, 3, "marks");
  expect_refusal({"reduce", "loop.aut", "-o", "r.dot"}, 3, "picture");
  expect_refusal({"reduce", "hidden.aut", "-o", "r.aut", "--tau=i", "--tau-as=j"}, 3, "--tau-as");
  folder_.write("i.pairs", "0 1\n");
  expect_refusal({"preorder", "marked.json", "--relation=bisimulation", "--initial=i.pairs"}, 3,
                 ".json");
}

TEST_F(WithCertificate, AReductionThatItsFormatSpoilsIsNotWritten) {
  folder_.write("kripke.json", read_file(source_file("examples/traffic_light.json")));
  expect_refusal({"reduce", "kripke.json", "-o", "r.aut", "--lossy"}, 3, "not equivalent");
}

TEST_F(WithCertificate, NoOtherOutputGoesToItsFile) {
  expect_refusal({"reduce", "loop.aut", "-o", "proof.json"}, 2, "same file");
  expect_refusal({"reduce", "loop.aut", "-o", "r.aut", "--map", "proof.json"}, 2, "same file");
  expect_refusal({"compare", "loop.aut", "loop.aut", "--witness", "proof.json"}, 2, "same file");
}

TEST_F(WithCertificate, AReductionIsProvedAsItIsReadBack) {
  for (const std::string output : {"r.aut", "r.aut.gz", "r.fsm", "r.json"}) {
    EXPECT_EQ(verdict({"reduce", "hidden.aut", "-o", output, "--relation=branching", "--tau=i",
                       "--tau-as=i"}),
              "verified: true");
  }
  EXPECT_EQ(verdict({"reduce", "hidden.aut", "-o", "r.txt", "--output-format=fsm"}),
            "verified: true");
  EXPECT_EQ(verdict({"reduce", "hidden.aut", "-o", "r.json", "--to-kripke", "--tau=i"}),
            "verified: true");
}

TEST_F(WithCertificate, TwoModelsWithGuardsAreCheckedInTheirCommonLetters) {
  const std::string p = automaton("p.hoa", R"(AP: 1 "p" --BODY-- State: 0 [0] 0)");
  const std::string either = automaton("e.hoa", R"(AP: 2 "q" "p" --BODY-- State: 0 [0 | 1] 0)");
  const std::string kripke = automaton("k.hoa", R"(AP: 2 "p" "r" --BODY-- State: [0&!1] 0 0)");
  EXPECT_EQ(verdict({"compare", p, either}), "verified: true");
  EXPECT_EQ(verdict({"compare", either, p}, 1), "verified: false");
  EXPECT_EQ(verdict({"compare", kripke, either}), "verified: true");
  EXPECT_EQ(verdict({"compare", p, kripke}, 1), "verified: false");
}

TEST_F(WithCertificate, TimbukAutomataAreCheckedWithTheirConstants) {
  for (const std::string constant : {"x", "y"}) {
    std::string text =
        "Ops a:1 " + constant + ":0\nAutomaton A\nStates q\nFinal States q\nTransitions\n";
    folder_.write(constant + ".tmb", text.append(constant).append(" -> q\na(q) -> q\n"));
  }
  EXPECT_EQ(verdict({"compare", "x.tmb", "x.tmb"}), "verified: true");
  EXPECT_EQ(verdict({"compare", "x.tmb", "y.tmb"}, 1), "verified: false");
}

TEST_F(WithCertificate, NamesStayTextInTheCommands) {
  folder_.write("it's $(odd).aut", "des (0,1,2)\n(0,\"a;b'\",1)\n");
  folder_.write("stop.txt", "des (0,0,1)\n");
  EXPECT_EQ(verdict({"compare", "it's $(odd).aut", "stop.txt", "--relation=weak", "--tau=a;b'"}),
            "verified: true");
}

TEST_F(WithCertificate, APreorderIsCheckedOnTheUsersOwnFileWhereThatCanBe) {
  for (const std::string relation : {"ready", "backward", "bisimulation"}) {
    const auto [run, check] =
        certified_run(folder_, {"preorder", "marked.json", "--relation", relation}, "");
    EXPECT_EQ(run.err.find("convert"), std::string::npos) << run;
    EXPECT_EQ(check.out, "verified: 2 states, 2 classes, 2 class pairs, 2 state pairs\nrelation: " +
                             relation + "\n");
  }
}

TEST_F(WithCertificate, AnInitialPreorderOfPairsIsConvertedForTheChecker) {
  folder_.write("initial.pairs", "2 3\n");
  for (const std::string relation : {"strong", "ready", "weak", "branching", "coupled"}) {
    const bool is_symmetric = relation == "coupled";
    EXPECT_EQ(verdict({"preorder", "hidden.aut", "--relation", relation, "--tau=i",
                       "--initial=initial.pairs"}),
              is_symmetric ? "verified: 4 states, 4 classes, 4 class pairs, 4 state pairs"
                           : "verified: 4 states, 4 classes, 5 class pairs, 5 state pairs");
  }
}

}  // namespace
}  // namespace simrel::testing
