// The labels of a Kripke structure in HOA, which are formulas, as sets of atoms.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/guards/printer.hpp"

namespace simrel::formats::hoa {

using Atoms = std::vector<std::string>;

/// The true propositions of each formula that is `used`, if each of those fixes every proposition.
/// Throws LimitError.
[[nodiscard]] std::optional<std::vector<Atoms>> atoms_of_labels(
    const std::vector<std::string>& propositions, const guards::Formulas& formulas,
    const std::vector<bool>& used);

/// The words of HOA, where propositions go by number.
[[nodiscard]] guards::Spelling spelling(std::size_t proposition_count);

}  // namespace simrel::formats::hoa
