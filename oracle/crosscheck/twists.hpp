// What is valid in a format, but rare in the files that a tool is tested on.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "generate/random.hpp"
#include "judge/answer.hpp"

namespace simrel::oracle {

/// In the order in which they are applied.
enum class Twist : std::uint8_t {
  conditions,  ///< Any acceptance condition. The schedule chooses the kind for it.
  internal,    ///< Loops, chains, choices and cycles of tau.
  useless,     ///< Unreachable states and dead ends.
  starts,      ///< Several initial states, or none.
  guards,      ///< Guards that overlap. For Kripke structures, lists of propositions.
  numbers,     ///< Sparse and very large numbers for states and symbols.
  names,       ///< Awkward names.
  large,       ///< More than 2^16 states. These are cases of their own.
};
using Twists = std::set<Twist>;

/// In the order of Twist.
[[nodiscard]] std::vector<std::string> twist_names();

/// Of a list with commas between the names, in which "all" may stand too. Throws UsageError.
[[nodiscard]] Twists twists_named(const std::string& list);

/// Those that a tool which reads this format is expected to take.
[[nodiscard]] Twists usual_twists(Format format);
/// Whether the format has what the twist needs.
[[nodiscard]] bool can_hold(Format format, Twist twist);

/// What a twist must know of the campaign.
struct Audience {
  Format format = Format::aut;
  AnswerKind answers = AnswerKind::pairs;
  /// Their names have a meaning, and so stay.
  std::vector<std::string> internal_actions;

  [[nodiscard]] bool gets_pairs_of_models() const { return answers == AnswerKind::verdict; }
};

/// The models of a case, whose states go by number, with one twist. They come back as they are if
/// it does not apply to them.
[[nodiscard]] std::vector<Model> twisted(std::vector<Model> models, Twist twist,
                                         const Audience& audience, generators::Random& random);

}  // namespace simrel::oracle
