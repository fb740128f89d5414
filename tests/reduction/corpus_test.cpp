#include <gtest/gtest.h>

#include "simrel/compare.hpp"
#include "simrel/io.hpp"
#include "simrel/reduce.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

class Corpus : public ::testing::Test {
 protected:
  void SetUp() override {
    if (!corpus_file("expected.tsv")) GTEST_SKIP() << "there is no corpus";
  }
};

TEST_F(Corpus, TheReducedSizesAreThoseOfMcrl2) {
  const TempFolder folder;
  int count = 0;
  for (const auto& row : corpus_rows()) {
    if (row.at("reduced_states") == "-") continue;
    ++count;
    const std::string& option = row.at("options");
    const Outcome outcome =
        run_simrel({"reduce", *corpus_file(row.at("file")), "--json", "-o", folder / "out.aut",
                    option == "-" ? "--relation=strong" : option});
    const Model written = read_model(folder / "out.aut");
    SCOPED_TRACE(row.at("file") + " " + option);
    EXPECT_EQ(outcome.number("reduced_states"), std::stoul(row.at("reduced_states")));
    EXPECT_EQ(outcome.number("reduced_transitions"), std::stoul(row.at("reduced_transitions")));
    EXPECT_EQ(written.state_count(), outcome.number("reduced_states"));
    EXPECT_EQ(written.transitions().size(), outcome.number("reduced_transitions"));
  }
  EXPECT_GT(count, 0);
}

// Another tool once lost most of this protocol, and its test was made to expect 3 states.
TEST_F(Corpus, TheAlternatingBitProtocolKeeps68States) {
  const Model model = read_model(*corpus_file("protocols/abp.aut"));
  const Model reduced = reduce(model).model;
  EXPECT_EQ(reduced.state_count(), 68);
  EXPECT_EQ(reduced.transitions().size(), 86);
  EXPECT_TRUE(compare(model, reduced).holds);
}

// What a one-place buffer of two values has: empty, or holding either.
TEST_F(Corpus, TheAlternatingBitProtocolIsABufferOnlyOnceItsChannelsAreHidden) {
  const Model model = read_model(*corpus_file("protocols/abp.aut"));
  const Model reduced = reduce(model, {Relation::weak, {"c2", "c3", "c5", "c6", "i"}}).model;
  EXPECT_EQ(reduced.state_count(), 3);
  EXPECT_EQ(reduced.transitions().size(), 4);
}

// Every weak move of a model whose internal action is "tau", with nothing collapsed or left out.
Model with_all_weak_moves(const Model& model, Action tau) {
  std::vector<std::vector<Transition>> leaving(model.state_count());
  for (const Transition& step : model.transitions()) leaving[to_index(step.from)].push_back(step);
  ModelParts parts{.state_count = model.state_count(), .actions = model.parts().actions};
  for (std::uint32_t source = 0; source < model.state_count(); ++source) {
    std::vector<bool> is_listed(std::size_t{model.action_count()} * model.state_count());
    std::size_t next = parts.transitions.size();
    parts.transitions.push_back({State{source}, tau, State{source}});
    for (; next < parts.transitions.size(); ++next) {
      const Transition path = parts.transitions[next];
      for (const Transition& step : leaving[to_index(path.to)]) {
        if (path.action != tau && step.action != tau) continue;
        const Action action = path.action == tau ? step.action : path.action;
        auto listed = is_listed[to_index(action) * model.state_count() + to_index(step.to)];
        if (!listed) parts.transitions.push_back({State{source}, action, step.to});
        listed = true;
      }
    }
  }
  return Model(std::move(parts));
}

TEST_F(Corpus, WeakSimulationOnEveryVltsModelFitsIn4GbAndEqualsThatOnAllWeakMoves) {
  const TempFolder folder;
  int count = 0;
  for (const auto& row : corpus_rows()) {
    if (!row.at("file").starts_with("vlts/") || row.at("options") != "-") continue;
    ++count;
    const std::string path = *corpus_file(row.at("file"));
    const Outcome outcome = run_simrel({"preorder", path, "--relation=weak", "--tau", "i",
                                        "--memory-limit", "4G", "-o", folder / "weak.json"});
    ASSERT_EQ(outcome.exit_code, 0) << path << outcome;

    // Strongly equivalent states are weakly equivalent, so the strong quotient will do.
    const Model model = read_model(path);
    const Reduction small = quotient(model, {Relation::strong, {"i"}});
    const std::optional<Action> tau = small.model.find_action("tau");
    std::vector<State> image;
    image.reserve(small.image.size());
    for (const std::optional<State> state : small.image) image.push_back(state.value());
    const Model closed = tau ? with_all_weak_moves(small.model, *tau) : small.model;
    EXPECT_TRUE(read_preorder(folder / "weak.json", model) ==
                simulation_preorder(closed).pull_back(image))
        << path;
  }
  EXPECT_EQ(count, 10);
}

}  // namespace
}  // namespace simrel::testing
