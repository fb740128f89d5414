// Abstract domains as closure operators on ℘(Σ) (section 2.3), and their correspondence with
// partition-relation pairs (section 4). A domain is held as its image, a family of up to 2^|Σ|
// sets.
#pragma once

#include <cstdint>

#include "notation/partition.hpp"

namespace simrel::reference {

/// Past this many states, making a Domain or a powerset throws LimitError.
inline constexpr std::uint32_t most_domain_states = 10;

/// ℘(Σ).
[[nodiscard]] Family powerset(const StateSet& Sigma);

/// μ ∈ uco(℘(Σ)).
class Domain {
 public:
  /// Cl∩(𝒳), the Moore closure: all the intersections of members of 𝒳, with ∩∅ = Σ.
  [[nodiscard]] static Domain moore_closure(const StateSet& Sigma, const Family& X);

  [[nodiscard]] const StateSet& Sigma() const { return Sigma_; }
  /// img(μ).
  [[nodiscard]] const Family& img() const { return img_; }
  /// μ(Y) = ∩{X ∈ img(μ) | Y ⊆ X}
  [[nodiscard]] StateSet operator()(const StateSet& Y) const;

  friend bool operator==(const Domain&, const Domain&) = default;

 private:
  Domain() = default;

  StateSet Sigma_;
  Family img_;
};

/// μ1 ⊑ μ2: μ1(X) ⊆ μ2(X) for all X, so μ1 is the more precise.
[[nodiscard]] bool refines(const Domain& mu1, const Domain& mu2);

/// par(μ): x ≡ y iff μ({x}) = μ({y}).
[[nodiscard]] Partition par(const Domain& mu);

/// Cl∪(𝒳): all the unions of members of 𝒳, with ∪∅ = ∅.
[[nodiscard]] Family union_closure(const Family& X);

/// μᵈ, whose image is Cl∪(img(μ)).
[[nodiscard]] Domain disjunctive_completion(const Domain& mu);

/// μ⟨P,R⟩ = λX. ∪{C ∈ P | ∃B ∈ P. B ∩ X ≠ ∅, (B, C) ∈ R*}. R may be any relation.
[[nodiscard]] Domain domain_of(const PartitionRelation& pair);

/// ⟨P_μ, R_μ⟩ = ⟨par(μ), {(B, C) | C ⊆ μ(B)}⟩
[[nodiscard]] PartitionRelation pair_of(const Domain& mu);

}  // namespace simrel::reference
