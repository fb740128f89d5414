// Weak stand-ins that let the programs link until detection.cpp and guards/ arrive.
#include "formats/detection.hpp"
#include "formats/guards/symbolic.hpp"
#include "formats/lines.hpp"

namespace simrel::formats {

[[gnu::weak]] std::optional<Format> detect_format(std::string_view start) {
  return trim(start).starts_with('{') ? Format::json : Format::aut;
}

[[gnu::weak]] Model with_disjoint_guards(const Model& /*model*/) {
  throw UsageError("guards cannot be read yet");
}

}  // namespace simrel::formats
