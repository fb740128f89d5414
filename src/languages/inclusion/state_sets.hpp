// Sets of states of the second automaton. Each is stored once, and each successor computed once.
//
// With an order, a set keeps only its greatest states, which accept all that the others do, and
// one set is *below* another if each of its states is below one of the other. Without, that is
// plain inclusion.
//
// A set has a signature: a bit for each state that is below one of its own. Comparing signatures is
// then comparing sets. If there are more states than `signature_bits`, they share an eighth as many
// bits, which still refute most pairs.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/indexed.hpp"
#include "base/numbering.hpp"
#include "languages/inclusion/simplification.hpp"

namespace simrel::inclusion {

enum class StateSet : std::uint32_t { empty };

class StateSets {
 public:
  /// `order` may be null. The arguments must outlive this.
  StateSets(const Automaton& automaton, const detail::PreorderLayout* order,
            std::uint32_t signature_bits, Meter& meter);

  /// These states and, like every set, those that silent edges lead to.
  [[nodiscard]] StateSet of(std::span<const State> states);
  [[nodiscard]] StateSet after(StateSet set, Symbol symbol);
  /// Where the symbol leads from `marked`, and by a marked edge from `all`.
  [[nodiscard]] StateSet after_mark(StateSet all, StateSet marked, Symbol symbol);

  /// Sorted, and valid as long as this object.
  [[nodiscard]] std::span<const State> members(StateSet set) const { return members_[set]; }

  /// If one set is below another, so are the bits of their sketches.
  [[nodiscard]] std::uint64_t sketch(StateSet set) const { return sketches_[set]; }
  [[nodiscard]] bool is_below(StateSet lower, StateSet upper) const;

 private:
  struct Piece {
    std::uint32_t place;
    std::uint64_t word;
  };

  void collect(State state);
  void collect_silent_successors();
  void sort_collected();
  /// The set of the collected states, which are then forgotten.
  StateSet finish();
  StateSet store(std::span<const State> states);
  /// The members and all that silent edges lead to, which an order may have left out.
  std::span<const State> closure(StateSet set);

  [[nodiscard]] bool has_one_above(State state, std::span<const State> sorted) const;
  [[nodiscard]] std::uint32_t bit_of(State state) const { return to_index(state) & (bits_ - 1); }
  void find_state_signatures();

  const Automaton& automaton_;
  const detail::PreorderLayout* order_;
  Meter& meter_;
  bool is_exact_;
  std::uint32_t bits_;
  /// The words of one signature.
  std::size_t width_;
  /// With an order, the signature of each state on its own, less the words that are 0.
  Lists<Piece> state_signatures_;

  Indexed<StateSet, std::vector<State>> members_;
  Indexed<StateSet, std::uint64_t> sketches_;
  std::vector<std::uint64_t> signatures_;
  Numbering numbering_;
  Memo<StateSet> after_;
  Memo<StateSet> after_mark_;

  std::vector<State> collected_;
  /// A bit for each state.
  std::vector<std::uint64_t> is_collected_;
  std::vector<std::uint64_t> signature_;
  StateSet closed_set_ = StateSet::empty;
  std::vector<State> closure_;
};

}  // namespace simrel::inclusion
