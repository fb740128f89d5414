// What a model declares beside its behaviour: its propositions, and what HOA's headers say.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "simrel/model.hpp"

namespace simrel {

/// No guards, and only unnamed steps.
[[nodiscard]] bool is_kripke_structure(const ModelParts& parts);

/// Whether letters are valuations: there are `propositions` or `state_propositions`.
[[nodiscard]] bool reads_valuations(const ModelParts& parts);
/// Whichever of those two there is, or none.
[[nodiscard]] std::span<const std::string> declared_propositions(const ModelParts& parts);

/// For a model that is made from another. Drops the headers that may not hold of it, and returns
/// the names of those that said more than its transitions do.
std::vector<std::string> drop_outdated_headers(ModelParts& parts, bool has_same_language);

/// For Model's constructor.
void normalise_declarations(ModelParts& parts);

}  // namespace simrel
