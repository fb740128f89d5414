// Names for new atoms and states that cannot collide with those of the input.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "simrel/model.hpp"

namespace simrel {

class FreshNames {
 public:
  [[nodiscard]] static FreshNames for_atoms(const Model& model) {
    FreshNames names;
    for (const std::vector<std::string>& atoms : model.parts().labels) {
      names.taken_.insert(atoms.begin(), atoms.end());
    }
    if (const auto& declared = model.parts().state_propositions) {
      names.taken_.insert(declared->begin(), declared->end());
    }
    return names;
  }

  [[nodiscard]] static FreshNames for_states(const Model& model) {
    FreshNames names;
    names.taken_.insert(model.parts().state_names.begin(), model.parts().state_names.end());
    return names;
  }

  /// `wish`, with as many primes as make it new.
  [[nodiscard]] std::string take(std::string wish) {
    while (!taken_.insert(wish).second) wish += '\'';
    return wish;
  }

 private:
  std::unordered_set<std::string> taken_;
};

}  // namespace simrel
