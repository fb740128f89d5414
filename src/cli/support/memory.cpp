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

using Buffer = std::array<char, 8192>;

// One of the kernel's small files; empty if there is none.
std::string_view text_in(const char* path, Buffer& buffer) {
  const text::Descriptor file(open(path, O_RDONLY | O_CLOEXEC));
  const ssize_t size = read(file.number(), buffer.data(), buffer.size());
  return {buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0))};
}

// The number after `key`.
std::optional<std::uint64_t> number_in(const char* path, std::string_view key = "") {
  Buffer buffer{};
  std::string_view text = text_in(path, buffer);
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

// A line of /proc/self/cgroup is "number:controllers:path", with no controllers in version 2. A
// container may see its own group as the root, so a folder that is absent is passed over.
std::uint64_t cgroup_limit(const std::string& root) {
  std::uint64_t least = UINT64_MAX;
  const auto climb = [&](const char* mount, std::string_view group, const char* file) {
    for (;; group = group.substr(0, group.rfind('/'))) {
      const std::string path = root + mount + std::string(group) + file;
      least = std::min(least, number_in(path.c_str()).value_or(UINT64_MAX));
      if (!group.starts_with('/')) return;
    }
  };
  std::string_view unified;
  std::string_view memory;
  Buffer buffer{};
  text::Lines lines(text_in((root + "/proc/self/cgroup").c_str(), buffer));
  while (const auto line = lines.next()) {
    const std::string_view rest = line->substr(line->find(':') + 1);
    const std::string controllers = "," + std::string(rest.substr(0, rest.find(':'))) + ",";
    if (controllers == ",,") unified = rest.substr(rest.find(':') + 1);
    if (controllers.find(",memory,") != text::absent) memory = rest.substr(rest.find(':') + 1);
  }
  climb("/sys/fs/cgroup", unified, "/memory.max");
  climb("/sys/fs/cgroup/memory", memory, "/memory.limit_in_bytes");
  return least;
}

// Linux grants memory that it does not have and kills for it later, so no allocation would fail.
bool is_memory_nearly_full(std::uint64_t limit) {
  const auto resident = kibibyte * number_in("/proc/self/status", "VmRSS:").value_or(0);
  if (resident > limit - limit / 16) return true;
  const auto available = number_in("/proc/meminfo", "MemAvailable:");
  if (!available) return false;
  const auto left = kibibyte * (*available + number_in("/proc/meminfo", "SwapFree:").value_or(0));
  // Measured against our own size, so that a small run never gives way to another program's need.
  return left < resident / 32;
}

}  // namespace simrel::cli
