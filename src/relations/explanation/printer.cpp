#include "relations/explanation/printer.hpp"

#include <utility>
#include <variant>

#include "base/require.hpp"

namespace simrel::explanation {
namespace {

using Kind = Formula::Kind;
using Node = Formula::Node;

/// Shorter runs read better in full.
constexpr std::size_t shortest_power = 5;

bool is_literal(const Node& node) {
  return node.kind < Kind::conjunction || node.kind == Kind::marks;
}

bool same_modality(const Node& one, const Node& other) {
  return one.kind == other.kind && one.name == other.name && one.marked == other.marked &&
         one.inside == other.inside && one.outside == other.outside;
}

/// For each node, its number if it has operands and several users, or else 0. Naming just these
/// keeps the text linear in the graph.
std::vector<std::size_t> number_shared_nodes(const std::vector<Node>& nodes) {
  require(!nodes.empty(), "a formula needs a node");
  std::vector<std::size_t> uses(nodes.size());
  uses.back() = 1;
  for (std::size_t at = nodes.size(); at-- > 0;) {
    require(!is_literal(nodes[at]) || nodes[at].operands.empty(), "a literal has no operands");
    require(nodes[at].kind != Kind::until || nodes[at].operands.size() == 2,
            "an until has two operands");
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
    for (open({top, false}, false, text); !rest_.empty();) {
      const Piece next = std::move(rest_.back());
      rest_.pop_back();
      if (const auto* const punctuation = std::get_if<std::string>(&next)) {
        text += *punctuation;
      } else if (const Use use = std::get<Use>(next); is_named(use.at)) {
        text += syntax_.reference(number_[use.at], use.is_negated);
      } else {
        open(use, true, text);
      }
    }
    return text;
  }

 private:
  struct Use {
    std::size_t at;
    bool is_negated;
  };
  using Piece = std::variant<Use, std::string>;

  /// Prints the start of a node, and leaves the rest of it on the stack.
  void open(Use use, bool is_operand, std::string& text) {
    const Node& node = nodes_[use.at];
    if (is_literal(node)) {
      text += syntax_.head(node);
      return;
    }
    if (node.kind == Kind::until) {
      auto [before, between, behind] = syntax_.until(node, use.at);
      text += before;
      rest_.insert(rest_.end(), {std::move(behind), Use{node.operands.back(), use.is_negated},
                                 std::move(between), Use{node.operands.front(), use.is_negated}});
      return;
    }
    if (node.kind == Kind::negation) {
      text += '!';
      use.is_negated = !use.is_negated;
    } else if (node.kind != Kind::conjunction) {
      use.at = print_modalities(use.at, text);
    }
    const std::vector<std::uint32_t>& operands = nodes_[use.at].operands;
    if (operands.empty()) text += "true";
    if (operands.size() > 1 && (node.kind != Kind::conjunction || is_operand)) {
      text += '(';
      rest_.emplace_back(")");
    }
    for (std::size_t place = operands.size(); place-- > 0;) {
      rest_.emplace_back(Use{operands[place], use.is_negated});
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

}  // namespace simrel::explanation
