#include "solvers/games/round.hpp"

#include <algorithm>
#include <utility>

namespace simrel::games {
namespace {

// The work that one pair may take, for each move of the lookahead.
constexpr std::uint64_t patience_per_move = 1U << 14U;

Standing after(Condition condition, Standing before, Marks move, Marks answer) {
  if (condition == Condition::direct) return before;
  if (!answer.empty()) return Standing::ahead;
  if (move.empty()) return before;
  if (condition == Condition::delayed) return std::max(before, Standing::level);
  return before == Standing::ahead ? before : Standing::behind;
}

}  // namespace

Round::Round(const Arena& arena, const Candidates& candidates, Condition condition,
             std::uint32_t lookahead)
    : arena_(arena),
      candidates_(candidates),
      condition_(condition),
      lookahead_(lookahead),
      pebbles_(lookahead + 1),
      place_(arena.state_count()),
      is_consulted_(arena.state_count()) {}

bool Round::is_won(State lower, State upper, const Aim& aim) {
  aim_ = &aim;
  patience_ = work_ + patience_per_move * lookahead_;
  pebbles_.front().assign(1, {upper, aim.start});
  return answers_all(lower, 0);
}

std::span<const State> Round::take_consulted() {
  for (const State state : consulted_) is_consulted_[to_index(state)] = false;
  std::swap(consulted_, taken_);
  consulted_.clear();
  return taken_;
}

// A path is followed only as long as no answer to it can end the round, so most stay short.
bool Round::answers_all(State lower, std::uint32_t depth) {
  const std::span<const Move> moves = arena_.moves(lower);
  if (depth > 0 && (depth == lookahead_ || moves.empty() || work_ > patience_)) return false;
  std::vector<Pebble>& next = pebbles_[depth + 1];
  const Move* followed = nullptr;
  for (const Move& move : moves) {
    if (followed == nullptr || followed->letter != move.letter || followed->marks != move.marks) {
      follow(move, pebbles_[depth], next);
      followed = &move;
    }
    if (next.empty()) return false;
    if (!may_end(move.to, next) && !answers_all(move.to, depth + 1)) return false;
  }
  return true;
}

// Of two ways to one state, that with the better standing serves wherever the other does.
void Round::follow(const Move& move, const std::vector<Pebble>& from, std::vector<Pebble>& to) {
  to.clear();
  for (const Pebble pebble : from) {
    const std::span<const Move> answers = arena_.moves(pebble.state, move.letter);
    work_ += 1 + answers.size();
    for (const Move& answer : answers) {
      if (condition_ == Condition::direct &&
          !arena_.preference().allows(move.marks, answer.marks)) {
        continue;
      }
      const Standing standing = after(condition_, pebble.standing, move.marks, answer.marks);
      std::uint32_t& place = place_[answer.to];
      if (place < to.size() && to[place].state == answer.to) {
        to[place].standing = std::min(to[place].standing, standing);
      } else {
        place = static_cast<std::uint32_t>(to.size());
        to.push_back({answer.to, standing});
      }
    }
  }
}

bool Round::may_end(State lower, const std::vector<Pebble>& pebbles) {
  if (!is_consulted_[to_index(lower)]) {
    is_consulted_[to_index(lower)] = true;
    consulted_.push_back(lower);
  }
  return std::ranges::any_of(pebbles, [&](Pebble pebble) {
    ++work_;
    return aim_->ends[to_index(pebble.standing)]->contains(candidates_.slot(lower, pebble.state));
  });
}

}  // namespace simrel::games
