// From generalized Büchi acceptance to Büchi acceptance.
#pragma once

#include <optional>

#include "model/marks.hpp"

namespace simrel::words {

/// If the condition asks for nothing but steps inside or outside some sets, each infinitely often:
/// those sets. HOA's `t` asks for none.
[[nodiscard]] std::optional<Preference> demands_of(const AcceptanceCondition& condition);

/// Whether degeneralized() takes the condition: it has demands_of(), or no run can meet it.
[[nodiscard]] bool is_generalized_buchi(const AcceptanceCondition& condition);

/// A Büchi automaton with the words of a model that has Acceptance::general. Any other model comes
/// back as it is. Throws UsageError unless is_generalized_buchi().
[[nodiscard]] Model degeneralized(const Model& model);

}  // namespace simrel::words
