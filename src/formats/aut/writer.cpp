#include <algorithm>

#include "formats/aut/aut.hpp"
#include "formats/aut/labels.hpp"

namespace simrel::formats {
namespace {

// The format has no escapes, so what would end the line becomes a blank.
std::string on_one_line(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == '\n' || c == '\r' || c == '\0'; }, ' ');
  return name;
}

}  // namespace

Losses aut_losses(const Model& model) {
  Losses losses = losses_beyond({}, model);
  for (std::uint32_t index = 0; index < model.action_count(); ++index) {
    const std::string& name = model.name(Action{index});
    if (sorted_multi_action(on_one_line(name)) == name) continue;
    const auto has_it = [index](const Transition& move) { return move.action == Action{index}; };
    if (std::none_of(model.transitions().begin(), model.transitions().end(), has_it)) continue;
    losses.push_back("the action " + excerpt(name) + " as it is spelled");
    break;
  }
  return losses;
}

void write_aut(const Model& model, Output& out) {
  std::vector<std::string> middles;
  middles.reserve(model.action_count());
  for (const std::string& name : model.parts().actions) {
    middles.push_back(",\"" + on_one_line(name) + "\",");
  }
  const State initial = model.initial_states().empty() ? State{0} : model.initial_states().front();
  out << "des (" << to_index(initial) << ',' << model.transitions().size() << ','
      << model.state_count() << ")\n";
  for (const auto& [from, action, to] : model.transitions()) {
    out << '(' << to_index(from) << middles[to_index(action)] << to_index(to) << ")\n";
  }
}

}  // namespace simrel::formats
