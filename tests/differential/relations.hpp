// Holds the production code of every relation to its literal definition.
#pragma once

#include <optional>
#include <vector>

#include "relations/definitions/table.hpp"

#include "simrel/simulation.hpp"

namespace simrel::differential {

inline const std::vector<Relation> all_relations = [] {
  std::vector<Relation> all;
  for (const auto* const each : relations::all_definitions())
    all.push_back(*find_relation(each->name));
  return all;
}();

/// Nothing if the relation has no meaning on the model.
[[nodiscard]] std::optional<Preorder> by_definition(const Model& model, const Options& options);

/// Returns by_definition(), and throws Disagreement unless production finds that preorder, or
/// refuses the model if there is none. Where weak moves may be listed or not, both are tried.
std::optional<Preorder> check_relation(const Model& model, const Options& options);

}  // namespace simrel::differential
