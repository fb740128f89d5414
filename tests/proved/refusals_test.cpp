// What simrel-check-proved refuses. Each case differs from accepted files in one way, and names the
// message, so that no other check can stand in for the one that it is about.
#include "files.hpp"

namespace simrel::testing::proved {
namespace {

struct Refusal {
  const char* name;
  Strings files;
  Strings options;
  int exit_code;
  const char* message;
};

void PrintTo(const Refusal& refusal, std::ostream* out) { *out << refusal.name; }

class ProvedRefuses : public ::testing::TestWithParam<Refusal> {};

TEST_P(ProvedRefuses, WithItsExitCodeAndMessage) {
  const Outcome outcome = check(GetParam().files, GetParam().options);
  EXPECT_EQ(outcome.exit_code, GetParam().exit_code) << outcome;
  const bool is_verdict = outcome.exit_code == 1;
  EXPECT_THAT(is_verdict ? outcome.out : outcome.err, ::testing::HasSubstr(GetParam().message));
  EXPECT_EQ(is_verdict ? outcome.err : outcome.out, "");
}

const Strings good{late, early, late_and_early};
const Strings coupled{"--relation=coupled"};
const Strings bisimulation{"--relation=bisimulation"};
const std::string no_moves = R"("transitions": [])";

Strings with_proof(const std::string& before, const std::string& after) {
  return {late, early, edit(late_and_early, before, after)};
}
Strings with_first(const std::string& model) { return {model, early, late_and_early}; }
Strings with_members(const std::string& a, const std::string& b) {
  return {one_state(no_moves + a), one_state(no_moves + b), both_bisimilar};
}
Strings with_guards(const std::string& a, const std::string& b) {
  const auto model = [](const std::string& guard) {
    return one_state(R"("propositions": ["p", "q"], "transitions": [[0, ")" + guard + "\", 0]]");
  };
  return {model(a), model(b), both_bisimilar};
}

/// That the first of two states lies below the second, by their initial relation alone.
std::string one_below_other(const std::string& relation) {
  return certificate(relation, R"("classes": [[0], [1]], "order": [[0, 1]], "actions": [],
    "formulas": [["initial", 0], ["initial", 1]], "rows": [0, 1])");
}

// clang-format off
const std::vector<Refusal> false_claims{
  {"APairTooMany", with_proof("[3, 0]", "[3, 0], [4, 5]"), {}, 1,
   R"(simulate state 1 of the second model cannot answer its move by "b")"},
  {"APairTooFew", with_proof("[3, 0], ", ""), {}, 1, "not shown to be the greatest"},
  {"ARowWithoutItsOwnClass", with_proof("[4, 3, 0, 5,", "[4, 3, 0, 4,"), {}, 1,
   "denotes the states above state 0 of the second model"},
  {"ACycle", with_proof("[3, 0]", "[3, 0], [0, 3]"), {}, 1, "the order has a cycle"},
  {"ANegationUnderStrongSimulation", with_proof(R"(["and", 1, 2])", R"(["escape", 1])"), {}, 1,
   "which this relation does not preserve"},
  {"AnotherModel", with_first(edit(late, "(1,c", "(1,b")), {}, 1, "cannot answer"},
  {"OtherHiding", good, {"--tau=b,c"}, 1, "the certificate was made without --tau"},
  {"AnotherRelation", good, {"--relation=ready"}, 1, "is about --relation strong, not ready"},
  {"TheRelationOfTheCertificate", {hesitant, hesitant_coupled}, {}, 1, "coupled, not strong"},
  {"StrongSimulationAsReady", with_proof("strong", "ready"), {"--relation=ready"}, 1,
   "does not lie above it in the initial relation"},
  {"StrongSimulationAsBisimulation", with_proof("strong", "bisimulation"), bisimulation, 1, "not symmetric"},
  {"WeakSimulationAsCoupled", {hesitant, edit(hesitant_coupled, "[1, 0]", "[1, 0], [2, 1]")}, coupled, 1,
   "reaches none below it"},
  {"WeakSimulationThatHoldsOnlyOnCoveringPairs",
   {"des (0,2,3)\n(0,a,2)\n(1,tau,0)", certificate("weak", R"("classes": [[0], [1], [2]],
      "order": [[0, 1], [1, 2]], "actions": [], "formulas": [["true"]], "rows": [0, 0, 0])")},
   {"--relation=weak"}, 1, "cannot answer"},
  {"TooCoarseABisimulation", {late, certificate("bisimulation", R"("classes": [[0, 1], [2]])")},
   bisimulation, 1, "cannot answer"},
  {"TooFineABisimulation", {"des (0,2,2)\n(0,a,1)\n(1,a,0)", edit(both_bisimilar, "0, 1", "0], [1")},
   bisimulation, 1, "not shown to be the greatest"},
  {"NoFormulasForASimulation", {late, early, certificate("strong", their_classes)}, {}, 1, "has no formulas"},
  {"OtherAtomsInAClass", with_members(R"(, "labels": ["p"])", ""), bisimulation, 1, "differ in their atoms"},
  {"OtherAcceptanceInAClass", with_members(R"(, "accepting": [])", ""), bisimulation, 1, "differ in acceptance"},
  {"AnAcceptingStateBelowAnother",
   {R"({"states": 2, "transitions": [], "accepting": [0]})", one_below_other("strong")}, {}, 1,
   "does not lie above it in the initial relation"},
  {"AnInitialStateBelowAnotherBackwards", {"des (0,0,2)", one_below_other("backward")},
   {"--relation=backward"}, 1, "does not lie above it in the initial relation"},
  {"AnAnswerInAFinSet",
   {R"x({"states": 2, "transitions": [[0, 0], [1, 1]], "condition": "Fin(0)", "transition_marks": [[], [0]]})x",
    one_below_other("strong")}, {}, 1, "cannot answer"},
  {"AnotherGuard", with_guards("p", "!p"), bisimulation, 1, R"(cannot answer its move by ")"},
};

const std::vector<Refusal> bad_certificates{
  {"AMissingState", with_proof("[2, 6]", "[2]"), {}, 1, "as many states as the model"},
  {"AStateTwice", with_proof("[2, 6]", "[2, 2]"), {}, 1, "listed twice"},
  {"AStateOutOfRange", with_proof("[2, 6]", "[2, 6, 7]"), {}, 1, "no such state"},
  {"ANumberThatWraps", with_proof("[2, 6]", "[2, 9223372036854775814]"), {}, 1, "no such state"},
  {"AnEmptyClass", with_proof("[2, 6]", "[2, 6], []"), {}, 1, "a class is empty"},
  {"AClassOutOfRange", with_proof("[3, 0]", "[3, 6]"), {}, 1, "no such class"},
  {"AFormulaThatUsesItself", with_proof(R"("and", 1, 2)", R"("and", 1, 3)"), {}, 1, "not an earlier formula"},
  {"AnActionOutOfRange", with_proof(R"("diamond", 2)", R"("diamond", 3)"), {}, 1, "no such action"},
  {"ARowTooFew", with_proof("[4, 3, 0,", "[4, 3,"), {}, 1, "one entry for each class"},
  {"ARankTwice", with_proof(R"("rows")", R"("ranks": [0, 0, 1, 2, 3, 4], "rows")"), {}, 1, "the same rank"},
  {"Version1ForTwoModels", with_proof(R"("version": 3)", R"("version": 1)"), {}, 1, "is about one model"},
  {"ALaterVersion", with_proof(R"("version": 3)", R"("version": 4)"), {}, 2, "only versions 1, 2 and 3"},
  {"AnotherFormat", with_proof("simrel-certificate", "proof"), {}, 2, "not a certificate of simrel"},
  {"AnUnknownKey", with_proof(R"("rows")", R"("holds": 1, "rows")"), {}, 2, R"("holds" is not supported)"},
  {"AKeyTwice", with_proof(R"("rows")", R"("order": [], "rows")"), {}, 2, "occurs twice"},
  {"AnUnknownFormula", with_proof(R"(["true"])", R"(["false"])"), {}, 2, "file3:3: there is no formula"},
  {"HalfASurrogatePair", with_proof(R"("a")", R"("\ud800a")"), {}, 2, "half a surrogate pair"},
  {"AFileCutShort", {late, early, late_and_early.substr(0, late_and_early.size() - 1)}, {}, 2, "expected '}'"},
  {"AnEmptyFile", {late, early, ""}, {}, 2, "expected '{'"},
  {"GzipCutShort", {late, early, gzip(late_and_early).substr(0, 60)}, {}, 2, "damaged or cut short"},
  {"BytesAfterGzip", {late, early, gzip(late_and_early) + "x"}, {}, 2, "other bytes follow"},
  {"AMillionBrackets", with_proof("[0]", repeated("[", 1'000'000) + repeated("]", 1'000'000)), {}, 2,
   "expected a number"},
};

const std::vector<Refusal> bad_questions{
  {"AModelCutShort", with_first(late.substr(0, 20)), {}, 2, "another number of transitions"},
  {"ATargetOutOfRange", with_first(edit(late, "c,2", "c,3")), {}, 2, "file1:4: the model has no such state"},
  {"ALineWithoutALabel", with_first(edit(late, "c,2", "2")), {}, 2, "expected (from, label, to)"},
  {"AnOpenQuote", with_first(edit(late, "c,", "\"c,")), {}, 2, "no closing quote"},
  {"ADistribution", with_first(edit(late, "c,2", "c,2 1/2 1")), {}, 2, "probabilistic"},
  {"Latin1", with_first(edit(late, "c,", "\xE9,")), {}, 2, "only UTF-8"},
  {"TooManyStates", with_first("des (0,0,9000000000)"), {}, 3, "past the limit"},
  {"MoreStatesThanTheCertificateLists", with_first("des (0,0,1999999990)"), {}, 1, "as many states"},
  {"TooManyParts", with_first(edit(late, "c,", repeated("c|", 10'000) + "c,")), {}, 3, "10000 parts"},
  {"AnUnknownKeyOfAModel", with_members(R"(, "fair": [])", ""), bisimulation, 2, "is not supported"},
  {"MarksWithoutACondition", with_members(R"(, "state_marks": [[0]])", ""), bisimulation, 2, "is not supported"},
  {"ALabelTooMany", with_members(R"(, "labels": [[], []])", ""), bisimulation, 2, "expected 1 lists"},
  {"ABrokenCondition", with_members(R"(, "condition": "Inf(0")", ""), bisimulation, 2, "not a formula"},
  {"ADeepCondition", with_members(", \"condition\": \"" + repeated("(", 100'000) + "\"", ""), bisimulation, 3,
   "a nesting of 200"},
  {"DifferentConditions", with_members(R"x(, "condition": "Fin(0)")x", R"(, "acceptance": "buchi")"),
   bisimulation, 2, "different acceptance conditions"},
  {"OverlappingGuards", with_guards("p", "p & q"), bisimulation, 3, "only guards that are minterms"},
  {"AnEmptyGuard", with_guards("p & !p", "p"), bisimulation, 3, "only guards that are minterms"},
  {"AnUndeclaredProposition", with_guards("r", "p"), bisimulation, 2, "is no guard over the propositions"},
  {"ADeepGuard", with_guards(repeated("(", 100'000), "p"), bisimulation, 3, "nests deeper"},
  {"GuardsAgainstActions", with_members(R"(, "propositions": [])", ""), bisimulation, 3, "with guards and one without"},
  {"OtherPropositions", with_members(R"(, "state_propositions": ["p"])", R"(, "state_propositions": ["q"])"),
   bisimulation, 3, "over different propositions"},
  {"OtherStartSymbols", with_members(R"(, "start_symbol": "x")", R"(, "start_symbol": "y")"), bisimulation, 3,
   "different start symbols"},
  {"InternalMovesWithMarkedOnes",
   {one_state(R"("transitions": [[0, "tau", 0]], "accepting_transitions": [0])"), hesitant_coupled},
   {"--relation=weak"}, 3, "both internal moves and marks on transitions"},
  {"Delayed", good, {"--relation=delayed"}, 3, "no proved check for --relation delayed"},
  {"Fair", good, {"--relation", "fair"}, 3, "no proved check for --relation fair"},
  {"Languages", good, {"--language"}, 3, "no proved check for --language"},
  {"AnUnknownRelation", good, {"--relation=mild"}, 2, "there is no relation"},
  {"TwoRelations", good, {"--relation=strong", "--relation=strong"}, 2, "given twice"},
  {"AnUnknownFlag", good, {"--fast"}, 2, "cannot use"},
  {"AnEmptyName", good, {"--tau=a,,b"}, 2, "a name is empty"},
  {"EquivalenceOfOneModel", {hesitant, hesitant_coupled}, {"--equivalence"}, 2, "needs two models"},
  {"AnInitialPreorderOnTwoModels", good, {"--initial=x"}, 2, "needs a single model"},
  {"AnotherFormatOfModel", {}, {"model.HOA.gz", "proof"}, 2, "simrel convert MODEL -o model.json"},
  {"AnAbsentFile", {late}, {"absent.json"}, 2, "absent.json: No such file"},
  {"AFolder", {late}, {"."}, 2, ".: Is a directory"},
};
// clang-format on

std::string name_of(const ::testing::TestParamInfo<Refusal>& info) { return info.param.name; }
INSTANTIATE_TEST_SUITE_P(FalseClaims, ProvedRefuses, ::testing::ValuesIn(false_claims), name_of);
INSTANTIATE_TEST_SUITE_P(BadCertificates, ProvedRefuses, ::testing::ValuesIn(bad_certificates),
                         name_of);
INSTANTIATE_TEST_SUITE_P(BadQuestions, ProvedRefuses, ::testing::ValuesIn(bad_questions), name_of);

}  // namespace
}  // namespace simrel::testing::proved
