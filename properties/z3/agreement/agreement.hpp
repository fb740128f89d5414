// What the properties and the fuzz target hold the Z3 oracle to. A failure is an InternalError.
#pragma once

#include <optional>
#include <span>

#include "simrel/z3.hpp"

namespace simrel::smt {

/// Z3, the production engine and the literal fixpoint give the same preorder.
void check_preorder(const Model& model, const std::optional<Preorder>& initial);

/// Takes the true preorder, adds or removes each of `flips` in turn, and has Z3 judge the result.
/// Checks that the verdict is right and that its reason is true.
Verdict check_verdict(const Model& model, const std::optional<Preorder>& initial,
                      std::span<const Pair> flips);

}  // namespace simrel::smt
