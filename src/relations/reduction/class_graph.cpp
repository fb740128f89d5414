#include "relations/reduction/class_graph.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/lists.hpp"

namespace simrel::reduction {
namespace {

// Whether a row holds one of `ranks`, which descend. Each side skips ahead by binary search, so
// the cost follows the shorter one, and a state with very many unrelated successors is cheap.
bool meets(Intervals row, std::span<const std::uint32_t> ranks) {
  while (!ranks.empty()) {
    row = from(row, ranks.back());
    if (row.empty()) return false;
    if (row.front().begin <= ranks.back()) return true;
    ranks = {ranks.begin(),
             std::upper_bound(ranks.begin(), ranks.end(), row.front().begin, std::greater<>())};
  }
  return false;
}

// Strikes out each move for which another has a letter at least as good, and a target that is the
// same or, if the rules allow, higher.
class Pruner {
 public:
  Pruner(const Model& model, const Preorder& preorder, const problem::Letters& letters,
         const Rules& rules)
      : layout_(preorder.layout()), letters_(letters), rules_(rules) {
    if (rules.pruning != Pruning::visible_moves) return;
    label_of_rank_.resize(preorder.class_count());
    for (std::uint32_t state = 0; state < model.state_count(); ++state) {
      label_of_rank_[layout_.rank_of_state[state]] = model.label(State{state});
    }
  }

  // Better letters and higher classes sort last, so going down the sorted moves meets whatever
  // dominates a move before the move itself. By transitivity it is enough to look among those kept.
  void append_undominated(std::uint32_t source, std::span<Move> moves, std::vector<Move>& out) {
    moves = problem::distinct(moves);
    runs_.clear();
    for (std::size_t place = moves.size(); place-- > 0;) {
      const Move move = moves[place];
      if (runs_.empty() || runs_.back().letter != move.letter()) start_run(move.letter());
      const Interval own{move.target(), move.target() + 1};
      const Intervals row = may_yield(source, move) ? layout_.row(own.begin) : Intervals(&own, 1);
      const auto dominates = [&](const Run& run) {
        return letters_.allows(move.letter(), run.letter) &&
               meets(row, std::span(targets_).subspan(run.places.begin, run.places.size()));
      };
      if (std::ranges::any_of(runs_, dominates)) continue;
      out.push_back(move);
      targets_.push_back(move.target());
      ++runs_.back().places.end;
    }
  }

 private:
  /// The kept moves by one letter of the current action, as places in `targets_`.
  struct Run {
    std::uint32_t letter;
    Interval places;
  };

  void start_run(std::uint32_t letter) {
    if (runs_.empty() || letters_.action(runs_.back().letter) != letters_.action(letter)) {
      runs_.clear();
      targets_.clear();
    }
    const auto end = static_cast<std::uint32_t>(targets_.size());
    runs_.push_back({letter, {end, end}});
  }

  [[nodiscard]] bool may_yield(std::uint32_t source, Move move) const {
    if (rules_.pruning != Pruning::visible_moves) return rules_.pruning == Pruning::all_moves;
    return letters_.action(move.letter()) != rules_.tau ||
           label_of_rank_[source] != label_of_rank_[move.target()];
  }

  const detail::PreorderLayout& layout_;
  const problem::Letters& letters_;
  const Rules& rules_;
  std::vector<Label> label_of_rank_;
  std::vector<Run> runs_;
  std::vector<std::uint32_t> targets_;
};

// The transitions of the states that speak for their classes.
Lists<Move> own_moves(const Model& model, const Preorder& preorder, const problem::Letters& letters,
                      const Rules& rules, const std::vector<State>& least_of_rank) {
  const std::vector<std::uint32_t>& rank_of = preorder.layout().rank_of_state;
  // Equivalent states answer each other's moves, so they have the same undominated ones.
  std::vector<bool> speaks(model.state_count(), rules.pruning != Pruning::all_moves);
  for (const State state : least_of_rank) speaks[to_index(state)] = true;
  const std::span<const Transition> transitions = model.transitions();
  const bool is_reversed = rules.direction == Direction::backward;
  return {preorder.class_count(), [&](const auto& add) {
            for (std::size_t place = 0; place < transitions.size(); ++place) {
              std::uint32_t from = to_index(transitions[place].from);
              std::uint32_t to = to_index(transitions[place].to);
              if (is_reversed) std::swap(from, to);
              if (speaks[from]) add(rank_of[from], Move(letters.of_transition(place), rank_of[to]));
            }
          }};
}

}  // namespace

ClassGraph class_graph(const Model& model, const Preorder& preorder,
                       const problem::Letters& letters, const Rules& rules, Ranks roots,
                       Meter& meter) {
  const std::vector<std::uint32_t>& rank_of = preorder.layout().rank_of_state;
  std::vector<State> least_of_rank(preorder.class_count());
  for (std::uint32_t state = model.state_count(); state-- > 0;) {
    least_of_rank[rank_of[state]] = State{state};
  }
  Lists<Move> own;
  if (rules.weak_moves == nullptr) own = own_moves(model, preorder, letters, rules, least_of_rank);
  std::vector<Move> weak;
  const auto moves_of = [&](std::uint32_t rank) -> std::span<Move> {
    if (rules.weak_moves == nullptr) return own.of(rank);
    weak.clear();
    for (const auto [action, to, marked] : rules.weak_moves->of(least_of_rank[rank])) {
      weak.emplace_back(letters.of(action, marked ? Marks::of(0) : Marks{}), rank_of[to_index(to)]);
    }
    return weak;
  };

  ClassGraph graph{std::vector<bool>(preorder.class_count()),
                   std::vector<Interval>(preorder.class_count())};
  graph.moves.reserve(own.item_count());
  Pruner pruner(model, preorder, letters, rules);
  for (Ranks open = std::move(roots); !open.empty();) {
    const std::uint32_t rank = open.back();
    open.pop_back();
    if (graph.is_kept[rank]) continue;
    graph.is_kept[rank] = true;
    const auto begin = static_cast<std::uint32_t>(graph.moves.size());
    const std::span<Move> moves = moves_of(rank);
    meter.add(1 + moves.size());
    pruner.append_undominated(rank, moves, graph.moves);
    if (graph.moves.size() > rules.max_transitions) {
      throw TooLarge("the reduced model would have more than " +
                     std::to_string(rules.max_transitions) +
                     " transitions; the quotient has fewer");
    }
    graph.places[rank] = {begin, static_cast<std::uint32_t>(graph.moves.size())};
    for (const Move move : graph.moves_of(rank)) {
      if (!graph.is_kept[move.target()]) open.push_back(move.target());
    }
  }
  return graph;
}

Ranks maximal(Ranks ranks, const Preorder& preorder) {
  std::ranges::sort(ranks, std::greater<>());
  Ranks kept;
  for (const std::uint32_t rank : ranks) {
    if (!meets(preorder.layout().row(rank), kept)) kept.push_back(rank);
  }
  return kept;
}

}  // namespace simrel::reduction
