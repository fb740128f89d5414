#include "solvers/games/arena.hpp"

#include <utility>

#include "base/graph.hpp"
#include "base/numbering.hpp"

namespace simrel::games {

Arena::Arena(const Model& model, Direction direction)
    : model_(model), preference_(preference_of(model.condition())) {
  const ModelParts& parts = model.parts();
  const bool is_backward = direction == Direction::backward;
  const bool is_finite = parts.acceptance == Acceptance::finite_words;
  const Marks used = is_finite ? Marks{} : preference_.used();
  std::vector<Marks> state_marks;
  for (const State state : first_states(parts.state_count)) {
    state_marks.push_back(model.marks(state) & used);
  }

  constexpr std::uint32_t end_of_run = 0;
  PairNumbering<Action, Label> letters;
  const auto list = [&](const auto& add) {
    for (std::size_t place = 0; place < parts.transitions.size(); ++place) {
      auto [from, action, to] = parts.transitions[place];
      if (is_backward) std::swap(from, to);
      const Marks marks = state_marks[to_index(from)] | (model.transition_marks(place) & used);
      add(from, Move{1 + letters.number_of(action, model.label(to)), marks, to});
    }
    if (!is_backward && !is_finite) return;
    for (const State state : is_backward ? parts.initial : parts.accepting) {
      add(state, Move{end_of_run, state_marks[to_index(state)], State{0}});
    }
  };
  moves_ = Lists<Move>(parts.state_count, list);
  moves_.sort_each();
}

std::vector<State> Arena::successors_first() const {
  std::vector<State> order;
  for (const std::uint32_t state :
       post_order(moves_, [](const Move& move) { return to_index(move.to); })) {
    order.push_back(State{state});
  }
  return order;
}

}  // namespace simrel::games
