// What a preorder file says, before anything is closed.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "simrel/io.hpp"

namespace simrel::formats {

struct Listing {
  PreorderFormat format;
  /// A partition of the states. For a .pairs file, block i holds state i alone.
  std::vector<std::vector<State>> blocks;
  /// As listed, with any repeats. They name blocks by their places.
  std::vector<ClassPair> pairs;
};

/// The least preorder that holds the listing. Fails for a .pairs file with no pair, which is what
/// a failed export leaves, since the whole of a preorder has one for each state.
[[nodiscard]] Preorder closure_of(const Listing& listing, const std::string& name);

/// Reads what read_preorder() does. If the file mentions only the first `prefix` states, the
/// blocks are a partition of those.
[[nodiscard]] Listing read_listing(const std::string& path, const Model& model,
                                   const WarningHandler& on_warning = {},
                                   std::optional<std::uint32_t> prefix = std::nullopt);

/// Reads what parse_preorder() does.
[[nodiscard]] Listing parse_listing(std::string_view bytes, const Model& model,
                                    const std::string& name);

}  // namespace simrel::formats
