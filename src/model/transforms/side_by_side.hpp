// Two models as one, with one meaning for their letters and their acceptance.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "model/states.hpp"
#include "simrel/model.hpp"

namespace simrel {

struct SideBySide {
  /// The states of the first model, and then those of the second, without their names.
  Model model;
  /// Where each of the two starts, as states of `model`.
  std::vector<State> first_starts;
  std::vector<State> second_starts;
  /// Acceptance sets are numbered as in the first model that has any. This has those that neither
  /// has: each holds the steps outside the set that it maps to.
  std::map<std::uint32_t, std::uint32_t> complements;
};

/// Actions and atoms are matched by name, and guards by meaning, after with_atoms_as_guards(). A
/// model without acceptance is as good as can be in each set of the other. If there are marks on
/// both states and transitions, those of a state go to its transitions. Throws UsageError if the
/// conditions differ by more than the numbers of their sets.
[[nodiscard]] SideBySide side_by_side(const Model& first, const Model& second,
                                      Direction direction = Direction::forward);

/// Moves the marks of each state to the transitions that leave it, which keeps the meaning of
/// infinite runs. The parts must be as parts_with_marks() gives them.
void move_marks_to_transitions(ModelParts& parts);

}  // namespace simrel
