#include "round_trip.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>
#include <tuple>

#include "model/guards/splitting.hpp"

namespace simrel::properties {
namespace {

using Move = std::tuple<State, std::string, State, Marks>;

std::set<Move> moves(const Model& model, const std::vector<State>& image) {
  const ModelParts& parts = model.parts();
  std::set<Move> all;
  for (std::size_t place = 0; place < parts.transitions.size(); ++place) {
    const auto [from, action, to] = parts.transitions[place];
    all.emplace(image[to_index(from)], model.name(action), image[to_index(to)],
                model.transition_marks(place));
  }
  return all;
}

// Where each state of `model` is in `back`: by name in the formats that have no numbers.
std::optional<State> counterpart(const Model& model, State state, const Model& back,
                                 Format format) {
  const bool unnamed = model.parts().state_names.empty();
  if (format == Format::mata || format == Format::vtf || format == Format::timbuk) {
    return back.find_state((unnamed ? "q" : "") + model.name(state));
  }
  if (format == Format::ba) return back.find_state(model.name(state));
  // A name that is the state's own index is as good as none.
  const std::string name = model.name(state);
  if (unnamed || name == std::to_string(to_index(state)) || name == back.name(state)) return state;
  return std::nullopt;
}

// HOA has one way to write a model that is no automaton and an automaton whose every run accepts.
// They differ in where they start without an initial state.
bool has_same_acceptance(const Model& model, const Model& back, Format format) {
  const auto [kind, kind_back] = std::pair(model.parts().acceptance, back.parts().acceptance);
  return (kind == kind_back || (format == Format::hoa && kind_back == Acceptance::none)) &&
         model.acceptance_sets() == back.acceptance_sets() && model.condition() == back.condition();
}

bool starts_at(const Model& model, State state) {
  return model.is_initial(state) ||
         (model.parts().acceptance == Acceptance::none && model.initial_states().empty());
}

// What differs, or nothing.
std::string difference(const Model& model, const Model& back, Format format) {
  if (back.state_count() != model.state_count()) return "the number of states";
  if (!has_same_acceptance(model, back, format)) return "the acceptance condition";
  const auto declarations = [](const ModelParts& parts) {
    return std::tie(parts.players, parts.controllable);
  };
  const auto& listed = model.parts().state_propositions;
  if ((format == Format::hoa || format == Format::json) && model.state_count() > 0 &&
      (declarations(model.parts()) != declarations(back.parts()) ||
       (listed && listed != back.parts().state_propositions))) {
    return "the propositions or the players";
  }
  std::vector<State> image;
  std::vector<State> identity;
  for (std::uint32_t number = 0; number < model.state_count(); ++number) {
    const State state{number};
    const std::optional<State> there = counterpart(model, state, back, format);
    if (!there) return "the name of a state";
    if (!std::ranges::equal(model.atoms(state), back.atoms(*there))) return "the atoms of a state";
    if (starts_at(model, state) != starts_at(back, *there)) return "the initial states";
    if (model.marks(state) != back.marks(*there)) return "the marks of a state";
    image.push_back(*there);
    identity.push_back(state);
  }
  const auto [left, right] = guards::with_common_alphabet(model, back);
  return moves(left, image) == moves(right, identity) ? "" : "the transitions";
}

bool is_refused(const Model& model, Format format) {
  try {
    std::ignore = to_text(model, format);
    return false;
  } catch (const OutputError&) {
    return true;
  }
}

}  // namespace

void check_round_trip(const Model& model, Format format) {
  const bool lossy = !losses(model, format).empty();
  const std::string text = to_text(model, format, lossy);
  const auto fail = [&](const std::string& cause) {
    throw std::logic_error("as ." + std::string(format_name(format)) + ", " + cause + ":\n" + text);
  };
  Model back;
  try {
    back = parse_model(text, {.format = format});
  } catch (const InputError& error) {
    fail(std::string("the file cannot be read, since ") + error.what());
  }
  if (lossy) {
    if (!is_refused(model, format)) fail("a loss is not refused");
  } else if (const std::string changed = difference(model, back, format); !changed.empty()) {
    fail("a round trip changes " + changed);
  }
}

}  // namespace simrel::properties
