// Whether one state or model simulates another, and why.
//
//     const simrel::Comparison result = simrel::compare(implementation, specification);
//     if (!result.holds) std::cout << simrel::to_text(result.refutation->formula);
//
// docs/explanations.md gives the syntax and the meaning of formulas.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/simulation.hpp"

namespace simrel {

/// A property of states that simulation keeps: if s has it and t simulates s, then t has it.
/// It is a graph, so a subformula that occurs many times is stored once.
struct Formula {
  enum class Kind : std::uint8_t {
    atom,              ///< The state has the atom `name`.
    absent_atom,       ///< It does not have that atom.
    accepting,         ///< It is accepting.
    initial,           ///< It is initial.
    refusal,           ///< It has no move by the action `name`.
    above,             ///< Options::initial puts it above the state `name`.
    conjunction,       ///< All the operands hold; with none, this is "true".
    diamond,           ///< It has a move by `name` to a state where all the operands hold.
    backward_diamond,  ///< Such a state has a move by `name` to it.
    /// It gets to such a state by `name` with internal moves around it; for the name "tau", by
    /// zero or more internal moves.
    weak_diamond,
    marks,     ///< It is in the acceptance sets `inside`, and in none of `outside`.
    negation,  ///< Not all the operands hold.
    /// Has two operands. Internal moves lead through states that all satisfy the first, both ends
    /// included, to a move by `name` into the second. For the name "tau", staying counts as a move.
    until,
  };

  struct Node {
    Kind kind = Kind::conjunction;
    std::string name;
    /// Places in `nodes`, all before this node's own.
    std::vector<std::uint32_t> operands;
    /// For the diamonds: the way must take an accepting transition.
    bool marked = false;
    /// For the diamonds under Acceptance::general: the transition must be in the sets `inside`,
    /// and in none of `outside`.
    Marks inside;
    Marks outside;

    friend auto operator<=>(const Node&, const Node&) = default;
  };

  /// The last node is the whole formula. Actions have the names that hiding leaves them.
  std::vector<Node> nodes{Node{}};
  /// For each name that hiding gave to an action, all the actions of the input that now have it.
  std::map<std::string, std::vector<std::string>> before_hiding;
};

/// The formula for people, such as `<coin>(<tea>true && <coffee>true)`. Shared subformulas are
/// named on lines of their own before it, so the text is linear in the graph. No final newline.
[[nodiscard]] std::string to_text(const Formula& formula);

/// The formula as an mCRL2 .mcf file, with the actions as they were before hiding; also linear.
/// Throws OutputError if it speaks of more than forward moves by actions that mCRL2 can name.
[[nodiscard]] std::string to_mcf(const Formula& formula);

struct Refutation {
  /// A state of the first model.
  State state{};
  /// Holds in `state`, and in none of the states that were to simulate it.
  Formula formula;
};

/// `upper`, of the second model, simulates `lower`, of the first.
struct StatePair {
  State lower;
  State upper;

  friend auto operator<=>(const StatePair&, const StatePair&) = default;
};

/// The reasons to give with an answer. Each takes time.
struct Evidence {
  bool refutation = true;
  bool witness = false;
};

struct Comparison {
  bool holds = false;
  /// Present if the answer is no and Evidence::refutation was set. Under delayed and fair
  /// simulation, only if the answer is no even with acceptance ignored. See also
  /// ModelParts::start_symbol.
  std::optional<Refutation> refutation;
  /// If the answer is yes and Evidence::witness was set: a simulation that relates the states in
  /// question, sorted. It holds one answer to each move, so it is seldom the greatest.
  std::vector<StatePair> witness;
};

/// Whether `t` simulates `s`. Throws as solve() does.
[[nodiscard]] Comparison explain(const Model& model, State s, State t, const Options& options = {},
                                 Evidence evidence = {});

/// Whether `second` simulates `first`: each initial state of `first` is simulated by some initial
/// state of `second`. Actions and atoms are matched by name, and guards by meaning.
///
/// Against guards, the atoms of a Kripke structure are the valuation that its steps read. Other
/// propositions are false, or free if they lie outside its ModelParts::state_propositions. Two
/// Kripke structures are read so too, if one declares its propositions and the other's differ.
///
/// In a model that is no automaton and has no initial state, every state counts as a start. An
/// automaton with no initial state accepts nothing, and every model simulates it. For
/// Relation::backward, runs are read from their end: the accepting states of an automaton over
/// finite words, and all the states of any other model, take the place of the initial ones.
///
/// In a model without acceptance every run accepts, and marks on states count for the transitions
/// that leave them if there are marks on transitions too. So under strong and ready simulation,
/// "yes" means that the language of `first` lies in that of `second`.
///
/// Throws as solve() does. Options::initial is a UsageError, and so are two acceptance conditions
/// that differ by more than the numbers of their sets.
[[nodiscard]] Comparison compare(const Model& first, const Model& second,
                                 const Options& options = {}, Evidence evidence = {});

}  // namespace simrel
