// Three published algorithms that are wrong, for tests that show that the checks can fail.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "simrel/reference.hpp"

namespace simrel::reference {

enum class Slip : std::uint8_t {
  /// RefinedSimilarity of 1995 (section 5): prevSim(v) := Sim(v) comes after the loop.
  refined_similarity_1995,
  /// HHK of 1995 (section 5): Remove(v) := ∅ comes after the loop.
  hhk_1995,
  /// Figure 7 as printed: Remove starts from pre(Σ) in the place of Σ.
  figure_7,
};

inline constexpr std::array all_slips{Slip::refined_similarity_1995, Slip::hhk_1995,
                                      Slip::figure_7};

/// "refined-similarity-1995", "hhk-1995" or "figure-7".
[[nodiscard]] std::string_view name(Slip slip);

/// What the algorithm answers: result[s][t] if it holds that t simulates s. This need not be
/// transitive. The slips of 1995 show only at a self-loop, and the transformation of section 8
/// leaves none, so they need a model with one action. Figure 7 needs a state with no successor.
[[nodiscard]] std::vector<std::vector<bool>> wrong_relation(Slip slip, const Model& model,
                                                            const Choice& choose = {});

}  // namespace simrel::reference
