#include "relations/explanation/evidence.hpp"

#include <algorithm>

#include "base/numbering.hpp"
#include "relations/explanation/marked_moves.hpp"

namespace simrel::explanation {
namespace {

/// All that `answer(pair, reach)` reaches from the starts.
template <typename Answer>
std::vector<StatePair> closure(const std::vector<StatePair>& starts, Meter& meter,
                               const Answer& answer) {
  PairNumbering<State, State> seen;
  const auto reach = [&](State lower, State upper) {
    meter.add(1);
    seen.number_of(lower, upper);
  };
  for (const auto [lower, upper] : starts) reach(lower, upper);
  std::vector<StatePair> pairs;
  for (std::uint32_t next = 0; next < seen.size(); ++next) {
    answer(pairs.emplace_back(StatePair{seen[next].first, seen[next].second}), reach);
  }
  std::ranges::sort(pairs);
  return pairs;
}

[[noreturn]] void fail() { throw InternalError("a move has no answer in the preorder"); }

/// Breadth first, for a shortest answer.
class PathSearch {
 public:
  PathSearch(const Model& model, const Logic& logic, const Preorder& preorder, Meter& meter)
      : meter_(meter),
        moves_(model),
        logic_(logic),
        preorder_(preorder),
        is_seen_(4 * std::size_t{model.state_count()}) {}

  [[nodiscard]] const MarkedMoves& edges() const { return moves_; }

  /// Calls `relate(lower, upper)` for each pair that an answer from `t` to the move of `s` needs.
  template <typename Relate>
  void answer(State s, const MarkedMove& move, State t, const Relate& relate) {
    const std::size_t end = search(s, move, t);
    relate(move.to, places_[end].state);
    if (logic_.answers == Answers::branching) {
      for (std::size_t at = end; at != 0; at = places_[at].previous) {
        if (!places_[at].has_moved) relate(s, places_[at].state);
      }
    }
    for (const Place& place : places_) is_seen_[key(place)] = false;
    meter_.add(places_.size());
  }

 private:
  struct Place {
    State state;
    bool has_moved;
    /// Whether the way so far has marks as good as the move's.
    bool has_marks;
    std::size_t previous;
  };

  static std::size_t key(const Place& place) {
    return 4 * std::size_t{to_index(place.state)} + (place.has_moved ? 2 : 0) +
           (place.has_marks ? 1 : 0);
  }

  void visit(const Place& place) {
    if (!is_seen_[key(place)]) places_.push_back(place);
    is_seen_[key(place)] = true;
  }

  std::size_t search(State s, const MarkedMove& move, State t) {
    places_.clear();
    visit({t, false, logic_.tau && move.marks.empty(), 0});
    for (std::size_t at = 0; at < places_.size(); ++at) {
      const Place place = places_[at];
      const bool may_end = place.has_marks && (place.has_moved || move.action == logic_.tau);
      if (may_end && preorder_.simulates(move.to, place.state)) return at;
      const auto follow = [&](const MarkedMove& edge, bool has_moved) {
        visit({edge.to, has_moved,
               place.has_marks || moves_.wanted().allows(move.marks, edge.marks), at});
      };
      if (!place.has_moved) {
        for (const MarkedMove& edge : moves_.of(place.state, move.action)) follow(edge, true);
      }
      if (!logic_.tau) continue;
      for (const MarkedMove& edge : moves_.of(place.state, *logic_.tau)) {
        if (logic_.answers == Answers::weak ||
            (!place.has_moved && preorder_.simulates(s, edge.to))) {
          follow(edge, place.has_moved);
        }
      }
    }
    fail();
  }

  Meter& meter_;
  MarkedMoves moves_;
  Logic logic_;
  const Preorder& preorder_;
  std::vector<Place> places_;
  std::vector<bool> is_seen_;
};

}  // namespace

std::vector<StatePair> witness(const problem::Solved& solved, const std::vector<StatePair>& starts,
                               Meter& meter) {
  const Moves moves(solved.plain.model, solved.preorder, Moves::Targets::as_listed);
  return closure(starts, meter, [&](StatePair pair, const auto& reach) {
    for (const Step& move : moves.of(pair.lower)) {
      const Step* const answer = moves.answer(move, moves.of(pair.upper));
      if (answer == nullptr) fail();
      reach(solved.plain.original(move.to), solved.plain.original(answer->to));
    }
  });
}

std::vector<StatePair> witness(const Model& model, const Logic& logic, const Preorder& preorder,
                               const std::vector<StatePair>& starts, Meter& meter) {
  PathSearch search(model, logic, preorder, meter);
  return closure(starts, meter, [&](StatePair pair, const auto& reach) {
    for (const MarkedMove& move : search.edges().of(pair.lower)) {
      search.answer(pair.lower, move, pair.upper, reach);
    }
    if (!logic.is_symmetric) return;
    for (const MarkedMove& move : search.edges().of(pair.upper)) {
      search.answer(pair.upper, move, pair.lower,
                    [&](State upper, State lower) { reach(lower, upper); });
    }
  });
}

}  // namespace simrel::explanation
