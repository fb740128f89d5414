// Two models as one, with one meaning for their letters and their acceptance.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <utility>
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

/// The two models over one alphabet, as side_by_side() reads them.
[[nodiscard]] std::pair<Model, Model> with_common_letters(const Model& first, const Model& second);

/// Moves the marks of each state to the transitions that leave it, which keeps the meaning of
/// infinite runs. The parts must be as parts_with_marks() gives them.
void move_marks_to_transitions(ModelParts& parts);

/// What becomes of two Kripke structures over the same propositions.
enum class SamePropositions : std::uint8_t { keep_atoms, get_guards };

/// The atoms of a state are the valuation that its steps read. So if one of the models reads
/// valuations, and neither has plain actions, each Kripke structure gets guards in place of its
/// atoms. One that does not declare its propositions has all those of the other model, and they are
/// false unless they are atoms. Throws LimitError.
[[nodiscard]] std::pair<Model, Model> with_atoms_as_guards(const Model& first, const Model& second,
                                                           SamePropositions same);

/// For Timbuk's constants; see ModelParts::start_symbol. A new state, the only initial one, gets a
/// move by `constants[i]` to what was `parts.initial[i]`.
void begin_with_letters(ModelParts& parts, const std::vector<std::string>& constants);

/// Whether both models have a ModelParts::start_symbol, and not the same.
[[nodiscard]] bool begin_differently(const Model& first, const Model& second);

/// The model, with its start symbol as a letter if the two begin differently.
[[nodiscard]] Model beginning_like(const Model& model, const Model& other);

}  // namespace simrel
