#include "formats/input/byte_stream.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <thread>

#include "base/text/descriptor.hpp"

namespace simrel::formats {
namespace {

// A reader's second thread counts too, but the caller hears only from its own.
class ByteCount {
 public:
  explicit ByteCount(ByteCountHandler on_progress) : on_progress_(std::move(on_progress)) {}

  std::size_t add(std::size_t count) {
    bytes_ += count;
    if (on_progress_ && std::this_thread::get_id() == caller_) on_progress_(bytes_);
    return count;
  }

 private:
  ByteCountHandler on_progress_;
  std::thread::id caller_ = std::this_thread::get_id();
  std::uint64_t bytes_ = 0;
};

class FileBytes final : public ByteStream {
 public:
  FileBytes(const Source& source, const std::string& path)
      : source_(source),
        file_(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                          : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    struct stat status{};
    if (!file_.is_open() || fstat(file_.number(), &status) != 0) {
      source.fail(0, "cannot open the file: " + system_cause());
    }
    if (S_ISREG(status.st_mode)) size_ = static_cast<std::uint64_t>(status.st_size);
  }

  std::size_t read(std::span<char> buffer) override {
    // A terminal would wait again after the end of its input.
    while (!has_ended_) {
      const ssize_t count = ::read(file_.number(), buffer.data(), buffer.size());
      if (count > 0) return read_.add(static_cast<std::size_t>(count));
      if (count < 0 && errno != EINTR) source_.fail(0, "cannot read the file: " + system_cause());
      has_ended_ = count == 0;
      read_.add(0);  // After a signal, the caller may wish to wait no longer.
    }
    return 0;
  }

  [[nodiscard]] std::uint64_t least_size() const override { return size_; }

 private:
  const Source& source_;
  Descriptor file_;
  ByteCount read_{source_.options.on_progress};
  std::uint64_t size_ = 0;
  bool has_ended_ = false;
};

class MemoryBytes final : public ByteStream {
 public:
  MemoryBytes(std::string_view bytes, ByteCountHandler on_progress)
      : bytes_(bytes), read_(std::move(on_progress)) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = bytes_.copy(buffer.data(), buffer.size(), place_);
    place_ += count;
    return read_.add(count);
  }

  [[nodiscard]] std::uint64_t least_size() const override { return bytes_.size(); }

 private:
  std::string_view bytes_;
  ByteCount read_;
  std::size_t place_ = 0;
};

}  // namespace

std::unique_ptr<ByteStream> file_bytes(const Source& source, const std::string& path) {
  return std::make_unique<FileBytes>(source, path);
}

std::unique_ptr<ByteStream> memory_bytes(std::string_view bytes, ByteCountHandler on_progress) {
  return std::make_unique<MemoryBytes>(bytes, std::move(on_progress));
}

}  // namespace simrel::formats
