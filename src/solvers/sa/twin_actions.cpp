#include "solvers/sa/twin_actions.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/numbering.hpp"

namespace simrel::sa {
namespace {

struct Fingerprint {
  std::uint64_t hash = 0;
  std::uint32_t edges = 0;

  friend bool operator==(const Fingerprint&, const Fingerprint&) = default;
};

// For each action, the first with its fingerprint; nothing if all differ.
std::optional<Indexed<Action, Action>> guess_twins(const Adjacency& out,
                                                   std::uint32_t action_count) {
  Indexed<Action, Fingerprint> prints(action_count);
  for (std::uint32_t state = 0; state < out.state_count(); ++state) {
    for (const Arc edge : out.of(State{state})) {
      prints[edge.action].hash += scramble(~(std::uint64_t{state} << 32U | to_index(edge.state)));
      ++prints[edge.action].edges;
    }
  }
  const Action none{action_count};
  std::vector<Action> table(2 * prints.size(), none);
  Indexed<Action, Action> guess;
  bool any = false;
  for (const Fingerprint& print : prints) {
    const Action action = guess.next_id();
    std::size_t slot = (print.hash >> 16U) % table.size();
    while (table[slot] != none && prints[table[slot]] != print) slot = (slot + 1) % table.size();
    if (table[slot] == none) table[slot] = action;
    guess.push_back(table[slot]);
    any = any || (table[slot] != action && print.edges > 0);
  }
  return any ? std::optional(std::move(guess)) : std::nullopt;
}

// With equally many edges, two actions are twins if, wherever one moves, the other moves alike.
void withdraw_wrong_guesses(Adjacency& out, Indexed<Action, Action>& guess) {
  Indexed<Action, std::span<Arc>> latest(guess.size());  // Each action's moves in some state.
  const auto same_target = [](Arc a, Arc b) { return a.state == b.state; };
  for (std::uint32_t state = 0; state < out.state_count(); ++state) {
    Arc* const first = out.edges.data() + out.starts[state];
    Arc* const last = out.edges.data() + out.starts[state + 1];
    for (Arc* next = first; next != last;) {
      const Action action = next->action;
      const std::span<Arc> moves(
          next, std::find_if(next, last, [action](Arc edge) { return edge.action != action; }));
      next += moves.size();
      if (!std::is_sorted(moves.begin(), moves.end())) std::sort(moves.begin(), moves.end());
      latest[action] = moves;
      const std::span<Arc> twin = latest[guess[action]];
      if (twin.empty() || twin.data() < first ||
          !std::equal(moves.begin(), moves.end(), twin.begin(), twin.end(), same_target)) {
        guess[action] = action;
      }
    }
  }
}

}  // namespace

void drop_confirmed_twins(Adjacency& out, Indexed<Action, Action> guess) {
  withdraw_wrong_guesses(out, guess);
  std::uint32_t kept = 0;
  for (std::uint32_t state = 0; state < out.state_count(); ++state) {
    const std::span<const Arc> edges = out.of(State{state});
    out.starts[state] = kept;
    for (const Arc edge : edges) {
      if (guess[edge.action] == edge.action) out.edges[kept++] = edge;
    }
  }
  out.starts.back() = kept;
  out.edges.resize(kept);
}

void drop_twin_actions(Adjacency& out, std::uint32_t action_count) {
  if (action_count < 2) return;
  if (auto guess = guess_twins(out, action_count)) drop_confirmed_twins(out, std::move(*guess));
}

}  // namespace simrel::sa
