#pragma once

#include <stop_token>
#include <thread>

namespace simrel::oracle {

/// Turns SIGINT, SIGTERM, SIGHUP and SIGQUIT into a request to stop, so that the tool's processes
/// are ended and the findings saved. Make it before any other thread. A later signal, once a
/// second has passed, ends the process at once.
class Interrupts {
 public:
  Interrupts();

  [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

 private:
  std::stop_source source_;
  std::jthread listener_;
};

}  // namespace simrel::oracle
