// Forward completeness and forward complete shells (section 2.3), and Theorem 3.1.
#pragma once

#include <functional>
#include <vector>

#include "domains/domain.hpp"
#include "notation/loop.hpp"
#include "notation/transition_system.hpp"

namespace simrel::reference {

/// A concrete function f of any arity, as the map from ρ to {f(X, ...) | X, ... ∈ ρ}.
using Function = std::function<Family(const Family& rho)>;

/// pre. The result refers to K.
[[nodiscard]] Function pre_of(const TransitionSystem& K);
/// ∪, of any number of sets.
[[nodiscard]] Function unions();

/// Whether img(μ) is closed under f, which is to say f ∘ μ = μ ∘ f ∘ μ.
[[nodiscard]] bool is_forward_complete(const Domain& mu, const Function& f);

/// F_μ(ρ) = Cl∩(μ ∪ {f(X) | f ∈ F, X ∈ ρ})
[[nodiscard]] Domain F_mu(const std::vector<Function>& F, const Domain& mu, const Domain& rho);

/// 𝒮_F(μ) = gfp(F_μ), by iteration from the top domain λX.Σ.
[[nodiscard]] Domain shell(const std::vector<Function>& F, const Domain& mu,
                           const Loop& loop = Loop());

}  // namespace simrel::reference
