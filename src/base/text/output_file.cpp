#include "base/text/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <array>
#include <climits>
#include <csignal>
#include <cstdio>
#include <random>

#include "base/text/output.hpp"
#include "simrel/error.hpp"

namespace simrel::inline text {
namespace {

constexpr mode_t new_file_mode = 0666;

// Holds signals back while a temporary name exists.
class SignalsBlocked {
 public:
  SignalsBlocked() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  SignalsBlocked(const SignalsBlocked&) = delete;
  SignalsBlocked& operator=(const SignalsBlocked&) = delete;
  ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

// With its final slash.
std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

std::string temporary_path_beside(const std::string& path) {
  std::random_device random;
  return folder_of(path) + ".simrel-" + std::to_string(random()) + std::to_string(random());
}

// Unlike realpath(), this follows a link to a file that does not exist yet.
std::string follow_links(std::string path) {
  constexpr int most_links = 40;
  std::array<char, PATH_MAX> buffer{};
  for (int links = 0; links < most_links; ++links) {
    const ssize_t length = readlink(path.c_str(), buffer.data(), buffer.size());
    if (length <= 0) break;
    path = buffer.front() == '/' ? "" : folder_of(path);
    path.append(buffer.data(), static_cast<std::size_t>(length));
  }
  return path;
}

bool is_open_as(int number, const struct stat& file) {
  struct stat status{};
  return fstat(number, &status) == 0 && status.st_dev == file.st_dev &&
         status.st_ino == file.st_ino;
}

Descriptor duplicate(std::FILE* stream) {
  std::fflush(stream);  // What was printed before must come before.
  return Descriptor(fcntl(fileno(stream), F_DUPFD_CLOEXEC, 0));
}

[[noreturn]] void fail_to_write(const std::string& path) {
  const std::string cause = system_cause();
  throw OutputError((path == "-" ? "<stdout>" : path) + ": cannot write: " + cause);
}

}  // namespace

void check_writable(const std::string& path) {
  if (path == "-") return;
  struct stat status{};
  if (stat(path.c_str(), &status) == 0) {
    errno = EISDIR;
    if (S_ISDIR(status.st_mode) || access(path.c_str(), W_OK) != 0) fail_to_write(path);
  } else if (errno != ENOENT || path.empty() ||
             access(folder_of(follow_links(path)).c_str(), W_OK) != 0) {
    fail_to_write(path);
  }
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)), file_(open_file()) {
  if (!file_.is_open()) fail();
}

void OutputFile::fail() const { fail_to_write(path_); }

Descriptor OutputFile::open_file() {
  if (path_ == "-") return duplicate(stdout);
  check_writable(path_);
  if (struct stat status{}; stat(path_.c_str(), &status) == 0) {
    // /dev/stdout may lead to a regular file, which the shell holds open and must keep.
    if (is_open_as(STDOUT_FILENO, status)) return duplicate(stdout);
    if (is_open_as(STDERR_FILENO, status)) return duplicate(stderr);
    if (!S_ISREG(status.st_mode) || path_.starts_with("/dev/fd/") || path_.starts_with("/proc/")) {
      return Descriptor(open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    }
  }
  target_ = follow_links(path_);
  return open_nameless();
}

Descriptor OutputFile::open_nameless() const {
#ifdef O_TMPFILE
  Descriptor nameless(
      open(folder_of(*target_).c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, new_file_mode));
  if (nameless.is_open()) return nameless;
#endif
  const SignalsBlocked blocked;
  const std::string path = temporary_path_beside(*target_);
  Descriptor file(open(path.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, new_file_mode));
  if (file.is_open()) unlink(path.c_str());
  return file;
}

void OutputFile::write_to(const Descriptor& file, std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = ::write(file.number(), bytes.data(), bytes.size());
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail();
    bytes.remove_prefix(static_cast<std::size_t>(count));
  }
}

bool OutputFile::link_to(const std::string& path) const {
  const std::string self = "/proc/self/fd/" + std::to_string(file_.number());
  return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

// For file systems, such as NFS, that cannot give a name to an open file.
void OutputFile::copy_to(const std::string& path) const {
  Descriptor copy(open(path.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, new_file_mode));
  if (!copy.is_open()) fail();
  std::string buffer(std::size_t{1} << 16, '\0');
  for (off_t place = 0;;) {
    const ssize_t count = pread(file_.number(), buffer.data(), buffer.size(), place);
    if (count < 0) fail();
    if (count == 0) break;
    write_to(copy, {buffer.data(), static_cast<std::size_t>(count)});
    place += count;
  }
  if (!copy.close()) fail();
}

void OutputFile::commit() {
  if (!target_) {
    if (!file_.close()) fail();
    return;
  }
  if (link_to(*target_)) return;  // A link cannot replace an older file; only a rename can.

  const SignalsBlocked blocked;
  const std::string temporary = temporary_path_beside(*target_);
  try {
    if (!link_to(temporary)) copy_to(temporary);
    if (struct stat older{}; stat(target_->c_str(), &older) == 0) {
      chmod(temporary.c_str(), older.st_mode & ACCESSPERMS);
    }
    if (rename(temporary.c_str(), target_->c_str()) != 0) fail();
  } catch (...) {
    unlink(temporary.c_str());
    throw;
  }
}

}  // namespace simrel::inline text
