// Reporting a caller's mistake.
#pragma once

#include "simrel/error.hpp"

namespace simrel {

inline void require(bool precondition, const char* otherwise) {
  if (!precondition) throw UsageError(otherwise);
}

}  // namespace simrel
