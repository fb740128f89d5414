// simrel preorder --certificate and simrel-check, as programs.
#include <gtest/gtest.h>

#include <sstream>

#include "checker/checker.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

using Arguments = std::vector<std::string>;

Arguments operator+(Arguments front, const Arguments& back) {
  front.insert(front.end(), back.begin(), back.end());
  return front;
}

Outcome run_check(const Arguments& arguments, std::string_view input = {}) {
  return run(Arguments{program("simrel-check")} + arguments, input);
}

std::string stored(const std::string& name) {
  return source_file("tests/certificates/stored/" + name);
}

/// Certifies a run, and checks the certificate against `checked_model`.
Outcome certify_and_check(const std::string& model, const Arguments& options,
                          const std::string& checked_model, const Arguments& check_options = {}) {
  const TempFolder folder;
  const Outcome solved = run_simrel(
      Arguments{"preorder", model, "--json", "--certificate", folder / "proof.json"} + options);
  EXPECT_EQ(solved.exit_code, 0) << solved;
  Outcome checked =
      run_check(Arguments{checked_model, folder / "proof.json", "--json"} + check_options);
  EXPECT_EQ(checked.exit_code, 0) << checked;
  for (const char* const key : {"states", "classes", "class_pairs", "state_pairs"}) {
    EXPECT_EQ(checked.number(key), solved.number(key)) << key;
  }
  return checked;
}

TEST(Check, StillAcceptsAStoredCertificateOfVersion1) {
  const Outcome outcome = run_check({stored("model.json"), stored("version-1.json")});
  EXPECT_EQ(outcome.exit_code, 0) << outcome;
  EXPECT_EQ(outcome.out,
            "verified: 5 states, 4 classes, 8 class pairs, 13 state pairs\nrelation: strong\n");
}

TEST(Check, AcceptsStoredCertificatesOfVersion2AndNamesTheirRelations) {
  const Outcome weak =
      run_check({stored("choice.aut"), stored("version-2-weak.json"), "--tau", "pick, i"});
  EXPECT_EQ(weak.exit_code, 0) << weak;
  EXPECT_EQ(weak.out,
            "verified: 6 states, 4 classes, 9 class pairs, 22 state pairs\nrelation: weak\n");
  const Outcome branching =
      run_check({stored("choice.aut"), stored("version-2-branching.json"), "--tau=pick", "--tau",
                 "i", "--relation=branching", "--json"});
  EXPECT_EQ(branching.exit_code, 0) << branching;
  EXPECT_EQ(
      branching.out,
      R"({"verified": true, "states": 6, "classes": 5, "class_pairs": 14, "state_pairs": 21, "relation": "branching"})"
      "\n");
}

TEST(Check, ReadsGzipAndStandardInput) {
  const TempFolder folder;
  const std::string packed =
      folder.write("proof.json.gz", gzip(read_file(stored("version-1.json"))));
  const Outcome outcome = run_check({"-", packed, "--json"}, read_file(stored("model.json")));
  EXPECT_EQ(
      outcome.out,
      R"({"verified": true, "states": 5, "classes": 4, "class_pairs": 8, "state_pairs": 13, "relation": "strong"})"
      "\n");
}

TEST(Check, RefusesGzipThatIsCutShort) {
  const std::string packed = gzip(read_file(stored("model.json")));
  const Outcome outcome =
      run_check({"-", stored("version-1.json")}, packed.substr(0, packed.size() - 4));
  EXPECT_EQ(outcome.exit_code, 2) << outcome;
}

TEST(Check, ReadsAsMuchOfAGzipFileAsSimrelDoes) {
  const TempFolder folder;
  const std::string zero(1, '\0');
  const std::string whole = folder.write(
      "whole.aut.gz", gzip("des (0,2,2)\n(0,a,1)\n") + zero + gzip("(1,a,1)\n") + zero);
  EXPECT_EQ(certify_and_check(whole, {}, whole).number("classes"), 1);

  const std::string first = gzip("des (0,1,2)\n(0,a,1)\n");
  ASSERT_EQ(run_simrel({"preorder", "-", "--certificate", folder / "first.json"}, first).exit_code,
            0);
  EXPECT_EQ(run_check({"-", folder / "first.json"}, first + zero).exit_code, 0);
  for (const std::string& more : {zero + gzip("(1,a,1)\n"), std::string("(1,a,1)\n")}) {
    EXPECT_EQ(run_simrel({"info", "-"}, first + more).exit_code, 2);
    EXPECT_EQ(run_check({"-", folder / "first.json"}, first + more).exit_code, 2);
  }
}

TEST(Check, ExitsWith1AndSaysWhyForTheCertificateOfAnotherModel) {
  std::string model = read_file(stored("model.json"));
  model.replace(model.find("\"tea\"") + 1, 3, "\\n\\\"");
  const Outcome text = run_check({"-", stored("version-1.json")}, model);
  EXPECT_EQ(text.exit_code, 1);
  EXPECT_TRUE(text.out.starts_with("rejected: not a simulation")) << text;
  EXPECT_TRUE(text.out.ends_with("by \"\\u000a\\\"\"\n")) << text;
  const Outcome json = run_check({"-", stored("version-1.json"), "--json"}, model);
  EXPECT_EQ(json.exit_code, 1);
  EXPECT_TRUE(json.out.starts_with(R"({"verified": false, "reason": "not a simulation: state \")"))
      << json;
}

TEST(Check, ExitsWith2ForBadUsageAnd3PastALimit) {
  const Arguments good{stored("model.json"), stored("version-1.json")};
  for (const Arguments& arguments :
       {Arguments{}, good + Arguments{"third"}, good + Arguments{"--initial"},
        good + Arguments{"--fast"}, good + Arguments{"--tau"}, good + Arguments{"--tau", "a,,b"},
        good + Arguments{"--relation", "ready"},
        good + Arguments{"--relation=weak", "--relation=strong"}, Arguments{stored(""), good[1]},
        Arguments{"absent.aut", good[1]}}) {
    const Outcome outcome = run_check(arguments);
    EXPECT_EQ(outcome.exit_code, 2) << outcome;
    EXPECT_EQ(outcome.out, "");
  }
  EXPECT_EQ(run_check({"-", good[1]}, "des (0, 0, 9000000000)").exit_code, 3);
  EXPECT_TRUE(run_check({"--help"}).out.starts_with("Usage: simrel-check"));
}

TEST(Certificate, OfTheModelWithNoStatesIsAccepted) {
  const TempFolder folder;
  const std::string model = folder.write("empty.aut", "des (0, 0, 0)");
  EXPECT_EQ(certify_and_check(model, {}, model).number("classes"), 0);
}

TEST(Certificate, FromAnInitialPreorderIsCheckedAgainstThatFile) {
  const TempFolder folder;
  const std::string model = folder.write("model.aut", "des (0, 0, 3)");
  const Arguments initial{
      "--initial",
      folder.write("initial.json", R"({"classes": [[0], [1, 2]], "order": [[1, 0]]})")};
  EXPECT_EQ(certify_and_check(model, initial, model, initial).number("state_pairs"), 7);
}

TEST(Certificate, OfADerivedProblemIsCheckedAgainstWhatConvertWrites) {
  const TempFolder folder;
  const std::string model = source_file("examples/vending.aut");
  for (const Arguments& options : {Arguments{"--to-kripke"}, Arguments{"--relation", "ready"},
                                   Arguments{"--relation", "backward"}}) {
    ASSERT_EQ(
        run_simrel(Arguments{"convert", model, "-o", folder / "derived.json"} + options).exit_code,
        0);
    certify_and_check(model, options, folder / "derived.json");
    const Outcome told =
        run_simrel(Arguments{"preorder", model, "--certificate", folder / "proof.json"} + options);
    // The proved checker derives all but the Kripke structure by itself.
    const char* const advice = options.size() == 1 ? "simrel convert" : "--proved";
    EXPECT_NE(told.err.find(advice), std::string::npos) << told;
  }
}

TEST(Certificate, OfWeakSimulationIsAlsoAcceptedForWhatConvertWrites) {
  const TempFolder folder;
  const Arguments options{"--relation", "weak", "--tau", "pick,i"};
  ASSERT_EQ(run_simrel(Arguments{"convert", stored("choice.aut"), "-o", folder / "derived.json"} +
                       options)
                .exit_code,
            0);
  EXPECT_EQ(certify_and_check(stored("choice.aut"), options, folder / "derived.json")
                .number("class_pairs"),
            9);
}

TEST(Certificate, OfHiddenActionsIsCheckedAgainstTheModelItself) {
  const std::string model = stored("choice.aut");
  for (const auto& [relation, class_pairs] :
       {std::pair{"strong", 12}, {"weak", 9}, {"branching", 14}}) {
    const Arguments options{"--relation", relation, "--tau", "pick,i"};
    EXPECT_EQ(certify_and_check(model, options, model, options).number("class_pairs"), class_pairs);
  }
}

TEST(Certificate, OfAModelWithoutInternalMovesHoldsForWeakAndBranchingSimulation) {
  const std::string model = source_file("examples/vending.aut");
  for (const std::string relation : {"weak", "branching"}) {
    const Arguments options{"--relation", relation};
    EXPECT_TRUE(
        certify_and_check(model, options, model, options).out.ends_with(relation + "\"}\n"));
  }
}

TEST(Certificate, OfAGeneralAcceptanceConditionIsCheckedAgainstWhatConvertWrites) {
  // Set 0 is a burden and set 1 a merit, so each of the states 1 and 2 lies below state 0 alone.
  const std::string header = R"(HOA: v1 Start: 0 AP: 0 Acceptance: 2 Fin(0) & Inf(1) --BODY-- )";
  for (const char* const body : {"State: 0 {1} [t] 0 State: 1 {0 1} [t] 1 State: 2 [t] 2",
                                 "State: 0 [t] 0 {1} State: 1 [t] 1 {0 1} State: 2 [t] 2"}) {
    const TempFolder folder;
    const std::string model = folder.write("model.hoa", header + body + " --END--");
    const std::string proof = folder / "proof.json";
    const std::string derived = folder / "derived.json";
    const std::string start = folder / "start.json";
    ASSERT_EQ(run_simrel({"preorder", model, "--certificate", proof}).exit_code, 0);
    ASSERT_EQ(run_simrel({"convert", model, "--relation", "strong", "-o", derived,
                          "--initial-output", start})
                  .exit_code,
              0);
    const checker::Verdict verdict =
        checker::check({derived, read_file(derived)}, {proof, read_file(proof)},
                       {.initial = checker::File{start, read_file(start)}});
    for (const checker::Id s : {0U, 1U, 2U}) {
      for (const checker::Id t : {0U, 1U, 2U}) {
        EXPECT_EQ(checker::contains(verdict.above[verdict.class_of[s]], verdict.class_of[t]),
                  t == s || t == 0);
      }
    }
    EXPECT_EQ(run_check({derived, proof, "--initial", start}).exit_code, 0);
    EXPECT_EQ(run_check({derived, proof}).exit_code, 1);
    EXPECT_EQ(run_check({"-", proof}, run_simrel({"convert", model, "-o", "-"}).out).exit_code, 2);
  }
}

TEST(Certificate, OfALongChainIsAccepted) {
  constexpr std::uint64_t length = 100'000;
  std::string text = "des (0," + std::to_string(length - 1) + "," + std::to_string(length) + ")\n";
  for (std::uint64_t state = 1; state < length; ++state) {
    text += "(" + std::to_string(state - 1) + ",a," + std::to_string(state) + ")\n";
  }
  const TempFolder folder;
  const std::string model = folder.write("chain.aut", text);
  EXPECT_EQ(certify_and_check(model, {}, model).number("state_pairs"), length * (length + 1) / 2);
}

TEST(Certificate, OfEachTransitionSystemOfTheCorpusIsAcceptedWithTheExpectedCounts) {
  if (corpus_rows().empty()) GTEST_SKIP() << "there is no corpus";
  int count = 0;
  for (const auto& row : corpus_rows()) {
    if (row.at("options") != "-" || row.at("file").find(".aut") == std::string::npos) continue;
    SCOPED_TRACE(row.at("file"));
    const std::string model = *corpus_file(row.at("file"));
    const Outcome checked = certify_and_check(model, {}, model);
    for (const char* const key : {"states", "classes", "class_pairs", "state_pairs"}) {
      EXPECT_EQ(std::to_string(checked.number(key)), row.at(key)) << key;
    }
    ++count;
  }
  EXPECT_GE(count, 19);
}

TEST(Certificate, OfEachWeakAndBranchingCaseOfTheCorpusIsAcceptedWithTheExpectedCounts) {
  if (corpus_rows().empty()) GTEST_SKIP() << "there is no corpus";
  int count = 0;
  std::istringstream table(read_file(*corpus_file("../cases/preorders.tsv")));
  for (std::string row; std::getline(table, row);) {
    std::istringstream cells(row);
    std::string file, relation, tau;
    std::uint64_t classes = 0, class_pairs = 0;
    cells >> file >> relation >> tau >> classes >> class_pairs;
    if (relation != "--relation=weak" && relation != "--relation=branching") continue;
    SCOPED_TRACE(row);
    const std::string model = *corpus_file("../" + file);
    const Outcome checked = certify_and_check(model, {relation, tau}, model, {relation, tau});
    EXPECT_EQ(checked.number("classes"), classes);
    EXPECT_EQ(checked.number("class_pairs"), class_pairs);
    ++count;
  }
  EXPECT_GE(count, 12);
}

}  // namespace
}  // namespace simrel::testing
