// Models over a symbolic alphabet, whose action names are guards over ModelParts::propositions.
//
// A guard is built from propositions, `true`, `false`, `!`, `&`, `|` and parentheses. A name that
// is not a plain word stands in double quotes, with `\"` and `\\` inside.
//
// A name that is no such guard is a UsageError; work past a stated limit is a LimitError.
#pragma once

#include <utility>

#include "simrel/model.hpp"

namespace simrel::guards {

/// The same automaton with pairwise disjoint guards: each transition becomes one for each minterm
/// of its guard. A model whose guards are disjoint already, or that has none, comes back as it is.
[[nodiscard]] Model with_disjoint_guards(const Model& model);

/// Both models with the same propositions, matched by name, and the same list of actions: the
/// minterms of the guards of both. States keep their numbers. Two models without propositions come
/// back as they are; if only one has them and both have transitions, that is a UsageError.
[[nodiscard]] std::pair<Model, Model> with_common_alphabet(const Model& left, const Model& right);

}  // namespace simrel::guards
