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
  int version = 1;
  /// From version 2 on: the relation that was asked for, and the names that were hidden.
  Relation relation = Relation::strong;
  std::vector<std::string> hidden;
  /// Whether it is about a model of weak moves, which no checker derives by itself.
  bool has_weak_moves = false;
  /// Before version 3: whether only the proved checker takes the model as it was given.
  bool needs_proved_checker = false;
};

/// Throws LimitError if a comparison of this model with another can have no certificate.
void require_certifiable(const Model& model, const Options& options);

/// What write_certificate() writes.
void write_proof(text::Output& out, const Proof& proof);

}  // namespace simrel::detail
