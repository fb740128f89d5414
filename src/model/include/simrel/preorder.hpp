// A preorder on the states of a model: its equivalence classes, and a partial order on them.
//
// Everywhere in simrel, the pair (s, t) means that t simulates s, and t is then "above" s.
//
// What lies above a class is stored as a few ranges of classes, so a total order of a million
// classes is as small as a million unrelated ones. Preorders are immutable. Copies share their
// data, and any number of threads may read one. A state or class out of range is a UsageError.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "simrel/model.hpp"

namespace simrel {

/// An equivalence class. Classes are numbered from 0 in the order of their least states.
enum class Class : std::uint32_t {};

/// `upper` lies above `lower`.
struct ClassPair {
  Class lower;
  Class upper;

  friend auto operator<=>(const ClassPair&, const ClassPair&) = default;
};

namespace detail {
struct PreorderLayout;
}

class Preorder {
 public:
  /// The preorder on no states.
  Preorder();

  /// The least preorder that contains a partition-relation pair. `blocks` must hold each of the
  /// states 0 .. n-1 once, in non-empty blocks. `order` names blocks by their place in `blocks`;
  /// it is closed reflexively and transitively, and blocks on a cycle become one class.
  [[nodiscard]] static Preorder closure_of(const std::vector<std::vector<State>>& blocks,
                                           std::span<const ClassPair> order);

  /// Exactly the relation {(s, t) | related(s, t)}. Nothing is closed: a relation that is not
  /// reflexive and transitive is a UsageError. Asks about every pair.
  [[nodiscard]] static Preorder from_relation(std::uint32_t state_count,
                                              const std::function<bool(State, State)>& related);

  [[nodiscard]] std::uint32_t state_count() const noexcept;
  [[nodiscard]] std::uint32_t class_count() const noexcept;
  /// The number of ordered pairs of related classes, reflexive ones included.
  [[nodiscard]] std::uint64_t class_pair_count() const noexcept;
  /// The number of pairs (s, t) in the preorder.
  [[nodiscard]] std::uint64_t state_pair_count() const noexcept;

  [[nodiscard]] Class class_of(State state) const;
  /// Sorted. Valid as long as this preorder or a copy of it lives.
  [[nodiscard]] std::span<const State> members(Class of) const;

  /// Whether `t` simulates `s`. Logarithmic.
  [[nodiscard]] bool simulates(State s, State t) const;
  /// Whether the states of `upper` simulate those of `lower`. Logarithmic.
  [[nodiscard]] bool related(Class lower, Class upper) const;
  /// The classes whose states simulate those of `lower`, itself included. Sorted.
  [[nodiscard]] std::vector<Class> above(Class lower) const;
  /// The edges of the Hasse diagram, sorted. Computed on each call.
  [[nodiscard]] std::vector<ClassPair> covering_pairs() const;

  /// The preorder on 0 .. image.size()-1 that relates s to t where this one relates image[s] to
  /// image[t]. This restricts, renumbers or duplicates states.
  [[nodiscard]] Preorder pull_back(std::span<const State> image) const;

  /// The same pairs of states.
  friend bool operator==(const Preorder& left, const Preorder& right);

  /// For the library's own use; the layout is no part of the interface.
  explicit Preorder(detail::PreorderLayout layout);
  [[nodiscard]] const detail::PreorderLayout& layout() const noexcept;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

/// A solver's work, the same on every machine. docs/algorithm.md says what each counter counts.
struct Statistics {
  /// The classes of the initial relation: labels, acceptance and Options::initial together, and
  /// what the relation or marked transitions add to them.
  std::uint32_t initial_blocks = 0;
  std::uint64_t steps = 0;
  /// Transitions looked at, in all.
  std::uint64_t transitions_scanned = 0;
  /// Every unit of work: steps, transitions, states and pieces of rows.
  std::uint64_t work = 0;
  /// The steps that worked from what is left of a row, and from what it lost.
  std::uint64_t kept_side_steps = 0;
  std::uint64_t lost_side_steps = 0;
};

struct Solution {
  Preorder preorder;
  Statistics statistics;
};

}  // namespace simrel
