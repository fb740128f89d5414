#include <ostream>

#include "simrel/io.hpp"
#include "simrel/properties.hpp"

namespace simrel {

void showValue(const Model& model, std::ostream& out) { out << to_text(model, Format::json); }

void showValue(const Preorder& preorder, std::ostream& out) {
  out << to_text(preorder, ModelBuilder(preorder.state_count()).build(), PreorderFormat::json);
}

void properties::showValue(const Case& value, std::ostream& out) {
  simrel::showValue(value.model, out);
  if (!value.initial) return;
  out << "with the initial preorder\n";
  simrel::showValue(*value.initial, out);
}

}  // namespace simrel
