// Formulas over the strong problem that the engine solves, before they are put in the terms of the
// user's model.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "base/indexed.hpp"
#include "simrel/model.hpp"

namespace simrel::explanation {

enum class TermId : std::uint32_t {};

struct Term {
  /// What `index` numbers is in brackets.
  enum class Kind : std::uint8_t {
    atom,         ///< (an atom of the Structure)
    absent_atom,  ///< (an atom of the Structure)
    quality,      ///< (a problem::Condition of the Structure)
    refusal,      ///< (an action)
    above,        ///< (a state) Above it in Options::initial.
    initial_row,  ///< (a state) Above it in the whole initial relation. Never shown to the user.
    conjunction,
    diamond,  ///< (an action) Into a state where all the operands hold.
  };

  Kind kind = Kind::conjunction;
  std::uint32_t index = 0;
  std::vector<TermId> operands;

  [[nodiscard]] bool is_literal() const { return kind < Kind::conjunction; }
  friend auto operator<=>(const Term&, const Term&) = default;
};

/// Operands come before their users. As a formula, it is its last term.
using Terms = Indexed<TermId, Term>;

/// Terms, each stored once.
class TermTable {
 public:
  TermId add(Term term);
  [[nodiscard]] const Terms& terms() const { return terms_; }

 private:
  Terms terms_;
  std::map<Term, TermId> known_;
};

/// The formula `root`, with no term twice and none that it does not use.
[[nodiscard]] Terms extract(const Terms& terms, TermId root);

[[nodiscard]] inline TermId root_of(const Terms& formula) {
  return static_cast<TermId>(formula.size() - 1);
}

}  // namespace simrel::explanation
