// Two models side by side.
#pragma once

#include "simrel/model.hpp"

namespace simrel::comparison {

/// The states of `first`, and then those of `second`, without their names. Actions and atoms are
/// matched by name, and guards by meaning. It is a Büchi automaton if either model is.
[[nodiscard]] Model disjoint_union(const Model& first, const Model& second);

}  // namespace simrel::comparison
