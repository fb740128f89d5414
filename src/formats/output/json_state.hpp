// A state in any JSON file.
#pragma once

#include "base/text/quoting.hpp"
#include "simrel/model.hpp"

namespace simrel::formats {

/// Its name as a string, or its number as the input wrote it.
[[nodiscard]] inline std::string json_state(const Model& model, State state) {
  return model.parts().state_names.empty() ? model.name(state) : json_string(model.name(state));
}

}  // namespace simrel::formats
