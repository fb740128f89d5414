#define ZLIB_CONST
#include <zlib.h>

#include <new>
#include <utility>

#include "formats/input/byte_stream.hpp"
#include "formats/input/limits.hpp"

namespace simrel::formats {
namespace {

class GzipBytes final : public ByteStream {
 public:
  GzipBytes(const Source& source, std::string start, std::unique_ptr<ByteStream> packed)
      : source_(source), packed_(std::move(packed)), input_(std::move(start)) {
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&zlib_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
    offer(input_.size());
  }
  GzipBytes(const GzipBytes&) = delete;
  GzipBytes& operator=(const GzipBytes&) = delete;
  ~GzipBytes() override { inflateEnd(&zlib_); }

  std::size_t read(std::span<char> buffer) override {
    zlib_.next_out = reinterpret_cast<Bytef*>(buffer.data());
    zlib_.avail_out = static_cast<uInt>(buffer.size());
    while (zlib_.avail_out > 0 && (is_in_member_ || start_member())) unpack();
    const std::size_t count = buffer.size() - zlib_.avail_out;
    unpacked_size_ += count;
    if (unpacked_size_ > free_unpacked_size &&
        unpacked_size_ > max_unpacking_ratio * (packed_size_ - zlib_.avail_in)) {
      source_.fail_limit(0, "the gzip data unpacks to over " + std::to_string(max_unpacking_ratio) +
                                " times its size, which is the limit; if it is a model, unpack it "
                                "first");
    }
    return count;
  }

  [[nodiscard]] std::uint64_t least_size() const override { return 0; }

 private:
  void offer(std::size_t count) {
    zlib_.next_in = reinterpret_cast<Bytef*>(input_.data());
    zlib_.avail_in = static_cast<uInt>(count);
    packed_size_ += count;
  }

  bool has_input() {
    if (zlib_.avail_in == 0) {
      input_.resize(std::size_t{1} << 16);
      offer(packed_->read(input_));
    }
    return zlib_.avail_in > 0;
  }

  // Files may be concatenated, and tapes and archivers pad them with zeros.
  bool start_member() {
    for (; has_input(); ++zlib_.next_in, --zlib_.avail_in) {
      if (*zlib_.next_in != 0) return is_in_member_ = inflateReset(&zlib_) == Z_OK;
    }
    return false;
  }

  void unpack() {
    const bool is_starved = !has_input();
    const int status = inflate(&zlib_, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_BUF_ERROR && is_starved) source_.fail(0, "the gzip data is cut short");
    if (status != Z_OK && status != Z_STREAM_END) {
      source_.fail(0, std::string("the gzip data is damaged: ") +
                          (zlib_.msg != nullptr ? zlib_.msg : zError(status)));
    }
    is_in_member_ = status == Z_OK;
  }

  const Source& source_;
  std::unique_ptr<ByteStream> packed_;
  std::string input_;
  z_stream zlib_{};
  bool is_in_member_ = true;
  std::uint64_t packed_size_ = 0;
  std::uint64_t unpacked_size_ = 0;
};

}  // namespace

std::unique_ptr<ByteStream> gzip_bytes(const Source& source, std::string start,
                                       std::unique_ptr<ByteStream> packed) {
  return std::make_unique<GzipBytes>(source, std::move(start), std::move(packed));
}

}  // namespace simrel::formats
