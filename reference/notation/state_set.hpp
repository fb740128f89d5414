// ℘(Σ): sets of states as values. `|` is ∪, `&` is ∩ and `-` is ∖.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::reference {

class StateSet {
 public:
  /// Visits the states in rising order.
  class Iterator {
   public:
    Iterator(const StateSet& set, std::size_t from) : set_(&set), at_(set.least_from(from)) {}
    State operator*() const { return static_cast<State>(at_); }
    Iterator& operator++() { return *this = Iterator(*set_, at_ + 1); }
    friend bool operator==(const Iterator&, const Iterator&) = default;

   private:
    const StateSet* set_;
    std::size_t at_;
  };

  StateSet() = default;
  StateSet(std::initializer_list<State> states);

  [[nodiscard]] Iterator begin() const { return {*this, 0}; }
  [[nodiscard]] Iterator end() const { return {*this, words_.size() * word_size}; }
  [[nodiscard]] bool empty() const { return words_.empty(); }
  [[nodiscard]] std::size_t size() const;

  [[nodiscard]] bool contains(State s) const {
    return (word(to_index(s) / word_size) & bit(s)) != 0;
  }
  /// X ⊆ Y.
  [[nodiscard]] bool subset_of(const StateSet& Y) const;
  /// X ∩ Y ≠ ∅.
  [[nodiscard]] bool meets(const StateSet& Y) const;

  void insert(State s);
  void erase(State s);

  friend StateSet operator|(StateSet X, const StateSet& Y);
  friend StateSet operator&(StateSet X, const StateSet& Y);
  friend StateSet operator-(StateSet X, const StateSet& Y);
  /// An arbitrary total order, so that there can be sets of sets. It is not ⊆.
  friend std::strong_ordering operator<=>(const StateSet&, const StateSet&) = default;

 private:
  static constexpr std::size_t word_size = 64;
  static std::uint64_t bit(State s) { return std::uint64_t{1} << (to_index(s) % word_size); }

  [[nodiscard]] std::uint64_t word(std::size_t place) const {
    return place < words_.size() ? words_[place] : 0;
  }
  [[nodiscard]] std::size_t least_from(std::size_t from) const;
  void trim();

  // A bit for each state. The last word is never 0, so equal sets have equal words.
  std::vector<std::uint64_t> words_;
};

/// A function from Σ, as a table: `Sim(v)` is an entry that can be assigned.
template <typename Value>
class PerState {
 public:
  explicit PerState(const StateSet& Sigma, const Value& value = {})
      : values_(Sigma.size(), value) {}

  Value& operator()(State s) { return values_[to_index(s)]; }
  const Value& operator()(State s) const { return values_[to_index(s)]; }
  friend bool operator==(const PerState&, const PerState&) = default;

 private:
  std::vector<Value> values_;
};

}  // namespace simrel::reference
