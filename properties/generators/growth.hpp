// Random models and preorders, from a seed.
#pragma once

#include <cstdint>
#include <optional>

#include "simrel/generators.hpp"
#include "simrel/preorder.hpp"

namespace simrel::properties {

[[nodiscard]] Model grow_model(std::optional<generators::Kind> kind, std::uint32_t most_states,
                               bool rooted, std::uint64_t seed);

[[nodiscard]] Preorder grow_preorder(std::uint32_t state_count, std::uint64_t seed);

}  // namespace simrel::properties
