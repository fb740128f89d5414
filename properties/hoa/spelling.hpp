// The texts of an automaton, with none of simrel's writers. Each call draws from RapidCheck.
#pragma once

#include <string>

#include "automaton.hpp"

namespace simrel::properties::hoa {

struct Text {
  std::string bytes;
  bool has_aliases = false;
  bool has_implicit_labels = false;
};

/// In any of the spellings that the specification allows.
[[nodiscard]] Text in_hoa(const Automaton& automaton);

/// A Kripke structure that has a start, with its true propositions as atoms and no list of them.
[[nodiscard]] std::string in_json(const Automaton& structure);

}  // namespace simrel::properties::hoa
