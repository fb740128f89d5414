// Formulas for people, in the syntax of docs/explanations.md.
#include <algorithm>
#include <array>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "relations/explanation/printer.hpp"

namespace simrel {
namespace {

using Kind = Formula::Kind;

std::string plain_or_quoted(const std::string& name) {
  const bool is_plain = !name.empty() && std::ranges::all_of(name, is_word_character);
  return is_plain ? name : text::json_string(name);
}

/// An atom stands where a keyword or the name of a subformula could, and must not pass for one.
std::string atom(const std::string& name) {
  constexpr std::array<std::string_view, 9> keywords{
      "true", "false", "let", "EX", "EY", "accepting", "initial", "refuses", "above"};
  const bool is_taken =
      std::ranges::count(keywords, name) > 0 ||
      (name.starts_with('F') && std::all_of(name.begin() + 1, name.end(), text::is_digit));
  return is_taken ? text::json_string(name) : plain_or_quoted(name);
}

/// "set(0)" and "!set(1)", each behind the separator.
std::string sets(const Formula::Node& node, const std::string& separator) {
  std::string text;
  for (std::uint32_t set = 0; set < max_acceptance_sets; ++set) {
    if (node.inside.contains(set)) text += separator + "set(" + std::to_string(set) + ")";
    if (node.outside.contains(set)) text += separator + "!set(" + std::to_string(set) + ")";
  }
  return text;
}

std::string marks(const Formula::Node& node) {
  const std::string separator = " && ";
  const std::string text = sets(node, separator);
  if (text.empty()) return "true";
  const bool is_one = text.rfind(separator) == 0;
  return is_one ? text.substr(separator.size()) : "(" + text.substr(separator.size()) + ")";
}

std::array<std::string, 3> text_until(const Formula::Node& node, std::size_t /*place*/) {
  return {"until(",
          ", <" + plain_or_quoted(node.name) + (node.name == internal_action ? "?>" : ">"), ")"};
}

std::string text_head(const Formula::Node& node) {
  const std::string demands = (node.marked ? ", accepting" : "") + sets(node, ", ");
  const bool is_unnamed = node.name.empty() && demands.empty();
  const std::string action = plain_or_quoted(node.name) + demands;
  switch (node.kind) {
    case Kind::atom:
      return atom(node.name);
    case Kind::absent_atom:
      return "!" + atom(node.name);
    case Kind::accepting:
      return "accepting";
    case Kind::initial:
      return "initial";
    case Kind::refusal:
      return "refuses(" + action + ")";
    case Kind::above:
      return "above(" + plain_or_quoted(node.name) + ")";
    case Kind::diamond:
      return is_unnamed ? "EX " : "<" + action + ">";
    case Kind::backward_diamond:
      return is_unnamed ? "EY " : "<-" + action + ">";
    case Kind::weak_diamond:
      return "<<" + action + ">>";
    case Kind::marks:
      return marks(node);
    default:
      break;
  }
  throw UsageError("a node of the formula is of no known kind");
}

}  // namespace

std::string to_text(const Formula& formula) {
  const auto name = [](std::size_t number, bool /*is_negated*/ = false) {
    return "F" + std::to_string(number);
  };
  const std::vector<std::string> parts = explanation::print_parts(
      formula, {.head = text_head, .until = text_until, .reference = name, .has_powers = true});
  std::string text;
  for (std::size_t number = 1; number < parts.size(); ++number) {
    text += "let " + name(number) + " = " + parts[number - 1] + "\n";
  }
  return text + parts.back();
}

}  // namespace simrel
