// The paper's compact notation, in which states count from 1 and "12" is the set {1, 2}.
#pragma once

#include <ostream>
#include <sstream>
#include <string>
#include <vector>

#include "notation/partition.hpp"
#include "simrel/model.hpp"

namespace simrel::reference {

inline State state(char digit) { return static_cast<State>(digit - '1'); }

/// "12", or "∅".
inline StateSet set(const std::string& digits) {
  StateSet X;
  for (const char digit : digits == "∅" ? "" : digits) X.insert(state(digit));
  return X;
}

inline std::vector<std::string> words(const std::string& text) {
  std::istringstream stream(text);
  std::vector<std::string> list;
  for (std::string word; stream >> word;) list.push_back(word);
  return list;
}

/// "∅ 3 4 12".
inline Family family(const std::string& sets) {
  Family X;
  for (const std::string& word : words(sets)) X.insert(set(word));
  return X;
}

/// "12:12 3:123" is the pair with the blocks 12 and 3, in which ∪Rel(3) = 123.
inline PartitionRelation pair(const std::string& rows) {
  PartitionRelation result;
  for (const std::string& word : words(rows)) result.P.insert(set(word.substr(0, word.find(':'))));
  for (const std::string& word : words(rows)) {
    const std::size_t colon = word.find(':');
    result.Rel[set(word.substr(0, colon))] = blocks_within(result.P, set(word.substr(colon + 1)));
  }
  return result;
}

/// kripke("ppq", "12 23") has the labels p, p and q, and the transitions 1 → 2 and 2 → 3.
inline Model kripke(const std::string& labels, const std::string& arrows) {
  ModelBuilder builder;
  for (const char atom : labels) builder.add_state({std::string(1, atom)});
  for (const std::string& arrow : words(arrows)) {
    builder.add_transition(state(arrow[0]), state(arrow[1]));
  }
  return builder.build();
}

inline Model example_3_2() { return kripke("pppq", "11 13 23 34 44"); }

inline void PrintTo(const StateSet& X, std::ostream* out) {
  if (X.empty()) *out << "∅";
  for (const State x : X) *out << to_index(x) + 1;
}

inline void PrintTo(const PartitionRelation& value, std::ostream* out) {
  for (const auto& [B, row] : value.Rel) {
    PrintTo(B, &(*out << ' '));
    PrintTo(Union(row), &(*out << ':'));
  }
}

}  // namespace simrel::reference
