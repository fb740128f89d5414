// What a Certificate holds.
#pragma once

#include <optional>

#include "engine/derivation.hpp"
#include "formats/output.hpp"
#include "simrel/certificate.hpp"

namespace simrel::detail {

struct Proof {
  Model model;
  bool model_is_derived = false;
  std::optional<Preorder> initial;
  Preorder preorder;
  engine::Derivation derivation;
};

/// What write_certificate() writes.
void write_proof(formats::Output& out, const Proof& proof);

}  // namespace simrel::detail
