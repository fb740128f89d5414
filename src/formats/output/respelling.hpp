// Names in a format that has no way to quote some characters.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::formats {

/// The name itself if the format can spell it. Otherwise a near one that it can spell, and still
/// can with "_2" or the like behind it.
using Respell = std::string (*)(std::string_view name);

/// `name` with '_' in place of line ends, NUL, bytes that are not UTF-8, and `forbidden` ones.
[[nodiscard]] std::string without(std::string_view name, std::string_view forbidden = {});

/// Distinct names stay distinct, so a respelled model has the same preorder.
[[nodiscard]] std::vector<std::string> respell_all(std::vector<std::string> names, Respell respell);

/// The name or number of each state, respelled.
[[nodiscard]] std::vector<std::string> respell_states(const Model& model, Respell respell);

[[nodiscard]] bool spells_all(const std::vector<std::string>& names, Respell respell);
/// Whether the format can spell the actions that label a transition.
[[nodiscard]] bool spells_actions(const Model& model, Respell respell);

}  // namespace simrel::formats
