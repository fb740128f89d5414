// The bytes of an input, from a file or from memory, unpacked if they are gzip.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "formats/input/source.hpp"

namespace simrel::formats {

class ByteStream {
 public:
  virtual ~ByteStream() = default;

  /// Waits for some bytes, and returns their number: 0 only at the end.
  virtual std::size_t read(std::span<char> buffer) = 0;

  /// How many bytes there are in all, or fewer where that is not known.
  [[nodiscard]] virtual std::uint64_t least_size() const = 0;
};

/// The streams refer to their arguments. The path "-" is standard input.
[[nodiscard]] std::unique_ptr<ByteStream> file_bytes(const Source& source, const std::string& path);
[[nodiscard]] std::unique_ptr<ByteStream> memory_bytes(std::string_view bytes,
                                                       ByteCountHandler on_progress = {});

[[nodiscard]] constexpr bool starts_as_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1F\x8B");
}

/// Unpacks `start`, which was read from `packed` already, and then the rest of `packed`.
[[nodiscard]] std::unique_ptr<ByteStream> gzip_bytes(const Source& source, std::string start,
                                                     std::unique_ptr<ByteStream> packed);

}  // namespace simrel::formats
