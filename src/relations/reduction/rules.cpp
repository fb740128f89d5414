#include "relations/reduction/rules.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "base/lists.hpp"
#include "relations/reduction/class_graph.hpp"

namespace simrel::reduction {
namespace {

class Reducer {
 public:
  Reducer(const Rules& rules, const Model& model, const Preorder& preorder)
      : rules_(rules),
        model_(model),
        preorder_(preorder),
        letters_(model),
        initial_(ranks_of(model.parts().initial)),
        accepting_(ranks_of(model.parts().accepting)) {}

  [[nodiscard]] Reduction run(Meter& meter) && {
    const Starts starts = kind_of_starts(model_, rules_.direction);
    Ranks roots(preorder_.class_count());
    std::iota(roots.begin(), roots.end(), 0U);
    if (rules_.drops_unreachable && starts != Starts::all_states) {
      Ranks& own = starts == Starts::initial_states ? initial_ : accepting_;
      if (rules_.pruning != Pruning::no_moves) own = maximal(std::move(own), preorder_);
      roots = own;
    }
    ClassGraph graph = class_graph(model_, preorder_, letters_, rules_, std::move(roots), meter);
    // Other tools expect an initial state, even for the empty language.
    const auto is_kept = [&](std::uint32_t rank) -> bool { return graph.is_kept[rank]; };
    if (!initial_.empty() && std::ranges::none_of(initial_, is_kept)) {
      graph.is_kept[initial_.front()] = true;
    }
    return assemble(graph);
  }

 private:
  using Images = std::vector<std::optional<State>>;

  [[nodiscard]] std::uint32_t rank_of(State state) const {
    return preorder_.layout().rank_of_state[to_index(state)];
  }

  [[nodiscard]] Ranks ranks_of(const std::vector<State>& states) const {
    Ranks ranks;
    ranks.reserve(states.size());
    for (const State state : states) ranks.push_back(rank_of(state));
    return ranks;
  }

  // The model whose states are the kept classes.
  [[nodiscard]] Reduction assemble(const ClassGraph& graph) const {
    const ModelParts& input = model_.parts();
    const Marks used = preference_of(input.condition).used();
    ModelParts parts = parts_without_states(model_);
    Images state_of_rank(preorder_.class_count());
    Reduction result;
    result.image.reserve(input.state_count);
    for (std::uint32_t state = 0; state < input.state_count; ++state) {
      const std::uint32_t rank = rank_of(State{state});
      if (graph.is_kept[rank] && !state_of_rank[rank]) {
        state_of_rank[rank] = State{parts.state_count++};
        if (!input.state_names.empty()) parts.state_names.push_back(input.state_names[state]);
        if (!input.state_labels.empty()) parts.state_labels.push_back(input.state_labels[state]);
        if (!input.state_marks.empty())
          parts.state_marks.push_back(input.state_marks[state] & used);
      }
      result.image.push_back(state_of_rank[rank]);
    }
    for (const std::uint32_t rank : initial_) {
      if (state_of_rank[rank]) parts.initial.push_back(*state_of_rank[rank]);
    }
    for (const std::uint32_t rank : accepting_) {
      if (state_of_rank[rank]) parts.accepting.push_back(*state_of_rank[rank]);
    }
    add_transitions(by_state(graph, state_of_rank, parts.state_count), parts);
    result.model = Model(std::move(parts));
    return result;
  }

  [[nodiscard]] Lists<Move> by_state(const ClassGraph& graph, const Images& state_of_rank,
                                     std::uint32_t state_count) const {
    const auto list = [&](const auto& add) {
      for (std::uint32_t rank = 0; rank < graph.places.size(); ++rank) {
        for (const Move move : graph.moves_of(rank)) {
          std::uint32_t from = to_index(*state_of_rank[rank]);
          std::uint32_t to = to_index(*state_of_rank[move.target()]);
          if (rules_.direction == Direction::backward) std::swap(from, to);
          add(from, Move(move.letter(), to));
        }
      }
    };
    return {state_count, list};
  }

  void add_transitions(Lists<Move> moves, ModelParts& parts) const {
    const auto by_action_and_target = [&](Move move) {
      return std::tuple(letters_.of(letters_.action(move.letter())), move.target(), move.letter());
    };
    parts.transitions.reserve(moves.item_count());
    for (std::uint32_t state = 0; state < parts.state_count; ++state) {
      const std::span<Move> own = problem::distinct(moves.of(state));
      if (letters_.has_marks()) std::ranges::sort(own, {}, by_action_and_target);
      for (const Move move : own) {
        if (rules_.tau && move == Move(letters_.of(*rules_.tau), state)) continue;
        parts.transitions.push_back(
            {State{state}, letters_.action(move.letter()), State{move.target()}});
        if (letters_.has_marks()) parts.transition_marks.push_back(letters_.marks(move.letter()));
      }
    }
  }

  const Rules& rules_;
  const Model& model_;
  const Preorder& preorder_;
  problem::Letters letters_;
  Ranks initial_;
  Ranks accepting_;
};

}  // namespace

Reduction apply(const Rules& rules, const Model& model, const Preorder& preorder, Meter& meter) {
  return Reducer(rules, model, preorder).run(meter);
}

}  // namespace simrel::reduction
