// Reading the guards that stand in the names of actions; symbolic.hpp has their syntax.
#pragma once

#include <string_view>

#include "base/text/name_table.hpp"
#include "model/guards/formula.hpp"
#include "simrel/model.hpp"

namespace simrel::guards {

/// Numbers propositions as `propositions` does, and adds those that are new to it.
[[nodiscard]] Formula parse_guard_name(std::string_view name, NameTable& propositions);

/// Adds a formula for each action of a symbolic model to `guards`, and its propositions to
/// `propositions`, by whose numbers they go. Throws FormulaError or LimitError.
void add_guards_of(const Model& model, NameTable& propositions, Formulas& guards);

}  // namespace simrel::guards
