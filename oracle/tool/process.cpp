#include "tool/process.hpp"

#include <fcntl.h>

#include "base/text/descriptor.hpp"
#include "simrel/error.hpp"

namespace simrel::oracle {

ProcessResult run_process(const Invocation& invocation, const std::stop_token& stop) {
  const text::Descriptor input(open(invocation.standard_input.c_str(), O_RDONLY | O_CLOEXEC));
  if (!input.is_open()) {
    throw LimitError(invocation.standard_input.string() + ": " + text::system_cause());
  }
  return Child(invocation.arguments, input.number())
      .wait(invocation.limits, invocation.output_file, stop);
}

}  // namespace simrel::oracle
