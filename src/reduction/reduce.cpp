// Every relation is reduced as strong simulation is, on the transitions of its derived problem.
// What differs is where the search for reachable classes starts.
#include "simrel/reduce.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "problem/encodings.hpp"
#include "problem/problem.hpp"
#include "reduction/class_graph.hpp"
#include "simrel/transform.hpp"

namespace simrel {
namespace {

using problem::Move;
using reduction::ClassGraph;
using Ranks = std::vector<std::uint32_t>;

Options without_hiding(Options options) {
  options.internal_actions.clear();
  return options;
}

class Reducer {
 public:
  Reducer(const Model& model, const Options& options)
      : relation_(options.relation),
        model_(hide(model, options.internal_actions)),
        problem_(problem::relate(model_, without_hiding(options))),
        preorder_(problem::answer(problem_, options.monitor).preorder),
        alphabet_(model_),
        initial_(ranks_of(model_.parts().initial)),
        accepting_(ranks_of(model_.parts().accepting)) {}

  [[nodiscard]] Reduction quotient() const {
    return assemble(reduction::whole_graph(model_, preorder_, alphabet_), initial_, accepting_);
  }

  [[nodiscard]] Reduction forward() const {
    const Ranks initial = reduction::maximal(initial_, preorder_);
    const bool starts_anywhere = initial.empty() && acceptance() == Acceptance::none;
    return assemble(reach(starts_anywhere ? all_ranks() : initial), initial, accepting_);
  }

  [[nodiscard]] Reduction backward() const {
    // A finite run needs one accepting state to end in, and the highest will do. An infinite run
    // has no end, and may need any of them.
    const bool is_finite = acceptance() == Acceptance::finite_words;
    const Ranks accepting = is_finite ? reduction::maximal(accepting_, preorder_) : accepting_;
    ClassGraph graph = reach(is_finite ? accepting : all_ranks());
    // Other tools expect an initial state, even for the empty language.
    const auto is_kept = [&](std::uint32_t rank) -> bool { return graph.is_kept[rank]; };
    if (!initial_.empty() && std::none_of(initial_.begin(), initial_.end(), is_kept)) {
      graph.is_kept[initial_.front()] = true;
    }
    return assemble(graph, initial_, accepting, /*is_reversed=*/true);
  }

 private:
  [[nodiscard]] Acceptance acceptance() const { return model_.parts().acceptance; }

  [[nodiscard]] std::uint32_t rank_of(State state) const {
    return preorder_.layout().rank_of_state[to_index(state)];
  }

  [[nodiscard]] Ranks ranks_of(const std::vector<State>& states) const {
    Ranks ranks;
    ranks.reserve(states.size());
    for (const State state : states) ranks.push_back(rank_of(state));
    return ranks;
  }

  [[nodiscard]] Ranks all_ranks() const {
    Ranks ranks(preorder_.class_count());
    std::iota(ranks.begin(), ranks.end(), 0U);
    return ranks;
  }

  [[nodiscard]] ClassGraph reach(Ranks roots) const {
    return reduction::pruned_graph(problem_.model, preorder_, alphabet_, std::move(roots));
  }

  // The model whose states are the kept classes.
  [[nodiscard]] Reduction assemble(const ClassGraph& graph, const Ranks& initial,
                                   const Ranks& accepting, bool is_reversed = false) const {
    const ModelParts& input = model_.parts();
    ModelParts parts{.actions = input.actions,
                     .propositions = input.propositions,
                     .labels = input.labels,
                     .acceptance = input.acceptance};
    std::vector<std::optional<State>> state_of_rank(preorder_.class_count());
    Reduction result;
    result.image.reserve(input.state_count);
    for (std::uint32_t state = 0; state < input.state_count; ++state) {
      const std::uint32_t rank = rank_of(State{state});
      if (graph.is_kept[rank] && !state_of_rank[rank]) {
        state_of_rank[rank] = State{parts.state_count++};
        if (!input.state_names.empty()) parts.state_names.push_back(input.state_names[state]);
        if (!input.state_labels.empty()) parts.state_labels.push_back(input.state_labels[state]);
      }
      result.image.push_back(state_of_rank[rank]);
    }
    for (const std::uint32_t rank : initial) {
      if (state_of_rank[rank]) parts.initial.push_back(*state_of_rank[rank]);
    }
    for (const std::uint32_t rank : accepting) {
      if (state_of_rank[rank]) parts.accepting.push_back(*state_of_rank[rank]);
    }
    add_transitions(by_state(graph, state_of_rank, parts.state_count, is_reversed), parts);
    result.model = Model(std::move(parts));
    return result;
  }

  static problem::MovesBySource by_state(const ClassGraph& graph,
                                         const std::vector<std::optional<State>>& state_of_rank,
                                         std::uint32_t state_count, bool is_reversed) {
    const auto list = [&](const auto& add) {
      for (std::size_t rank = 0; rank < graph.moves.size(); ++rank) {
        for (const Move move : graph.moves[rank]) {
          std::uint32_t from = to_index(*state_of_rank[rank]);
          std::uint32_t to = to_index(*state_of_rank[move.target()]);
          if (is_reversed) std::swap(from, to);
          add(from, Move(move.action(), to, move.marked()));
        }
      }
    };
    return {state_count, list};
  }

  void add_transitions(problem::MovesBySource moves, ModelParts& parts) const {
    // Under weak simulation, staying put is free and needs no transition.
    const std::optional<Action> idle =
        relation_ == Relation::weak ? problem::find_internal_action(model_) : std::nullopt;
    const bool has_marks = !model_.parts().accepting_transitions.empty();
    parts.transitions.reserve(moves.size());
    for (std::uint32_t state = 0; state < parts.state_count; ++state) {
      for (const Move move : problem::distinct(moves.of(state))) {
        const Action action = alphabet_.action_at[move.action()];
        if (action == idle && move.target() == state && !move.marked()) continue;
        parts.transitions.push_back({State{state}, action, State{move.target()}});
        if (has_marks) parts.accepting_transitions.push_back(move.marked());
      }
    }
  }

  Relation relation_;
  Model model_;
  problem::Problem problem_;
  Preorder preorder_;
  reduction::Alphabet alphabet_;
  Ranks initial_;
  Ranks accepting_;
};

std::vector<std::string> notes_on(const Model& input, Relation relation, const Model& result) {
  const Acceptance acceptance = input.parts().acceptance;
  std::vector<std::string> notes;
  if (relation == Relation::backward) {
    notes.emplace_back(
        acceptance == Acceptance::none
            ? "No move or class was dropped: pruning by backward simulation could make new "
              "deadlocks. The result has the traces of the input, but may branch differently."
            : "Moves from dominated predecessors were dropped. Moves to dominated successors were "
              "not: under backward simulation that could change the language.");
    if (acceptance == Acceptance::buchi) {
      notes.emplace_back("No class was dropped: an infinite run may need a dominated one.");
    }
  } else if (input.state_count() > 0 && input.initial_states().empty()) {
    notes.emplace_back(
        acceptance == Acceptance::none
            ? "No class was dropped as unreachable: the model has no initial state."
            : "Nothing is left: the automaton has no initial state, so it accepts nothing.");
  }
  if (result.transitions().size() > input.transitions().size()) {
    notes.emplace_back(
        "Skipping internal moves made more transitions than there were. The quotient never has "
        "more.");
  }
  return notes;
}

}  // namespace

Reduction quotient(const Model& model, const Options& options) {
  return Reducer(model, options).quotient();
}

Reduction reduce(const Model& model, const Options& options) {
  const Reducer reducer(model, options);
  const bool is_automaton = model.parts().acceptance != Acceptance::none;
  Reduction result = options.relation != Relation::backward ? reducer.forward()
                     : is_automaton                         ? reducer.backward()
                                                            : reducer.quotient();
  result.notes = notes_on(model, options.relation, result.model);
  return result;
}

}  // namespace simrel
