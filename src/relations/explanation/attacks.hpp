// Why a pair left a relation: a move that had no answer among the pairs that were still in it.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "relations/explanation/marked_moves.hpp"
#include "relations/explanation/question.hpp"
#include "simrel/compare.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::explanation {

/// A pair that left earlier, and so has a formula of its own.
struct Reason {
  enum class Role : std::uint8_t {
    target,  ///< Its formula is asked of where the move ends, and rules out an answer's end.
    way,     ///< Its formula is asked of the way to the move, and cuts an answer's way off.
    denied,  ///< The negation of its formula is asked of where the move ends.
  };

  problem::Timestamp time;
  Role role;
  State lower;
  State upper;

  friend auto operator<=>(const Reason&, const Reason&) = default;
};

struct Attack {
  /// A modality, without its operands.
  Formula::Node head;
  /// The upper state makes the move, so the formula is the negation.
  bool is_negated = false;
  /// Sorted.
  std::vector<Reason> reasons;
};

class Attacks {
 public:
  Attacks(const Model& model, const MarkedMoves& edges, const Logic& logic,
          const problem::History& history, Meter& meter);

  /// The attack whose last reason is the earliest, for a pair that left after the start.
  [[nodiscard]] Attack best(State s, State t);

 private:
  void try_moves(State s, State t, bool is_negated);
  void try_way(State s, const MarkedMove& move, State t, bool is_negated);
  void try_coupling(State s, State t);

  /// The moves of a state; unless answers are strong, also those that it makes after internal ones.
  [[nodiscard]] std::vector<MarkedMove> moves_of(State state);
  /// Where the answers to a move end, whatever their way. `moves` is moves_of(t).
  [[nodiscard]] std::vector<State> ends_of_answers(State t, const std::vector<MarkedMove>& moves,
                                                   const MarkedMove& move);
  [[nodiscard]] Formula::Node head_for(const MarkedMove& move) const;
  /// Adds the reason if the pair left in time.
  [[nodiscard]] bool add_reason(Reason::Role role, State lower, State upper, Attack& attack) const;
  void offer(Attack attack);
  /// The states, and those that internal moves lead to through states that `may_pass` accepts.
  template <typename MayPass>
  [[nodiscard]] std::vector<State> internally_reached(const std::vector<State>& states,
                                                      const MayPass& may_pass);

  const Model& model_;
  const MarkedMoves& moves_;
  Logic logic_;
  const problem::History& history_;
  Meter& meter_;
  problem::Timestamp deadline_{};
  std::optional<Attack> best_;
  std::vector<bool> is_seen_;
};

}  // namespace simrel::explanation
