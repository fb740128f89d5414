// The proved checker as one more engine.
#pragma once

#include "engines/engines.hpp"

namespace simrel::oracle {

/// The preorder of a certificate that simrel-check-proved has verified against the model. Throws
/// InternalError if it rejects it, and TooLarge if it is not installed or does not take the model.
[[nodiscard]] Preorder by_proof(TimeLimit time_limit, const Model& model, const Options& options);

}  // namespace simrel::oracle
