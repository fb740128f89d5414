// A formula under construction, and the states in which its parts hold.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "relations/explanation/marked_moves.hpp"
#include "simrel/compare.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::explanation {

/// A node of the formula, by its place.
enum class Part : std::uint32_t {};

class FormulaBuilder {
 public:
  FormulaBuilder(const problem::Problem& problem, const MarkedMoves& edges,
                 std::optional<Action> tau, Meter& meter);

  /// `head` has all but the operands. Equal parts are stored once.
  Part add(Formula::Node head, const std::vector<Part>& operands = {});
  Part all_of(const std::vector<Part>& operands);
  Part negation(Part operand);

  /// Whether the part is known not to hold in the state. Each part costs a pass over the model, so
  /// after about a second's work nothing more becomes known.
  [[nodiscard]] bool fails(Part part, State state);

  /// `root` and what it uses.
  [[nodiscard]] Formula formula(Part root) const;

 private:
  using States = std::vector<bool>;

  [[nodiscard]] States evaluate(const Formula::Node& node) const;
  [[nodiscard]] States sources(const Formula::Node& diamond, const States& targets) const;

  const problem::Problem& problem_;
  const MarkedMoves& moves_;
  Meter& meter_;
  Lists<std::uint32_t> internal_predecessors_;
  std::vector<Formula::Node> nodes_;
  std::map<Formula::Node, Part> known_;
  /// For the first nodes.
  std::vector<States> meanings_;
};

}  // namespace simrel::explanation
