#include "solvers/paths/graph.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "base/graph.hpp"
#include "model/graphs.hpp"
#include "model/preorder_layout.hpp"

namespace simrel::paths {
namespace {

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// For each state, the next one on its path, or none. A path takes the successor with the longest
/// way ahead, so a long chain stays in one piece. It stays within one label, as rows do.
std::vector<std::uint32_t> cover_by_paths(const Model& model, Action tau) {
  const Digraph graph = graph_of(model, [&](const Transition& each) {
    return each.action == tau && model.label(each.from) == model.label(each.to);
  });
  const Lists<std::uint32_t> successors = graph.successors();
  const std::vector<std::uint32_t> component = graph.components().of_vertex;
  std::vector<std::uint32_t> order(model.state_count());
  std::iota(order.begin(), order.end(), 0U);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t state) { return component[state]; });
  std::vector<std::uint32_t> height(order.size());
  for (const std::uint32_t state : order) {
    for (const std::uint32_t to : successors.of(state)) {
      height[state] = std::max(height[state], height[to] + 1);
    }
  }

  std::ranges::stable_sort(order, std::greater(), [&](std::uint32_t each) { return height[each]; });
  std::vector<std::uint32_t> next(order.size(), none);
  std::vector<bool> is_placed(order.size());
  for (const std::uint32_t first : order) {
    for (std::uint32_t state = first; state != none && !is_placed[state]; state = next[state]) {
      is_placed[state] = true;
      for (const std::uint32_t to : successors.of(state)) {
        if (!is_placed[to] && (next[state] == none || height[to] > height[next[state]])) {
          next[state] = to;
        }
      }
    }
  }
  return next;
}

template <typename Item>
std::size_t count_items(const Lists<Item>& lists, Intervals owners) {
  std::size_t count = 0;
  for (const Interval each : owners) count += lists.of_all(each).size();
  return count;
}

Set meet(Set found, Intervals within) {
  normalise(found);
  Set result;
  append_intersection(found, within, result);
  return result;
}

}  // namespace

Graph::Graph(const Model& model, Action tau, const Preorder& start)
    : tau_(tau), positions_(model.state_count()), reached_end_(model.state_count()) {
  lay_out(model, start);
  const auto for_each = [&](bool internal, const auto& use) {
    for (const auto [from, action, to] : model.transitions()) {
      if ((action == tau) == internal) use(position_of(from), to_index(action), position_of(to));
    }
  };
  using Index = std::uint32_t;
  side_entries_ = {size(), [&](const auto& add) {
                     for_each(true, [&](Index from, Index, Index to) {
                       if (from > to || from < path_start_[to] || from + 1 < to) add(to, from);
                     });
                   }};
  leaving_ = {size(), [&](const auto& add) {
                for_each(false, [&](Index from, Index by, Index to) { add(from, Move(by, to)); });
              }};
  entering_ = {size(), [&](const auto& add) {
                 for_each(false, [&](Index from, Index by, Index to) { add(to, Move(by, from)); });
               }};
  by_action_ = {model.action_count(), [&](const auto& add) {
                  for_each(false, [&](Index from, Index by, Index to) { add(by, Move(from, to)); });
                }};
}

void Graph::lay_out(const Model& model, const Preorder& start) {
  const std::vector<std::uint32_t> next = cover_by_paths(model, tau_);
  std::vector<bool> is_first(next.size(), true);
  for (const std::uint32_t state : next) {
    if (state != none) is_first[state] = false;
  }
  std::vector<std::uint32_t> firsts;
  for (std::uint32_t state = 0; state < next.size(); ++state) {
    if (is_first[state]) firsts.push_back(state);
  }
  std::ranges::stable_sort(
      firsts, {}, [&](std::uint32_t state) { return start.layout().rank_of_state[state]; });
  for (const std::uint32_t first : firsts) {
    const std::uint32_t begin = size();
    for (std::uint32_t state = first; state != none; state = next[state]) {
      positions_[state] = size();
      states_.push_back(State{state});
      path_start_.push_back(begin);
    }
  }
}

Set Graph::sources(Action action, Intervals targets, Intervals within) {
  work_ += targets.size() + within.size();
  if (action != tau_) return visible_sources(action, targets, within);
  Set found;
  for (const Interval each : targets) {
    found.push_back({each.begin - (path_start_[each.begin] < each.begin ? 1 : 0), each.end});
    for (const std::uint32_t source : side_entries_.of_all(each))
      found.push_back({source, source + 1});
  }
  work_ += found.size();
  return meet(std::move(found), within);
}

// From whichever side has the fewest transitions.
Set Graph::visible_sources(Action action, Intervals targets, Intervals within) {
  const std::span<const Move> labelled = by_action_.of(action);
  const std::size_t entering = count_items(entering_, targets);
  const std::size_t leaving = count_items(leaving_, within) + size_of(within);
  const std::size_t fewest = std::min({entering, leaving, labelled.size()});
  work_ += fewest;
  Set found;
  const auto add = [&](std::uint32_t source) { found.push_back({source, source + 1}); };
  if (fewest == entering) {
    for (const Interval each : targets) {
      for (const Move move : entering_.of_all(each)) {
        if (move.letter() == to_index(action)) add(move.target());
      }
    }
  } else if (fewest == leaving) {
    const auto enters = [&](Move move) {
      return move.letter() == to_index(action) && contains(targets, move.target());
    };
    for (const Interval each : within) {
      for (std::uint32_t source = each.begin; source < each.end; ++source) {
        if (std::ranges::any_of(leaving_.of(source), enters)) add(source);
      }
    }
  } else {
    for (const Move move : labelled) {
      if (contains(targets, move.target())) add(move.letter());
    }
  }
  return meet(std::move(found), within);
}

void Graph::reach(std::uint32_t position, Intervals within) {
  ++work_;
  if (reached_end_[path_start_[position]] > position) return;
  const Intervals rest = from(within, position);
  if (rest.empty() || rest.front().begin > position) return;
  const std::uint32_t start = std::max(path_start_[position], rest.front().begin);
  std::uint32_t& end = reached_end_[start];
  if (position < end) return;
  if (end == 0) reached_starts_.push_back(start);
  open_.push_back({std::max(start, end), position + 1});
  end = position + 1;
}

Set Graph::reaching(Intervals goals, Intervals within) {
  for (const Interval each : goals) {
    for (std::uint32_t end = each.end; end > each.begin; end = path_start_[end - 1]) {
      reach(end - 1, within);
    }
  }
  while (!open_.empty()) {
    const Interval reached = open_.back();
    open_.pop_back();
    for (const std::uint32_t source : side_entries_.of_all(reached)) reach(source, within);
  }
  Set result;
  result.reserve(reached_starts_.size());
  for (const std::uint32_t start : reached_starts_) {
    result.push_back({start, std::exchange(reached_end_[start], 0)});
  }
  reached_starts_.clear();
  normalise(result);
  return result;
}

std::uint64_t Graph::take_work() { return std::exchange(work_, 0); }

}  // namespace simrel::paths
