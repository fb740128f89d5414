// The finite words that could begin a counterexample, shortest first.
//
// All that matters of a word is a state that it leads the first automaton to, and the set of all
// those that it leads the second to. The smaller the set, the better the word, so only the least
// sets are kept for each state (Abdulla, Chen, Holík, Mayr and Vojnar, TACAS 2010).
#pragma once

#include <vector>

#include "languages/inclusion/antichain.hpp"
#include "languages/inclusion/product.hpp"

namespace simrel::inclusion {

/// Numbered from 0, by length.
enum class Prefix : std::uint32_t {};

class Prefixes {
 public:
  explicit Prefixes(Product& product);

  [[nodiscard]] bool is_done() const { return next_ == nodes_.size(); }
  /// Tries one more prefix with each letter.
  void step();

  [[nodiscard]] std::uint32_t count() const { return static_cast<std::uint32_t>(nodes_.size()); }
  [[nodiscard]] State state(Prefix prefix) const { return nodes_[prefix].state; }
  [[nodiscard]] StateSet set(Prefix prefix) const { return nodes_[prefix].set; }
  [[nodiscard]] std::vector<Symbol> word(Prefix prefix) const;

  /// Those with the least sets, of the prefixes so far that lead to the state.
  [[nodiscard]] std::vector<Prefix> best(State state) const;
  [[nodiscard]] bool reach(State state) const { return !least_[state].entries().empty(); }

 private:
  struct Node {
    State state;
    StateSet set;
    /// The last letter, and the prefix before it; nothing if the length is 0.
    Symbol symbol;
    Prefix parent;
    std::uint32_t length;
    bool is_dropped = false;
  };

  /// With all the states that silent edges lead to.
  void add(Node node);
  bool offer(const Node& node);
  /// Whether a prefix with a lower set has come to a state that simulates this one.
  [[nodiscard]] bool is_outdone_from_above(const Node& node) const;

  Product& product_;
  Indexed<Prefix, Node> nodes_;
  std::size_t next_ = 0;
  Indexed<State, Antichain<Prefix>> least_;
  Memo<bool> was_offered_;
};

}  // namespace simrel::inclusion
