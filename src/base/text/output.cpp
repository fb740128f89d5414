#include "base/text/output.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <new>

#include "base/text/file_kinds.hpp"
#include "base/text/output_file.hpp"

namespace simrel::inline text {
namespace {

class GzipPacker {
 public:
  explicit GzipPacker(const OutputFile& file) : file_(file) {
    constexpr int gzip_wrapper = 16;
    constexpr int memory_level = 8;
    // The highest of the fast levels.
    constexpr int level = 3;
    if (deflateInit2(&zlib_, level, Z_DEFLATED, MAX_WBITS + gzip_wrapper, memory_level,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
      throw std::bad_alloc();
    }
  }
  GzipPacker(const GzipPacker&) = delete;
  GzipPacker& operator=(const GzipPacker&) = delete;
  ~GzipPacker() { deflateEnd(&zlib_); }

  void write(std::string_view text) {
    // zlib counts in 32 bits.
    for (std::size_t done = 0; done < text.size(); done += buffer_.size()) {
      pack(text.substr(done, buffer_.size()), Z_NO_FLUSH);
    }
  }
  void finish() { pack({}, Z_FINISH); }

 private:
  void pack(std::string_view text, int flush) {
    zlib_.next_in = reinterpret_cast<const Bytef*>(text.data());
    zlib_.avail_in = static_cast<uInt>(text.size());
    do {
      zlib_.next_out = reinterpret_cast<Bytef*>(buffer_.data());
      zlib_.avail_out = static_cast<uInt>(buffer_.size());
      deflate(&zlib_, flush);
      file_.write({buffer_.data(), buffer_.size() - zlib_.avail_out});
    } while (zlib_.avail_out == 0);
  }

  const OutputFile& file_;
  z_stream zlib_{};
  std::string buffer_ = std::string(std::size_t{1} << 16, '\0');
};

void write_to(Output::Sink sink, const Writer& write) {
  Output out(std::move(sink));
  write(out);
  out.flush();
}

}  // namespace

Writer watched(Writer write, std::function<void(std::uint64_t)> on_progress) {
  if (!on_progress) return write;
  return [write = std::move(write), on_progress = std::move(on_progress)](Output& out) {
    std::uint64_t bytes = 0;
    const auto pass_on = [&](std::string_view text) {
      (out << text).flush();
      on_progress(bytes += text.size());
    };
    write_to(pass_on, write);
  };
}

void write_file(const std::string& path, const Writer& write) {
  OutputFile file(path);
  if (names_gzip(path)) {
    GzipPacker packer(file);
    write_to([&](std::string_view text) { packer.write(text); }, write);
    packer.finish();
  } else {
    write_to([&](std::string_view text) { file.write(text); }, write);
  }
  file.commit();
}

std::string write_string(const Writer& write) {
  std::string all;
  write_to([&](std::string_view text) { all += text; }, write);
  return all;
}

}  // namespace simrel::inline text
