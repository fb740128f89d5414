// All the relations.
#pragma once

#include <span>

#include "relations/answers/definition.hpp"

namespace simrel::relations {

/// In the order of Relation.
[[nodiscard]] std::span<const Definition* const> all_definitions();
[[nodiscard]] const Definition& definition_of(Relation relation);

}  // namespace simrel::relations
