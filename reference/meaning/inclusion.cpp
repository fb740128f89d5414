// Language inclusion, by trying every word that could make a difference.
//
// After a prefix, all that matters is one state of the first model and the set of states of the
// second. If an infinite word is in one language and not in the other, then so is some u v v v ...,
// on which the first model goes round a loop with each v; and all that matters of v is that loop
// and its transition profile in the second model. There are finitely many of each.
#include <algorithm>
#include <map>
#include <utility>

#include "meaning/runs.hpp"
#include "simrel/reference/meaning.hpp"

namespace simrel::reference::meaning {
namespace {

std::set<Letter> letters_of(const Model& first, const Model& second) {
  const std::vector<ValuationGroup> groups = valuation_groups(first, second);
  std::set<Letter> letters;
  for (const Transition& step : first.transitions()) {
    const Names atoms = atoms_of(first, step.to);
    if (!first.parts().propositions) letters.insert({first.name(step.action), {}, atoms});
    for (const ValuationGroup& group : groups) {
      if (!group.satisfied.contains(first.name(step.action))) continue;
      Letter letter{.atoms = atoms};
      for (const auto& [proposition, value] : group.example) {
        if (value) letter.valuation.insert(proposition);
      }
      letters.insert(std::move(letter));
    }
  }
  return letters;
}

// A letter, with its profile in each model.
struct Reaction {
  Letter letter;
  Profile first;
  Profile second;
};

// A breadth-first search that remembers by which letters it came to each node.
template <typename Node>
class Visits {
 public:
  explicit Visits(std::uint32_t most) : most_(most) {}

  void add(const Node& node, std::optional<std::size_t> parent, const Letter* letter) {
    const auto [entry, is_new] = known_.insert(node);
    if (!is_new) return;
    if (size() == most_) throw LimitError("the models are too large for a naive test of inclusion");
    queue_.push_back({&*entry, parent, letter});
  }

  [[nodiscard]] std::size_t size() const { return queue_.size(); }
  [[nodiscard]] const Node& operator[](std::size_t place) const { return *queue_[place].node; }

  [[nodiscard]] const Node& origin(std::size_t place) const {
    while (const auto parent = queue_[place].parent) place = *parent;
    return *queue_[place].node;
  }

  [[nodiscard]] std::vector<Letter> letters(std::size_t place) const {
    std::vector<Letter> word;
    for (std::optional at = place; at; at = queue_[*at].parent) {
      if (queue_[*at].letter != nullptr) word.push_back(*queue_[*at].letter);
    }
    std::ranges::reverse(word);
    return word;
  }

 private:
  struct Visit {
    const Node* node;
    std::optional<std::size_t> parent;
    const Letter* letter;
  };

  std::uint32_t most_;
  std::set<Node> known_;
  std::vector<Visit> queue_;
};

// Numbers the profiles of the second model, so that each question about one is answered once.
class Profiles {
 public:
  enum class Number : std::uint32_t {};

  Number number_of(const Profile& profile) {
    const auto [entry, is_new] = numbers_.try_emplace(profile, static_cast<Number>(all_.size()));
    if (is_new) all_.push_back(&entry->first);
    return entry->second;
  }

  Number followed_by(Number word, const Reaction& letter) {
    const auto [entry, is_new] = products_.try_emplace({word, &letter});
    if (is_new) entry->second = number_of(then(*all_[to_index(word)], letter.second));
    return entry->second;
  }

  const States& accepting_for_ever(Number cycle, const Runs& runs) {
    const auto [entry, is_new] = accepting_.try_emplace(cycle);
    if (is_new) entry->second = runs.accepting_for_ever(*all_[to_index(cycle)]);
    return entry->second;
  }

 private:
  std::map<Profile, Number> numbers_;
  std::vector<const Profile*> all_;
  std::map<std::pair<Number, const Reaction*>, Number> products_;
  std::map<Number, States> accepting_;
};

class Search {
 public:
  Search(const Model& first, const Model& second, const Reading& reading, Length length)
      : first_model_(first),
        first_(first, reading.silent, length),
        second_(second, reading.silent, length),
        prefixes_(reading.most_visits),
        cycles_(reading.most_visits) {
    for (const Letter& letter : letters_of(first, second)) {
      alphabet_.push_back({letter, first_.profile(letter), second_.profile(letter)});
    }
    for (const State start : starts(first)) {
      prefixes_.add({start, second_.starts_with(atoms_of(first, start))}, std::nullopt, nullptr);
    }
  }

  std::optional<Word> finite_word() {
    for (std::size_t prefix = 0; prefix < prefixes_.size(); ++prefix) {
      const auto& [state, others] = prefixes_[prefix];
      if (first_.may_stop_in({state}) && !second_.may_stop_in(others)) return word_of(prefix, {});
      extend_prefix(prefix);
    }
    return std::nullopt;
  }

  std::optional<Word> infinite_word() {
    std::map<State, std::vector<std::size_t>> prefixes_to;
    for (std::size_t prefix = 0; prefix < prefixes_.size(); ++prefix) {
      prefixes_to[prefixes_[prefix].first].push_back(prefix);
      extend_prefix(prefix);
    }
    for (const Reaction& next : alphabet_) {
      for (const Path& path : next.first) {
        if (!prefixes_to.contains(path.from)) continue;
        cycles_.add({path, profiles_.number_of(next.second)}, std::nullopt, &next.letter);
      }
    }
    for (std::size_t cycle = 0; cycle < cycles_.size(); extend_cycle(cycle++)) {
      const auto& [path, profile] = cycles_[cycle];
      if (!first_.is_accepting_loop(path)) continue;
      const States& accepting = profiles_.accepting_for_ever(profile, second_);
      for (const std::size_t prefix : prefixes_to[path.from]) {
        if (std::ranges::none_of(prefixes_[prefix].second,
                                 [&](State other) { return accepting.contains(other); })) {
          return word_of(prefix, cycles_.letters(cycle));
        }
      }
    }
    return std::nullopt;
  }

 private:
  void extend_prefix(std::size_t prefix) {
    const auto& [state, others] = prefixes_[prefix];
    for (const Reaction& next : alphabet_) {
      for (const State target : image(next.first, {state})) {
        prefixes_.add({target, image(next.second, others)}, prefix, &next.letter);
      }
    }
  }

  void extend_cycle(std::size_t cycle) {
    const auto& [path, profile] = cycles_[cycle];
    for (const Reaction& next : alphabet_) {
      for (const Path& longer : then({path}, next.first)) {
        cycles_.add({longer, profiles_.followed_by(profile, next)}, cycle, &next.letter);
      }
    }
  }

  [[nodiscard]] Word word_of(std::size_t prefix, std::vector<Letter> cycle) const {
    return {atoms_of(first_model_, prefixes_.origin(prefix).first), prefixes_.letters(prefix),
            std::move(cycle)};
  }

  Model first_model_;
  Runs first_;
  Runs second_;
  std::vector<Reaction> alphabet_;
  Profiles profiles_;
  Visits<std::pair<State, States>> prefixes_;
  Visits<std::pair<Path, Profiles::Number>> cycles_;
};

}  // namespace

std::optional<Word> word_outside(const Model& first, const Model& second, const Reading& reading) {
  const Length length = reading.length ? *reading.length : length_of_words(first, second);
  const auto [left, right] = with_common_letters(first, second, reading.silent);
  Search search(left, right, reading, length);
  return length == Length::finite ? search.finite_word() : search.infinite_word();
}

std::optional<Word> word_between(const Model& first, const Model& second, const Reading& reading) {
  const std::optional<Word> word = word_outside(first, second, reading);
  // NOLINTNEXTLINE(readability-suspicious-call-argument): the other way round.
  return word ? word : word_outside(second, first, reading);
}

}  // namespace simrel::reference::meaning
