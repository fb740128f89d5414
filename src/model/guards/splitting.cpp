#include "model/guards/splitting.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "model/guards/diagrams.hpp"
#include "model/guards/limits.hpp"

namespace simrel::guards {
namespace {

// The minterms by name, for after BuDDy has stopped.
struct Alphabet {
  std::vector<std::string> names;
  std::vector<std::vector<Action>> of_guard;
};

void mark_used(const ModelParts& parts, std::uint32_t first_guard, std::vector<bool>& used) {
  for (const Transition& transition : parts.transitions) {
    used[first_guard + to_index(transition.action)] = true;
  }
}

// A formula that guards no transition, such as an alias, splits nothing.
Alphabet find_alphabet(const std::vector<std::string>& propositions, const Formulas& guards,
                       const std::vector<bool>& used) {
  if (guards.size() == 0) return {};
  Diagrams diagrams(propositions.size());
  std::vector<Diagram> meanings = diagrams.evaluate(guards);
  for (std::size_t guard = 0; guard < meanings.size(); ++guard) {
    if (!used[guard]) meanings[guard] = Diagram::never;
  }
  Minterms minterms = find_minterms(diagrams, meanings);
  Printer printer(diagrams, spelling_of_names(propositions));
  Alphabet alphabet{.of_guard = std::move(minterms.of_guard)};
  for (const Diagram minterm : minterms.diagrams) alphabet.names.push_back(printer.text(minterm));
  return alphabet;
}

Alphabet find_alphabet(const ModelParts& parts, const Formulas& guards) {
  std::vector<bool> used(guards.size());
  mark_used(parts, 0, used);
  return find_alphabet(*parts.propositions, guards, used);
}

// The guards of `parts` are those of the alphabet from `first_guard` on.
ModelParts over_alphabet(ModelParts parts, const Alphabet& alphabet, std::uint32_t first_guard) {
  const auto minterms = [&](const Transition& edge) -> const std::vector<Action>& {
    return alphabet.of_guard[first_guard + to_index(edge.action)];
  };
  const std::vector<Transition> edges = std::exchange(parts.transitions, {});
  const std::vector<bool> marks = std::exchange(parts.accepting_transitions, {});
  const std::vector<Marks> sets = std::exchange(parts.transition_marks, {});
  std::size_t count = 0;
  for (const Transition& edge : edges) count += minterms(edge).size();
  if (count > edges.size() + max_added_transitions) {
    throw LimitError(fmt::format("splitting the guards into minterms adds more than {} transitions",
                                 max_added_transitions));
  }
  parts.transitions.reserve(count);
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    for (const Action minterm : minterms(edges[edge])) {
      parts.transitions.push_back({edges[edge].from, minterm, edges[edge].to});
      if (!marks.empty()) parts.accepting_transitions.push_back(marks[edge]);
      if (!sets.empty()) parts.transition_marks.push_back(sets[edge]);
    }
  }
  parts.actions = alphabet.names;
  return parts;
}

// Whether the guards in use are the minterms, one for one.
bool splits_nothing(const ModelParts& parts, const Alphabet& alphabet) {
  std::size_t memberships = 0;
  for (const std::vector<Action>& minterms : alphabet.of_guard) memberships += minterms.size();
  return memberships == alphabet.names.size() &&
         std::ranges::none_of(parts.transitions, [&](const Transition& transition) {
           return alphabet.of_guard[to_index(transition.action)].empty();
         });
}

}  // namespace

ModelParts split_into_minterms(ModelParts parts, const Formulas& guards) {
  const Alphabet alphabet = find_alphabet(parts, guards);
  return over_alphabet(std::move(parts), alphabet, 0);
}

Model with_disjoint_guards(const Model& model) {
  if (!model.parts().propositions) return model;
  NameTable propositions;
  Formulas guards;
  add_guards_of(model, propositions, guards);
  const Alphabet alphabet = find_alphabet(model.parts(), guards);
  if (splits_nothing(model.parts(), alphabet)) return model;
  return Model(over_alphabet(model.parts(), alphabet, 0));
}

std::pair<Model, Model> with_common_alphabet(const Model& left, const Model& right) {
  if (!left.parts().propositions || !right.parts().propositions) {
    if ((left.parts().propositions || right.parts().propositions) && !left.transitions().empty() &&
        !right.transitions().empty()) {
      throw UsageError(
          "one model has guards over propositions and the other has plain actions, so their "
          "letters cannot be matched");
    }
    return {left, right};
  }
  NameTable propositions;
  Formulas guards;
  add_guards_of(left, propositions, guards);
  add_guards_of(right, propositions, guards);
  std::vector<bool> used(guards.size());
  mark_used(left.parts(), 0, used);
  mark_used(right.parts(), left.action_count(), used);
  const Alphabet alphabet = find_alphabet(propositions.names(), guards, used);
  const auto convert = [&](ModelParts parts, std::uint32_t first_guard) {
    parts.propositions = propositions.names();
    return Model(over_alphabet(std::move(parts), alphabet, first_guard));
  };
  return {convert(left.parts(), 0), convert(right.parts(), left.action_count())};
}

std::vector<GuardedEdge> edges_by_states(const Model& model) {
  const ModelParts& parts = model.parts();
  std::vector<GuardedEdge> edges;
  edges.reserve(parts.transitions.size());
  for (const auto [from, action, to] : parts.transitions) {
    edges.push_back({from, to_index(action), to, model.transition_marks(edges.size())});
  }
  std::ranges::sort(edges, {}, [](const GuardedEdge& edge) {
    return std::tie(edge.from, edge.to, edge.marks, edge.guard);
  });
  return edges;
}

GuardedEdges merge_minterms(const Model& model, Spelling spelling) {
  if (model.transitions().empty()) return {};
  NameTable propositions;
  Formulas minterms;
  try {
    add_guards_of(model, propositions, minterms);
  } catch (const FormulaError& error) {
    throw OutputError(error.what());
  }
  Diagrams diagrams(propositions.size());
  const std::vector<Diagram> meanings = diagrams.evaluate(minterms);
  Printer printer(diagrams, std::move(spelling));

  GuardedEdges merged;
  std::map<std::vector<Diagram>, std::uint32_t> known;
  const std::vector<GuardedEdge> edges = edges_by_states(model);
  std::vector<Diagram> parts;
  for (auto edge = edges.begin(); edge != edges.end();) {
    GuardedEdge whole = *edge;
    parts.clear();
    for (; edge != edges.end() && edge->from == whole.from && edge->to == whole.to &&
           edge->marks == whole.marks;
         ++edge) {
      parts.push_back(meanings[edge->guard]);
    }
    const auto [entry, is_new] = known.try_emplace(parts, static_cast<std::uint32_t>(known.size()));
    if (is_new) merged.guards.push_back(printer.text(diagrams.any_of(parts)));
    whole.guard = entry->second;
    merged.edges.push_back(whole);
  }
  return merged;
}

}  // namespace simrel::guards
