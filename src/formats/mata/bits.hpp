// The transitions of @NFA-bits. All that follows the source is one formula, in which states,
// propositions and shared nodes may stand anywhere; it is a transition of an NFA only if it is a
// guard and then one state.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/text/name_table.hpp"
#include "formats/input/source.hpp"
#include "formats/mata/tokens.hpp"
#include "model/guards/formula.hpp"

namespace simrel::formats::mata {

/// How the keys of a section tell the kinds of names apart.
struct Naming {
  /// By default a name is a state if it starts with 'q', and a shared node if with 'n'.
  bool states_are_marked = true;
  bool nodes_are_marked = true;
  NameTable listed_propositions;
  NameTable listed_nodes;
};

/// The members throw FormulaError or LimitError.
class Guards {
 public:
  /// The place of the guard among formulas(). Each distinct text is parsed once.
  std::uint32_t place_of(std::string_view text, std::uint64_t line);
  /// Whether it is the constant false, or a conjunction that starts with it.
  [[nodiscard]] bool is_false(std::uint32_t place) const;
  void declare(std::string_view proposition, std::uint64_t line);

  /// Fails at a guard that has a state or a node in it. Keys may come last, so call it at the end.
  void check_propositions(const Source& source, const Naming& naming,
                          const NameTable& states) const;

  [[nodiscard]] const guards::Formulas& formulas() const { return formulas_; }
  [[nodiscard]] const NameTable& propositions() const { return propositions_; }

 private:
  guards::Instruction term_of(std::string_view word, bool quoted, std::uint64_t line);

  NameTable texts_;
  guards::Formulas formulas_;
  NameTable propositions_;
  std::vector<std::uint64_t> first_lines_;
};

/// Fails if the name is that of a shared node.
void refuse_node(const Source& source, std::uint64_t line, const Naming& naming,
                 std::string_view name);

}  // namespace simrel::formats::mata
