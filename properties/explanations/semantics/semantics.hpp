// What a printed formula means, by docs/explanations.md: a parser, and sets of states.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/preorder.hpp"

namespace simrel::semantics {

using StateSet = std::vector<bool>;

struct Modality {
  std::string action;
  bool is_backward = false;
  bool is_weak = false;
  bool is_marked = false;
};

/// The states that satisfy the diamond of `targets`.
[[nodiscard]] StateSet diamond(const Model& model, const Modality& modality,
                               const StateSet& targets);

struct Meaning {
  StateSet states;
  /// Of nested diamonds.
  std::uint32_t depth = 0;
};

/// Throws std::invalid_argument if the text is no formula.
[[nodiscard]] Meaning evaluate(const std::string& text, const Model& model,
                               const std::optional<Preorder>& initial = std::nullopt);

/// The least k for which `t` fails to match k moves of `s` under strong simulation, if there is
/// one.
[[nodiscard]] std::optional<std::uint32_t> rounds_to_part(const Model& model, State s, State t);

}  // namespace simrel::semantics
