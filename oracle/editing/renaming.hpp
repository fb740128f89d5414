// Other names for the actions or the atoms of a model.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::oracle {

/// What a name is the name of. States are apart, since two models share none.
enum class Role : std::uint8_t { action, atom };

/// From old names to new ones. Two that get the same name become one.
using Renaming = std::map<std::string, std::string>;

[[nodiscard]] Model renamed(const Model& model, Role role, const Renaming& renaming);
[[nodiscard]] std::vector<Model> renamed(std::vector<Model> models, Role role,
                                         const Renaming& renaming);

/// Those that a transition or a state has, in the order of their first use, and the atoms that a
/// model only declares. Neither the unnamed step nor a guard is a name.
[[nodiscard]] std::vector<std::string> names_in(std::span<const Model> models, Role role);

}  // namespace simrel::oracle
