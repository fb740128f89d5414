#include "spelling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "drawing.hpp"
#include "floors.hpp"

namespace simrel::properties::hoa {
namespace {

using Strings = std::vector<std::string>;

std::string quoted_name(Proposition proposition) {
  std::ostringstream text;
  text << std::quoted(proposition_names.at(proposition));
  return text.str();
}

std::string joined(const Strings& parts, std::string_view between) {
  return fmt::format("{}", fmt::join(parts, between));
}

std::string marks_text(Marks marks) {
  std::string text;
  for (std::uint32_t set = 0; set < max_acceptance_sets; ++set) {
    if (marks.contains(set)) text += fmt::format(" {}", set);
  }
  return text.empty() ? text : " {" + text + " }";
}

class Speller {
 public:
  explicit Speller(const Automaton& automaton) : automaton_(automaton) {}

  Text text() && {
    Strings states;
    for (std::size_t number = 0; number < automaton_.states.size(); ++number) {
      states.push_back(state_text(number));
    }
    if (one_in(4)) shuffle(states);
    std::string bytes =
        fmt::format("HOA: v1\n{}--BODY--\n{}--END--\n", header(), joined(states, ""));
    if (one_in(8)) std::ranges::replace(bytes, '\n', ' ');
    return {bytes, !aliases_.empty(), has_implicit_labels_};
  }

 private:
  std::string header() {
    std::string propositions = fmt::format("AP: {}", automaton_.declared.size());
    for (const Proposition each : automaton_.declared) propositions += " " + quoted_name(each);
    if (automaton_.declared.empty() && one_in(2)) propositions.clear();
    Strings items{propositions + "\n" + joined(aliases_, ""),
                  fmt::format("Acceptance: {}\n", automaton_.acceptance.text)};
    if (!one_in(4)) items.push_back(fmt::format("States: {}\n", automaton_.states.size()));
    for (const std::uint32_t start : automaton_.starts) {
      items.push_back(fmt::format("Start: {}\n", start));
    }
    shuffle(items);
    return joined(items, "");
  }

  std::string state_text(std::size_t number) {
    const Vertex& state = automaton_.states[number];
    std::string text = fmt::format("State: {}{}{}\n", state.label ? label(*state.label) : "",
                                   number, marks_text(state.marks));
    std::vector<Edge> edges = state.edges;
    const bool is_implicit = !state.label && sort_by_letter(edges) && !one_in(4);
    has_implicit_labels_ = has_implicit_labels_ || is_implicit;
    for (const Edge& edge : edges) {
      text += fmt::format("  {}{}{}\n", state.label || is_implicit ? "" : label(edge.label),
                          edge.target, marks_text(edge.marks));
    }
    return text;
  }

  // Whether the i-th edge then has just the i-th letter, and no letter is left.
  bool sort_by_letter(std::vector<Edge>& edges) const {
    const auto number_of = [&](const Edge& edge) { return automaton_.number_of(edge.label); };
    std::ranges::stable_sort(edges, {}, number_of);
    for (std::uint32_t place = 0; place < edges.size(); ++place) {
      if (number_of(edges[place]) != place) return false;
    }
    return edges.size() == automaton_.letter_count();
  }

  std::string label(Letters letters) { return "[" + formula(letters, 0) + "] "; }

  // The letters do not depend on the declared propositions before `first`.
  std::string formula(Letters letters, std::size_t first) {
    switch (draw_below(8)) {
      case 7: {
        const std::string meaning = formula(letters, first);
        const std::string name = fmt::format("@{}-a", aliases_.size());
        aliases_.push_back(fmt::format("Alias: {} {}\n", name, meaning));
        return name;
      }
      case 6:
        return "!" + operand(formula(~letters, first));
      case 5:
        return first < automaton_.declared.size() ? by_cases(letters, first) : sum(letters);
      default:
        return sum(letters);
    }
  }

  // An alias is a formula, and needs no parentheses.
  static std::string operand(const std::string& text) {
    return text.find_first_of("&|") == std::string::npos ? text : "(" + text + ")";
  }

  std::string by_cases(Letters letters, std::size_t place) {
    const Proposition proposition = automaton_.declared[place];
    const auto given = [&](Letters side) {
      return operand(formula(freed(letters & side, proposition), place + 1));
    };
    const std::string if_true = given(where_true(proposition));
    return fmt::format("{0} & {1} | !{0} & {2}", place, if_true, given(~where_true(proposition)));
  }

  // Of products, over the propositions that matter.
  [[nodiscard]] std::string sum(Letters letters) const {
    Strings products;
    for (std::uint32_t number = 0; number < automaton_.letter_count(); ++number) {
      if ((letters & automaton_.letter(number)).none()) continue;
      Strings literals;
      for (std::size_t place = 0; place < automaton_.declared.size(); ++place) {
        if (freed(letters, automaton_.declared[place]) == letters) continue;
        literals.push_back(fmt::format("{}{}", (number >> place & 1U) != 0 ? "" : "!", place));
      }
      const std::string product = literals.empty() ? "t" : joined(literals, "&");
      if (std::ranges::count(products, product) == 0) products.push_back(product);
    }
    return products.empty() ? "f" : joined(products, " | ");
  }

  const Automaton& automaton_;
  Strings aliases_;
  bool has_implicit_labels_ = false;
};

}  // namespace

Text in_hoa(const Automaton& automaton) { return Speller(automaton).text(); }

std::string in_json(const Automaton& structure) {
  Strings labels;
  Strings steps;
  for (const Vertex& state : structure.states) {
    for (const Edge& edge : state.edges) {
      steps.push_back(fmt::format("[{}, {}]", labels.size(), edge.target));
    }
    Strings atoms;
    for (const Proposition each : structure.declared) {
      if ((state.label.value() & where_true(each)).any()) atoms.push_back(quoted_name(each));
    }
    labels.push_back("[" + joined(atoms, ", ") + "]");
  }
  return fmt::format(R"({{"states": {}, "initial": [{}], "labels": [{}], "transitions": [{}]}})",
                     labels.size(), fmt::join(structure.starts, ", "), joined(labels, ", "),
                     joined(steps, ", "));
}

}  // namespace simrel::properties::hoa
