// The moves that read no letter, which tools spell in different ways.
#pragma once

#include <string>
#include <string_view>

#include "simrel/model.hpp"

namespace simrel::formats {

/// Whether the action labels a transition, as a plain one and not as a guard.
[[nodiscard]] bool has_move_by(const Model& model, std::string_view action);

/// The model with this name in place of "tau". Throws OutputError if visible moves have it.
[[nodiscard]] Model with_internal_name(const Model& model, const std::string& name);

}  // namespace simrel::formats
