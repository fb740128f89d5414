// The paper's worked examples, with each value that it prints. Example 2.2 is over the integers.
#include <gtest/gtest.h>

#include "domains/shell.hpp"
#include "figures/figure1.hpp"
#include "figures/figures2to4.hpp"
#include "notation.hpp"
#include "section7/data_structures.hpp"
#include "simrel/simulation.hpp"
#include "transformation.hpp"

namespace simrel::reference {
namespace {

// The families that the paper gives as domains must be Moore families as they stand.
Domain domain(const std::string& sets) {
  const Domain mu = Domain::moore_closure(set("1234"), family(sets));
  EXPECT_EQ(mu.img(), family(sets));
  return mu;
}

TEST(Example2_1, ThreeDomainsInduceOnePartition) {
  for (const char* sets : {"∅ 3 4 12 34 1234", "∅ 3 4 12 1234", "12 123 124 1234"}) {
    EXPECT_EQ(par(domain(sets)), family("12 3 4")) << sets;
  }
  const Domain mu = domain("12 123 124 1234");
  EXPECT_EQ(mu(set("1")), set("12"));
  EXPECT_EQ(mu(set("2")), set("12"));
  EXPECT_EQ(mu(set("3")), set("123"));
  EXPECT_EQ(mu(set("4")), set("124"));
}

TEST(Example2_3, TheDisjunctiveCompletionAddsTheUnions) {
  const Domain mu = domain("∅ 3 4 12 34 1234");
  EXPECT_FALSE(is_forward_complete(mu, unions()));
  EXPECT_FALSE(mu.img().contains(set("12") | set("3")));
  EXPECT_EQ(disjunctive_completion(mu), domain("∅ 3 4 12 34 123 124 1234"));
}

class Example3_2 : public ::testing::Test {
 protected:
  const Problem problem = problem_of(example_3_2());
  const TransitionSystem& K = problem.K;
  const Domain mu_l = Domain::moore_closure(K.Sigma(), problem.start.as_sets().P);

  struct Iteration {
    Block B;
    StateSet splitter;
    PartitionRelation pair;

    bool operator==(const Iteration&) const = default;
  };

  // Each iteration takes the block with the least states among those that it may.
  std::vector<Iteration> iterations(decltype(&SA) procedure) const {
    std::vector<Iteration> seen;
    const Loop loop({.choose = [](std::size_t) { return 0U; }, .check_invariants = true});
    (void)procedure(K, problem.start.as_sets(), loop,
                    [&](const Block& B, const StateSet& splitter, const PartitionRelation& after) {
                      seen.push_back({B, splitter, after});
                    });
    return seen;
  }
};

TEST_F(Example3_2, ThePredecessorsAreAsPrinted) {
  for (const std::string& word : words("∅:∅ 4:34 123:12 1234:1234 3:12 12:1 34:1234")) {
    const std::size_t colon = word.find(':');
    EXPECT_EQ(K.pre(set(word.substr(0, colon))), set(word.substr(colon + 1))) << word;
  }
}

TEST_F(Example3_2, ClosingUnderPreTakesTwoSteps) {
  EXPECT_EQ(mu_l, domain("∅ 4 123 1234"));
  const Domain mu_1 = F_mu({pre_of(K)}, mu_l, mu_l);
  EXPECT_EQ(mu_1, domain("∅ 3 4 12 34 123 1234"));
  const Domain mu_2 = F_mu({pre_of(K)}, mu_1, mu_1);
  EXPECT_EQ(mu_2, domain("∅ 1 3 4 12 34 123 1234"));
  EXPECT_EQ(F_mu({pre_of(K)}, mu_2, mu_2), mu_2);
  EXPECT_EQ(shell({pre_of(K)}, mu_l), mu_2);
}

TEST_F(Example3_2, TheShellHasTwelveSetsAndSeparatesAllStates) {
  const Domain mu_K = shell({unions(), pre_of(K)}, mu_l);
  EXPECT_EQ(mu_K, domain("∅ 1 3 4 12 13 14 34 123 124 134 1234"));
  EXPECT_EQ(mu_K, disjunctive_completion(shell({pre_of(K)}, mu_l)));
  EXPECT_EQ(mu_K(set("1")), set("1"));
  EXPECT_EQ(mu_K(set("2")), set("12"));
  EXPECT_EQ(mu_K(set("3")), set("3"));
  EXPECT_EQ(mu_K(set("4")), set("4"));
  EXPECT_EQ(par(mu_K), family("1 2 3 4"));
}

TEST_F(Example3_2, EveryEngineFindsThat1Simulates2AndNothingElse) {
  const Preorder R_sim = Preorder::from_relation(
      4, [](State s, State t) { return s == t || (s == state('2') && t == state('1')); });
  for (const Engine engine : all_engines) {
    EXPECT_TRUE(preorder(engine, example_3_2()) == R_sim) << name(engine);
  }
  EXPECT_TRUE(simulation_preorder(example_3_2()) == R_sim);
}

// The paper prints no run. These follow from Figures 2 to 4, and show what Lemma 6.3 is for: SA
// splits by other sets than its predecessors, and arrives at the same pairs.
TEST_F(Example3_2, TheThreeStagesOfSAPassThroughTheSamePairs) {
  const PartitionRelation first = pair("12:12 3:123 4:4");
  const PartitionRelation second = pair("1:1 2:12 3:123 4:4");
  const PartitionRelation third = pair("1:1 2:12 3:3 4:4");
  const std::vector<Iteration> by_pre{
      {set("123"), set("12"), first}, {set("12"), set("1"), second}, {set("4"), set("34"), third}};
  const std::vector<Iteration> by_Remove{
      {set("123"), set("34"), first}, {set("12"), set("2"), second}, {set("4"), set("12"), third}};
  EXPECT_EQ(iterations(BasicSA), by_pre);
  EXPECT_EQ(iterations(RefinedSA), by_pre);
  EXPECT_EQ(iterations(SA), by_Remove);
}

TEST(Example4_1, APairInducesTheDomainOfItsClosure) {
  const PartitionRelation given = pair("12:3 3:4 4:3");
  EXPECT_EQ(star(given), pair("12:1234 3:34 4:34"));
  const Domain mu = domain_of(given);
  EXPECT_EQ(mu(set("1")), set("1234"));
  EXPECT_EQ(mu(set("2")), set("1234"));
  EXPECT_EQ(mu(set("3")), set("34"));
  EXPECT_EQ(mu(set("4")), set("34"));
  EXPECT_EQ(mu.img(), family("∅ 34 1234"));
}

TEST(Figure5, BlocksAreSegmentsOfOneListOfStates) {
  const Problem problem = problem_of(kripke("pppqrrr", ""));
  section7::PartitionRelation P(problem.K, problem.start);
  std::string segments;
  for (const section7::Block& B : P) {
    segments +=
        std::to_string(to_index(*B.first) + 1) + std::to_string(to_index(*B.last) + 1) + ' ';
    for (const State s : B.states()) EXPECT_EQ(&P.block(s), &B);
  }
  EXPECT_EQ(segments, "13 44 57 ");
  EXPECT_EQ(std::next(P.block(state('3')).last), P.block(state('4')).first);
  EXPECT_EQ(std::next(P.block(state('4')).last), P.block(state('5')).first);
}

TEST(Section8, EachListedTransitionBecomesAStateWithItsAction) {
  ModelBuilder builder(2);
  builder.add_transition(state('1'), "a", state('2')).add_transition(state('1'), "a", state('2'));
  builder.add_transition(state('2'), "b", state('2'));
  const Problem problem = problem_of(builder.build());
  EXPECT_EQ(problem.K.arrows(), problem_of(kripke("ppaab", "13 32 14 42 25 52")).K.arrows());
  EXPECT_EQ(problem.start.as_sets(), pair("12:12 34:34 5:5"));
}

}  // namespace
}  // namespace simrel::reference
