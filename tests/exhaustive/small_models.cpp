// A model stands for its class if no renumbering gives it a lesser set of arrows, or the same set
// and lesser colours.
#include "small_models.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

namespace simrel::exhaustive {
namespace {

using ByState = std::vector<std::uint32_t>;

class Enumeration {
 public:
  Enumeration(const Bounds& bounds, const std::function<void(const Model&)>& visit)
      : bounds_(bounds),
        visit_(visit),
        kinds_(static_cast<std::uint32_t>(bounds.actions.size()) << bounds.transition_sets),
        colours_(bounds.labels << (bounds.state_sets + (bounds.initial_states ? 1U : 0U))) {
    if (bounds.states * bounds.states * kinds_ > 64) throw UsageError("the bounds are too wide");
    ByState numbering(bounds.states);
    std::iota(numbering.begin(), numbering.end(), 0U);
    for (bool more = true; more; more = std::ranges::next_permutation(numbering).found) {
      numberings_.push_back(numbering);
    }
  }

  std::uint64_t run() {
    add_arrows_from(0);
    return count_;
  }

 private:
  // A kind is an action and its marks.
  struct Arrow {
    std::uint32_t from;
    std::uint32_t to;
    std::uint32_t kind;
  };

  void add_arrows_from(std::uint32_t least) {
    colour_states();
    if (arrows_.size() == bounds_.most_transitions) return;
    const std::uint32_t states = bounds_.states;
    for (std::uint32_t code = least; code < states * states * kinds_; ++code) {
      arrows_.push_back({code / kinds_ / states, code / kinds_ % states, code % kinds_});
      add_arrows_from(code + 1);
      arrows_.pop_back();
    }
  }

  [[nodiscard]] std::uint64_t arrows_under(const ByState& number) const {
    std::uint64_t set = 0;
    for (const auto [from, to, kind] : arrows_) {
      set |= std::uint64_t{1} << ((number[from] * bounds_.states + number[to]) * kinds_ + kind);
    }
    return set;
  }

  void colour_states() {
    const std::uint64_t own = arrows_under(numberings_.front());
    std::vector<ByState> symmetries;
    for (const ByState& number : numberings_) {
      const std::uint64_t renumbered = arrows_under(number);
      if (renumbered < own) return;
      if (renumbered == own) symmetries.push_back(number);
    }
    ByState colour(bounds_.states);
    for (bool more = true; more; more = advance(colour)) {
      const auto lessens = [&](const ByState& number) { return moved(colour, number) < colour; };
      if (std::ranges::any_of(symmetries, lessens)) continue;
      visit_(model(colour, numberings_[count_++ % numberings_.size()]));
    }
  }

  bool advance(ByState& colour) const {
    for (std::uint32_t& digit : colour) {
      if (++digit < colours_) return true;
      digit = 0;
    }
    return false;
  }

  static ByState moved(const ByState& colour, const ByState& number) {
    ByState result(colour.size());
    for (std::size_t s = 0; s < colour.size(); ++s) result[number[s]] = colour[s];
    return result;
  }

  [[nodiscard]] Model model(const ByState& colour, const ByState& number) const {
    ModelParts parts{.state_count = bounds_.states,
                     .actions = bounds_.actions,
                     .acceptance = bounds_.acceptance};
    if (bounds_.acceptance == Acceptance::general) {
      parts.acceptance_sets = std::max(bounds_.state_sets, bounds_.transition_sets);
      parts.condition = bounds_.condition;
    }
    parts.labels.emplace_back();
    while (parts.labels.size() < bounds_.labels) {
      parts.labels.push_back({"p" + std::to_string(parts.labels.size())});
    }
    const std::uint32_t state_marks = 1U << bounds_.state_sets;
    for (const std::uint32_t code : moved(colour, number)) {
      const State state{static_cast<std::uint32_t>(parts.state_labels.size())};
      parts.state_labels.push_back(Label{code % bounds_.labels});
      if (state_marks > 1) parts.state_marks.push_back({code / bounds_.labels % state_marks});
      if (code / bounds_.labels >= state_marks) parts.initial.push_back(state);
    }
    const std::uint32_t marks = 1U << bounds_.transition_sets;
    for (const auto [from, to, kind] : arrows_) {
      parts.transitions.push_back({State{number[from]}, Action{kind / marks}, State{number[to]}});
      if (marks > 1) parts.transition_marks.push_back({kind % marks});
    }
    return Model(std::move(parts));
  }

  const Bounds& bounds_;
  const std::function<void(const Model&)>& visit_;
  std::uint32_t kinds_;
  // A colour is a label, marks and whether the state is initial.
  std::uint32_t colours_;
  std::vector<ByState> numberings_;
  std::vector<Arrow> arrows_;
  std::uint64_t count_ = 0;
};

}  // namespace

std::uint64_t for_each_model(const Bounds& bounds, const std::function<void(const Model&)>& visit) {
  return Enumeration(bounds, visit).run();
}

void for_each_renumbering(const Model& model,
                          const std::function<void(const Model&, std::span<const State>)>& visit) {
  const ModelParts& old = model.parts();
  const std::uint32_t states = old.state_count;
  std::vector<State> place(states);
  for (std::uint32_t s = 0; s < states; ++s) place[s] = State{s};
  std::set<std::pair<std::uint64_t, std::uint64_t>> visited;
  for (bool more = true; more; more = std::ranges::next_permutation(place).found) {
    ModelParts parts{.state_count = states,
                     .actions = old.actions,
                     .transitions = old.transitions,
                     .labels = old.labels,
                     .state_labels = old.state_labels};
    std::uint64_t arrows = 0;
    for (auto& [from, action, to] : parts.transitions) {
      from = place[to_index(from)];
      to = place[to_index(to)];
      arrows |= std::uint64_t{1} << ((to_index(action) * states + to_index(from)) * states +
                                     to_index(to));
    }
    std::uint64_t labels = 0;
    for (std::size_t s = 0; s < old.state_labels.size(); ++s) {
      parts.state_labels[to_index(place[s])] = old.state_labels[s];
      labels |= std::uint64_t{to_index(old.state_labels[s])} << (8 * to_index(place[s]));
    }
    if (visited.emplace(arrows, labels).second) visit(Model(std::move(parts)), place);
  }
}

std::vector<std::optional<Preorder>> all_preorders(std::uint32_t states) {
  std::vector<std::optional<Preorder>> preorders;
  for (std::uint32_t bits = 0; bits < 1U << (states * states); ++bits) {
    try {
      preorders.emplace_back(Preorder::from_relation(states, [&](State s, State t) {
        return ((bits >> (to_index(s) * states + to_index(t))) & 1U) != 0;
      }));
    } catch (const UsageError&) {
      continue;
    }
  }
  return preorders;
}

}  // namespace simrel::exhaustive
