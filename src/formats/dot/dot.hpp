// Pictures for Graphviz. Nodes go by number, so that a name is only ever a label.
#pragma once

#include "base/text/output.hpp"
#include "simrel/preorder.hpp"

namespace simrel::formats {

void write_dot(const Model& model, Output& out);

/// A node for each class, with the simulating classes above the simulated.
void write_hasse_diagram(const Preorder& preorder, const Model& model, Output& out);

}  // namespace simrel::formats
