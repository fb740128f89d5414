#include "crosscheck/padding.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "editing/edits.hpp"

namespace simrel::oracle {
namespace {

/// Adds the padding behind a model's own states and transitions.
class Padding {
 public:
  explicit Padding(ModelParts& parts)
      : parts_(parts),
        first_(parts.state_count),
        is_kripke_(std::ranges::count(parts.actions, "") > 0) {
    if (is_kripke_ && parts.state_labels.empty()) {
      parts.labels = {{}};
      parts.state_labels.resize(first_);
    }
    for (std::uint32_t count = 0; count < padding_states; ++count) add_state(parts);
    for (std::size_t letter = 0; letter < actions_.size(); ++letter) {
      const std::string name(1, static_cast<char>('v' + letter));
      actions_.at(letter) = action_named(parts, is_kripke_ ? "" : name);
      if (is_kripke_) parts.labels.push_back({name});
      auto& declared = parts.state_propositions;
      if (declared && std::ranges::count(*declared, name) == 0) declared->push_back(name);
    }
  }

  /// A binary tree, in which each state spells its way to the root, and then the root's own letter.
  /// The letters change with the depth, or steps would stutter.
  void tell_apart(bool is_backward) {
    add(0, 4, 0);
    for (std::uint32_t node = 1; node < padding_states; ++node) {
      const std::size_t letter = node % 2 + 2 * (std::bit_width(node + 1) % 2U);
      add(node, letter, (node - 1) / 2);
      if (is_backward) std::swap(parts_.transitions.back().from, parts_.transitions.back().to);
    }
  }

  /// A star, in which every other leaf has an accepting loop.
  void make_alike() {
    for (std::uint32_t leaf = 1; leaf < padding_states; ++leaf) {
      add(0, 0, leaf);
      if (leaf % 2 == 0) continue;
      add(leaf, 1, leaf);
      if (!parts_.accepting_transitions.empty()) {
        parts_.accepting_transitions.back() = true;
      } else if (parts_.acceptance != Acceptance::none &&
                 parts_.acceptance != Acceptance::general) {
        parts_.accepting.push_back(State{first_ + leaf});
      }
    }
    for (const State start : std::exchange(parts_.initial, {State{first_}})) {
      add_transition(parts_, {State{first_}, actions_[2], start});
    }
  }

 private:
  /// In a Kripke structure the letter is the atom of the source.
  void add(std::uint32_t from, std::size_t letter, std::uint32_t to) {
    add_transition(parts_, {State{first_ + from}, actions_.at(letter), State{first_ + to}});
    if (!is_kripke_) return;
    parts_.state_labels[first_ + from] =
        static_cast<Label>(parts_.labels.size() - actions_.size() + letter);
  }

  ModelParts& parts_;
  std::uint32_t first_;
  bool is_kripke_;
  std::array<Action, 5> actions_{};
};

/// 0 .. size-1, beginning at `first`.
template <typename Entry, typename Index = Entry>
std::vector<Entry> rotation(std::size_t size, std::size_t first) {
  std::vector<Entry> entries(size);
  for (std::size_t place = 0; place < size; ++place) {
    entries[place] = static_cast<Index>((first + place) % size);
  }
  return entries;
}

}  // namespace

Model padded(const Model& model, AnswerKind answers, bool is_backward) {
  const Model behind = edited(model, [&](ModelParts& parts) {
    Padding padding(parts);
    if (answers == AnswerKind::pairs) {
      padding.tell_apart(is_backward);
    } else {
      padding.make_alike();
    }
    pick_transitions(parts,
                     rotation<std::size_t>(parts.transitions.size(), model.transitions().size()));
  });
  return map_states(behind,
                    rotation<std::optional<State>, State>(behind.state_count(), padding_states));
}

}  // namespace simrel::oracle
