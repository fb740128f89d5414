#include "formats/json/state_references.hpp"

namespace simrel::formats {
namespace {

// Stand-ins from here on are names; no place is this large.
constexpr std::uint32_t first_name = std::uint32_t{1} << 31;
static_assert(first_name > max_model_size);

}  // namespace

State StateReferences::note(const JsonToken& token) {
  ++count_;
  if (token.kind == JsonToken::Kind::string) {
    const std::uint32_t name = names_.intern(token.text);
    if (name == line_of_name_.size()) line_of_name_.push_back(token.line);
    return State{first_name + name};
  }
  if (token.natural > largest_place_ || line_of_largest_ == 0) {
    largest_place_ = token.natural;
    line_of_largest_ = token.line;
  }
  return static_cast<State>(token.natural);
}

void StateReferences::resolve(ModelParts& parts, const NameTable& state_names) const {
  if (line_of_largest_ != 0 && largest_place_ >= parts.state_count) {
    source_.fail(line_of_largest_,
                 "state " + std::to_string(largest_place_) + " is out of range: the model has " +
                     std::to_string(parts.state_count) + " states, numbered from 0");
  }
  if (names_.size() == 0) return;

  std::vector<State> state_of_name;
  for (std::uint32_t name = 0; name < names_.size(); ++name) {
    const auto state = state_names.find(names_[name]);
    if (!state) {
      source_.fail(line_of_name_[name], "\"states\" lists no state named " + excerpt(names_[name]));
    }
    state_of_name.push_back(State{*state});
  }
  const auto replace = [&](State& state) {
    if (to_index(state) >= first_name) state = state_of_name[to_index(state) - first_name];
  };
  for (State& state : parts.initial) replace(state);
  for (State& state : parts.accepting) replace(state);
  for (Transition& transition : parts.transitions) {
    replace(transition.from);
    replace(transition.to);
  }
}

}  // namespace simrel::formats
