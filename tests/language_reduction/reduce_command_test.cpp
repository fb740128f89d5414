// simrel reduce --language, and the sizes on the shared cases.
#include <gmock/gmock.h>

#include <cmath>
#include <sstream>

#include "simrel/language.hpp"
#include "simrel/simrel.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

using ::testing::HasSubstr;

constexpr const char* ring = "[p]\na,[p]->[q]\na,[q]->[r]\na,[r]->[p]\na,[r]->[dead]\n[r]\n";

Outcome reduce_text(const std::string& text, const char* format, std::vector<std::string> options) {
  options.insert(options.begin(),
                 {"reduce", "-", "--format", format, "-o", "-", "--output-format", format});
  return run_simrel(options, text);
}

TEST(ReduceLanguage, TheMapSaysIntoWhichStateEachWasMerged) {
  const TempFolder folder;
  const Outcome outcome = reduce_text(ring, "ba", {"--language", "--map", folder / "map.txt"});
  EXPECT_EQ(outcome.out, "[p]\na,[p]->[p]\n[p]\n") << outcome;
  EXPECT_EQ(read_file(folder / "map.txt"), "[p] [p]\n[q] [p]\n[r] [p]\n[dead] -\n");
}

TEST(ReduceLanguage, FiniteReadsABuchiAutomatonAsFiniteWords) {
  const Outcome outcome = reduce_text(ring, "ba", {"--language", "--finite"});
  EXPECT_EQ(outcome.out, "[p]\na,[p]->[q]\na,[q]->[r]\na,[r]->[p]\n[r]\n") << outcome;
  const Outcome refused =
      reduce_text("HOA: v1 Start: 0 Acceptance: 1 Fin(0) --BODY-- State: 0 [t] 0 --END--", "hoa",
                  {"--language", "--finite"});
  EXPECT_EQ(refused.exit_code, 2);
  EXPECT_THAT(refused.err, HasSubstr("finite words need accepting states"));
}

TEST(ReduceLanguage, AnEmptyLanguageIsWrittenAsOne) {
  const Outcome outcome = reduce_text("[p]\na,[p]->[q]\n[q]\n", "ba", {"--language"});
  ASSERT_EQ(outcome.exit_code, 0) << outcome;
  const TempFolder folder;
  const Model written = read_model(folder.write("empty.ba", outcome.out));
  EXPECT_EQ(written.state_count(), 1U);
  EXPECT_TRUE(written.parts().accepting.empty());
}

TEST(ReduceLanguage, ATransitionSystemKeepsItsWeakTracesAndOneInitialState) {
  const Outcome outcome =
      reduce_text("des (0,5,4)\n(0,i,1)\n(1,a,2)\n(1,a,3)\n(2,b,0)\n(3,c,0)\n", "aut",
                  {"--language", "--relation", "weak", "--tau", "i", "--json"});
  ASSERT_EQ(outcome.exit_code, 0) << outcome;
  EXPECT_THAT(outcome.err, HasSubstr(R"("reduced_states": 2, "reduced_transitions": 3)"));
}

TEST(ReduceLanguage, OptionsThatDoNotFitAreRefusedByName) {
  const std::vector<std::pair<std::vector<std::string>, const char*>> refusals{
      {{"--lookahead", "3"}, "--lookahead needs --language"},
      {{"--finite"}, "--finite needs --language"},
      {{"--language", "--quotient"}, "cannot go with --quotient"},
      {{"--language", "--relation", "fair"}, "only --relation weak"},
      {{"--language", "--lookahead", "0"}, "from 1 to 64"},
      {{"--language", "--lookahead", "65"}, "from 1 to 64"}};
  for (const auto& [options, cause] : refusals) {
    const Outcome outcome = reduce_text(ring, "ba", options);
    EXPECT_EQ(outcome.exit_code, 2) << outcome;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

// For each row of cases/reductions.tsv, our states divided by RABIT's. Empty without the table.
std::vector<double> ratios_to_rabit(std::uint32_t lookahead) {
  const std::optional<std::string> table = corpus_file("../cases/reductions.tsv");
  if (!table || !exists(*table)) return {};
  std::istringstream rows(read_file(*table));
  std::string file;
  std::getline(rows, file);
  std::vector<double> ratios;
  for (double states = 0, theirs = 0, moves = 0; rows >> file >> states >> theirs >> moves;) {
    const Model model = read_model(*corpus_file("../" + file));
    EXPECT_EQ(model.state_count(), states) << file;
    const Model small = reduce_language(model, {.lookahead = lookahead}).model;
    // Too large for the naive witness. The comparison reduces too, but it also searches for a word.
    EXPECT_TRUE(compare_languages(model, small, {.equivalence = true}).holds) << file;
    ratios.push_back(small.state_count() / theirs);
  }
  EXPECT_EQ(ratios.size(), 5U);
  return ratios;
}

TEST(ReductionTable, ByDefaultTheFirstFourRowsAreWithinFivePercentOfRabit) {
  const std::vector<double> ratios = ratios_to_rabit(1);
  if (ratios.empty()) GTEST_SKIP() << "there is no corpus";
  EXPECT_LE(std::pow(ratios.at(0) * ratios.at(1) * ratios.at(2) * ratios.at(3), 0.25), 1.05);
}

TEST(ReductionTable, WithALookaheadOfTwelveNoRowHasMoreStatesThanRabit) {
  const std::vector<double> ratios = ratios_to_rabit(12);
  if (ratios.empty()) GTEST_SKIP() << "there is no corpus";
  EXPECT_THAT(ratios, ::testing::Each(::testing::Le(1.0)));
}

}  // namespace
}  // namespace simrel::testing
