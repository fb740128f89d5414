#include "relations/definitions/table.hpp"

#include <array>

#include "base/require.hpp"

namespace simrel::relations {

extern const Definition strong, ready, backward, weak, branching, coupled, bisimilarity,
    branching_bisimilarity, delayed, fair;

std::span<const Definition* const> all_definitions() {
  static constexpr std::array table{&strong,    &ready,   &backward,     &weak,
                                    &branching, &coupled, &bisimilarity, &branching_bisimilarity,
                                    &delayed,   &fair};
  return table;
}

const Definition& definition_of(Relation relation) {
  require(to_index(relation) < all_definitions().size(), "there is no such relation");
  return *all_definitions()[to_index(relation)];
}

}  // namespace simrel::relations
