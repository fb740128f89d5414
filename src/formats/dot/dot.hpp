// Pictures for Graphviz. Nodes go by number, so that a name is only ever a label.
#pragma once

#include <cstdint>
#include <string_view>
#include "formats/format.hpp"
#include "simrel/preorder.hpp"

namespace simrel::formats {

[[nodiscard]] inline bool is_dot(std::string_view text) {
  return opens_with(text, "digraph", "{") || starts_with_word(text, "digraph") ||
         starts_with(text, "strict digraph");
}
void write_dot(const Model& model, Output& out);

/// A node for each class, with the simulating classes above the simulated.
void write_hasse_diagram(const Preorder& preorder, const Model& model, Output& out);

/// Nodes and edges together. Graphviz would take hours for many more.
inline constexpr std::uint64_t max_picture_size = 2'000;

/// Each throws OutputError if there is no dot on the PATH, or if it fails. While dot works, `out`
/// is flushed now and then, so that whoever watches the output can end the wait.
void write_svg_of_dot(std::string_view dot, Output& out);

/// The pictures above, laid out by Graphviz's program dot. Past max_picture_size they throw
/// LimitError.
void write_svg(const Model& model, Output& out);
void write_hasse_svg(const Preorder& preorder, const Model& model, Output& out);

}  // namespace simrel::formats
