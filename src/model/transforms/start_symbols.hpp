// Timbuk's constants, which begin its words: see ModelParts::start_symbol.
#pragma once

#include <string>
#include <vector>

#include "simrel/model.hpp"

namespace simrel {

/// A new state, the only initial one, gets a move by
/// `constants[i]` to what was `parts.initial[i]`.
void begin_with_letters(ModelParts& parts, const std::vector<std::string>& constants);

/// Whether both models have a ModelParts::start_symbol, and not the same.
[[nodiscard]] bool begin_differently(const Model& first, const Model& second);

/// The model, with its start symbol as a letter if the two begin differently.
[[nodiscard]] Model beginning_like(const Model& model, const Model& other);

}  // namespace simrel
