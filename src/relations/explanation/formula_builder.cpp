#include "relations/explanation/formula_builder.hpp"

#include <algorithm>
#include <utility>

#include "base/graph.hpp"
#include "model/graphs.hpp"
#include "relations/explanation/literals.hpp"

namespace simrel::explanation {
namespace {

using Kind = Formula::Kind;

constexpr std::uint64_t evaluation_effort = 200'000'000;

}  // namespace

FormulaBuilder::FormulaBuilder(const problem::Problem& problem, const MarkedMoves& edges,
                               std::optional<Action> tau, Meter& meter)
    : problem_(problem),
      moves_(edges),
      meter_(meter),
      internal_predecessors_(graph_of(problem.model, [&](const Transition& each) {
                               return each.action == tau;
                             }).predecessors()) {}

Part FormulaBuilder::add(Formula::Node head, const std::vector<Part>& operands) {
  for (const Part operand : operands) head.operands.push_back(to_index(operand));
  if (head.kind != Kind::until) std::ranges::sort(head.operands);
  const auto [entry, is_new] = known_.try_emplace(head, static_cast<Part>(nodes_.size()));
  if (is_new) nodes_.push_back(std::move(head));
  return entry->second;
}

Part FormulaBuilder::all_of(const std::vector<Part>& operands) {
  return operands.size() == 1 ? operands.front() : add({Kind::conjunction}, operands);
}

Part FormulaBuilder::negation(Part operand) {
  const Formula::Node node = nodes_[to_index(operand)];
  switch (node.kind) {
    case Kind::negation:
      return Part{node.operands.front()};
    case Kind::atom:
      return add({Kind::absent_atom, node.name});
    case Kind::absent_atom:
      return add({Kind::atom, node.name});
    case Kind::marks:
      return add({.kind = Kind::marks, .inside = node.outside, .outside = node.inside});
    default:
      return add({Kind::negation}, {operand});
  }
}

bool FormulaBuilder::fails(Part part, State state) {
  const Model& model = problem_.model;
  const std::uint64_t pass = model.state_count() + model.transitions().size();
  if (to_index(part) * pass > evaluation_effort) return false;
  while (meanings_.size() <= to_index(part)) {
    meter_.add(pass);
    meanings_.push_back(evaluate(nodes_[meanings_.size()]));
  }
  return !meanings_[to_index(part)][to_index(state)];
}

Formula FormulaBuilder::formula(Part root) const {
  std::vector<bool> is_used(to_index(root) + 1);
  is_used.back() = true;
  for (std::size_t at = is_used.size(); at-- > 0;) {
    if (!is_used[at]) continue;
    for (const std::uint32_t operand : nodes_[at].operands) is_used[operand] = true;
  }
  Formula result{.nodes = {}};
  std::vector<std::uint32_t> place;
  for (std::size_t at = 0; at < is_used.size(); ++at) {
    place.push_back(static_cast<std::uint32_t>(result.nodes.size()));
    if (!is_used[at]) continue;
    for (std::uint32_t& operand : result.nodes.emplace_back(nodes_[at]).operands) {
      operand = place[operand];
    }
  }
  return result;
}

FormulaBuilder::States FormulaBuilder::evaluate(const Formula::Node& node) const {
  const bool is_internal = node.name == internal_action;
  if (node.kind == Kind::until) {
    const States& within = meanings_[node.operands.front()];
    const States& targets = meanings_[node.operands.back()];
    States goals = sources(node, targets);
    for (std::size_t state = 0; state < goals.size(); ++state) {
      goals[state] = within[state] && (goals[state] || (is_internal && targets[state]));
    }
    return reachable(internal_predecessors_, std::move(goals), &within);
  }

  States all(problem_.model.state_count(), true);
  for (const std::uint32_t operand : node.operands) {
    for (std::size_t state = 0; state < all.size(); ++state) {
      all[state] = all[state] && meanings_[operand][state];
    }
  }
  switch (node.kind) {
    case Kind::conjunction:
      return all;
    case Kind::negation:
      all.flip();
      return all;
    case Kind::diamond:
      return sources(node, all);
    case Kind::weak_diamond:
      all = reachable(internal_predecessors_, std::move(all));
      return is_internal ? all : reachable(internal_predecessors_, sources(node, all));
    default:
      return where_holds(problem_, node);
  }
}

FormulaBuilder::States FormulaBuilder::sources(const Formula::Node& diamond,
                                               const States& targets) const {
  const Action action = *problem_.model.find_action(diamond.name);
  const Preference asked{diamond.marked ? Marks::of(0) : diamond.inside, diamond.outside};
  States states(targets.size());
  for (std::uint32_t state = 0; state < states.size(); ++state) {
    states[state] =
        std::ranges::any_of(moves_.of(State{state}, action), [&](const MarkedMove& edge) {
          return targets[to_index(edge.to)] && asked.allows(asked.inside, edge.marks);
        });
  }
  return states;
}

}  // namespace simrel::explanation
