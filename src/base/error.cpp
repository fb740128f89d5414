#include "simrel/error.hpp"

#include <utility>

namespace simrel {

InputError::InputError(std::string file, std::uint64_t line, std::string cause)
    : Error(file + (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause),
      file_(std::move(file)),
      line_(line),
      cause_(std::move(cause)) {}

}  // namespace simrel
