// Random automata, pairs of them, and the files that hold them. Each call draws from RapidCheck.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "simrel/io.hpp"
#include "simrel/properties.hpp"

namespace simrel::properties {

/// Of any kind, with any acceptance condition.
[[nodiscard]] Model some_model(std::uint32_t most_states, bool internal_moves = false);

/// Two models that are much alike, but often say in different ways what they accept.
[[nodiscard]] std::pair<Model, Model> some_pair(std::uint32_t most_states, bool internal_moves);

/// The model with a move more or less, another target or another mark; or as it is.
[[nodiscard]] Model changed(const Model& model);

/// The letters of a model, and what they are to become.
enum class Alphabet : std::uint8_t { plain, guards, with_epsilon };
[[nodiscard]] Alphabet some_alphabet();

/// Guards overlap in the result, so only the witnesses and file_of() may see it.
[[nodiscard]] Model over(Alphabet alphabet, const Model& model);

/// Every format that is read.
[[nodiscard]] std::vector<Format> model_formats();

struct File {
  Format format = Format::json;
  /// What simrel read from it.
  Model model;
};

/// Writes the model in some format that can hold it, with simrel or with spelled(), and reads it.
[[nodiscard]] File file_of(const Model& model);

}  // namespace simrel::properties
