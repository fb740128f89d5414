// A model as the players of a game see it: for each state, its moves by letter.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "model/marks.hpp"
#include "model/states.hpp"

namespace simrel::games {

struct Move {
  /// Stands for an action together with the atoms of the target.
  std::uint32_t letter;
  /// Those of the transition and of the state that the move leaves, as far as they are used.
  Marks marks;
  State to;

  friend auto operator<=>(const Move&, const Move&) = default;
};

class Arena {
 public:
  /// Runs may end where they accept a finite word, or backward where they begin. To end is a move
  /// by a letter of its own, so it is answered like any other. It leads to state 0, and as every
  /// state simulates itself, nothing more is asked there.
  explicit Arena(const Model& model, Direction direction = Direction::forward);

  [[nodiscard]] std::uint32_t state_count() const { return model_.state_count(); }
  [[nodiscard]] Label label(State state) const { return model_.label(state); }
  /// Sorted.
  [[nodiscard]] std::span<const Move> moves(State from) const { return moves_.of(from); }
  [[nodiscard]] std::span<const Move> moves(State from, std::uint32_t letter) const {
    const std::span<const Move> all = moves(from);
    auto begin = all.size() > short_list ? std::ranges::lower_bound(all, letter, {}, &Move::letter)
                                         : all.begin();
    while (begin != all.end() && begin->letter < letter) ++begin;
    auto end = begin;
    while (end != all.end() && end->letter == letter) ++end;
    return {begin, end};
  }
  [[nodiscard]] const Preference& preference() const { return preference_; }

  /// All states, each after its successors as far as cycles allow.
  [[nodiscard]] std::vector<State> successors_first() const;

 private:
  static constexpr std::size_t short_list = 8;

  Model model_;
  Preference preference_;
  Lists<Move> moves_;
};

}  // namespace simrel::games
