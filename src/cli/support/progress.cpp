#include "cli/support/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>

#include "base/text/quoting.hpp"

namespace simrel::cli {
namespace {

bool can_show_status() {
  const char* const terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

// Progress that cannot be shown is no reason to stop.
void write_to_terminal(std::string_view text) {
  [[maybe_unused]] const ssize_t count = write(STDERR_FILENO, text.data(), text.size());
}

}  // namespace

// With wrapping off, a long text cannot spill onto a second line.
void show_status(std::string_view text) {
  if (can_show_status()) write_to_terminal("\x1B[K\x1B[?7l" + std::string(text) + "\x1B[?7h\r");
}

void clear_status() {
  if (can_show_status()) write_to_terminal("\x1B[K");
}

bool names_stream(std::string_view path) {
  return path == "-" || path.starts_with("/dev/fd/") || path.starts_with("/dev/std") ||
         path == "/dev/null" || path == "/dev/full" || path == "/dev/tty";
}

// A stream may be the terminal itself, where the status would be in the way.
Status::Status(std::string_view verb, std::string_view path) {
  show_status(names_stream(path) ? "" : std::string(verb) + " " + text::printable(path));
}

std::string describe_refinement(const Progress& progress) {
  if (progress.weak_moves != 0) return fmt::format("{} weak moves", progress.weak_moves);
  return fmt::format("{} steps, {} blocks, {} pending", progress.steps, progress.blocks,
                     progress.pending_blocks);
}

Monitor terminal_monitor(std::string (*describe)(const Progress&)) {
  if (!can_show_status()) return {};
  using namespace std::chrono_literals;
  const auto start = std::chrono::steady_clock::now();
  return {[describe, start, due = start + 500ms](const Progress& progress) mutable {
    const auto now = std::chrono::steady_clock::now();
    if (now < due) return;
    due = now + 100ms;
    const double seconds = std::chrono::duration<double>(now - start).count();
    show_status(fmt::format("{:.1f} s: {}", seconds, describe(progress)));
  }};
}

}  // namespace simrel::cli
