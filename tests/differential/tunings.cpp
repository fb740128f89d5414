#include "tunings.hpp"

#include <array>
#include <initializer_list>

#include <fmt/core.h>

namespace simrel::differential {

sa::Settings tuning(std::size_t number) {
  // Five and seven have no factor in common with the bases below, so these two vary apart from
  // each digit.
  const std::size_t merging = number % tuning_count % 7;
  const std::size_t caching = number % tuning_count % 5;
  // Takes the next digit of `number`, whose base is the number of values.
  const auto pick = [&]<typename Value>(Value& setting, std::initializer_list<Value> others) {
    const std::size_t digit = number % (others.size() + 1);
    number /= others.size() + 1;
    if (digit > 0) setting = others.begin()[digit - 1];
  };
  sa::Settings settings;
  pick(settings.tuning.side, {sa::Side::kept, sa::Side::lost});
  pick(settings.tuning.leaf_intervals, {1U, 2U});
  pick(settings.tuning.long_search, {0U, 1U});
  pick(settings.tuning.large_block, {1U, 2U});
  pick(settings.tuning.enabled_order_effort, {0U, 1U});
  pick(settings.tuning.small_row, {0U, 2U});
  pick(settings.tuning.index_price, {0U});
  pick(settings.record_derivation, {true});
  if (caching > 0) settings.tuning.dear_scan = settings.tuning.cache_gain = 0;
  if (caching > 0) settings.tuning.cache_after_scans = caching % 2 == 1 ? 1 : 2;
  if (caching > 2) settings.tuning.cache_room = 0;
  if (merging > 4) settings.tuning.merge_from = 0;
  if (merging > 4) settings.tuning.merge_to_percent = 100;
  if (merging == 5) settings.tuning.merge_after_passes = 0;
  if (merging == 6) settings.tuning.merge_after_passes = 1;
  return settings;
}

std::string describe(const sa::Settings& settings) {
  constexpr std::array sides{"smaller", "kept", "lost"};
  const sa::Tuning& tuning = settings.tuning;
  return fmt::format(
      "side {}, leaf_intervals {}, long_search {}, large_block {}, enabled_order_effort {}, "
      "small_row {}, index_price {}, dear_scan {}, cache_after_scans {}, cache_gain {}, "
      "cache_room {}, merge_from {}, merge_to_percent {}, merge_after_passes {}, record_derivation "
      "{}",
      sides.at(to_index(tuning.side)), tuning.leaf_intervals, tuning.long_search,
      tuning.large_block, tuning.enabled_order_effort, tuning.small_row, tuning.index_price,
      tuning.dear_scan, tuning.cache_after_scans, tuning.cache_gain, tuning.cache_room,
      tuning.merge_from, tuning.merge_to_percent, tuning.merge_after_passes,
      settings.record_derivation);
}

}  // namespace simrel::differential
