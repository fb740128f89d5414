#include "formats/input/source.hpp"

#include <utility>

#include "formats/input/limits.hpp"

namespace simrel::formats {

void Source::fail(std::uint64_t line, std::string cause) const {
  throw InputError(name, line, std::move(cause));
}

void Source::fail_limit(std::uint64_t line, const std::string& cause) const {
  throw LimitError(InputError(name, line, cause).what());
}

void Source::warn(std::uint64_t line, const std::string& cause) const {
  if (options.on_warning) options.on_warning(InputError(name, line, cause).what());
}

void Source::check_state_count(std::uint64_t line, std::uint64_t states,
                               std::uint64_t mentions) const {
  const std::string promise = "the file promises " + std::to_string(states) + " states";
  if (states > max_model_size) {
    fail_limit(line, promise + "; the limit is " + std::to_string(max_model_size));
  }
  if (states > mentions && states - mentions > max_unmentioned_states) {
    fail_limit(line, promise + " but mentions at most " + std::to_string(mentions) +
                         "; the limit is " + std::to_string(max_unmentioned_states) +
                         " states that nothing mentions");
  }
}

}  // namespace simrel::formats
