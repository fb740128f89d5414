// Labels on states, which the HOA specification calls syntactic sugar for the same label on each
// edge that leaves the state. with_common_letters() of simrel/reference/meaning.hpp is here too.
#pragma once

#include <utility>

#include "simrel/model.hpp"

namespace simrel::reference::meaning {

/// As with_common_letters(), but two Kripke structures over the same propositions always stay as
/// they are, and so does one beside a model with named actions.
[[nodiscard]] std::pair<Model, Model> with_guards_where_needed(const Model& first,
                                                               const Model& second);

}  // namespace simrel::reference::meaning
