#include "languages/inclusion/state_sets.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace simrel::inclusion {
namespace {

constexpr std::uint32_t word_bits = 64;
// A look-up in a large table costs as much as several visits to a state.
constexpr std::uint64_t look_up_work = 4;

std::uint64_t mask_of(std::uint32_t bit) { return std::uint64_t{1} << bit % word_bits; }

}  // namespace

StateSets::StateSets(const Automaton& automaton, const detail::PreorderLayout* order,
                     std::uint32_t signature_bits, Meter& meter)
    : automaton_(automaton),
      order_(order),
      meter_(meter),
      is_exact_(automaton.state_count() <= signature_bits),
      bits_(is_exact_ ? signature_bits : std::max(signature_bits / 8, 2U)),
      width_((std::clamp(automaton.state_count(), 1U, bits_) + word_bits - 1) / word_bits),
      is_collected_(automaton.state_count() / word_bits + 1),
      signature_(width_) {
  if (order_ != nullptr) find_state_signatures();
  finish();  // StateSet::empty
}

// A bit at a time, so that the work follows the intervals of the order and not its pairs.
void StateSets::find_state_signatures() {
  const std::uint32_t count = automaton_.state_count();
  std::vector<std::uint64_t> words(count * width_);
  for (std::uint32_t bit = 0; bit < std::min(bits_, count); ++bit) {
    std::vector<Interval> above;
    for (std::uint32_t state = bit; state < count; state += bits_) {
      above.insert(above.end(), order_->row(state).begin(), order_->row(state).end());
    }
    normalise(above);
    meter_.add(1 + size_of(above) / word_bits);
    for (const Interval each : above) {
      for (std::uint32_t state = each.begin; state < each.end; ++state) {
        words[state * width_ + bit / word_bits] |= mask_of(bit);
      }
    }
  }
  state_signatures_ = {count, [&](const auto& add) {
                         for (std::uint32_t state = 0; state < count; ++state) {
                           for (std::uint32_t place = 0; place < width_; ++place) {
                             if (const std::uint64_t word = words[state * width_ + place])
                               add(state, Piece{place, word});
                           }
                         }
                       }};
}

StateSet StateSets::of(std::span<const State> states) {
  for (const State state : states) collect(state);
  return finish();
}

StateSet StateSets::after(StateSet set, Symbol symbol) {
  meter_.add(look_up_work);
  return after_.get({to_index(set), to_index(symbol)}, [&] {
    const std::span<const State> sources = closure(set);
    meter_.add(2 * sources.size());
    for (const State from : sources) {
      for (const Move edge : automaton_.edges(from, symbol)) collect(edge.to);
    }
    return finish();
  });
}

StateSet StateSets::after_mark(StateSet all, StateSet marked, Symbol symbol) {
  if (all == marked) return after(all, symbol);
  meter_.add(look_up_work);
  return after_mark_.get({to_index(all), to_index(marked), to_index(symbol)}, [&] {
    const StateSet marked_before = after(marked, symbol);
    for (const State state : members(marked_before)) collect(state);
    meter_.add(2 * members(all).size());
    for (const State from : members(all)) {
      for (const Move edge : automaton_.edges(from, symbol)) {
        if (edge.is_marked) collect(edge.to);
      }
    }
    return finish();
  });
}

bool StateSets::is_below(StateSet lower, StateSet upper) const {
  if (lower == upper) return true;
  for (std::size_t word = 0; word < width_; ++word) {
    const auto of = [&](StateSet set) { return signatures_[to_index(set) * width_ + word]; };
    if ((of(lower) & ~of(upper)) != 0) return false;
  }
  if (is_exact_) return true;
  const std::span<const State> own = members(lower);
  const std::span<const State> others = members(upper);
  auto next = others.begin();
  const auto unmatched = std::ranges::find_if_not(own, [&](State state) {
    while (next != others.end() && *next < state) ++next;
    if (next == others.end()) return false;
    return *next == state || (order_ != nullptr && has_one_above(state, {next, others.end()}));
  });
  meter_.add(static_cast<std::uint64_t>((unmatched - own.begin()) + (next - others.begin())) / 8);
  return unmatched == own.end();
}

bool StateSets::has_one_above(State state, std::span<const State> sorted) const {
  Intervals above = order_->row(to_index(state));
  auto next = sorted.begin();
  while (!above.empty()) {
    next = std::lower_bound(next, sorted.end(), State{above.front().begin});
    if (next == sorted.end()) return false;
    if (to_index(*next) < above.front().end) return true;
    above = from(above, to_index(*next));
  }
  return false;
}

void StateSets::collect(State state) {
  std::uint64_t& word = is_collected_[to_index(state) / word_bits];
  if ((word & mask_of(to_index(state))) == 0) collected_.push_back(state);
  word |= mask_of(to_index(state));
}

// Also clears the bits. Unless the states are few, reading them off the bits is quicker.
void StateSets::sort_collected() {
  if (8 * collected_.size() < is_collected_.size()) {
    for (const State state : collected_) is_collected_[to_index(state) / word_bits] = 0;
    std::ranges::sort(collected_);
    return;
  }
  auto next = collected_.begin();
  for (std::size_t place = 0; place < is_collected_.size(); ++place) {
    for (std::uint64_t& word = is_collected_[place]; word != 0; word &= word - 1) {
      *next++ =
          static_cast<State>(place * word_bits + static_cast<std::size_t>(std::countr_zero(word)));
    }
  }
}

void StateSets::collect_silent_successors() {
  if (!automaton_.has_silence()) return;
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows.
  for (std::size_t place = 0; place < collected_.size(); ++place) {
    for (const Move edge : automaton_.edges(collected_[place], silence)) collect(edge.to);
  }
}

std::span<const State> StateSets::closure(StateSet set) {
  if (order_ == nullptr || !automaton_.has_silence()) return members(set);
  if (std::exchange(closed_set_, set) == set) return closure_;
  for (const State state : members(set)) collect(state);
  collect_silent_successors();
  sort_collected();
  closure_ = std::exchange(collected_, {});
  return closure_;
}

StateSet StateSets::finish() {
  collect_silent_successors();
  meter_.add(16 + width_ / 4 + 2 * collected_.size());
  sort_collected();
  std::ranges::fill(signature_, 0);

  // All that is above a state has a higher number, and so has been seen by then.
  auto kept = collected_.end();
  for (auto next = collected_.end(); next != collected_.begin();) {
    const State state = *--next;
    std::uint64_t& word = signature_[bit_of(state) / word_bits];
    if (order_ == nullptr) {
      word |= mask_of(bit_of(state));
    } else if ((word & mask_of(bit_of(state))) != 0 &&
               (is_exact_ || has_one_above(state, {kept, collected_.end()}))) {
      continue;
    } else {
      for (const Piece piece : state_signatures_.of(state)) signature_[piece.place] |= piece.word;
    }
    *--kept = state;
  }
  const StateSet set = store({kept, collected_.end()});
  collected_.clear();
  return set;
}

StateSet StateSets::store(std::span<const State> states) {
  const auto [number, is_new] = numbering_.insert(
      hash_of_list(states, to_index<State>),
      [&](std::uint32_t each) { return std::ranges::equal(members(StateSet{each}), states); });
  if (!is_new) return StateSet{number};
  if (number == max_model_size) throw LimitError("the search has too many sets of states");
  std::uint64_t sketch = 0;
  for (const std::uint64_t word : signature_) sketch |= word;
  signatures_.insert(signatures_.end(), signature_.begin(), signature_.end());
  sketches_.push_back(sketch);
  members_.emplace_back(states.begin(), states.end());
  return StateSet{number};
}

}  // namespace simrel::inclusion
