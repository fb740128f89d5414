// One model type for Kripke structures, labelled transition systems and automata.
//
// A model is a list of transitions over the states 0 .. n-1. A Kripke structure adds a set of
// atoms to each state and leaves its transitions unnamed; a transition system names them by
// actions; an automaton adds acceptance. The three mix freely, and no state needs a successor.
//
// Models are immutable. Copies share their data, every query takes constant time unless it says
// otherwise, and any number of threads may read one model.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "simrel/acceptance.hpp"
#include "simrel/error.hpp"

namespace simrel {

/// A state, by its index: `State{3}`.
enum class State : std::uint32_t {};
/// An action, by its index in ModelParts::actions.
enum class Action : std::uint32_t {};
/// A set of atoms, by its index in ModelParts::labels.
enum class Label : std::uint32_t {};

/// The index behind a State, an Action, a Label or a Class.
template <typename Id>
  requires std::is_enum_v<Id>
[[nodiscard]] constexpr std::uint32_t to_index(Id id) noexcept {
  return static_cast<std::uint32_t>(id);
}

/// The most states, and the most transitions, that a model may have.
inline constexpr std::uint32_t max_model_size = 2'000'000'000;

/// The name of the internal action.
inline constexpr std::string_view internal_action = "tau";

struct Transition {
  State from;
  Action action;
  State to;

  friend auto operator<=>(const Transition&, const Transition&) = default;
};

/// What a model accepts. Simulation treats finite and infinite words alike; formats and some
/// reductions do not.
enum class Acceptance : std::uint8_t {
  none,          ///< Not an automaton.
  finite_words,  ///< A run accepts if it ends in an accepting state.
  buchi,         ///< A run accepts if it meets accepting states or transitions infinitely often.
  general,       ///< An infinite run accepts if it meets ModelParts::condition.
};

/// The contents of a model, to fill in and hand to Model's constructor.
struct ModelParts {
  std::uint32_t state_count = 0;
  /// A distinct name for each state, or empty if the states go by number.
  std::vector<std::string> state_names;
  /// The number by which state 0 goes where there are no names: 1 in an .fsm file.
  std::uint32_t first_state_number = 0;

  /// Distinct names. The empty name is the unnamed step of a Kripke structure.
  std::vector<std::string> actions;
  /// In any order. Repeats are kept, and mean nothing to simulation.
  std::vector<Transition> transitions;
  /// Present if the alphabet is symbolic: the letters are the valuations of these propositions,
  /// and the name of each action is a guard over them, disjoint from all the others.
  std::optional<std::vector<std::string>> propositions;

  /// Sets of atoms. A state simulates only states with exactly its atoms.
  std::vector<std::vector<std::string>> labels;
  /// The label of each state, or empty if no state has an atom.
  std::vector<Label> state_labels;

  std::vector<State> initial;

  Acceptance acceptance = Acceptance::none;
  /// Only an accepting state simulates an accepting state. Needs an `acceptance`.
  std::vector<State> accepting;
  /// A mark for each transition, or empty. Only a marked transition answers a marked one.
  /// Needs Acceptance::buchi.
  std::vector<bool> accepting_transitions;

  /// For Acceptance::general: the number of acceptance sets, and the condition over them.
  std::uint32_t acceptance_sets = 0;
  AcceptanceCondition condition;
  /// The marks of each state and of each transition, or empty. Under the other kinds of acceptance
  /// they may stand in for `accepting` and `accepting_transitions`, as set 0.
  std::vector<Marks> state_marks;
  std::vector<Marks> transition_marks;

  /// Present in a Kripke structure that declares its propositions, as one in HOA does. Its words
  /// are infinite, and each step reads a valuation: of these propositions, the atoms of the state
  /// that it leaves are true and the others false. Any other proposition is free. Model's
  /// constructor drops the list if there are guards, a named step, or an atom that is not in it.
  std::optional<std::vector<std::string>> state_propositions;

  // The next three mean nothing to a preorder, a comparison or a language. Writing and reducing
  // keep it.

  /// In a game, whether each state is player 1's and not player 0's; or empty. A reduction never
  /// merges states of different players.
  std::vector<bool> players;
  /// In a game, the names of the propositions that the controller sets.
  std::optional<std::vector<std::string>> controllable;
  /// The other headers of an HOA file, each with its values: `name: "GFa"`.
  std::vector<std::string> headers;

  /// In an automaton from Timbuk, the constant that begins every word. It is a letter only against
  /// a model with another: compare() then adds a start, which its evidence leaves out.
  /// Empty if the first letter of each word is its constant. Model's constructor drops it
  /// unless the words are finite and there are neither guards nor labels.
  std::optional<std::string> start_symbol;

  friend bool operator==(const ModelParts&, const ModelParts&) = default;
};

class Model {
 public:
  /// The model with no states.
  Model();

  /// Checks the parts and brings them to normal form: `initial`, `accepting` and each label are
  /// sorted sets, equal labels are merged, and lists of labels or marks are empty if they say
  /// nothing. Inf(0) over one set becomes Acceptance::buchi, and only Acceptance::general keeps
  /// `state_marks` and `transition_marks`. Throws UsageError, or LimitError past max_model_size.
  explicit Model(ModelParts parts);

  /// Everything, in normal form. To change a model, copy this and build another.
  [[nodiscard]] const ModelParts& parts() const noexcept { return *parts_; }

  [[nodiscard]] std::uint32_t state_count() const noexcept { return parts_->state_count; }
  [[nodiscard]] std::uint32_t action_count() const noexcept;
  [[nodiscard]] std::span<const Transition> transitions() const noexcept {
    return parts_->transitions;
  }
  [[nodiscard]] std::span<const State> initial_states() const noexcept { return parts_->initial; }

  /// The state's name, or its number as the input wrote it.
  [[nodiscard]] std::string name(State state) const;
  [[nodiscard]] const std::string& name(Action action) const;
  /// The inverse of name(). Linear in the number of names.
  [[nodiscard]] std::optional<State> find_state(std::string_view name) const;
  [[nodiscard]] std::optional<Action> find_action(std::string_view name) const;

  /// Two states have the same Label exactly if they have the same atoms.
  [[nodiscard]] Label label(State state) const;
  /// Sorted.
  [[nodiscard]] std::span<const std::string> atoms(State state) const;
  /// Logarithmic, like is_initial().
  [[nodiscard]] bool is_accepting(State state) const;
  [[nodiscard]] bool is_initial(State state) const;

  /// Every kind of acceptance in the general form. Accepting states and transitions are set 0 of
  /// one, under the condition Inf(0). A model that is no automaton has no set, and accepts all.
  [[nodiscard]] std::uint32_t acceptance_sets() const noexcept;
  [[nodiscard]] AcceptanceCondition condition() const;
  /// Logarithmic.
  [[nodiscard]] Marks marks(State state) const;
  /// Of the transition at this place in transitions().
  [[nodiscard]] Marks transition_marks(std::size_t place) const;
  [[nodiscard]] bool has_state_marks() const noexcept;
  [[nodiscard]] bool has_transition_marks() const noexcept;

  /// Equal parts; not isomorphism.
  friend bool operator==(const Model& left, const Model& right) {
    return left.parts() == right.parts();
  }

 private:
  std::shared_ptr<const ModelParts> parts_;
};

/// Builds a model piece by piece, with actions and atoms given by name.
///
///     ModelBuilder builder;
///     const State idle = builder.add_state(), busy = builder.add_state({"working"});
///     builder.add_transition(idle, "start", busy).add_initial(idle);
///     const Model model = builder.build();
class ModelBuilder {
 public:
  /// Starts with this many states, which have no atoms.
  explicit ModelBuilder(std::uint32_t state_count = 0);

  State add_state(std::vector<std::string> atoms = {});
  ModelBuilder& set_atoms(State state, std::vector<std::string> atoms);
  ModelBuilder& add_transition(State from, std::string_view action, State to);
  /// An unnamed step.
  ModelBuilder& add_transition(State from, State to);
  ModelBuilder& add_initial(State state);
  /// Makes the model an automaton over finite words, unless set_acceptance() says otherwise.
  ModelBuilder& add_accepting(State state);
  ModelBuilder& set_acceptance(Acceptance acceptance);

  /// Throws as Model's constructor does.
  [[nodiscard]] Model build() const;

 private:
  ModelParts parts_;
  std::map<std::string, Action, std::less<>> actions_;
};

}  // namespace simrel
