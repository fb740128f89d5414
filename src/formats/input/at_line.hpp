// Errors in formulas and models, with the place where the file has them.
#pragma once

#include <cstdint>

#include "formats/input/source.hpp"

namespace simrel::formats {

/// Runs `work`, and adds the file and the line to what it throws. `line` is read
/// only then, so the work may advance it.
template <typename Work>
auto at_line(const Source& source, const std::uint64_t& line, Work work) {
  try {
    return work();
  } catch (const UsageError& error) {
    source.fail(line, error.what());
  } catch (const LimitError& error) {
    source.fail_limit(line, error.what());
  }
}

}  // namespace simrel::formats
