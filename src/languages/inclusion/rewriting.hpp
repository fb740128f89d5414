// Automata made from automata, in about linear time.
#pragma once

#include <optional>
#include <span>

#include "base/graph.hpp"
#include "base/meter.hpp"
#include "languages/inclusion/automaton.hpp"

namespace simrel::inclusion {

[[nodiscard]] Digraph graph_of(const Automaton& automaton);

/// State s becomes image[s], which is below `count`, or is dropped.
[[nodiscard]] Automaton mapped(const Automaton& automaton,
                               std::span<const std::optional<State>> image, std::uint32_t count);

/// Only the states on accepting runs.
[[nodiscard]] Automaton trimmed(const Automaton& automaton);

/// Accepts the mirror images of the words, which must be finite.
[[nodiscard]] Automaton reversed(const Automaton& automaton);

/// The same infinite words, with a mark wherever that costs nothing: on the edges of each state
/// that lies on no unmarked cycle. More marks let it simulate more, and make fewer runs differ.
[[nodiscard]] Automaton with_more_marks(const Automaton& automaton);

/// The same words with fewer silent edges, and for infinite words with none.
[[nodiscard]] Automaton with_less_silence(const Automaton& automaton, Meter& meter);

}  // namespace simrel::inclusion
