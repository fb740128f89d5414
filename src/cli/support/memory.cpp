#include "cli/support/memory.hpp"

#include <fcntl.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

#include "base/text/descriptor.hpp"
#include "base/text/lines.hpp"

namespace simrel::cli {
namespace {

// The number after `key` in one of the kernel's small files.
std::optional<std::uint64_t> number_in(const char* path, std::string_view key = "") {
  const text::Descriptor file(open(path, O_RDONLY | O_CLOEXEC));
  std::array<char, 4096> buffer{};
  const ssize_t size = read(file.number(), buffer.data(), buffer.size());
  std::string_view text(buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  const std::size_t place = text.find(key);
  if (place == std::string_view::npos) return std::nullopt;
  text = text::trim(text.substr(place + key.size()));
  return text::parse_number(text.substr(0, text.find_first_of(" \n")));
}

constexpr std::uint64_t kibibyte = 1024;

}  // namespace

// getrusage() would count the memory that the parent had when it started this process.
std::uint64_t peak_memory() {
  return kibibyte * number_in("/proc/self/status", "VmHWM:").value_or(0);
}

// Linux grants memory that it does not have and kills for it later, so no allocation would fail.
bool is_memory_nearly_full() {
  const auto resident = kibibyte * number_in("/proc/self/status", "VmRSS:").value_or(0);
  for (const char* path :
       {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    const auto container = number_in(path);
    if (container && resident > *container - *container / 16) return true;
  }
  const auto available = number_in("/proc/meminfo", "MemAvailable:");
  if (!available) return false;
  const auto left = kibibyte * (*available + number_in("/proc/meminfo", "SwapFree:").value_or(0));
  // Measured against our own size, so that a small run never gives way to another program's need.
  return left < resident / 32;
}

}  // namespace simrel::cli
