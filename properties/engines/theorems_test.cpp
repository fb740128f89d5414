// The paper's lemmas and theorems, on random domains, pairs and Kripke structures.
#include "checking.hpp"
#include "differential.hpp"
#include "domains/shell.hpp"
#include "figures/figures2to4.hpp"
#include "simrel/properties.hpp"
#include "transformation.hpp"

namespace simrel::reference {
namespace {

using properties::draw_below;
using properties::draw_seed;
using properties::holds;

constexpr int cases = 150;

Model draw_structure() {
  return *properties::models({.kind = generators::Kind::kripke, .most_states = 6});
}

StateSet draw_Sigma() { return TransitionSystem(draw_below(7), {}).Sigma(); }

StateSet draw_subset(const StateSet& X) {
  const std::uint32_t bits = draw_below(64);
  StateSet subset;
  for (const State x : X) {
    if (((bits >> to_index(x)) & 1U) != 0) subset.insert(x);
  }
  return subset;
}

Domain draw_domain(const StateSet& Sigma) {
  Family X;
  for (std::uint32_t left = draw_below(6); left > 0; --left) X.insert(draw_subset(Sigma));
  return Domain::moore_closure(Sigma, X);
}

Partition draw_refinement(Partition P) {
  for (std::uint32_t left = draw_below(3); left > 0; --left) P = Split(P, draw_subset(Union(P)));
  return P;
}

// With any relation at all.
PartitionRelation draw_pair(const StateSet& Sigma) {
  PartitionRelation pair{par(draw_domain(Sigma)), {}};
  for (const Block& B : pair.P) {
    const StateSet some = draw_subset(Sigma);
    pair.Rel[B] = blocks_within(pair.P, some & draw_subset(Sigma));
  }
  return pair;
}

Loop draw_loop() {
  return Loop({.choose = differential::seeded_choice(draw_seed()), .check_invariants = true});
}

Domain simulation_shell(const TransitionSystem& K, const Domain& mu) {
  return shell({unions(), pre_of(K)}, mu);
}

// ⟨Psim, Rsim⟩ by SchematicSimilarity.
PartitionRelation simulation_pair(const Problem& problem) {
  const StateSet& Sigma = problem.K.Sigma();
  const Simulators Sim = SchematicSimilarity(problem.K, problem.start.as_rows(Sigma));
  PartitionRelation pair;
  for (const State s : Sigma) {
    Block B;
    for (const State t : Sim(s)) {
      if (Sim(t).contains(s)) B.insert(t);
    }
    pair.P.insert(B);
  }
  for (const Block& B : pair.P) pair.Rel[B] = blocks_within(pair.P, Sim(*B.begin()));
  return pair;
}

TEST(Section2_3, AMooreFamilyIsTheImageOfAClosureOperator) {
  EXPECT_TRUE(holds(cases, [] {
    const Domain mu = draw_domain(draw_Sigma());
    Family image;
    for (const StateSet& X : powerset(mu.Sigma())) image.insert(mu(X));
    RC_ASSERT(image == mu.img());
    const StateSet Y = draw_subset(mu.Sigma());
    RC_ASSERT(Y.subset_of(mu(Y)));
    RC_ASSERT(mu(mu(Y)) == mu(Y));
    RC_ASSERT(mu(draw_subset(Y)).subset_of(mu(Y)));
  }));
}

TEST(Section2_3, TheDisjunctiveCompletionIsAdditiveAndIsTheShellForUnion) {
  EXPECT_TRUE(holds(cases, [] {
    const Domain mu = draw_domain(draw_Sigma());
    const Domain mu_d = disjunctive_completion(mu);
    RC_ASSERT(mu_d.img() == union_closure(mu.img()));
    RC_ASSERT(mu_d == shell({unions()}, mu));
    const StateSet X = draw_subset(mu.Sigma());
    const StateSet Y = draw_subset(mu.Sigma());
    RC_ASSERT(mu_d(X | Y) == (mu_d(X) | mu_d(Y)));
  }));
}

TEST(Section2_3, TheShellIsTheMostAbstractForwardCompleteRefinement) {
  EXPECT_TRUE(holds(cases, [] {
    const TransitionSystem K = problem_of(draw_structure()).K;
    const Domain mu = draw_domain(K.Sigma());
    const Domain S = shell({pre_of(K)}, mu);
    RC_ASSERT(refines(S, mu));
    for (const StateSet& X : powerset(K.Sigma())) RC_ASSERT(K.pre(S(X)) == S(K.pre(S(X))));
    // Without any one set that it needs, what is left is no such refinement.
    for (const StateSet& X : S.img()) {
      Family rest = S.img();
      rest.erase(X);
      const Domain rho = Domain::moore_closure(K.Sigma(), rest);
      RC_ASSERT(rho == S || !is_forward_complete(rho, pre_of(K)) || !refines(rho, mu));
    }
    RC_ASSERT(simulation_shell(K, mu) == shell({unions()}, S));
  }));
}

TEST(Lemma2_4, HoldsInAllFourParts) {
  EXPECT_TRUE(holds(cases, [] {
    const Domain mu = draw_domain(draw_Sigma());
    const Domain rho = disjunctive_completion(draw_domain(mu.Sigma()));
    const Partition P = draw_refinement(par(mu));
    const StateSet X = draw_subset(mu.Sigma());
    for (const Block& B : P) RC_ASSERT(mu(B) == mu(parent(par(mu), B)));
    RC_ASSERT(mu(X) == Union(blocks_within(P, mu(X))));
    Family closures;
    for (const Block& B : draw_refinement(par(rho))) {
      if (B.meets(X)) closures.insert(rho(B));
    }
    RC_ASSERT(rho(X) == Union(closures));
    RC_ASSERT(par(mu) == par(disjunctive_completion(mu)));
  }));
}

TEST(Theorem3_1, TheShellOfTheLabellingIsTheSimulationPreorder) {
  EXPECT_TRUE(holds(cases, [] {
    const Problem problem = problem_of(draw_structure());
    const Domain mu_l = Domain::moore_closure(problem.K.Sigma(), problem.start.as_sets().P);
    RC_ASSERT(pair_of(simulation_shell(problem.K, mu_l)) == simulation_pair(problem));
  }));
}

TEST(Lemma4_2, HoldsInBothParts) {
  EXPECT_TRUE(holds(cases, [] {
    const StateSet Sigma = draw_Sigma();
    const PartitionRelation pair = draw_pair(Sigma);
    RC_ASSERT(is_forward_complete(domain_of(pair), unions()));
    RC_ASSERT(refines(pair.P, par(domain_of(pair))));
    const Domain mu = draw_domain(Sigma);
    RC_ASSERT(pair_of(mu) == pair_of(disjunctive_completion(mu)));
  }));
}

TEST(Lemma4_3, PartialOrdersAndDisjunctiveDomainsCorrespond) {
  EXPECT_TRUE(holds(cases, [] {
    const Model states = ModelBuilder(draw_below(7)).build();
    const auto [K, start] = problem_of(states, *properties::preorders(states.state_count()));
    RC_ASSERT(pair_of(domain_of(start.as_sets())) == start.as_sets());
    const Domain mu = disjunctive_completion(draw_domain(K.Sigma()));
    RC_ASSERT(domain_of(pair_of(mu)) == mu);
  }));
}

// BasicSA stops exactly where the lemma's premise holds, so it turns any reflexive pair into one to
// which the lemma applies.
TEST(Lemma4_4, AStableReflexivePairIsForwardCompleteForPre) {
  EXPECT_TRUE(holds(cases, [] {
    const TransitionSystem K = problem_of(draw_structure()).K;
    PartitionRelation pair = draw_pair(K.Sigma());
    for (const Block& B : pair.P) pair.Rel[B].insert(B);
    pair = BasicSA(K, pair, draw_loop());
    for (const auto& [c, b] : K.arrows()) {
      const StateSet above_B = Union(pair.Rel.at(parent(pair.P, {b})));
      RC_ASSERT(Union(pair.Rel.at(parent(pair.P, {c}))).subset_of(K.pre(above_B)));
    }
    RC_ASSERT(is_forward_complete(domain_of(pair), pre_of(K)));
  }));
}

TEST(Theorem6_1, EachStageOfSAComputesTheShellOfAnyDomainAndItsRowsStayInIt) {
  EXPECT_TRUE(holds(cases, [] {
    const TransitionSystem K = problem_of(draw_structure()).K;
    const Domain mu = draw_domain(K.Sigma());
    const Domain S = simulation_shell(K, mu);
    const Trace rows_stay = [&](const Block&, const StateSet&, const PartitionRelation& pair) {
      for (const auto& [B, row] : pair.Rel) RC_ASSERT(S.img().contains(Union(row)));
    };
    for (const auto procedure : {BasicSA, RefinedSA, SA}) {
      RC_ASSERT(domain_of(procedure(K, pair_of(mu), draw_loop(), rows_stay)) == S);
    }
  }));
}

TEST(Theorem6_1, HoldsFromTheClosureOfAnyPair) {
  EXPECT_TRUE(holds(cases, [] {
    const TransitionSystem K = problem_of(draw_structure()).K;
    const PartitionRelation pair = draw_pair(K.Sigma());
    const Domain S = simulation_shell(K, domain_of(pair));
    for (const auto procedure : {BasicSA, RefinedSA, SA}) {
      RC_ASSERT(domain_of(procedure(K, star(pair), draw_loop(), {})) == S);
    }
  }));
}

TEST(Corollary6_2, FromTheLabellingTheBlocksAreExactlyTheClasses) {
  EXPECT_TRUE(holds(cases, [] {
    const Problem problem = problem_of(*properties::models({.kind = generators::Kind::kripke}));
    const PartitionRelation expected = simulation_pair(problem);
    for (const auto procedure : {BasicSA, RefinedSA, SA}) {
      RC_ASSERT(procedure(problem.K, problem.start.as_sets(), draw_loop(), {}) == expected);
    }
  }));
}

TEST(Lemma6_3, ASetAndItsComplementInAUnionOfBlocksSplitAlike) {
  EXPECT_TRUE(holds(cases, [] {
    const StateSet Sigma = draw_Sigma();
    const Partition P = par(draw_domain(Sigma));
    const StateSet T = Sigma - Union(blocks_within(P, draw_subset(Sigma)));
    const StateSet S = draw_subset(T);
    RC_ASSERT(Split(P, S) == Split(P, T - S));
  }));
}

// Points (A), (D) and (E) of the proof.
TEST(Theorem7_1, NestedBlocksHaveDisjointRemoveSetsWhichBoundsTheWork) {
  EXPECT_TRUE(holds(cases, [] {
    const auto [K, start] = problem_of(*properties::models({.most_states = 8}));
    std::vector<std::pair<Block, StateSet>> earlier;
    std::size_t removed = 0;
    std::size_t selected = 0;
    const Trace count = [&](const Block& B, const StateSet& Remove, const PartitionRelation&) {
      for (const auto& [B_j, Remove_j] : earlier) {
        RC_ASSERT(!B.subset_of(B_j) || !Remove.meets(Remove_j));
      }
      earlier.emplace_back(B, Remove);
      removed += Remove.size();
      selected += B.size();
    };
    const std::size_t classes = SA(K, start.as_sets(), draw_loop(), count).P.size();
    RC_ASSERT(std::max(removed, selected) <= classes * K.Sigma().size());
  }));
}

}  // namespace
}  // namespace simrel::reference
