// The search for a counterexample u v v v ..., where v is an accepting cycle of one head.
//
// This follows FORKLIFT (Doveri, Ganty and Mazzocchi, CAV 2022). If there is a counterexample, then
// there is one in which u and u v lead the second automaton to the same set, and so into one bound.
// All that matters of v is then the profile of each state of that bound. Lower profiles accept
// less, so only the words with the least are kept, and each is tried behind each of the best
// prefixes.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "languages/inclusion/loop_heads.hpp"
#include "languages/inclusion/prefixes.hpp"
#include "languages/inclusion/profiles.hpp"

namespace simrel::inclusion {

class Cycles {
 public:
  /// `bound` is sorted, and `leads` are prefixes that end in the head.
  Cycles(Product& product, Profiles& profiles, const Prefixes& prefixes,
         std::shared_ptr<const Region> region, std::span<const State> bound,
         std::vector<Prefix> leads);

  [[nodiscard]] bool is_done() const { return next_ == nodes_.size(); }
  /// Tries one more word with each letter.
  [[nodiscard]] std::optional<Lasso> step();

 private:
  /// A word that begins with a marked edge of the head, or as number 0, the empty word.
  enum class Path : std::uint32_t { empty };

  struct Node {
    /// Of the region.
    State state;
    Symbol symbol;
    Path parent;
    bool is_dropped = false;
  };

  /// One for each state of the bound.
  [[nodiscard]] std::span<const Profile> profiles_of(Path path) const {
    return std::span(profile_lists_).subspan(to_index(path) * bound_.size(), bound_.size());
  }
  /// Adds the path and an edge, unless that is no better than what is there.
  bool extend(Path path, Move edge);
  bool keep(Path path);
  /// Whether some lead lies below the states of the bound that have not won.
  [[nodiscard]] bool leaves_a_lead(Path path);
  /// The nodes of the path, from its first letter to its last.
  [[nodiscard]] std::vector<Node> steps_of(Path path) const;
  /// A lead behind which the second automaton does not accept the cycle for ever.
  [[nodiscard]] std::optional<Prefix> rejected_lead(Path cycle);

  Product& product_;
  Profiles& profiles_;
  const Prefixes& prefixes_;
  std::shared_ptr<const Region> region_;
  std::vector<State> bound_;
  std::vector<Prefix> leads_;

  Indexed<Path, Node> nodes_;
  std::vector<Profile> profile_lists_;
  std::size_t next_ = 0;
  Indexed<State, Antichain<Path>> least_;
};

}  // namespace simrel::inclusion
