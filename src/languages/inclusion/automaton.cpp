#include "languages/inclusion/automaton.hpp"

#include <string>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "base/indexed.hpp"
#include "model/marks.hpp"
#include "model/states.hpp"

namespace simrel::inclusion {
namespace {

Lists<Move> distinct_edges(const Draft& draft) {
  Lists<Move> all(draft.state_count, [&](const auto& add) {
    for (const auto& [from, edge] : draft.arcs) add(from, edge);
  });
  all.sort_each([](Move left, Move right) {
    return std::tie(left.symbol, left.to, right.is_marked) <
           std::tie(right.symbol, right.to, left.is_marked);
  });
  all.drop_repeats(
      [](Move left, Move right) { return left.symbol == right.symbol && left.to == right.to; });
  return all;
}

}  // namespace

Automaton::Automaton(const Draft& draft)
    : length_(draft.length),
      starts_(draft.starts),
      accepts_(draft.state_count),
      edges_(distinct_edges(draft)) {
  make_set(starts_);
  for (const State state : draft.accepting) accepts_[to_index(state)] = true;
  has_silence_ = std::ranges::any_of(
      draft.arcs, [](const Draft::Arc& arc) { return arc.edge.symbol == silence; });
}

Draft Automaton::draft() const {
  Draft draft{length_, state_count(), starts_, states_with(accepts_)};
  draft.arcs.reserve(edges_.item_count());
  for_each_edge([&](State from, Move edge) { draft.arcs.push_back({from, edge}); });
  return draft;
}

Model to_model(const Automaton& automaton) {
  const bool is_finite = automaton.length() == Length::finite;
  ModelParts parts{.state_count = automaton.state_count(),
                   .initial = {automaton.starts().begin(), automaton.starts().end()},
                   .acceptance = is_finite ? Acceptance::finite_words : Acceptance::buchi};
  std::unordered_map<Symbol, Action> actions;
  bool is_on_states = true;
  for (std::uint32_t index = 0; index < automaton.state_count(); ++index) {
    const State from{index};
    const std::span<const Move> edges = automaton.edges(from);
    if (automaton.accepts(from) || (!edges.empty() && edges.front().is_marked)) {
      parts.accepting.push_back(from);
    }
    for (const Move edge : edges) {
      const auto [entry, is_new] =
          actions.try_emplace(edge.symbol, static_cast<Action>(actions.size()));
      if (is_new) {
        parts.actions.push_back(edge.symbol == silence ? std::string(internal_action)
                                                       : std::to_string(to_index(edge.symbol)));
      }
      parts.transitions.push_back({from, entry->second, edge.to});
      parts.accepting_transitions.push_back(edge.is_marked);
      is_on_states = is_on_states && edge.is_marked == edges.front().is_marked;
    }
  }
  is_on_states ? parts.accepting_transitions.clear() : parts.accepting.clear();
  return Model(std::move(parts));
}

Automaton from_model(const Model& model) {
  const ModelParts parts = parts_with_marks(model);
  const bool is_finite = parts.acceptance == Acceptance::finite_words;
  Indexed<Action, Symbol> symbols;
  for (const std::string& name : parts.actions) {
    symbols.push_back(name == internal_action ? silence : static_cast<Symbol>(std::stoul(name)));
  }
  Draft draft{is_finite ? Length::finite : Length::infinite, parts.state_count, parts.initial};
  if (is_finite) draft.accepting = model.parts().accepting;
  for (const auto [from, action, to] : parts.transitions) {
    const bool leaves_mark =
        !parts.state_marks.empty() && !parts.state_marks[to_index(from)].empty();
    const bool has_mark = !model.transition_marks(draft.arcs.size()).empty();
    draft.arcs.push_back({from, {symbols[action], to, !is_finite && (leaves_mark || has_mark)}});
  }
  return Automaton(draft);
}

}  // namespace simrel::inclusion
