// Random automata, and pairs of them. Each call draws from RapidCheck.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "automaton.hpp"
#include "checking.hpp"

namespace simrel::properties::hoa {

/// Each includes those before it, and all include `0 t`.
enum class Conditions : std::uint8_t { buchi, generalized_buchi, any };

[[nodiscard]] Automaton some_kripke_structure();
[[nodiscard]] Automaton some_automaton(Conditions conditions);

/// Mostly much like it, but over other propositions, or with its labels in other places.
[[nodiscard]] Automaton partner_of(const Automaton& automaton, Conditions conditions);

template <typename Item>
void shuffle(std::vector<Item>& items) {
  for (std::size_t place = 0; place + 1 < items.size(); ++place) {
    std::swap(items[place], items[place + draw_below(items.size() - place)]);
  }
}

}  // namespace simrel::properties::hoa
