// What simrel-check-proved verifies.
#include "files.hpp"

namespace simrel::testing::proved {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

std::string stored(const std::string& name) {
  return source_file("tests/certificates/stored/" + name);
}
std::string first(const std::string& name) { return source_file("tests/release/stored/" + name); }
std::string second(const std::string& name) {
  return source_file("tests/release/0e9b4dd/stored/" + name);
}

Outcome run_proved(const Strings& arguments, std::string_view input = {}) {
  return run(Strings{program("simrel-check-proved")} + arguments, input);
}

TEST(Proved, SaysOfStoredCertificatesWhatThePlainCheckerSays) {
  for (const Strings& arguments : std::vector<Strings>{
           {stored("model.json"), stored("version-1.json")},
           {stored("choice.aut"), stored("version-2-weak.json"), "--tau", "pick, i",
            "--relation=weak"},
           {stored("choice.aut"), stored("version-2-branching.json"), "--tau=pick", "--tau", "i",
            "--relation", "branching", "--json"},
           {first("lts.aut"), first("lts.cert"), "--relation=weak"},
           {first("kripke.json"), first("kripke.cert")},
           {first("vectors.json"), first("vectors.cert")},
           {first("lts.aut"), first("initial.cert"), "--initial", first("ready-order.json")},
           {first("backward-problem.json"), first("backward.cert"), "--initial",
            first("backward-initial.json")},
           {first("kripke.json"), second("stuttering-2.cert"), "--relation=branching"},
           {second("twins.aut"), second("twins-branching-2.cert"), "--relation=branching"},
           {second("twins.aut"), second("initial-2.cert"), "--relation=weak", "--initial",
            second("coupled-order.json")}}) {
    const Outcome proved = run_proved(arguments);
    EXPECT_EQ(proved.exit_code, 0) << arguments[1] << proved;
    EXPECT_EQ(proved.out, run(Strings{program("simrel-check")} + arguments).out);
  }
}

TEST(Proved, ChecksStoredCertificatesOfDerivedModelsAgainstTheUsersOwn) {
  for (const auto& [model, proof, relation] : std::vector<std::array<std::string, 3>>{
           {first("lts.aut"), first("ready.cert"), "ready"},
           {first("state-buchi.json"), first("backward.cert"), "backward"},
           {first("guarded-buchi.json"), first("guarded-buchi.cert"), "strong"},
           {second("general.json"), second("general.cert"), "strong"}}) {
    const Outcome proved = run_proved({model, proof, "--relation", relation, "--json"});
    ASSERT_EQ(proved.exit_code, 0) << proof << proved;
    const Outcome solved = run_simrel({"preorder", model, "--relation", relation, "--json"});
    for (const char* const key : {"states", "classes", "class_pairs", "state_pairs"}) {
      EXPECT_EQ(proved.number(key), solved.number(key)) << proof << ' ' << key;
    }
  }
}

TEST(Proved, KnowsTheCopiesOfNamedStates) {
  const TempFolder folder;
  const std::string model = folder.write("model.json", R"({"states": ["p", "p'", "q"],
    "transitions": [["p", "a", "p"], ["p'", "a", "p"], ["q", "a", "p'"]], "accepting_transitions": [0, 2]})");
  ASSERT_EQ(run_simrel({"preorder", model, "--certificate", folder / "proof"}).exit_code, 0);
  ASSERT_THAT(read_file(folder / "proof"), HasSubstr("p'''"));
  EXPECT_THAT(run_proved({model, folder / "proof"}).out,
              StartsWith("verified: 3 states, 3 classes, 5 class pairs"));
}

TEST(Proved, VerifiesANoWithExitCode0AndStatesBothDirections) {
  const Outcome one_way = check({late, early, late_and_early}, {"--json"});
  EXPECT_EQ(one_way.exit_code, 0);
  EXPECT_EQ(one_way.out, "{\"verified\": true, \"holds\": false, \"relation\": \"strong\"}\n");
  EXPECT_THAT(check({late, early, late_and_early}, {"--equivalence"}).out,
              ::testing::MatchesRegex("verified: false\n.*file2 does not simulate .*file1, and "
                                      ".*file1 simulates .*file2\nrelation: strong\n"));
}

TEST(Proved, TakesTheStartsFromTheModelsAndTheDirectionFromTheFlags) {
  const Strings files{edit(late, "des (0", "des (2"), early, late_and_early};
  EXPECT_THAT(check(files).out, StartsWith("verified: true\n"));
  EXPECT_THAT(check(files, {"--equivalence"}).out, StartsWith("verified: false\n"));
}

TEST(Proved, NeedsOnlyTheClassesOfABisimulation) {
  EXPECT_THAT(
      check({late, early, certificate("bisimulation", their_classes)}, {"--relation=bisimulation"})
          .out,
      StartsWith("verified: false\n"));
  // The moves of the second are spread over a cycle of internal ones, behind one more.
  EXPECT_THAT(check({"des (0,2,2)\n(0,a,1)\n(0,b,1)",
                     "des (0,5,4)\n(0,i,1)\n(1,i,2)\n(2,i,1)\n(1,a,3)\n(2,b,3)",
                     certificate("branching-bisimulation", R"("classes": [[0, 2, 3, 4], [1, 5]])")},
                    {"--relation=branching-bisimulation", "--tau=i", "--equivalence"})
                  .out,
              StartsWith("verified: true\n"));
}

TEST(Proved, VerifiesCoupledSimulation) {
  EXPECT_EQ(check({hesitant, hesitant_coupled}, {"--relation=coupled"}).out,
            "verified: 3 states, 3 classes, 4 class pairs, 4 state pairs\nrelation: coupled\n");
}

TEST(Proved, GivesTwoModelsOneMeaning) {
  const std::string loop = R"("transitions": [[0, "a", 0]])";
  for (const auto& [a, b] : std::vector<std::pair<std::string, std::string>>{
           // Without acceptance every run accepts.
           {loop, loop + R"(, "accepting": [0])"},
           // The marks of a state go to its transitions.
           {loop + R"(, "accepting": [0], "acceptance": "buchi")",
            loop + R"(, "accepting_transitions": [0])"},
           // The numbers of sets do not count, nor do unused sets.
           {loop + R"x(, "condition": "Fin(0) & Inf(1)", "state_marks": [[1]])x",
            loop + R"x(, "condition": "Inf(0) & Fin(1)", "state_marks": [[0, 2]])x"},
           // A condition that no run meets accepts nowhere.
           {loop + R"x(, "condition": "Inf(0) & Fin(0)", "state_marks": [[0]])x",
            loop + R"(, "acceptance": "buchi")"},
           // Guards go by their meaning.
           {R"("propositions": ["p", "q"], "transitions": [[0, "p & !q", 0]])",
            R"x("propositions": ["q", "p"], "transitions": [[0, "!(q | !\"p\")", 0]])x"}}) {
    const Outcome outcome =
        check({one_state(a), one_state(b), both_bisimilar}, {"--relation=bisimulation"});
    EXPECT_THAT(outcome.out, StartsWith("verified: true\n")) << a << outcome;
  }
}

TEST(Proved, HidesWholeActionsPartsAndGates) {
  const std::string model =
      "des (0,4,2)\n(0,\"b|a(1)\",0)\n(1,b,1)\n(0,\"G !x|y\",0)\n(1,\"d|c\",1)";
  const Strings options{"--relation=bisimulation", "--tau=a,G"};
  EXPECT_EQ(check({model, both_bisimilar}, options + Strings{"--tau=c|d"}).exit_code, 0);
  EXPECT_EQ(check({model, both_bisimilar}, options + Strings{"--tau=c"}).exit_code, 1);
}

TEST(Proved, ReadsGzipInSeveralMembersFromStandardInput) {
  const TempFolder folder;
  const std::string packed = gzip("\xEF\xBB\xBF" + hesitant.substr(0, 15)) + std::string(2, '\0') +
                             gzip(hesitant.substr(15));
  EXPECT_EQ(run_proved({"-", folder.write("proof", hesitant_coupled), "--relation=coupled"}, packed)
                .exit_code,
            0);
}

TEST(Proved, VerifiesTheModelWithNoStates) {
  EXPECT_THAT(check({"des (0,0,0)", certificate("bisimulation", R"("classes": [])")},
                    {"--relation=bisimulation"})
                  .out,
              StartsWith("verified: 0 states, 0 classes"));
}

TEST(Proved, NeedsNoStackForLongListsAndDeepInternalPaths) {
  constexpr int length = 300'000;
  std::string model = "des (0," + std::to_string(length) + "," + std::to_string(length + 1) + ")\n";
  std::string members = "0";
  for (int state = 1; state <= length; ++state) {
    model += "(" + std::to_string(state - 1) + ",tau," + std::to_string(state) + ")\n";
    members += "," + std::to_string(state);
  }
  const TempFolder folder;
  const std::string proof =
      certificate("coupled", R"("classes": [[)" + members + R"(]], "order": [[0,0])" +
                                 repeated(",[0,0]", length) + R"(], "actions": ["")" +
                                 repeated(",\"\"", length) + R"(], "formulas": [["true"])" +
                                 repeated(R"(,["and",0,0])", length) + R"(,["escape")" +
                                 repeated(",0", length) + R"(]], "rows": [0])");
  const Outcome outcome =
      run({"sh", "-c", R"(ulimit -s 1024 && exec "$0" "$@")", program("simrel-check-proved"),
           folder.write("model", model), folder.write("proof", proof), "--relation=coupled"});
  EXPECT_THAT(outcome.out,
              StartsWith("verified: 300001 states, 1 classes, 1 class pairs, 90000600001"))
      << outcome;
}

}  // namespace
}  // namespace simrel::testing::proved
