#include "domains/domain.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <utility>

namespace simrel::reference {
namespace {

void require_small(const StateSet& Sigma) {
  if (Sigma.size() <= most_domain_states) return;
  throw LimitError("explicit domains take at most " + std::to_string(most_domain_states) +
                   " states");
}

// The combinations of any number of members of 𝒳, where `of_none` is that of no member. After each
// turn the result is closed, so a member that it already holds adds nothing.
template <typename Combine>
Family combinations(const Family& X, const StateSet& of_none, Combine combine) {
  Family result{of_none};
  for (const StateSet& member : X) {
    if (result.contains(member)) continue;
    for (const StateSet& earlier : Family(result)) result.insert(combine(earlier, member));
  }
  return result;
}

}  // namespace

Family powerset(const StateSet& Sigma) {
  require_small(Sigma);
  Family singletons;
  for (const State x : Sigma) singletons.insert(StateSet{x});
  return union_closure(singletons);
}

Domain Domain::moore_closure(const StateSet& Sigma, const Family& X) {
  require_small(Sigma);
  Domain mu;
  mu.Sigma_ = Sigma;
  mu.img_ = combinations(X, Sigma, std::bit_and<>());
  return mu;
}

StateSet Domain::operator()(const StateSet& Y) const {
  StateSet result = Sigma_;
  for (const StateSet& X : img_) {
    if (Y.subset_of(X)) result = std::move(result) & X;
  }
  return result;
}

bool refines(const Domain& mu1, const Domain& mu2) {
  return std::ranges::all_of(powerset(mu1.Sigma()),
                             [&](const StateSet& X) { return mu1(X).subset_of(mu2(X)); });
}

Partition par(const Domain& mu) {
  std::map<StateSet, Block> with_closure;
  for (const State x : mu.Sigma()) with_closure[mu({x})].insert(x);
  Partition P;
  for (const auto& [closure, B] : with_closure) P.insert(B);
  return P;
}

Family union_closure(const Family& X) { return combinations(X, StateSet{}, std::bit_or<>()); }

// As ∩ distributes over ∪, the unions of a Moore family are one too; the closure adds nothing.
Domain disjunctive_completion(const Domain& mu) {
  return Domain::moore_closure(mu.Sigma(), union_closure(mu.img()));
}

Domain domain_of(const PartitionRelation& pair) {
  const StateSet Sigma = Union(pair.P);
  const PartitionRelation closed = star(pair);
  Family img;
  for (const StateSet& X : powerset(Sigma)) {
    StateSet mu_X;
    for (const Block& B : pair.P) {
      if (B.meets(X)) mu_X = std::move(mu_X) | Union(closed.Rel.at(B));
    }
    img.insert(mu_X);
  }
  return Domain::moore_closure(Sigma, img);
}

PartitionRelation pair_of(const Domain& mu) {
  PartitionRelation pair{par(mu), {}};
  for (const Block& B : pair.P) pair.Rel[B] = blocks_within(pair.P, mu(B));
  return pair;
}

}  // namespace simrel::reference
