#include "languages/inclusion/replay.hpp"

#include <algorithm>
#include <utility>

namespace simrel::inclusion {
namespace {

using Letters = std::vector<Word::Letter>;

// Some tens of milliseconds.
constexpr std::uint64_t least_shortening_budget = 1'500'000;

// The same infinite word, as briefly as it can be written.
Word folded(Word word) {
  Letters& cycle = word.cycle;
  for (std::size_t period = 1; period < cycle.size(); ++period) {
    const auto repetition = cycle.begin() + static_cast<std::ptrdiff_t>(period);
    if (cycle.size() % period == 0 && std::equal(repetition, cycle.end(), cycle.begin())) {
      cycle.resize(period);
    }
  }
  std::size_t last = cycle.size() - 1;
  while (!word.prefix.empty() && word.prefix.back() == cycle[last]) {
    word.prefix.pop_back();
    last = (last == 0 ? cycle.size() : last) - 1;
  }
  std::rotate(cycle.begin(), cycle.begin() + static_cast<std::ptrdiff_t>(last + 1), cycle.end());
  return word;
}

Word without(Word word, Letters Word::* part, std::size_t start, std::size_t count) {
  const auto first = (word.*part).begin() + static_cast<std::ptrdiff_t>(start);
  (word.*part).erase(first, first + static_cast<std::ptrdiff_t>(count));
  return word;
}

}  // namespace

Word shortened(Word word, const std::function<bool(const Word&)>& still_serves, Meter& meter) {
  const std::uint64_t end = meter.work() + std::max(least_shortening_budget, meter.work() / 4);
  // A piece that can go is mostly a loop of the first model, which may have any length.
  const auto cut = [&](Letters Word::* part, std::size_t least_size) {
    for (std::size_t count = 1; count + least_size <= (word.*part).size(); ++count) {
      for (std::size_t start = 0; std::max(start, least_size) + count <= (word.*part).size();) {
        if (meter.work() > end) return;
        meter.add(8 * (word.prefix.size() + word.cycle.size()));
        Word shorter = without(word, part, start, count);
        if (still_serves(shorter)) {
          word = std::move(shorter);
        } else {
          ++start;
        }
      }
    }
  };
  const auto size = [&] { return word.prefix.size() + word.cycle.size(); };
  word = folded(std::move(word));
  for (std::size_t before = 0; before != size();) {
    before = size();
    cut(&Word::cycle, 1);
    cut(&Word::prefix, 0);
    word = folded(std::move(word));
  }
  return word;
}

}  // namespace simrel::inclusion
