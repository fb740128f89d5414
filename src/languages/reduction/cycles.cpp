#include "languages/reduction/cycles.hpp"

#include <algorithm>
#include <cstdint>

#include "model/graphs.hpp"

namespace simrel::language_reduction {
namespace {

using Kind = AcceptanceCondition::Kind;

// A literal is what Inf and Fin count: the steps inside a set, or those outside it.
struct Literals {
  Marks inside;
  Marks outside;

  [[nodiscard]] static Literals of_step(Marks marks) { return {marks, Marks{~marks.bits}}; }
  [[nodiscard]] static Literals counted_by(const AcceptanceCondition& term) {
    return term.complemented ? Literals{{}, Marks::of(term.set)} : Literals{Marks::of(term.set)};
  }
  [[nodiscard]] bool meets(Literals other) const {
    return !((inside & other.inside) | (outside & other.outside)).empty();
  }
  [[nodiscard]] Literals with(Literals other) const {
    return {inside | other.inside, outside | other.outside};
  }
};

// Inf holds of the literals in `seen`, and Fin of those that are not in `unavoidable`.
bool holds(const AcceptanceCondition& condition, Literals seen, Literals unavoidable) {
  if (condition.kind == Kind::inf) return seen.meets(Literals::counted_by(condition));
  if (condition.kind == Kind::fin) return !unavoidable.meets(Literals::counted_by(condition));
  const auto operand_holds = [&](const auto& each) { return holds(each, seen, unavoidable); };
  return condition.kind == Kind::all_of ? std::ranges::all_of(condition.operands, operand_holds)
                                        : std::ranges::any_of(condition.operands, operand_holds);
}

// The literal of a Fin that is false so far, in a part of the condition that could still hold.
Literals worth_avoiding(const AcceptanceCondition& condition, Literals seen, Literals unavoidable) {
  if (condition.kind == Kind::fin) return Literals::counted_by(condition);
  const auto is_open = [&](const AcceptanceCondition& each) {
    return !holds(each, seen, seen) && holds(each, seen, unavoidable);
  };
  return worth_avoiding(*std::ranges::find_if(condition.operands, is_open), seen, unavoidable);
}

struct Graph : Digraph {
  std::vector<Marks> marks;

  void add(Edge edge, Marks its_marks) {
    edges.push_back(edge);
    marks.push_back(its_marks);
  }
};

std::vector<Graph> split(const Graph& graph, const Components& components) {
  std::vector<Graph> parts(components.count);
  std::vector<std::uint32_t> within;
  within.reserve(graph.vertex_count);
  for (const std::uint32_t component : components.of_vertex) {
    within.push_back(parts[component].vertex_count++);
  }
  for (std::size_t place = 0; place < graph.edges.size(); ++place) {
    const auto [from, to] = graph.edges[place];
    if (components.of_vertex[from] != components.of_vertex[to]) continue;
    parts[components.of_vertex[from]].add({within[from], within[to]}, graph.marks[place]);
  }
  return parts;
}

// A run that takes every edge of a component does best for each Inf. For a Fin, it either keeps
// clear of its literal, or gives up on it.
bool may_accept(const Graph& component, const AcceptanceCondition& condition, Literals given_up,
                std::int64_t& effort) {
  if (component.edges.empty()) return false;
  Literals seen;
  for (const Marks marks : component.marks) seen = seen.with(Literals::of_step(marks));
  if (holds(condition, seen, seen)) return true;
  if (!holds(condition, seen, given_up)) return false;
  effort -= static_cast<std::int64_t>(component.edges.size());
  if (effort < 0) return true;

  const Literals avoided = worth_avoiding(condition, seen, given_up);
  Graph rest{{component.vertex_count}};
  for (std::size_t place = 0; place < component.edges.size(); ++place) {
    const Marks marks = component.marks[place];
    if (!Literals::of_step(marks).meets(avoided)) rest.add(component.edges[place], marks);
  }
  for (const Graph& part : split(rest, rest.components())) {
    if (may_accept(part, condition, given_up, effort)) return true;
  }
  return may_accept(component, condition, given_up.with(avoided), effort);
}

}  // namespace

Marks marks_of_step(const Model& model, std::size_t place) {
  return model.transition_marks(place) | model.marks(model.transitions()[place].from);
}

Components components_of(const Model& model, Marks avoided) {
  const auto is_edge = [&](const Transition& each) {
    const auto place = static_cast<std::size_t>(&each - model.transitions().data());
    return avoided.empty() || (marks_of_step(model, place) & avoided).empty();
  };
  return graph_of(model, is_edge).components();
}

std::vector<bool> accepting_components(const Model& model, const Components& components) {
  Graph whole{graph_of(model)};
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    whole.marks.push_back(marks_of_step(model, place));
  }
  const AcceptanceCondition condition = model.condition();
  auto effort = static_cast<std::int64_t>(10'000 + 64 * whole.edges.size());
  std::vector<bool> accepts;
  for (const Graph& component : split(whole, components)) {
    accepts.push_back(may_accept(component, condition, {}, effort));
  }
  return accepts;
}

bool accepts_unmarked_runs(const AcceptanceCondition& condition) {
  return holds(condition, Literals::of_step({}), Literals::of_step({}));
}

}  // namespace simrel::language_reduction
