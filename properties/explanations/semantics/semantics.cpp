#include "semantics.hpp"

#include <algorithm>
#include <cctype>
#include <functional>
#include <map>
#include <stdexcept>
#include <string_view>
#include <utility>

namespace simrel::semantics {
namespace {

bool is_marked(const Model& model, std::size_t place) {
  const std::vector<bool>& marks = model.parts().accepting_transitions;
  return !marks.empty() && marks[place];
}

StateSet one_move(const Model& model, const Modality& modality, const StateSet& targets) {
  StateSet sources(targets.size());
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    auto [from, action, to] = model.transitions()[place];
    if (modality.is_backward) std::swap(from, to);
    if (model.name(action) != modality.action || !targets[to_index(to)]) continue;
    if (!modality.is_marked || is_marked(model, place)) sources[to_index(from)] = true;
  }
  return sources;
}

StateSet either(StateSet one, const StateSet& other) {
  for (std::size_t state = 0; state < one.size(); ++state) one[state] = one[state] || other[state];
  return one;
}

StateSet internal_moves(const Model& model, StateSet targets) {
  for (StateSet before; before != targets;) {
    before = targets;
    targets = either(before, one_move(model, {"tau"}, before));
  }
  return targets;
}

class Reader {
 public:
  Reader(std::string_view text, const Model& model, const std::optional<Preorder>& initial)
      : rest_(text), model_(model), initial_(initial) {}

  Meaning formula() {
    while (take("let ")) {
      const std::string defined = name();
      expect(" = ");
      Meaning meaning = conjunction();
      expect("\n");
      if (!named_.emplace(defined, std::move(meaning)).second) fail();
    }
    Meaning meaning = conjunction();
    if (!rest_.empty()) fail();
    return meaning;
  }

 private:
  Meaning conjunction() {
    Meaning all = operand();
    while (take(" && ")) {
      const Meaning next = operand();
      all.depth = std::max(all.depth, next.depth);
      for (std::size_t state = 0; state < all.states.size(); ++state) {
        all.states[state] = all.states[state] && next.states[state];
      }
    }
    return all;
  }

  Meaning operand() {
    if (take("(")) {
      Meaning inner = conjunction();
      expect(")");
      return inner;
    }
    if (take("<<")) return after(action({.is_weak = true}, ">>"));
    if (take("<-")) return after(action({.is_backward = true}, ">"));
    if (take("<")) return after(action({}, ">"));
    if (take("!")) return has_atom(name(), false);
    if (rest_.starts_with('"')) return has_atom(name(), true);
    const std::string word = name();
    if (word == "EX" || word == "EY") return after({.is_backward = word == "EY"});
    if (word == "true") return where([](State) { return true; });
    if (word == "accepting") return where([&](State state) { return model_.is_accepting(state); });
    if (word == "initial") return where([&](State state) { return model_.is_initial(state); });
    if (word == "refuses") {
      StateSet states = one_move(model_, {argument()}, StateSet(model_.state_count(), true));
      states.flip();
      return {states};
    }
    if (word == "above") {
      const State lower = model_.find_state(argument()).value();
      return where([&](State state) { return initial_.value().simulates(lower, state); });
    }
    return named_.contains(word) ? named_.at(word) : has_atom(word, true);
  }

  Modality action(Modality modality, std::string_view end) {
    modality.action = name();
    modality.is_marked = take(", accepting");
    expect(end);
    return modality;
  }

  Meaning after(const Modality& modality) {
    const auto times = static_cast<std::uint32_t>(take("^") ? std::stoul(name()) : 1);
    take(" ");
    Meaning meaning = operand();
    for (std::uint32_t done = 0; done < times; ++done) {
      meaning.states = diamond(model_, modality, meaning.states);
    }
    meaning.depth += times;
    return meaning;
  }

  [[nodiscard]] Meaning has_atom(const std::string& atom, bool wanted) const {
    return where(
        [&](State state) { return (std::ranges::count(model_.atoms(state), atom) > 0) == wanted; });
  }

  [[nodiscard]] Meaning where(const std::function<bool(State)>& holds) const {
    StateSet states;
    for (std::uint32_t state = 0; state < model_.state_count(); ++state) {
      states.push_back(holds(State{state}));
    }
    return {states};
  }

  std::string argument() {
    expect("(");
    std::string inside = name();
    expect(")");
    return inside;
  }

  std::string name() {
    std::string text;
    if (!take("\"")) {
      while (!rest_.empty() &&
             (std::isalnum(static_cast<unsigned char>(rest_.front())) != 0 || rest_.front() == '_'))
        text += next();
      if (text.empty()) fail();
      return text;
    }
    while (!take("\"")) {
      if (rest_.starts_with('\n')) fail();
      text += take("\\n") ? '\n' : take("\\\"") ? '"' : take("\\\\") ? '\\' : next();
    }
    return text;
  }

  char next() {
    if (rest_.empty()) fail();
    return std::exchange(rest_, rest_.substr(1)).front();
  }
  bool take(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }
  void expect(std::string_view token) {
    if (!take(token)) fail();
  }
  [[noreturn]] void fail() const {
    throw std::invalid_argument("no formula, at: " + std::string(rest_));
  }

  std::string_view rest_;
  const Model& model_;
  const std::optional<Preorder>& initial_;
  std::map<std::string, Meaning> named_;
};

}  // namespace

StateSet diamond(const Model& model, const Modality& modality, const StateSet& targets) {
  if (!modality.is_weak) return one_move(model, modality, targets);
  const auto around = [&](const std::string& action, bool marked, const StateSet& into) {
    return internal_moves(model, one_move(model, {.action = action, .is_marked = marked},
                                          internal_moves(model, into)));
  };
  const std::string& action = modality.action;
  if (action == "tau") {
    return modality.is_marked ? around("tau", true, targets) : internal_moves(model, targets);
  }
  if (!modality.is_marked) return around(action, false, targets);
  // The mark is on the visible move, after it, or before it.
  return either(
      either(around(action, true, targets), around(action, false, around("tau", true, targets))),
      around("tau", true, around(action, false, targets)));
}

Meaning evaluate(const std::string& text, const Model& model,
                 const std::optional<Preorder>& initial) {
  return Reader(text, model, initial).formula();
}

std::optional<std::uint32_t> rounds_to_part(const Model& model, State s, State t) {
  std::vector<StateSet> above(model.state_count());
  for (std::uint32_t lower = 0; lower < model.state_count(); ++lower) {
    for (std::uint32_t upper = 0; upper < model.state_count(); ++upper) {
      above[lower].push_back(
          model.label(State{lower}) == model.label(State{upper}) &&
          (!model.is_accepting(State{lower}) || model.is_accepting(State{upper})));
    }
  }
  std::vector<StateSet> before;
  for (std::uint32_t rounds = 0; before != above; ++rounds) {
    if (!above[to_index(s)][to_index(t)]) return rounds;
    before = above;
    for (std::size_t place = 0; place < model.transitions().size(); ++place) {
      const auto [from, action, to] = model.transitions()[place];
      const StateSet answering =
          one_move(model, {.action = model.name(action), .is_marked = is_marked(model, place)},
                   before[to_index(to)]);
      StateSet& row = above[to_index(from)];
      for (std::size_t upper = 0; upper < row.size(); ++upper) {
        row[upper] = row[upper] && answering[upper];
      }
    }
  }
  return std::nullopt;
}

}  // namespace simrel::semantics
