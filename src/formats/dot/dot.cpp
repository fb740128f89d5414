#include "formats/dot/dot.hpp"

#include "base/text/quoting.hpp"
#include "model/guards/condition.hpp"

namespace simrel::formats {
namespace {

// A second line for a node, if the state has atoms.
std::string atoms_line(const Model& model, State state) {
  std::string line;
  for (const std::string& atom : model.atoms(state)) line += (line.empty() ? "\n{" : ", ") + atom;
  return line.empty() ? line : line + "}";
}

// A last line for a node or an edge, if it has marks that double lines cannot tell apart.
std::string marks_line(const Model& model, Marks marks) {
  if (model.parts().acceptance != Acceptance::general || marks.empty()) return "";
  return "\nin " + guards::marks_text(marks, ", ");
}

// Graphviz cannot lay out a node with thousands of names.
std::string members_text(const Model& model, std::span<const State> members) {
  constexpr std::size_t most_shown = 40;
  constexpr std::size_t per_line = 8;
  std::string text = model.name(members.front());
  for (std::size_t place = 1; place < members.size(); ++place) {
    text += place % per_line == 0 ? ",\n" : ", ";
    if (place == most_shown)
      return text + "and " + std::to_string(members.size() - place) + " more";
    text += model.name(members[place]);
  }
  return text;
}

}  // namespace

void write_dot(const Model& model, Output& out) {
  const ModelParts& parts = model.parts();
  out << "digraph model {\n  rankdir=LR;\n";
  if (parts.acceptance == Acceptance::general) {
    out << "  label=" << dot_string(guards::condition_text(parts.condition)) << ";\n";
  }
  for (std::uint32_t index = 0; index < model.state_count(); ++index) {
    const State state{index};
    out << "  " << index << " [label="
        << dot_string(model.name(state) + atoms_line(model, state) +
                      marks_line(model, model.marks(state)))
        << (model.is_accepting(state) ? ", peripheries=2];\n" : "];\n");
  }
  for (const State state : parts.initial) {
    const std::uint32_t index = to_index(state);
    out << "  start" << index << " [shape=point];\n  start" << index << " -> " << index << ";\n";
  }
  std::vector<std::string> labels;
  labels.reserve(parts.actions.size());
  for (const std::string& name : parts.actions) labels.push_back(dot_string(name));
  for (std::size_t place = 0; place < parts.transitions.size(); ++place) {
    const auto [from, action, to] = parts.transitions[place];
    const std::string marks = marks_line(model, model.transition_marks(place));
    const bool is_marked =
        !parts.accepting_transitions.empty() && parts.accepting_transitions[place];
    out << "  " << to_index(from) << " -> " << to_index(to) << " [label="
        << (marks.empty() ? labels[to_index(action)] : dot_string(model.name(action) + marks))
        << (is_marked ? ", color=\"black:invis:black\"];\n" : "];\n");
  }
  out << "}\n";
}

void write_hasse_diagram(const Preorder& preorder, const Model& model, Output& out) {
  out << "digraph preorder {\n  rankdir=BT;\n  node [shape=box, style=rounded];\n";
  for (std::uint32_t index = 0; index < preorder.class_count(); ++index) {
    const std::span<const State> members = preorder.members(Class{index});
    out << "  " << index << " [label="
        << dot_string(members_text(model, members) + atoms_line(model, members.front())) << "];\n";
  }
  for (const auto [lower, upper] : preorder.covering_pairs()) {
    out << "  " << to_index(lower) << " -> " << to_index(upper) << ";\n";
  }
  out << "}\n";
}

}  // namespace simrel::formats
