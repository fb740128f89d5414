#include "model/transforms/side_by_side.hpp"

#include <algorithm>
#include <utility>

#include "base/text/name_table.hpp"

namespace simrel {

void begin_with_letters(ModelParts& parts, const std::vector<std::string>& constants) {
  const State start{parts.state_count++};
  std::string name = "start";
  while (std::ranges::count(parts.state_names, name) > 0) name += '_';
  if (!parts.state_names.empty()) parts.state_names.push_back(name);
  NameTable actions;
  for (const std::string& action : parts.actions) actions.intern(action);
  for (std::size_t place = 0; place < constants.size(); ++place) {
    parts.transitions.push_back(
        {start, Action{actions.intern(constants[place])}, parts.initial[place]});
  }
  parts.actions = actions.names();
  parts.initial = {start};
  parts.start_symbol = "";
}

bool begin_differently(const Model& first, const Model& second) {
  const auto& [one, other] = std::pair(first.parts().start_symbol, second.parts().start_symbol);
  return one && other && one != other;
}

Model beginning_like(const Model& model, const Model& other) {
  const std::string symbol = model.parts().start_symbol.value_or("");
  if (symbol.empty() || !begin_differently(model, other)) return model;
  ModelParts parts = model.parts();
  begin_with_letters(parts, std::vector(parts.initial.size(), symbol));
  return Model(std::move(parts));
}

}  // namespace simrel
