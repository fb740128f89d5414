#include "checker/handover.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>

namespace checker {
namespace {

constexpr const char* proved_checker = "simrel-check-proved";

[[noreturn]] void fail_on(const std::string& path, Code code = Code::bad_input) {
  throw Failure(code, path + ": " + std::strerror(errno));
}

std::string bytes_of(const std::string& path) {
  const auto close = [](std::FILE* stream) { return stream == stdin ? 0 : std::fclose(stream); };
  const std::unique_ptr<std::FILE, decltype(close)> stream(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
  if (!stream) fail_on(path);
  std::string bytes;
  std::array<char, 1 << 16> piece{};
  while (const std::size_t size = std::fread(piece.data(), 1, piece.size(), stream.get())) {
    if (bytes.size() + size > max_file_size) {
      throw Failure(Code::limit, path + ": past the limit of 2 GiB");
    }
    bytes.append(piece.data(), size);
  }
  if (std::ferror(stream.get()) != 0) fail_on(path);
  return bytes;
}

/// The descriptor of a file in memory, which the next program inherits.
int in_memory(const std::string& path, const std::string& bytes) {
  const int file = memfd_create("input", 0);
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t size = pwrite(file, &bytes[done], bytes.size() - done, static_cast<off_t>(done));
    if (size <= 0) fail_on(path, Code::limit);
    done += static_cast<std::size_t>(size);
  }
  return file;
}

}  // namespace

File Inputs::read(const std::string& path) {
  std::error_code ignored;
  if (path != "-" && std::filesystem::is_regular_file(path, ignored)) return {path, bytes_of(path)};
  if (!kept_.contains(path)) kept_.emplace(path, bytes_of(path));
  return {path, kept_.at(path)};
}

void Inputs::hand_over(std::vector<std::string> arguments,
                       const std::vector<std::string>& paths) const {
  for (const std::string& path : paths) {
    if (path != "-" && access(path.c_str(), R_OK) != 0) fail_on(path);
  }
  for (const auto& [path, bytes] : kept_) {
    const int file = in_memory(path, bytes);
    if (path == "-") {
      if (dup2(file, STDIN_FILENO) < 0) fail_on(path, Code::limit);
      continue;
    }
    for (std::string& argument : arguments) {
      if (argument != path && argument != "--initial=" + path) continue;
      argument.replace(argument.size() - path.size(), path.size(),
                       "/dev/fd/" + std::to_string(file));
    }
  }

  arguments.insert(arguments.begin(), proved_checker);
  std::vector<char*> pointers(arguments.size() + 1);
  for (std::size_t at = 0; at < arguments.size(); ++at) pointers[at] = arguments[at].data();
  std::error_code error;
  const std::filesystem::path self = std::filesystem::read_symlink("/proc/self/exe", error);
  if (!error) execv((self.parent_path() / proved_checker).c_str(), pointers.data());
  execvp(proved_checker, pointers.data());
  throw Failure(Code::limit,
                "this check needs simrel-check-proved, which is neither beside simrel-check nor on "
                "the PATH. The Debian package has it; in simrel's source, `scripts/build proved` "
                "installs Coq and builds it into build/bin");
}

}  // namespace checker
