#include "solvers/sa/duplicate_actions.hpp"

#include <algorithm>
#include <utility>

#include "base/numbering.hpp"

namespace simrel::sa {

// Guesses, for each action, the first with as many arcs and the same hash of them.
void drop_duplicate_actions(Graph& out, std::uint32_t action_count, Meter& meter) {
  if (action_count < 2) return;
  struct Fingerprint {
    std::uint64_t hash = 0;
    std::uint32_t arcs = 0;
    bool operator==(const Fingerprint&) const = default;
  };
  Indexed<Action, Fingerprint> prints(action_count);
  for_each_list(out, meter, [&](State state, std::span<const Arc> arcs) {
    for (const Arc arc : arcs) {
      prints[arc.action].hash += scramble(~key_of(state, arc.state));
      ++prints[arc.action].arcs;
    }
  });

  Numbering numbering(action_count);
  Array<Action> originals(action_count);  // By number.
  Indexed<Action, Action> guess;
  guess.reserve(action_count);
  bool any = false;
  for (const Fingerprint& print : prints) {
    const auto [number, is_new] = numbering.insert(
        print.hash, [&](std::uint32_t known) { return prints[originals[known]] == print; });
    if (is_new) originals[number] = guess.next_id();
    guess.push_back(originals[number]);
    any = any || (!is_new && print.arcs > 0);
  }
  if (any) drop_confirmed_duplicates(out, std::move(guess), meter);
}

// With equally many arcs, an action duplicates another if, wherever it moves, that one moves alike.
void drop_confirmed_duplicates(Graph& out, Indexed<Action, Action> guess, Meter& meter) {
  Indexed<Action, std::span<Arc>> latest(guess.size());  // Each action's moves in some state.
  for_each_list(out, meter, [&](State /*state*/, std::span<Arc> arcs) {
    for (auto next = arcs.begin(); next != arcs.end();) {
      const Action action = next->action;
      const std::span<Arc> moves(
          next, std::find_if(next, arcs.end(), [action](Arc arc) { return arc.action != action; }));
      next = moves.end();
      if (!std::is_sorted(moves.begin(), moves.end())) std::sort(moves.begin(), moves.end());
      latest[action] = moves;
      const std::span<Arc> original = latest[guess[action]];
      if (original.empty() || original.data() < arcs.data() ||
          !std::ranges::equal(moves, original, {}, &Arc::state, &Arc::state)) {
        guess[action] = action;
      }
    }
  });
  out.keep_if([&](std::span<const Arc> arcs, std::size_t index) {
    return guess[arcs[index].action] == arcs[index].action;
  });
}

}  // namespace simrel::sa
