// The steps that reduce an automaton. Each keeps the language on its own, whatever came before.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "languages/reduction/simulations.hpp"
#include "simrel/reduce.hpp"

namespace simrel::language_reduction {

/// From cheap to dear. Merging also comes before pruning by two preorders because that can separate
/// states which would have merged.
enum class Tier : std::uint8_t { simulation, merging, pruning, detours, lookahead };

/// The automata for which a step is sound.
enum class Scope : std::uint8_t { all, infinite_words, buchi };

struct Step {
  std::string_view name;
  Tier tier;
  Scope scope;
  /// The automaton must be trimmed, and have no marks on states if it has any on transitions. The
  /// result need not be trimmed. Only Tier::lookahead looks ahead.
  Reduction (*take)(Simulations& current, std::uint32_t lookahead);
  /// Its result is judged only once the tiers below have had their turn on it.
  bool is_detour = false;

  [[nodiscard]] bool fits(const Model& model) const;
};

[[nodiscard]] std::span<const Step> all_steps();

}  // namespace simrel::language_reduction
