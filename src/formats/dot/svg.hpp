// Pictures as SVG, laid out by Graphviz's program dot.
#pragma once

#include <cstdint>
#include <string_view>

#include "base/text/output.hpp"
#include "simrel/preorder.hpp"

namespace simrel::formats {

/// Nodes and edges together. Graphviz would take hours for many more.
inline constexpr std::uint64_t max_picture_size = 2'000;

/// Each throws OutputError if there is no dot on the PATH, or if it fails. While dot works, `out`
/// is flushed now and then, so that whoever watches the output can end the wait.
void write_svg_of_dot(std::string_view dot, Output& out);

/// The pictures of dot.hpp. Past max_picture_size they throw LimitError.
void write_svg(const Model& model, Output& out);
void write_hasse_svg(const Preorder& preorder, const Model& model, Output& out);

}  // namespace simrel::formats
