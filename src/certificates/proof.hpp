// What a Certificate holds.
#pragma once

#include <optional>

#include "base/text/output.hpp"
#include "simrel/certificate.hpp"
#include "solvers/sa/derivation.hpp"

namespace simrel::detail {

struct Proof {
  Model model;
  bool model_is_derived = false;
  std::optional<Preorder> initial;
  Preorder preorder;
  sa::Derivation derivation;
  /// The names of the derivation's actions.
  std::vector<std::string> actions;
  /// The relation on `model` that is proved, and the names that were hidden to get that model.
  Relation relation = Relation::strong;
  std::vector<std::string> hidden;

  [[nodiscard]] int version() const { return relation == Relation::strong ? 1 : 2; }
};

/// What write_certificate() writes.
void write_proof(text::Output& out, const Proof& proof);

}  // namespace simrel::detail
