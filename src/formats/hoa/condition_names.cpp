#include "formats/hoa/condition_names.hpp"

#include <fmt/core.h>

#include "model/guards/condition.hpp"

namespace simrel::formats::hoa {
namespace {

using enum AcceptanceCondition::Kind;

AcceptanceCondition of_each_set(AcceptanceCondition::Kind list, AcceptanceCondition::Kind operand,
                                std::uint32_t set_count) {
  AcceptanceCondition all{list};
  for (std::uint32_t set = 0; set < set_count; ++set) all.operands.push_back({operand, set});
  return all;
}

AcceptanceCondition of_each_pair(AcceptanceCondition::Kind list, AcceptanceCondition::Kind pair,
                                 std::uint32_t set_count) {
  AcceptanceCondition all{list};
  for (std::uint32_t set = 0; set < set_count; set += 2) {
    all.operands.push_back({.kind = pair, .operands = {{fin, set}, {inf, set + 1}}});
  }
  return all;
}

// From the set that counts least, outwards.
AcceptanceCondition parity(bool is_max, bool is_odd, std::uint32_t set_count) {
  AcceptanceCondition whole;
  for (std::uint32_t rank = 0; rank < set_count; ++rank) {
    const std::uint32_t set = is_max ? rank : set_count - 1 - rank;
    const bool accepts = (set % 2 == 1) == is_odd;
    const AcceptanceCondition own{accepts ? inf : fin, set};
    whole = rank == 0
                ? own
                : AcceptanceCondition{.kind = accepts ? any_of : all_of, .operands = {own, whole}};
  }
  return whole;
}

}  // namespace

std::optional<std::string> condition_name(const AcceptanceCondition& condition,
                                          std::uint32_t set_count) {
  const std::string text = guards::condition_text(condition);
  const auto is = [&](const AcceptanceCondition& named) {
    return guards::condition_text(named) == text;
  };
  const auto name = [&](const char* of_none, const char* of_one) -> std::string {
    if (set_count < 2) return set_count == 0 ? of_none : of_one;
    return fmt::format("generalized-{} {}", of_one, set_count);
  };
  if (is(of_each_set(all_of, inf, set_count))) return name("all", "Buchi");
  if (is(of_each_set(any_of, fin, set_count))) return name("none", "co-Buchi");
  if (is(of_each_pair(any_of, all_of, set_count))) {
    return fmt::format("Rabin {}", set_count / 2);
  }
  if (is(of_each_pair(all_of, any_of, set_count))) {
    return fmt::format("Streett {}", set_count / 2);
  }
  for (const bool is_max : {false, true}) {
    for (const bool is_odd : {false, true}) {
      if (!is(parity(is_max, is_odd, set_count))) continue;
      return fmt::format("parity {} {} {}", is_max ? "max" : "min", is_odd ? "odd" : "even",
                         set_count);
    }
  }
  return std::nullopt;
}

}  // namespace simrel::formats::hoa
