// Files written from the formats' specifications, with none of simrel's writers.
#pragma once

#include <optional>
#include <string>

#include "simrel/io.hpp"

namespace simrel::properties {

/// The model must be one that the format can hold, with unnamed states and plain names of actions.
/// Its guards may overlap, and are over two propositions. Nothing if it has atoms, or if the format
/// is simrel's own.
[[nodiscard]] std::optional<std::string> spelled(const Model& model, Format format);

}  // namespace simrel::properties
