#include "notation/state_set.hpp"

#include <algorithm>
#include <bit>

namespace simrel::reference {

StateSet::StateSet(std::initializer_list<State> states) {
  for (const State s : states) insert(s);
}

std::size_t StateSet::size() const {
  std::size_t count = 0;
  for (const std::uint64_t bits : words_) count += static_cast<std::size_t>(std::popcount(bits));
  return count;
}

bool StateSet::subset_of(const StateSet& Y) const {
  for (std::size_t i = 0; i < words_.size(); ++i) {
    if ((words_[i] & ~Y.word(i)) != 0) return false;
  }
  return true;
}

bool StateSet::meets(const StateSet& Y) const {
  for (std::size_t i = 0; i < words_.size(); ++i) {
    if ((words_[i] & Y.word(i)) != 0) return true;
  }
  return false;
}

void StateSet::insert(State s) {
  const std::size_t place = to_index(s) / word_size;
  if (place >= words_.size()) words_.resize(place + 1);
  words_[place] |= bit(s);
}

void StateSet::erase(State s) {
  if (!contains(s)) return;
  words_[to_index(s) / word_size] &= ~bit(s);
  trim();
}

StateSet operator|(StateSet X, const StateSet& Y) {
  X.words_.resize(std::max(X.words_.size(), Y.words_.size()));
  for (std::size_t i = 0; i < Y.words_.size(); ++i) X.words_[i] |= Y.words_[i];
  return X;
}

StateSet operator&(StateSet X, const StateSet& Y) {
  for (std::size_t i = 0; i < X.words_.size(); ++i) X.words_[i] &= Y.word(i);
  X.trim();
  return X;
}

StateSet operator-(StateSet X, const StateSet& Y) {
  for (std::size_t i = 0; i < X.words_.size(); ++i) X.words_[i] &= ~Y.word(i);
  X.trim();
  return X;
}

// The least member that is not below `from`, or else the place of end().
std::size_t StateSet::least_from(std::size_t from) const {
  for (; from / word_size < words_.size(); from += word_size - from % word_size) {
    const std::uint64_t rest = words_[from / word_size] >> (from % word_size);
    if (rest != 0) return from + static_cast<std::size_t>(std::countr_zero(rest));
  }
  return from;
}

void StateSet::trim() {
  while (!words_.empty() && words_.back() == 0) words_.pop_back();
}

}  // namespace simrel::reference
