#include "solvers/problem/weak_moves.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/numbering.hpp"
#include "model/marks.hpp"
#include "model/states.hpp"

namespace simrel::problem {
namespace {

constexpr std::uint64_t sampled_states = 32;
/// The weak moves, and the work to find them, for each state and transition. Around there, a search
/// for paths takes as long as the engine on the weak moves.
constexpr std::uint64_t cheap_growth = 64;
constexpr std::uint64_t cheap_search = 128;

/// The transitions that `is_listed(transition, marked)` accepts, by source.
template <typename IsListed>
Lists<WeakMove> moves_by_source(const Model& model, const IsListed& is_listed) {
  const auto list = [&](const auto& add) {
    for (std::size_t place = 0; place < model.transitions().size(); ++place) {
      const Transition& each = model.transitions()[place];
      const bool marked = !model.transition_marks(place).empty();
      if (is_listed(each, marked)) add(each.from, {each.action, each.to, marked});
    }
  };
  return {model.state_count(), list};
}

// Of a marked move and the same move unmarked only the marked one counts: it answers both.
void make_distinct(std::vector<WeakMove>& moves) {
  std::sort(moves.begin(), moves.end());
  std::size_t count = 0;
  for (const WeakMove& move : moves) {
    if (count == 0 || moves[count - 1].action != move.action || moves[count - 1].to != move.to) {
      ++count;
    }
    moves[count - 1] = move;
  }
  moves.resize(count);
}

std::size_t key_of(const WeakMove& move) {
  return 2 * std::size_t{to_index(move.to)} + (move.marked ? 1 : 0);
}

}  // namespace

WeakMoves::WeakMoves(const Problem& problem, Action tau, Meter& meter)
    : tau_(tau), meter_(meter), is_reached_(2 * std::size_t{problem.model.state_count()}) {
  const Preorder start = initial_relation(problem);
  internal_ = moves_by_source(problem.model,
                              [&](const Transition& each, bool) { return each.action == tau; });
  const auto is_quiet = [&](const Transition& each, bool marked) {
    return each.action == tau && !marked && start.simulates(each.to, each.from);
  };
  quiet_ = moves_by_source(problem.model, is_quiet);
  steps_ = moves_by_source(problem.model, std::not_fn(is_quiet));
  has_internal_steps_ = internal_.item_count() > quiet_.item_count();
}

void WeakMoves::count(std::uint64_t work) {
  work_ += work;
  meter_.add(work, {.weak_moves = listed_});
}

void WeakMoves::follow_internal_moves() {
  std::uint64_t work = reached_.size();
  for (const WeakMove& each : reached_) is_reached_[key_of(each)] = true;
  for (std::size_t next = 0; next < reached_.size(); ++next) {
    const WeakMove way = reached_[next];
    for (const WeakMove& step : internal_.of(way.to)) {
      ++work;
      const WeakMove longer{way.action, step.to, way.marked || step.marked};
      if (is_reached_[key_of(longer)]) continue;
      is_reached_[key_of(longer)] = true;
      reached_.push_back(longer);
    }
  }
  for (const WeakMove& each : reached_) is_reached_[key_of(each)] = false;
  count(work);
}

// In an interleaving, a visible move can wait for any number of internal ones of other components.
// This keeps the earliest, and so most of the weak moves go.
void WeakMoves::drop_dominated() {
  std::uint64_t work = 0;
  const auto set_dominated = [&](std::span<const WeakMove> moves, bool value) {
    for (const WeakMove& move : moves) {
      for (const WeakMove& step : quiet_.of(move.to)) {
        ++work;
        is_reached_[key_of({move.action, step.to, false})] = value;
        is_reached_[key_of({move.action, step.to, move.marked})] = value;
      }
    }
  };
  reached_.clear();
  for (auto begin = moves_.begin(); begin != moves_.end();) {
    const auto end = std::find_if(
        begin, moves_.end(), [&](const WeakMove& each) { return each.action != begin->action; });
    set_dominated({begin, end}, true);
    std::copy_if(begin, end, std::back_inserter(reached_),
                 [&](const WeakMove& each) { return !is_reached_[key_of(each)]; });
    set_dominated({std::exchange(begin, end), end}, false);
  }
  moves_.swap(reached_);
  count(work);
}

std::span<const WeakMove> WeakMoves::of(State state) {
  moves_.clear();
  reached_.assign(1, {tau_, state, false});
  follow_internal_moves();
  for (const WeakMove& way : reached_) {
    for (const WeakMove& step : steps_.of(way.to)) {
      moves_.push_back({step.action, step.to, way.marked || step.marked});
    }
  }
  count(moves_.size());
  make_distinct(moves_);

  if (has_internal_steps_) {
    const std::vector<WeakMove> so_far = moves_;
    for (auto next = so_far.begin(); next != so_far.end();) {
      const Action action = next->action;
      for (reached_.clear(); next != so_far.end() && next->action == action; ++next) {
        if (action != tau_) reached_.push_back(*next);
      }
      follow_internal_moves();
      for (const WeakMove& way : reached_) {
        for (const WeakMove& step : steps_.of(way.to)) {
          if (step.action == tau_) moves_.push_back({action, step.to, way.marked || step.marked});
        }
      }
    }
    // Staying put is an internal weak move too, but it matters only as an answer to another.
    moves_.push_back({tau_, state, false});
    make_distinct(moves_);
  }
  drop_dominated();
  listed_ += moves_.size();
  return moves_;
}

std::optional<Problem> with_weak_moves(const Problem& problem, Action tau, Meter& meter,
                                       std::uint64_t limit) {
  WeakMoves moves(problem, tau, meter);
  ModelParts parts = problem.model.parts();
  const bool has_marks = !std::exchange(parts.accepting_transitions, {}).empty();
  parts.transitions.clear();
  for (const State state : first_states(parts.state_count)) {
    for (const WeakMove& move : moves.of(state)) {
      parts.transitions.push_back({state, move.action, move.to});
      if (has_marks) parts.accepting_transitions.push_back(move.marked);
    }
    if (parts.transitions.size() > limit) return std::nullopt;
  }
  return Problem{Model(std::move(parts)), problem.initial};
}

bool has_few_weak_moves(const Problem& problem, Action tau, Meter& meter) {
  const std::uint64_t states = problem.model.state_count();
  if (states <= sampled_states) return true;
  WeakMoves moves(problem, tau, meter);
  std::uint64_t count = 0;
  for (std::uint64_t sample = 0; sample < sampled_states; ++sample) {
    count += moves.of(static_cast<State>((2 * sample + 1) * states / (2 * sampled_states))).size();
  }
  const std::uint64_t size =
      (states + problem.model.transitions().size()) * sampled_states / states;
  return count <= cheap_growth * size && moves.work() <= cheap_search * size;
}

}  // namespace simrel::problem
