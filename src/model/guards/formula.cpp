#include "model/guards/formula.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <utility>
#include "base/text/quoting.hpp"
#include "model/guards/diagrams.hpp"
#include "model/guards/limits.hpp"

namespace simrel::guards {
namespace {

constexpr std::string_view blanks = " \t\r\n\f\v";

bool ends_word(char character) {
  return character == ' ' || (character >= '\t' && character <= '\r') || character == '!' ||
         character == '&' || character == '|' || character == '(' || character == ')' ||
         character == '"';
}

void check_size(std::size_t terms) {
  if (terms > max_guard_terms) {
    throw LimitError(
        fmt::format("the guards have more than {} operands and operators", max_guard_terms));
  }
}

// Keeps the open parentheses on a stack of its own, so that depth costs no recursion.
class FormulaParser {
 public:
  FormulaParser(std::string_view text, const Vocabulary& vocabulary)
      : rest_(text), vocabulary_(vocabulary) {}

  Formula parse() && {
    do {
      read_operand();
      while (accept(')')) {
        if (groups_.size() == 1) throw FormulaError("the formula has a ')' without a '('");
        close_group();
      }
    } while (read_operator());
    if (groups_.size() > 1) throw FormulaError("the formula has a '(' without a ')'");
    close_group();
    return std::move(formula_);
  }

 private:
  struct Group {
    bool negated = false;
    std::uint32_t conjuncts = 1;
    std::uint32_t disjuncts = 1;
  };

  bool accept(char wanted) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(blanks), rest_.size()));
    if (!rest_.starts_with(wanted)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  void emit(Instruction term) {
    check_size(formula_.size() + 1);
    formula_.push_back(term);
  }

  void read_operand() {
    bool negated = false;
    while (true) {
      if (accept('!')) {
        negated = !negated;
      } else if (accept('(')) {
        if (groups_.size() > max_guard_nesting) {
          throw LimitError(fmt::format("a formula is nested more than {} deep", max_guard_nesting));
        }
        groups_.push_back({.negated = std::exchange(negated, false)});
      } else {
        break;
      }
    }
    emit(read_word());
    if (negated) emit({Instruction::Kind::negation});
  }

  Instruction read_word() {
    if (rest_.empty()) throw FormulaError("the formula ends where an operand should stand");
    if (rest_.front() == '"') return vocabulary_(take_quoted(rest_), true);
    const std::string_view word(rest_.begin(), std::find_if(rest_.begin(), rest_.end(), ends_word));
    if (word.empty()) {
      throw FormulaError(
          fmt::format("the formula has '{}' where an operand should stand", rest_.front()));
    }
    rest_.remove_prefix(word.size());
    return vocabulary_(word, false);
  }

  bool read_operator() {
    if (accept('&')) {
      ++groups_.back().conjuncts;
    } else if (accept('|')) {
      close_conjunction();
      ++groups_.back().disjuncts;
    } else if (rest_.empty()) {
      return false;
    } else {
      throw FormulaError("the formula has two operands with no '&' or '|' between them");
    }
    return true;
  }

  void close_conjunction() {
    const std::uint32_t count = std::exchange(groups_.back().conjuncts, 1);
    if (count > 1) emit({Instruction::Kind::conjunction, count});
  }

  void close_group() {
    close_conjunction();
    const Group group = groups_.back();
    groups_.pop_back();
    if (group.disjuncts > 1) emit({Instruction::Kind::disjunction, group.disjuncts});
    if (group.negated) emit({Instruction::Kind::negation});
  }

  std::string_view rest_;
  const Vocabulary& vocabulary_;
  std::vector<Group> groups_{Group{}};
  Formula formula_;
};

}  // namespace

void check_guard_length(std::size_t length) {
  if (length > max_guard_length) {
    throw LimitError(fmt::format("a formula is longer than {} bytes", max_guard_length));
  }
}

Formula parse_formula(std::string_view text, const Vocabulary& vocabulary) {
  return FormulaParser(text, vocabulary).parse();
}

std::uint32_t Formulas::add(const Formula& formula) {
  // The shortest formula takes as much memory as this many terms.
  constexpr std::size_t least_terms = 8;
  check_size(terms_ += std::max(formula.size(), least_terms));
  formulas_.push_back(formula);
  return size() - 1;
}

std::string take_quoted(std::string_view& text) {
  std::string name;
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (text[at] == '"') {
      text.remove_prefix(at + 1);
      return name;
    }
    const std::string_view pair = text.substr(at, 2);
    if (pair == R"(\")" || pair == R"(\\)") ++at;
    name += text[at];
  }
  throw FormulaError("a quoted name has no closing quote");
}

std::string in_quotes(std::string_view name) {
  std::string text = "\"";
  for (const char character : name) {
    if (character == '"' || character == '\\') text += '\\';
    text += character;
  }
  return text + '"';
}

Formula parse_guard_name(std::string_view name, NameTable& propositions) {
  return parse_formula(name, [&](std::string_view word, bool quoted) -> Instruction {
    if (!quoted && (word == "true" || word == "false")) {
      return {Instruction::Kind::constant, word == "true" ? 1U : 0U};
    }
    return {Instruction::Kind::proposition, propositions.intern(word)};
  });
}

void add_guards_of(const Model& model, NameTable& propositions, Formulas& guards) {
  NameTable own;
  std::vector<std::uint32_t> numbers;
  for (const std::string& name : *model.parts().propositions) {
    if (own.intern(name) != numbers.size()) {
      throw FormulaError(fmt::format("two propositions are called {}", excerpt(name)));
    }
    numbers.push_back(propositions.intern(name));
    check_proposition_count(propositions.size());
  }
  for (const std::string& action : model.parts().actions) {
    try {
      Formula guard = parse_guard_name(action, own);
      if (own.size() > numbers.size()) {
        throw FormulaError(excerpt(own[own.size() - 1]) + " is not among the propositions");
      }
      for (Instruction& term : guard) {
        if (term.kind == Instruction::Kind::proposition) term.value = numbers[term.value];
      }
      guards.add(guard);
    } catch (const FormulaError& error) {
      throw FormulaError(
          fmt::format("the action {} is no guard: {}", excerpt(action), error.what()));
    }
  }
}

}  // namespace simrel::guards
