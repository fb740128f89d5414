// What the paper's while-loops leave to the reader: which witness to take, and whether the
// invariants in their comments hold.
#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "simrel/reference.hpp"

namespace simrel::reference {

class Loop {
 public:
  explicit Loop(Settings settings = {},
                std::size_t most_blocks = std::numeric_limits<std::size_t>::max())
      : settings_(std::move(settings)), most_blocks_(most_blocks) {}

  /// "∃ i < count such that holds(i)": the caller's choice among all such i, or else the first
  /// one after the last witness, going round.
  template <typename Predicate>
  std::optional<std::size_t> exists(std::size_t count, Predicate holds) {
    begin_iteration();
    std::vector<std::size_t> witnesses;
    for (std::size_t tried = 0; tried < count; ++tried) {
      if (++last_ >= count) last_ = 0;
      if (!holds(last_)) continue;
      if (!caller_chooses()) return last_;
      witnesses.push_back(last_);
    }
    if (witnesses.empty()) return std::nullopt;
    return choose(std::move(witnesses));
  }

  /// "∃ x ∈ X such that holds(x)".
  template <typename Set, typename Predicate>
  auto exists_in(const Set& X, Predicate holds) {
    using Member = std::decay_t<decltype(*X.begin())>;
    std::vector<Member> members;
    members.reserve(X.size());
    for (const Member& x : X) members.push_back(x);
    const auto place = exists(members.size(), [&](std::size_t i) { return holds(members[i]); });
    return place ? std::optional<Member>(members[*place]) : std::nullopt;
  }

  /// For the loops that keep their own list of witnesses.
  void begin_iteration() const;
  [[nodiscard]] bool caller_chooses() const { return settings_.choose != nullptr; }
  /// The caller's choice of a place below `count`.
  [[nodiscard]] std::size_t choose(std::size_t count) const;

  [[nodiscard]] bool checks_invariants() const { return settings_.check_invariants; }
  /// Throws LimitError if a partition of this many blocks is too large.
  void limit_blocks(std::size_t count) const;

 private:
  [[nodiscard]] std::size_t choose(std::vector<std::size_t> witnesses) const;

  Settings settings_;
  std::size_t most_blocks_;
  std::size_t last_ = std::numeric_limits<std::size_t>::max();
};

/// Throws an InternalError that names the invariant, unless it holds.
void invariant(std::string_view name, bool holds);

}  // namespace simrel::reference
