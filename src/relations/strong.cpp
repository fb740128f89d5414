// Strong simulation is what the engine computes. Its formulas are diamonds over literals, and a
// reduction may drop every dominated move.
#include "relations/encoded_answer.hpp"

namespace simrel::relations {

const Definition strong{
    .name = "strong",
    .solve = make<EncodedAnswer>,
    .encode = unchanged,
};

}  // namespace simrel::relations
