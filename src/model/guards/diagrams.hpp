// Binary decision diagrams: the one door to BuDDy.
//
// BuDDy keeps its nodes in globals, prints when it collects garbage and exits when it fails. A
// Diagrams object holds a process-wide lock for as long as it lives, starts and stops the library,
// keeps it quiet, and turns its failures into exceptions. A thread may have only one at a time.
#pragma once

#include <cstdint>
#include <mutex>
#include <span>
#include <vector>
#include "model/guards/formula.hpp"
#include "simrel/model.hpp"

namespace simrel::guards {

/// A Boolean function, valid as long as its Diagrams. Equal functions are equal values.
enum class Diagram : int { never = 0, always = 1 };

[[nodiscard]] constexpr bool is_constant(Diagram diagram) {
  return diagram == Diagram::never || diagram == Diagram::always;
}

/// A function by its first proposition: `high` where that holds, `low` where it does not.
struct Decision {
  std::uint32_t proposition;
  Diagram low;
  Diagram high;
};

/// Throws LimitError past max_propositions.
void check_proposition_count(std::size_t count);

/// Operations throw LimitError or std::bad_alloc, after which the object can only be destroyed.
class Diagrams {
 public:
  /// Propositions are ordered by number.
  explicit Diagrams(std::size_t proposition_count);
  ~Diagrams();
  Diagrams(const Diagrams&) = delete;
  Diagrams& operator=(const Diagrams&) = delete;

  /// The meaning of each formula.
  [[nodiscard]] std::vector<Diagram> evaluate(const Formulas& formulas);

  [[nodiscard]] Diagram negation(Diagram operand);
  [[nodiscard]] Diagram all_of(std::span<const Diagram> operands);
  [[nodiscard]] Diagram any_of(std::span<const Diagram> operands);
  /// A function, small if possible, that agrees with `function` wherever `care` holds.
  [[nodiscard]] Diagram simplify(Diagram function, Diagram care);

  [[nodiscard]] Diagram join(Decision decision);
  /// The inverse of join(). Not for constants.
  [[nodiscard]] Decision split(Diagram diagram) const;
  [[nodiscard]] std::size_t node_count(Diagram diagram) const;

 private:
  std::scoped_lock<std::mutex> lock_;
};

/// The largest sets of letters that no guard of a list tells apart.
struct Minterms {
  /// Satisfiable and pairwise disjoint. The letters that no guard admits are in none.
  std::vector<Diagram> diagrams;
  /// For each guard, the minterms whose union it is. Sorted.
  std::vector<std::vector<Action>> of_guard;
};

/// Throws LimitError.
[[nodiscard]] Minterms find_minterms(Diagrams& diagrams, std::span<const Diagram> guards);

}  // namespace simrel::guards
