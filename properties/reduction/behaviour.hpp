// What a model does, worked out with no notion of simulation. For at most 64 states.
#pragma once

#include <cstdint>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::behaviour {

/// A bit for each state.
using States = std::uint64_t;

/// Whether "tau" is a letter or the empty word.
enum class Tau : std::uint8_t { letter, silent };

/// Whether two models with one list of actions accept the same finite words. Exact. In a model
/// that is no automaton every state accepts, and every state is a start if none is initial.
[[nodiscard]] bool same_finite_words(const Model& left, const Model& right, Tau tau);

/// Whether two Büchi automata with one list of actions agree on every word u v v v ..., with any
/// u, and v of up to three letters.
[[nodiscard]] bool same_lassos(const Model& left, const Model& right, Tau tau);

/// Where each of a series of random ACTL formulas over the atoms p0, p1, p2 holds in a total
/// Kripke structure. The formulas depend on the seed alone.
[[nodiscard]] std::vector<States> actl_truth(const Model& model, std::uint32_t seed);

}  // namespace simrel::behaviour
