// The one kind of automaton that the searches know: numbers for letters, no atoms, and either
// accepting states for finite words or marked edges for infinite ones.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "languages/words/words.hpp"

namespace simrel::inclusion {

using words::Length;

/// A letter, by its place in Reading::letters.
enum class Symbol : std::uint32_t {};
/// Of an edge that spells nothing.
inline constexpr Symbol silence{std::numeric_limits<std::uint32_t>::max()};

/// A word, whose cycle is empty if it is finite.
struct Lasso {
  std::vector<Symbol> prefix;
  std::vector<Symbol> cycle;
};

struct Move {
  Symbol symbol;
  State to;
  bool is_marked;
};

/// An automaton while it is being put together.
struct Draft {
  struct Arc {
    State from;
    Move edge;
  };

  Length length;
  std::uint32_t state_count = 0;
  std::vector<State> starts;
  std::vector<State> accepting;
  std::vector<Arc> arcs;
};

class Automaton {
 public:
  /// Drops repeats. Of two edges that differ only in their marks, the marked one stays.
  explicit Automaton(const Draft& draft);

  [[nodiscard]] Length length() const { return length_; }
  [[nodiscard]] std::uint32_t state_count() const {
    return static_cast<std::uint32_t>(accepts_.size());
  }
  /// States and edges together.
  [[nodiscard]] std::uint64_t size() const { return state_count() + edges_.item_count(); }
  [[nodiscard]] bool has_silence() const { return has_silence_; }

  [[nodiscard]] std::span<const State> starts() const { return starts_; }
  [[nodiscard]] const std::vector<bool>& accepting() const { return accepts_; }
  [[nodiscard]] bool accepts(State state) const { return accepts_[to_index(state)]; }
  /// Sorted by symbol.
  [[nodiscard]] std::span<const Move> edges(State from) const { return edges_.of(from); }
  [[nodiscard]] std::span<const Move> edges(State from, Symbol symbol) const {
    const std::span<const Move> all = edges(from);
    const auto first = std::ranges::lower_bound(all, symbol, {}, &Move::symbol);
    auto last = first;
    while (last != all.end() && last->symbol == symbol) ++last;
    return {first, last};
  }

  /// Calls `use(from, edge)`.
  template <typename Use>
  void for_each_edge(const Use& use) const {
    for (std::uint32_t from = 0; from < state_count(); ++from) {
      for (const Move edge : edges_.of(from)) use(State{from}, edge);
    }
  }

  [[nodiscard]] Draft draft() const;

 private:
  Length length_;
  std::vector<State> starts_;
  std::vector<bool> accepts_;
  Lists<Move> edges_;
  bool has_silence_ = false;
};

/// For the rest of the library. Silence is the action tau, and the other actions are the numbers of
/// the symbols. Marks are on states if every state has them on all of its edges or on none.
[[nodiscard]] Model to_model(const Automaton& automaton);
/// The inverse of to_model(), whatever has become of the order of the actions.
[[nodiscard]] Automaton from_model(const Model& model);

}  // namespace simrel::inclusion
