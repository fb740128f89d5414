#include "languages/inclusion/simplification.hpp"

#include <utility>

#include "languages/inclusion/rewriting.hpp"
#include "languages/reduction/schedule.hpp"
#include "model/transforms/side_by_side.hpp"
#include "relations/solve.hpp"
#include "solvers/games/preorders.hpp"

namespace simrel::inclusion {
namespace {

// The most moves that a game may look at, and the most pairs of states that it may be about.
constexpr std::uint64_t most_game_effort = 2'000'000'000;

SideBySide both_of(const Question& question) {
  return side_by_side(to_model(question.first), to_model(question.second));
}

// One automaton's share of a preorder on the union.
struct Part {
  /// A state for each class, numbered by rank.
  Automaton quotient;
  detail::PreorderLayout order;
  /// For each state of the quotient, one of the union that it stands for.
  std::vector<State> members;
};

Part part_of(const Preorder& preorder, const Automaton& automaton, std::uint32_t offset) {
  std::vector<State> states;
  states.reserve(automaton.state_count());
  for (std::uint32_t state = 0; state < automaton.state_count(); ++state) {
    states.push_back(State{offset + state});
  }
  const detail::PreorderLayout order = preorder.pull_back(states).layout();
  std::vector<std::optional<State>> image;
  std::vector<State> members(order.rank_count());
  for (const std::uint32_t rank : order.rank_of_state) {
    members[rank] = states[image.size()];
    image.emplace_back(State{rank});
  }
  return {mapped(automaton, image, order.rank_count()), order, std::move(members)};
}

Question with_simulation(const Question& question, Meter& meter) {
  const Preorder preorder =
      relations::answer_for(both_of(question).model, {Relation::weak}, meter)->solution().preorder;
  Part first = part_of(preorder, question.first, 0);
  Part second = part_of(preorder, question.second, question.first.state_count());
  first.members.insert(first.members.end(), second.members.begin(), second.members.end());
  return {std::move(first.quotient), std::move(second.quotient), std::move(first.order),
          std::move(second.order), preorder.pull_back(first.members)};
}

std::optional<Question> with_fair_simulation(const Question& question, std::uint32_t lookahead,
                                             Meter& meter) {
  if (question.first.length() == Length::finite ||
      !games::is_fairly_simulated(both_of(question), question.first.state_count(), lookahead,
                                  most_game_effort, meter)) {
    return std::nullopt;
  }
  const Automaton nothing(Draft{Length::infinite});
  return Question{nothing, nothing};
}

Automaton reduced(const Automaton& automaton, std::uint32_t lookahead, Meter& meter) {
  return trimmed(
      from_model(language_reduction::reduce(to_model(automaton), {lookahead}, meter).model));
}

}  // namespace

Question question_of(const Automaton& first, const Automaton& second) {
  return {first, second.length() == Length::finite ? second : with_more_marks(second)};
}

std::optional<Question> simplified(const Question& question, Simplification simplification,
                                   Meter& meter) try {
  if (simplification.kind == Simplification::Kind::simulation)
    return with_simulation(question, meter);
  if (simplification.kind == Simplification::Kind::fair_simulation) {
    return with_fair_simulation(question, simplification.lookahead, meter);
  }
  const Question smaller = question_of(reduced(question.first, simplification.lookahead, meter),
                                       reduced(question.second, simplification.lookahead, meter));
  // A small gain is not worth the search so far.
  if (8 * smaller.size() > 7 * question.size()) return std::nullopt;
  return with_simulation(smaller, meter);
} catch (const TooLarge&) {
  return std::nullopt;
}

}  // namespace simrel::inclusion
