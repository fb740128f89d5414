// Formulas as mCRL2's .mcf files.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "relations/explanation/printer.hpp"

namespace simrel {
namespace {

using Kind = Formula::Kind;

[[noreturn]] void refuse(const std::string& what) {
  throw OutputError("mCRL2's .mcf syntax cannot express " + what);
}

bool is_identifier_character(char c) { return is_word_character(c) || c == '\''; }

/// The words of mCRL2's grammar, none of which is an identifier. Older versions have "nil" too.
constexpr std::string_view mcrl2_keywords =
    " Bag Bool FBag FSet Int List Nat Pos Real Set act allow block comm condeq condsm cons delay"
    " delta dist div end eqinf eqn eqninf exists false forall form glob hide in inf init lambda map"
    " mod mu nil nu pbes pres proc rename sort struct sum sup tau true val var whr yaled ";

std::string_view take_word(std::string_view& rest) {
  const std::string_view word(rest.begin(),
                              std::ranges::find_if_not(rest, is_identifier_character));
  rest = text::trim(rest.substr(word.size()));
  return word;
}

bool take(std::string_view& rest, std::string_view token) {
  if (!rest.starts_with(token)) return false;
  rest = text::trim(rest.substr(token.size()));
  return true;
}

bool is_identifier(std::string_view word) {
  return !word.empty() && !text::is_digit(word.front()) && word.front() != '\'' &&
         mcrl2_keywords.find(fmt::format(" {} ", word)) == text::absent;
}

bool take_values(std::string_view& rest, std::string_view end, int depth);

/// Data as mCRL2 prints it: a constructor with its arguments, a number, a list, a set or a bag.
bool take_value(std::string_view& rest, int depth) {
  take(rest, "-");
  if (take(rest, "(")) return depth > 0 && take_value(rest, depth - 1) && take(rest, ")");
  if (take(rest, "[")) return take(rest, "]") || take_values(rest, "]", depth);
  if (take(rest, "{")) return take(rest, "}") || take(rest, ":}") || take_values(rest, "}", depth);
  const std::string_view word = take_word(rest);
  if (is_identifier(word)) return !take(rest, "(") || take_values(rest, ")", depth);
  if (word.empty() || !std::ranges::all_of(word, text::is_digit)) {
    return word == "true" || word == "false";
  }
  return (word == "0" || word.front() != '0') &&
         (!take(rest, "/") || (depth > 0 && take_value(rest, depth - 1)));
}

bool take_values(std::string_view& rest, std::string_view end, int depth) {
  std::size_t values = 0;
  std::size_t counts = 0;
  do {
    if (depth == 0 || !take_value(rest, depth - 1)) return false;
    ++values;
    if (end != "}" || !take(rest, ":")) continue;
    if (!take_value(rest, depth - 1)) return false;
    ++counts;
  } while (take(rest, ","));
  return (counts == 0 || counts == values) && take(rest, end);
}

/// The syntax has no quoting, so a name is safe only if it is a multi-action: a(1, x)|b.
std::string multi_action(const std::string& name) {
  constexpr int most_nesting = 1000;
  if (name == internal_action) return name;
  // To mCRL2, "a " would be the other action "a".
  const bool is_trimmed = text::trim(name) == name;
  for (std::string_view rest = name; is_trimmed && is_identifier(take_word(rest));) {
    if (take(rest, "(") && !take_values(rest, ")", most_nesting)) break;
    if (rest.empty()) return name;
    if (!take(rest, "|")) break;
  }
  refuse(name.empty() ? "a step without an action" : "the action " + text::json_string(name));
}

std::string action_formula(const Formula& formula, const std::string& name) {
  const auto hidden = formula.before_hiding.find(name);
  if (hidden == formula.before_hiding.end()) return multi_action(name);
  std::string text;
  for (const std::string& each : hidden->second) {
    text += (text.empty() ? "" : " || ") + multi_action(each);
  }
  return hidden->second.size() == 1 ? text : "(" + text + ")";
}

std::string head(const Formula& formula, const Formula::Node& node) {
  if (node.marked || node.kind == Kind::accepting || !(node.inside | node.outside).empty()) {
    refuse("acceptance");
  }
  switch (node.kind) {
    case Kind::refusal:
      return "[" + action_formula(formula, node.name) + "]false";
    case Kind::diamond:
      return "<" + action_formula(formula, node.name) + ">";
    case Kind::weak_diamond: {
      const std::string around = "<" + action_formula(formula, std::string(internal_action)) + "*>";
      return node.name == internal_action
                 ? around
                 : around + "<" + action_formula(formula, node.name) + ">" + around;
    }
    case Kind::atom:
    case Kind::absent_atom:
      refuse("the atoms of a state");
    case Kind::above:
      refuse("an initial preorder");
    default:
      refuse("a backward relation");
  }
}

/// The least fixpoint. `false*` is the empty sequence of actions.
std::array<std::string, 3> until(const Formula& formula, const Formula::Node& node,
                                 std::size_t place) {
  const std::string tau = action_formula(formula, std::string(internal_action));
  const std::string last =
      node.name == internal_action ? "false* + " + tau : action_formula(formula, node.name);
  return {fmt::format("(mu X{} . (", place), fmt::format(" && (<{}>X{} || <{}>", tau, place, last),
          ")))"};
}

/// A variable that hides no constant in the data of an action.
std::string fresh_variable(const Formula& formula) {
  std::string names;
  for (const auto& [name, actions] : formula.before_hiding) {
    names += fmt::to_string(fmt::join(actions, " "));
  }
  for (const Formula::Node& node : formula.nodes) names += " " + node.name;
  std::string variable = "part";
  for (std::size_t suffix = 1; names.find(variable) != std::string::npos; ++suffix) {
    variable = "part" + std::to_string(suffix);
  }
  return variable;
}

}  // namespace

std::string to_mcf(const Formula& formula) {
  // A fixpoint variable may not stand under an odd number of negations. There, a subformula is the
  // negation of its opposite, which is listed under the negative number.
  const auto print = [&](bool is_opposite) {
    return explanation::print_parts(
        formula, {.head = [&](const Formula::Node& node) { return head(formula, node); },
                  .until = [&](const Formula::Node& node,
                               std::size_t place) { return until(formula, node, place); },
                  .reference =
                      [&](std::size_t number, bool is_negated) {
                        return (is_negated == is_opposite ? "F(" : "!F(-") +
                               std::to_string(number) + ")";
                      }});
  };
  const std::vector<std::string> parts = print(/*is_opposite=*/false);
  if (parts.size() == 1) return parts.back() + "\n";
  const bool has_negation =
      std::ranges::count(formula.nodes, Kind::negation, &Formula::Node::kind) > 0;
  const std::vector<std::string> opposites =
      has_negation ? print(/*is_opposite=*/true) : std::vector<std::string>();

  // The syntax has no "let", but one fixpoint with a parameter is a table of subformulas. Each
  // refers only to earlier ones, so the fixpoint is unique and equals the formula written out.
  const std::string variable = fresh_variable(formula);
  std::string text =
      fmt::format("mu F({}: {} = {}) .\n", variable, has_negation ? "Int" : "Nat", parts.size());
  for (std::size_t number = 1; number <= parts.size(); ++number) {
    if (has_negation && number < parts.size()) {
      text +=
          fmt::format("  (val({} == -{}) && !({})) ||\n", variable, number, opposites[number - 1]);
    }
    text += fmt::format("  (val({} == {}) && {}){}\n", variable, number, parts[number - 1],
                        number < parts.size() ? " ||" : "");
  }
  return text;
}

}  // namespace simrel
