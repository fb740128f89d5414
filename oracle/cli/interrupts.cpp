#include "interrupts.hpp"

#include <chrono>
#include <csignal>
#include <cstdlib>

#include "cli/support/command.hpp"

namespace simrel::oracle {
namespace {

sigset_t stopping_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGINT, SIGTERM, SIGQUIT}) sigaddset(&signals, signal);
  struct sigaction hangup{};
  sigaction(SIGHUP, nullptr, &hangup);
  if (hangup.sa_handler != SIG_IGN) sigaddset(&signals, SIGHUP);  // Unless under nohup.
  return signals;
}

}  // namespace

Interrupts::Interrupts() {
  const sigset_t signals = stopping_signals();
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  listener_ = std::jthread([this, signals](const std::stop_token& done) {
    using Clock = std::chrono::steady_clock;
    constexpr timespec pause{.tv_sec = 0, .tv_nsec = 20'000'000};
    Clock::time_point first;
    while (!done.stop_requested()) {
      if (sigtimedwait(&signals, nullptr, &pause) < 0) continue;
      // One interrupt can arrive twice: timeout(1) signals its child and then the whole group.
      if (source_.request_stop()) first = Clock::now();
      if (Clock::now() - first > std::chrono::seconds(1)) {
        std::_Exit(static_cast<int>(cli::Exit::unknown));
      }
    }
  });
}

}  // namespace simrel::oracle
