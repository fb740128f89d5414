#include "model/guards/diagrams.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "model/guards/limits.hpp"

namespace simrel::guards {
namespace {

// What is left of a guard once the first few propositions have values.
struct Cofactor {
  std::uint32_t guard;
  Diagram rest;

  friend auto operator<=>(const Cofactor&, const Cofactor&) = default;
};

// What is left of a minterm, likewise.
struct Piece {
  Action minterm;
  Diagram rest;
};

// Walks down all the diagrams at once, dropping each guard as it turns false. Where all the others
// have turned true, they name a minterm. Unlike intersecting each guard with each minterm so far,
// this is linear on guards that are disjoint already, as the letters of a large alphabet are.
class Splitter {
 public:
  Splitter(Diagrams& diagrams, std::size_t guard_count) : diagrams_(diagrams) {
    minterms_.of_guard.resize(guard_count);
  }

  Minterms run(std::vector<Cofactor> guards) && {
    for (const Piece& whole : pieces(std::move(guards))) minterms_.diagrams.push_back(whole.rest);
    return std::move(minterms_);
  }

 private:
  static constexpr std::uint32_t no_proposition = std::numeric_limits<std::uint32_t>::max();
  // What an entry of `known_` costs in memory, in steps.
  static constexpr std::size_t steps_per_entry = 4;

  // Sorted by minterm. Recurses once for each proposition at most.
  const std::vector<Piece>& pieces(std::vector<Cofactor> guards) {
    std::erase_if(guards, [](Cofactor guard) { return guard.rest == Diagram::never; });
    guards.shrink_to_fit();
    const auto [entry, is_new] = known_.try_emplace(std::move(guards));
    const std::vector<Cofactor>& live = entry->first;
    if (!is_new || live.empty()) return entry->second;
    count_steps(steps_per_entry + live.size());
    const std::uint32_t proposition = first_proposition(live);
    if (proposition == no_proposition) {
      entry->second = {{add_minterm(live), Diagram::always}};
    } else {
      const std::vector<Piece>& high = pieces(cofactors(live, proposition, &Decision::high));
      const std::vector<Piece>& low = pieces(cofactors(live, proposition, &Decision::low));
      entry->second = join(proposition, low, high);
    }
    return entry->second;
  }

  [[nodiscard]] std::uint32_t first_proposition(const std::vector<Cofactor>& guards) const {
    std::uint32_t first = no_proposition;
    for (const Cofactor& guard : guards) {
      if (!is_constant(guard.rest))
        first = std::min(first, diagrams_.split(guard.rest).proposition);
    }
    return first;
  }

  [[nodiscard]] std::vector<Cofactor> cofactors(std::vector<Cofactor> guards,
                                                std::uint32_t proposition,
                                                Diagram Decision::* side) const {
    for (Cofactor& guard : guards) {
      if (is_constant(guard.rest)) continue;
      const Decision decision = diagrams_.split(guard.rest);
      if (decision.proposition == proposition) guard.rest = decision.*side;
    }
    return guards;
  }

  Action add_minterm(const std::vector<Cofactor>& guards) {
    if (minterm_count_ == max_minterms) {
      throw LimitError(fmt::format("the guards have more than {} minterms", max_minterms));
    }
    const Action minterm{minterm_count_++};
    for (const Cofactor& guard : guards) minterms_.of_guard[guard.guard].push_back(minterm);
    return minterm;
  }

  std::vector<Piece> join(std::uint32_t proposition, std::span<const Piece> low,
                          std::span<const Piece> high) {
    const auto take = [](std::span<const Piece>& from, Action minterm) {
      if (from.empty() || from.front().minterm != minterm) return Diagram::never;
      return std::exchange(from, from.subspan(1)).front().rest;
    };
    count_steps(low.size() + high.size());
    std::vector<Piece> joined;
    joined.reserve(low.size() + high.size());
    while (!low.empty() || !high.empty()) {
      const bool low_first =
          high.empty() || (!low.empty() && low.front().minterm < high.front().minterm);
      const Action minterm = (low_first ? low : high).front().minterm;
      joined.push_back(
          {minterm, diagrams_.join({proposition, take(low, minterm), take(high, minterm)})});
    }
    return joined;
  }

  void count_steps(std::size_t steps) {
    steps_ += steps;
    if (steps_ > max_splitting_steps) {
      throw LimitError(fmt::format("finding the minterms of the guards takes more than {} steps",
                                   max_splitting_steps));
    }
  }

  Diagrams& diagrams_;
  std::map<std::vector<Cofactor>, std::vector<Piece>> known_;
  Minterms minterms_;
  std::uint32_t minterm_count_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace

Minterms find_minterms(Diagrams& diagrams, std::span<const Diagram> guards) {
  std::vector<Cofactor> whole;
  whole.reserve(guards.size());
  for (std::uint32_t guard = 0; guard < guards.size(); ++guard) {
    whole.push_back({guard, guards[guard]});
  }
  return Splitter(diagrams, guards.size()).run(std::move(whole));
}

}  // namespace simrel::guards
