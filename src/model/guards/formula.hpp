// Boolean formulas over numbered propositions: one grammar for every format, whose words differ.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "base/text/name_table.hpp"
#include "simrel/error.hpp"
#include "simrel/model.hpp"

namespace simrel::guards {

/// One step of a formula in postfix form, which needs no recursion to evaluate.
struct Instruction {
  enum class Kind : std::uint8_t {
    constant,     ///< `value` is 0 or 1.
    proposition,  ///< `value` is its number.
    reference,    ///< `value` is the place of an earlier formula in the same list.
    negation,
    conjunction,  ///< Of the last `value` results.
    disjunction,  ///< Of the last `value` results.
  };

  Kind kind;
  std::uint32_t value = 0;
};

using Formula = std::vector<Instruction>;

/// A text is no formula. what() is the cause, to which a reader adds the file and the line.
class FormulaError : public UsageError {
 public:
  using UsageError::UsageError;
};

/// What a word stands for: a constant, a proposition or a reference. May throw FormulaError.
using Vocabulary = std::function<Instruction(std::string_view word, bool quoted)>;

/// Throws LimitError if one guard has more bytes than it may. Ask before copying a guard.
void check_guard_length(std::size_t length);

/// Parses words, quoted words, `!`, `&`, `|` and parentheses, in that order of binding.
/// Throws FormulaError, or LimitError if the formula is too deep or too long.
[[nodiscard]] Formula parse_formula(std::string_view text, const Vocabulary& vocabulary);

/// A list of formulas, held to the limit on their total size.
class Formulas {
 public:
  /// The place of the new formula.
  std::uint32_t add(const Formula& formula);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(formulas_.size()); }
  [[nodiscard]] std::span<const Instruction> operator[](std::uint32_t place) const {
    return formulas_[place];
  }

 private:
  std::vector<Formula> formulas_;
  std::size_t terms_ = 0;
};

/// `text` starts with a double quote. Moves it past the closing one and returns what stood between,
/// with `\"` and `\\` undone. Throws FormulaError if there is no closing quote.
[[nodiscard]] std::string take_quoted(std::string_view& text);

/// The inverse of take_quoted().
[[nodiscard]] std::string in_quotes(std::string_view name);

/// A guard in the name of an action is built from propositions, `true`, `false`, `!`, `&`, `|` and
/// parentheses. This numbers them as `propositions` does, and adds those that are new to it.
[[nodiscard]] Formula parse_guard_name(std::string_view name, NameTable& propositions);

/// Adds a formula for each action of a symbolic model to `guards`, and its propositions to
/// `propositions`, by whose numbers they go. Throws FormulaError or LimitError.
void add_guards_of(const Model& model, NameTable& propositions, Formulas& guards);

}  // namespace simrel::guards
