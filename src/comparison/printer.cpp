#include "comparison/printer.hpp"

#include <string_view>
#include <variant>

#include "model/require.hpp"

namespace simrel::comparison {
namespace {

using Kind = Formula::Kind;
using Node = Formula::Node;

/// Shorter runs read better in full.
constexpr std::size_t shortest_power = 5;

bool is_literal(const Node& node) { return node.kind < Kind::conjunction; }

bool same_modality(const Node& one, const Node& other) {
  return one.kind == other.kind && one.name == other.name && one.marked == other.marked;
}

/// For each node, its number if it has operands and several users, or else 0. Naming just these
/// keeps the text linear in the graph.
std::vector<std::size_t> number_shared_nodes(const std::vector<Node>& nodes) {
  require(!nodes.empty(), "a formula needs a node");
  std::vector<std::size_t> uses(nodes.size());
  uses.back() = 1;
  for (std::size_t at = nodes.size(); at-- > 0;) {
    require(!is_literal(nodes[at]) || nodes[at].operands.empty(), "a literal has no operands");
    for (const std::uint32_t operand : nodes[at].operands) {
      require(operand < at, "the operands of a formula must come before it");
      if (uses[at] > 0) ++uses[operand];
    }
  }
  std::size_t count = 0;
  for (std::size_t at = 0; at < nodes.size(); ++at) {
    uses[at] = uses[at] > 1 && !nodes[at].operands.empty() ? ++count : 0;
  }
  return uses;
}

class Printer {
 public:
  Printer(const Formula& formula, const Syntax& syntax)
      : nodes_(formula.nodes), syntax_(syntax), number_(number_shared_nodes(nodes_)) {}

  [[nodiscard]] bool is_named(std::size_t at) const { return number_[at] != 0; }

  /// Uses a stack of its own, because a formula is as deep as a model is long.
  std::string print(std::size_t top) {
    std::string text;
    for (open(top, false, text); !rest_.empty();) {
      const Piece next = rest_.back();
      rest_.pop_back();
      if (const auto* const punctuation = std::get_if<std::string_view>(&next)) {
        text += *punctuation;
      } else if (const std::uint32_t at = std::get<std::uint32_t>(next); is_named(at)) {
        text += syntax_.reference(number_[at]);
      } else {
        open(at, true, text);
      }
    }
    return text;
  }

 private:
  using Piece = std::variant<std::uint32_t, std::string_view>;

  /// Prints the start of a node, and leaves the rest of it on the stack.
  void open(std::size_t at, bool is_operand, std::string& text) {
    if (is_literal(nodes_[at])) {
      text += syntax_.head(nodes_[at]);
      return;
    }
    const bool is_diamond = nodes_[at].kind != Kind::conjunction;
    if (is_diamond) at = print_modalities(at, text);
    const std::vector<std::uint32_t>& operands = nodes_[at].operands;
    if (operands.empty()) text += "true";
    if (operands.size() > 1 && (is_diamond || is_operand)) {
      text += '(';
      rest_.emplace_back(")");
    }
    for (std::size_t place = operands.size(); place-- > 0;) {
      rest_.emplace_back(operands[place]);
      if (place > 0) rest_.emplace_back(" && ");
    }
  }

  /// Prints the run of equal modalities that starts at a diamond, and returns its last node.
  std::size_t print_modalities(std::size_t at, std::string& text) const {
    const Node& first = nodes_[at];
    std::size_t length = 1;
    for (; nodes_[at].operands.size() == 1; ++length) {
      const std::uint32_t next = nodes_[at].operands.front();
      if (is_named(next) || !same_modality(nodes_[next], first)) break;
      at = next;
    }
    const std::string modality = syntax_.head(first);
    if (syntax_.has_powers && length >= shortest_power) {
      text += modality.substr(0, modality.find_last_not_of(' ') + 1) + '^' +
              std::to_string(length) + ' ';
    } else {
      while (length-- > 0) text += modality;
    }
    return at;
  }

  const std::vector<Node>& nodes_;
  const Syntax& syntax_;
  std::vector<std::size_t> number_;
  std::vector<Piece> rest_;
};

}  // namespace

std::vector<std::string> print_parts(const Formula& formula, const Syntax& syntax) {
  Printer printer(formula, syntax);
  std::vector<std::string> parts;
  for (std::size_t at = 0; at < formula.nodes.size(); ++at) {
    if (printer.is_named(at) || at + 1 == formula.nodes.size()) parts.push_back(printer.print(at));
  }
  return parts;
}

bool is_word_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

}  // namespace simrel::comparison
