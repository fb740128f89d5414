// A timer's signal enforces the limits, so they hold in every phase of the work, inside libraries
// and while waiting for input too. Ending the process there loses nothing, because an output file
// has no name until it is whole.
#include "cli/support/limits.hpp"

#include <fmt/core.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "cli/support/progress.hpp"

namespace simrel::cli {
namespace {

using Clock = std::chrono::steady_clock;

// What the signal handler needs. It belongs to the process, as the timer does, and is set once,
// before the timer starts.
struct Watch {
  Clock::time_point start;
  LimitOptions limits;
  std::uint64_t cgroup_bytes = UINT64_MAX;
  std::array<char, 128> time_message{};
  std::array<char, 128> memory_message{};
} watch;

[[noreturn]] void stop(const char* message) {
  clear_status();
  [[maybe_unused]] const ssize_t count = write(STDERR_FILENO, message, std::strlen(message));
  _exit(static_cast<int>(Exit::unknown));
}

void on_tick(int /*signal*/) {
  const int error_before = errno;
  check_limits();
  if (is_memory_nearly_full(watch.cgroup_bytes)) stop("error: out of memory\n");
  errno = error_before;
}

struct Unit {
  std::string_view name;
  double factor;
};

// A number above 0 times its unit. The unit of a bare number has the empty name.
double parse_amount(const std::string& text, std::initializer_list<Unit> units,
                    const char* examples) {
  const std::size_t end = std::min(text.find_first_not_of("0123456789.eE+-"), text.size());
  for (const Unit& unit : units) {
    if (end == 0 ||
        !text::equal_ignoring_case(text::trim(std::string_view(text).substr(end)), unit.name))
      continue;
    double amount = 0;
    parse_value(text.substr(0, end), amount);
    if (amount > 0) return amount * unit.factor;
  }
  throw UsageError(fmt::format("expected an amount above 0, such as {}, found {}", examples,
                               text::excerpt(text)));
}

constexpr double kibi = 1024;
constexpr double mebi = kibi * kibi;
constexpr double gibi = kibi * mebi;

}  // namespace

std::uint64_t parse_size(const std::string& text) {
  const double amount = parse_amount(text,
                                     {{"", mebi},
                                      {"B", 1},
                                      {"K", kibi},
                                      {"KB", kibi},
                                      {"KiB", kibi},
                                      {"M", mebi},
                                      {"MB", mebi},
                                      {"MiB", mebi},
                                      {"G", gibi},
                                      {"GB", gibi},
                                      {"GiB", gibi}},
                                     "500 or 4G");
  return static_cast<std::uint64_t>(std::min(amount, gibi * gibi));
}

void LimitOptions::declare(Parameters& parameters) {
  parameters.group("Limits (exit code 3)");
  parameters.custom("--time-limit", "TIME", "Seconds of wall time; or a number with ms, s, m or h",
                    [this](const std::string& text) {
                      seconds = parse_amount(
                          text,
                          {{"", 1}, {"ms", 0.001}, {"s", 1}, {"m", 60}, {"min", 60}, {"h", 3600}},
                          "30 or 5m");
                    });
  parameters.custom("--memory-limit", "SIZE", "MiB of resident memory; or a number with K, M or G",
                    [this](const std::string& text) { bytes = parse_size(text); });
}

void LimitOptions::enforce() const {
  watch = {Clock::now(), *this, cgroup_limit()};
  if (seconds) {
    fmt::format_to_n(watch.time_message.data(), watch.time_message.size() - 1,
                     "error: the time limit of {:g} s was reached\n", *seconds);
  }
  if (bytes) {
    fmt::format_to_n(watch.memory_message.data(), watch.memory_message.size() - 1,
                     "error: the memory limit of {:g} MiB was reached\n",
                     static_cast<double>(*bytes) / mebi);
  }
  struct sigaction action{};
  action.sa_handler = on_tick;
  action.sa_flags = SA_RESTART;
  sigaction(SIGALRM, &action, nullptr);
  // A process can touch a few megabytes of fresh memory in a millisecond.
  const timeval period{0, seconds || bytes ? 5'000 : 50'000};
  const itimerval timer{period, period};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

void check_limits() {
  const auto& [seconds, bytes] = watch.limits;
  if (seconds && std::chrono::duration<double>(Clock::now() - watch.start).count() > *seconds) {
    stop(watch.time_message.data());
  }
  if (bytes && peak_memory() > *bytes) stop(watch.memory_message.data());
}

}  // namespace simrel::cli
