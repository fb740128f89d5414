// Weak simulation is strong simulation over the weak moves, tau* a tau* and tau*. There are too
// many of those to list, and two facts make most of them needless.
//
// 1. The states of an internal cycle have the same weak moves. Those that the initial relation
//    does not tell apart are therefore equivalent, and one can stand for all.
// 2. Call an unmarked internal move *quiet* if the initial relation allows its source to simulate
//    its target. Then the source does simulate the target, for it has all of its weak moves. So a
//    weak move that ends in a quiet move is dominated by the one that stops short of it.
//
// In a model without atoms or acceptance every internal move is quiet, and just tau* a is left.
#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "model/components.hpp"
#include "problem/encodings.hpp"
#include "problem/move.hpp"

namespace simrel::problem {
namespace {

Components internal_cycles(const Model& model, Action tau) {
  std::vector<Digraph::Edge> edges;
  for (const auto [from, action, to] : model.transitions()) {
    if (action == tau) edges.push_back({to_index(from), to_index(to)});
  }
  return strong_components(Digraph(model.state_count(), edges));
}

bool may_simulate(const Problem& problem, State s, State t) {
  const Model& model = problem.model;
  return model.label(s) == model.label(t) && (!model.is_accepting(s) || model.is_accepting(t)) &&
         (!problem.initial || problem.initial->simulates(s, t));
}

// For each state, the least one on its cycle that the initial relation does not tell from it.
std::vector<State> leaders(const Problem& problem, const Components& cycles) {
  const Model& model = problem.model;
  std::vector<std::uint32_t> sizes(cycles.count);
  for (const std::uint32_t cycle : cycles.of_vertex) ++sizes[cycle];
  std::map<std::tuple<std::uint32_t, Label, bool, Class>, State> first_of_kind;
  std::vector<State> leader_of;
  leader_of.reserve(model.state_count());
  for (const std::uint32_t cycle : cycles.of_vertex) {
    State& leader = leader_of.emplace_back(static_cast<State>(leader_of.size()));
    if (sizes[cycle] == 1) continue;
    const Class block = problem.initial ? problem.initial->class_of(leader) : Class{};
    const std::tuple kind{cycle, model.label(leader), model.is_accepting(leader), block};
    leader = first_of_kind.emplace(kind, leader).first->second;
  }
  return leader_of;
}

[[noreturn]] void throw_past_limit(const Options& options) {
  throw LimitError("weak simulation needs more than " + std::to_string(options.max_weak_moves) +
                   " weak moves on this model");
}

// The weak moves of each cycle that do not end in a quiet move. Their targets are leaders.
class Saturation {
 public:
  Saturation(const Problem& problem, Action tau, const Components& cycles,
             const std::vector<State>& leader_of, const Options& options)
      : options_(options),
        tau_(to_index(tau)),
        cycles_(cycles),
        steps_(cycles.count, [&](const auto& add) { list_steps(problem, leader_of, add); }),
        exits_(cycles.count, [&](const auto& add) { list_exits(problem.model, add); }),
        internal_(cycles.count),
        visible_(cycles.count) {
    // No exit leads to a cycle with a higher number, so what a cycle inherits is ready in time.
    // A visible step can lead anywhere, so all the internal moves come first.
    for (std::uint32_t cycle = 0; cycle < cycles.count; ++cycle) {
      for (const Move step : steps_.of(cycle)) {
        if (step.action() == tau_) gather(step);
      }
      finish(cycle, internal_);
    }
    for (std::uint32_t cycle = 0; cycle < cycles.count; ++cycle) {
      for (const Move step : distinct(steps_.of(cycle))) {
        if (step.action() == tau_) continue;
        gather(step);
        for (const Move rest : internal_[cycles_.of_vertex[step.target()]]) {
          gather({step.action(), rest.target(), step.marked() || rest.marked()});
        }
      }
      finish(cycle, visible_);
    }
  }

  [[nodiscard]] std::span<const Move> internal_moves(std::uint32_t state) const {
    return internal_[cycles_.of_vertex[state]];
  }
  [[nodiscard]] std::span<const Move> visible_moves(std::uint32_t state) const {
    return visible_[cycles_.of_vertex[state]];
  }
  [[nodiscard]] bool has_internal_moves() const {
    return std::any_of(internal_.begin(), internal_.end(),
                       [](const std::vector<Move>& moves) { return !moves.empty(); });
  }

 private:
  static constexpr std::uint64_t moves_between_reports = 1U << 16U;

  // The transitions that are not quiet.
  template <typename Add>
  void list_steps(const Problem& problem, const std::vector<State>& leader_of, Add& add) const {
    const ModelParts& parts = problem.model.parts();
    for (std::size_t index = 0; index < parts.transitions.size(); ++index) {
      const auto [from, action, to] = parts.transitions[index];
      const bool marked = is_marked(parts, index);
      if (to_index(action) == tau_ && !marked && may_simulate(problem, to, from)) continue;
      add(cycle_of(from), Move(to_index(action), to_index(leader_of[to_index(to)]), marked));
    }
  }

  // The internal transitions, with cycles for targets.
  template <typename Add>
  void list_exits(const Model& model, Add& add) const {
    for (std::size_t index = 0; index < model.transitions().size(); ++index) {
      const auto [from, action, to] = model.transitions()[index];
      if (to_index(action) != tau_) continue;
      add(cycle_of(from), Move(tau_, cycle_of(to), is_marked(model.parts(), index)));
    }
  }

  [[nodiscard]] std::uint32_t cycle_of(State state) const {
    return cycles_.of_vertex[to_index(state)];
  }

  // Repeats are dropped whenever the list has doubled, so it never holds much more than its set.
  void gather(Move move) {
    gathered_.push_back(move);
    if (gathered_.size() > 2 * distinct_count_ + moves_between_reports) drop_repeats();
    if (work_++ % moves_between_reports != 0) return;
    const Monitor& monitor = options_.monitor;
    if (monitor.on_progress) monitor.on_progress({.weak_moves = stored_ + gathered_.size()});
    if (monitor.stop.stop_requested()) throw Cancelled();
  }

  void drop_repeats() {
    distinct_count_ = distinct(gathered_).size();
    gathered_.resize(distinct_count_);
    if (stored_ + distinct_count_ > options_.max_weak_moves) throw_past_limit(options_);
  }

  // Adds the moves of the cycles below to those gathered, and stores them as the cycle's own.
  void finish(std::uint32_t cycle, std::vector<std::vector<Move>>& moves) {
    bool has_marked_loop = false;
    for (const Move exit : distinct(exits_.of(cycle))) {
      if (exit.target() == cycle) has_marked_loop = exit.marked();
      for (const Move move : moves[exit.target()]) {
        gather({move.action(), move.target(), exit.marked() || move.marked()});
      }
    }
    drop_repeats();
    // Any weak move can go round that loop first.
    if (has_marked_loop) {
      for (Move& move : gathered_) move = {move.action(), move.target(), true};
    }
    moves[cycle] = gathered_;
    stored_ += std::exchange(distinct_count_, 0);
    gathered_.clear();
  }

  const Options& options_;
  std::uint32_t tau_;
  const Components& cycles_;
  MovesBySource steps_;
  MovesBySource exits_;
  std::vector<std::vector<Move>> internal_;
  std::vector<std::vector<Move>> visible_;
  std::vector<Move> gathered_;
  std::size_t distinct_count_ = 0;
  std::uint64_t stored_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

Problem weak(Problem problem, const Options& options, Cycles cycles) {
  const std::optional<Action> tau = find_internal_action(problem.model);
  if (!tau) return problem;
  const Components components = internal_cycles(problem.model, *tau);
  std::vector<State> leader_of = leaders(problem, components);
  const Saturation saturation(problem, *tau, components, leader_of, options);

  // Staying put is an internal weak move too, but it matters only as an answer to another.
  const bool may_stay = saturation.has_internal_moves();
  const auto for_each_list = [&](const auto& use) {
    for (std::uint32_t state = 0; state < leader_of.size(); ++state) {
      if (cycles == Cycles::collapsed && leader_of[state] != State{state}) continue;
      const Move stay(to_index(*tau), state, false);
      if (may_stay) use(State{state}, std::span(&stay, 1));
      use(State{state}, saturation.internal_moves(state));
      use(State{state}, saturation.visible_moves(state));
    }
  };
  std::uint64_t count = 0;
  for_each_list([&](State, std::span<const Move> moves) { count += moves.size(); });
  if (count > options.max_weak_moves) throw_past_limit(options);

  ModelParts parts = problem.model.parts();
  const bool has_marks = !std::exchange(parts.accepting_transitions, {}).empty();
  parts.transitions.clear();
  parts.transitions.reserve(count);
  for_each_list([&](State source, std::span<const Move> moves) {
    for (const Move move : moves) {
      parts.transitions.push_back({source, Action{move.action()}, State{move.target()}});
      if (has_marks) parts.accepting_transitions.push_back(move.marked());
    }
  });
  problem.model = Model(std::move(parts));
  if (cycles == Cycles::collapsed) problem.image = std::move(leader_of);
  return problem;
}

}  // namespace simrel::problem
