// Models and preorders.
#include <algorithm>
#include <array>

#include "long_call.hpp"
#include "model/guards/condition.hpp"
#include "simrel/transform.hpp"

namespace simrel::python {
namespace {

using Pairs = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

template <auto Member>
const auto& part(const Model& model) {
  return model.parts().*Member;
}

template <auto Member>
std::vector<std::uint64_t> bits_of_marks(const Model& model) {
  std::vector<std::uint64_t> bits;
  for (const Marks marks : model.parts().*Member) bits.push_back(marks.bits);
  return bits;
}

nb::list transitions(const Model& model) {
  nb::list all;
  for (const auto [from, action, to] : model.transitions()) {
    all.append(nb::make_tuple(from, to_index(action), to));
  }
  return all;
}

const char* acceptance(const Model& model) {
  return std::array{"none", "finite", "buchi", "general"}.at(to_index(model.parts().acceptance));
}

bool hides_an_action(const Model& model, const std::string& name) {
  const Model alphabet(ModelParts{.actions = model.parts().actions});
  return name == internal_action || hide(alphabet, {name}) != alphabet;
}

void bind_model(nb::module_& module) {
  const nb::call_guard<nb::gil_scoped_release> without_gil;
  nb::class_<Model>(module, "Model")
      .def("state_count", &Model::state_count)
      .def("state_names", part<&ModelParts::state_names>)
      .def("first_state_number", part<&ModelParts::first_state_number>)
      .def("actions", part<&ModelParts::actions>)
      .def("propositions", part<&ModelParts::propositions>)
      .def("state_propositions", part<&ModelParts::state_propositions>)
      .def("players", part<&ModelParts::players>)
      .def("controllable", part<&ModelParts::controllable>)
      .def("headers", part<&ModelParts::headers>)
      .def("transition_count", [](const Model& model) { return model.transitions().size(); })
      .def("transitions", transitions)
      .def("atoms", atoms_of)
      .def("label",
           [](const Model& model, State state) {
             return Names(model.atoms(state).begin(), model.atoms(state).end());
           })
      .def("initial", part<&ModelParts::initial>)
      .def("acceptance", acceptance)
      .def("accepting", part<&ModelParts::accepting>)
      .def("accepting_transitions", part<&ModelParts::accepting_transitions>)
      .def("acceptance_sets", part<&ModelParts::acceptance_sets>)
      .def("condition",
           [](const Model& model) { return guards::condition_text(model.condition()); })
      .def("state_marks", bits_of_marks<&ModelParts::state_marks>)
      .def("transition_marks", bits_of_marks<&ModelParts::transition_marks>)
      .def("equals", [](const Model& left, const Model& right) { return left == right; })
      .def("hides_an_action", hides_an_action)
      .def("hide", hide, without_gil)
      .def("keep_atoms", keep_atoms, without_gil)
      .def("to_kripke", to_kripke, without_gil);
}

Preorder closure(std::uint32_t state_count, const Pairs& pairs) {
  const LongCall call;
  std::vector<std::vector<State>> blocks(state_count);
  for (std::uint32_t state = 0; state < state_count; ++state) blocks[state] = {State{state}};
  std::vector<ClassPair> order;
  order.reserve(pairs.size());
  for (const auto& [lower, upper] : pairs) order.push_back({Class{lower}, Class{upper}});
  return Preorder::closure_of(blocks, order);
}

std::vector<State> members(const Preorder& preorder, std::uint32_t of) {
  const std::span<const State> states = preorder.members(Class{of});
  return {states.begin(), states.end()};
}

// As an array of bytes, which NumPy takes without an int for each state.
nb::bytes states_above(const Preorder& preorder, std::uint32_t lower) {
  std::vector<State> states;
  for (const Class upper : preorder.above(Class{lower})) {
    std::ranges::copy(preorder.members(upper), std::back_inserter(states));
  }
  std::ranges::sort(states);
  return nb::bytes(states.data(), states.size() * sizeof(State));
}

Pairs covering_pairs(const Preorder& preorder) {
  const LongCall call;
  Pairs pairs;
  for (const auto [lower, upper] : preorder.covering_pairs()) {
    pairs.emplace_back(to_index(lower), to_index(upper));
  }
  return pairs;
}

void bind_preorder(nb::module_& module) {
  nb::class_<Preorder>(module, "Preorder")
      .def("class_count", &Preorder::class_count)
      .def("class_pair_count", &Preorder::class_pair_count)
      .def("state_pair_count", &Preorder::state_pair_count)
      .def("class_of",
           [](const Preorder& preorder, State state) { return to_index(preorder.class_of(state)); })
      .def("members", members)
      .def("simulates", &Preorder::simulates)
      .def("states_above", states_above)
      .def("covering_pairs", covering_pairs)
      .def("equals", [](const Preorder& left, const Preorder& right) { return left == right; });
  module.def("closure", closure);
}

}  // namespace

void bind_values(nb::module_& module) {
  bind_model(module);
  bind_preorder(module);
}

}  // namespace simrel::python
