#include "tool/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <optional>
#include <system_error>
#include <thread>
#include <utility>

#include "simrel/error.hpp"

namespace simrel::oracle {
namespace {

constexpr std::size_t kept_error_bytes = std::size_t{16} << 10U;
/// How soon the clock, the stop token and a silent exit are noticed.
constexpr std::chrono::milliseconds longest_wait{20};

std::string describe(int error) { return std::generic_category().message(error); }

/// A pipe from the child, and what has come through it.
class Capture {
 public:
  Capture() {
    // Close-on-exec from the start, or a child of another thread would hold this pipe open.
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) {
      throw LimitError("cannot make a pipe: " + describe(errno));
    }
    fcntl(read_end(), F_SETFL, O_NONBLOCK);
  }
  Capture(const Capture&) = delete;
  Capture& operator=(const Capture&) = delete;
  ~Capture() {
    for (int& end : ends_) close_end(end);
  }

  /// Negative once the child has closed its end; poll() skips such a descriptor.
  [[nodiscard]] int read_end() const { return ends_[0]; }
  [[nodiscard]] int write_end() const { return ends_[1]; }
  void close_write_end() { close_end(ends_[1]); }

  /// Takes one buffer of what is waiting, so that a flood cannot keep the caller from its clock.
  /// Returns whether there was any.
  bool read_some() {
    if (read_end() < 0) return false;
    std::array<char, 65536> buffer;
    const ssize_t count = read(read_end(), buffer.data(), buffer.size());
    if (count == 0) close_end(ends_[0]);
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
    return count > 0;
  }

  /// Takes what a child left behind. A pipe holds at most a megabyte; a writer that has escaped
  /// from the process group gets no more than that.
  void drain() {
    for (int buffers = 0; buffers < 16 && read_some();) ++buffers;
  }

  void keep_last(std::size_t bytes) { text.erase(0, text.size() - std::min(bytes, text.size())); }

  std::string text;

 private:
  static void close_end(int& end) {
    if (end >= 0) close(std::exchange(end, -1));
  }

  std::array<int, 2> ends_{-1, -1};
};

pid_t spawn(const Invocation& invocation, int output, int error) {
  std::vector<std::string> arguments = invocation.arguments;
  std::vector<char*> pointers(arguments.size() + 1, nullptr);
  std::ranges::transform(arguments, pointers.begin(), [](auto& text) { return text.data(); });

  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&files, error, STDERR_FILENO);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, invocation.standard_input.c_str(),
                                   O_RDONLY, 0);

  // The tool must not inherit the signals that this process blocks or ignores.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setpgroup(&attributes, 0);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  // Unlike execvp, posix_spawnp hands no file to a shell when the kernel cannot execute it.
  pid_t child = 0;
  const int failure =
      posix_spawnp(&child, pointers[0], &files, &attributes, pointers.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  if (failure == 0) return child;
  const std::string message = "cannot start '" + arguments[0] + "': " + describe(failure);
  if (failure == EAGAIN || failure == ENOMEM || failure == EMFILE) throw LimitError(message);
  throw UsageError(message);
}

/// A child and whatever it starts.
class ProcessGroup {
 public:
  explicit ProcessGroup(pid_t leader) : leader_(leader) {}
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup() {
    kill(-leader_, SIGKILL);
    kill(leader_, SIGKILL);  // It may have moved to another group.
    while (waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) continue;
  }

  /// The leader is not reaped here: until the group is killed, its number must not be reused.
  [[nodiscard]] std::optional<ProcessResult> result() const {
    siginfo_t info{};
    if (waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT) != 0) {
      throw InternalError("cannot wait for the tool: " + describe(errno));
    }
    if (info.si_pid == 0) return std::nullopt;
    return ProcessResult{.ending = info.si_code == CLD_EXITED ? Ending::exited : Ending::signalled,
                         .code = info.si_status};
  }

 private:
  pid_t leader_;
};

bool floods(const Invocation& invocation, const Capture& output) {
  std::error_code absent;
  const std::uintmax_t size = std::filesystem::file_size(invocation.output_file, absent);
  return output.text.size() > invocation.output_limit ||
         (!absent && size > invocation.output_limit);
}

ProcessResult watch(const Invocation& invocation, Capture& output, Capture& error,
                    const std::stop_token& stop) {
  const ProcessGroup group(spawn(invocation, output.write_end(), error.write_end()));
  output.close_write_end();
  error.close_write_end();
  const auto start = std::chrono::steady_clock::now();
  std::chrono::microseconds pause{50};
  while (true) {
    if (stop.stop_requested()) throw Cancelled();
    if (std::optional<ProcessResult> result = group.result()) return *std::move(result);
    if (floods(invocation, output)) return {.ending = Ending::flooded};
    if (std::chrono::steady_clock::now() - start > invocation.time_limit) {
      return {.ending = Ending::timed_out};
    }
    if (output.read_end() < 0 && error.read_end() < 0) {
      // The pipes close just before the exit, so the first pauses are short.
      std::this_thread::sleep_for(pause);
      pause = std::min<std::chrono::microseconds>(2 * pause, longest_wait);
      continue;
    }
    std::array<pollfd, 2> pipes{{{output.read_end(), POLLIN, 0}, {error.read_end(), POLLIN, 0}}};
    poll(pipes.data(), pipes.size(), static_cast<int>(longest_wait.count()));
    output.read_some();
    error.read_some();
    error.keep_last(kept_error_bytes);
  }
}

}  // namespace

ProcessResult run_process(const Invocation& invocation, const std::stop_token& stop) {
  Capture output;
  Capture error;
  ProcessResult result = watch(invocation, output, error, stop);
  output.drain();
  error.drain();
  error.keep_last(kept_error_bytes);
  if (result.ending == Ending::exited && floods(invocation, output)) {
    result.ending = Ending::flooded;
  }
  result.standard_output = std::move(output.text);
  result.standard_error = std::move(error.text);
  return result;
}

}  // namespace simrel::oracle
