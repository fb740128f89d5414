// What a word does to one state of the second automaton: where it leads it, and where it leads it
// through a marked edge. Each profile is stored once, and each successor computed once.
#pragma once

#include "languages/inclusion/product.hpp"

namespace simrel::inclusion {

enum class Profile : std::uint32_t {
  /// The word has led to a state that covers that of the first automaton, so all that the first
  /// goes on to accept is accepted. This is above every other profile, and stays.
  won
};

class Profiles {
 public:
  struct Targets {
    StateSet all;
    StateSet marked;
  };

  explicit Profiles(Product& product) : product_(product) { targets_.push_back({}); }

  /// Under the empty word.
  [[nodiscard]] Profile of(State state) {
    return first_.get({to_index(state)},
                      [&] { return stored({product_.sets.of({&state, 1}), StateSet::empty}); });
  }

  /// One letter later, with the first automaton then in `leader`.
  [[nodiscard]] Profile after(Profile profile, Symbol symbol, State leader) {
    if (profile == Profile::won) return profile;
    return after_.get({to_index(profile), to_index(symbol), to_index(leader)}, [&] {
      const Targets before = targets_[profile];
      const StateSet all = product_.sets.after(before.all, symbol);
      if (product_.is_covered(leader, all)) return Profile::won;
      return stored({all, product_.sets.after_mark(before.all, before.marked, symbol)});
    });
  }

  /// Not for Profile::won.
  [[nodiscard]] Targets targets(Profile profile) const { return targets_[profile]; }

  [[nodiscard]] bool is_below(Profile lower, Profile upper) const {
    if (lower == upper || upper == Profile::won) return true;
    return lower != Profile::won &&
           product_.sets.is_below(targets_[lower].all, targets_[upper].all) &&
           product_.sets.is_below(targets_[lower].marked, targets_[upper].marked);
  }

  /// If one profile is below another, so are the bits of their sketches.
  [[nodiscard]] std::uint64_t sketch(Profile profile) const {
    return profile == Profile::won ? ~std::uint64_t{0}
                                   : product_.sets.sketch(targets_[profile].all);
  }

 private:
  Profile stored(Targets targets) {
    product_.meter.add(8);
    return numbers_.get({to_index(targets.all), to_index(targets.marked)}, [&] {
      targets_.push_back(targets);
      return static_cast<Profile>(targets_.size() - 1);
    });
  }

  Product& product_;
  Indexed<Profile, Targets> targets_;
  Memo<Profile> numbers_;
  Memo<Profile> first_;
  Memo<Profile> after_;
};

}  // namespace simrel::inclusion
