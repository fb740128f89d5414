#include "relations/explanation/attacks.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace simrel::explanation {
namespace {

using Kind = Formula::Kind;
using Role = Reason::Role;

constexpr auto anywhere = [](State) { return true; };

auto cost_of(const Attack& attack) {
  return std::tuple(attack.reasons.empty() ? problem::Timestamp{} : attack.reasons.back().time,
                    attack.reasons.size(), attack.is_negated);
}

}  // namespace

Attacks::Attacks(const Model& model, const MarkedMoves& edges, const Logic& logic,
                 const problem::History& history, Meter& meter)
    : model_(model),
      moves_(edges),
      logic_(logic),
      history_(history),
      meter_(meter),
      is_seen_(model.state_count()) {}

template <typename MayPass>
std::vector<State> Attacks::internally_reached(const std::vector<State>& states,
                                               const MayPass& may_pass) {
  std::vector<State> seen;
  std::vector<State> reached;
  const auto visit = [&](State state) {
    if (is_seen_[to_index(state)]) return;
    is_seen_[to_index(state)] = true;
    seen.push_back(state);
    if (may_pass(state)) reached.push_back(state);
  };
  for (const State state : states) visit(state);
  for (std::size_t next = 0; next < reached.size();) {
    for (const MarkedMove& edge : moves_.of(reached[next++], *logic_.tau)) visit(edge.to);
  }
  for (const State state : seen) is_seen_[to_index(state)] = false;
  meter_.add(seen.size());
  return reached;
}

Attack Attacks::best(State s, State t) {
  deadline_ = history_(s, t).value();
  best_.reset();
  try_moves(s, t, /*is_negated=*/false);
  if (logic_.is_symmetric) try_moves(t, s, /*is_negated=*/true);
  if (logic_.is_coupled) try_coupling(s, t);
  if (!best_) throw InternalError("two states were told apart for no reason");
  return std::move(*best_);
}

std::vector<MarkedMove> Attacks::moves_of(State state) {
  std::vector<MarkedMove> moves;
  for (const State source :
       logic_.tau ? internally_reached({state}, anywhere) : std::vector{state}) {
    moves.insert(moves.end(), moves_.of(source).begin(), moves_.of(source).end());
  }
  make_set(moves);
  return moves;
}

std::vector<State> Attacks::ends_of_answers(State t, const std::vector<MarkedMove>& moves,
                                            const MarkedMove& move) {
  std::vector<State> ends;
  if (move.action == logic_.tau) ends.push_back(t);
  for (const MarkedMove& answer :
       std::ranges::equal_range(moves, move.action, {}, &MarkedMove::action)) {
    if (moves_.wanted().allows(move.marks, answer.marks)) ends.push_back(answer.to);
  }
  return logic_.answers == Answers::weak ? internally_reached(ends, anywhere) : ends;
}

// One modality covers the internal moves before a move, so attacking with all of that at once
// makes the formula shorter.
void Attacks::try_moves(State s, State t, bool is_negated) {
  const std::vector<MarkedMove> answers = moves_of(t);
  std::vector<State> ends;
  const MarkedMove* previous = nullptr;
  for (const MarkedMove& move : moves_of(s)) {
    if (previous == nullptr || previous->action != move.action || previous->marks != move.marks) {
      ends = ends_of_answers(t, answers, move);
    }
    previous = &move;
    Attack attack{head_for(move), is_negated};
    const auto is_parted = [&](State end) {
      return add_reason(Role::target, move.to, end, attack);
    };
    if (std::ranges::all_of(ends, is_parted)) offer(std::move(attack));
  }
  if (logic_.answers != Answers::branching) return;
  for (const MarkedMove& move : moves_.of(s)) try_way(s, move, t, is_negated);
}

// An answer may not pass the states that were told apart from `s` in time.
void Attacks::try_way(State s, const MarkedMove& move, State t, bool is_negated) {
  Attack attack{head_for(move), is_negated};
  const auto may_pass = [&](State state) { return !add_reason(Role::way, s, state, attack); };
  for (const State state : internally_reached({t}, may_pass)) {
    if (move.action == logic_.tau && !add_reason(Role::target, move.to, state, attack)) return;
    for (const MarkedMove& answer : moves_.of(state, move.action)) {
      if (!add_reason(Role::target, move.to, answer.to, attack)) return;
    }
  }
  offer(std::move(attack));
}

// The lower state stays put, and no state that the upper one reaches is below it.
void Attacks::try_coupling(State s, State t) {
  Attack attack{{Kind::weak_diamond, std::string(internal_action)}};
  for (const State state : internally_reached({t}, anywhere)) {
    if (!add_reason(Role::denied, state, s, attack)) return;
  }
  offer(std::move(attack));
}

Formula::Node Attacks::head_for(const MarkedMove& move) const {
  Formula::Node head{logic_.answers == Answers::strong ? Kind::diamond
                     : logic_.answers == Answers::weak ? Kind::weak_diamond
                                                       : Kind::until,
                     model_.name(move.action)};
  if (model_.parts().acceptance != Acceptance::general) {
    head.marked = !move.marks.empty();
  } else if (model_.has_transition_marks()) {
    head.inside = move.marks & moves_.wanted().inside;
    head.outside = moves_.wanted().outside - move.marks;
  }
  return head;
}

bool Attacks::add_reason(Role role, State lower, State upper, Attack& attack) const {
  meter_.add(1);
  const std::optional<problem::Timestamp> time = history_(lower, upper);
  if (!time || *time >= deadline_) return false;
  attack.reasons.push_back({*time, role, lower, upper});
  return true;
}

void Attacks::offer(Attack attack) {
  make_set(attack.reasons);
  if (!best_ || cost_of(attack) < cost_of(*best_)) best_ = std::move(attack);
}

}  // namespace simrel::explanation
