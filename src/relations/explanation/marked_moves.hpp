// The transitions of each state, with their marks.
#pragma once

#include <algorithm>
#include <span>

#include "base/lists.hpp"
#include "model/marks.hpp"

namespace simrel::explanation {

struct MarkedMove {
  Action action;
  State to;
  Marks marks;

  friend auto operator<=>(const MarkedMove&, const MarkedMove&) = default;
};

class MarkedMoves {
 public:
  explicit MarkedMoves(const Model& model)
      : wanted_(preference_of(model.condition())),
        lists_(model.state_count(), [&](const auto& add) {
          for (std::size_t place = 0; place < model.transitions().size(); ++place) {
            const auto [from, action, to] = model.transitions()[place];
            add(from, {action, to, model.transition_marks(place)});
          }
        }) {
    lists_.sort_each();
  }

  [[nodiscard]] std::span<const MarkedMove> of(State state) const { return lists_.of(state); }
  [[nodiscard]] std::span<const MarkedMove> of(State state, Action action) const {
    const std::span<const MarkedMove> all = of(state);
    const auto [begin, end] = std::ranges::equal_range(all, action, {}, &MarkedMove::action);
    return {begin, end};
  }

  [[nodiscard]] const Preference& wanted() const { return wanted_; }

 private:
  Preference wanted_;
  Lists<MarkedMove> lists_;
};

}  // namespace simrel::explanation
