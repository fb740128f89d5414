// Buffered text on its way to a file or a string.
#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <cstdint>
#include <cstring>
#include <functional>
#include <string>
#include <string_view>

namespace simrel::inline text {

///     out << "des (" << initial << ',' << count << ")\n";
class Output {
 public:
  using Sink = std::function<void(std::string_view)>;

  explicit Output(Sink sink) : sink_(std::move(sink)) {}

  Output& operator<<(std::string_view text) {
    if (text.size() > buffer_.size() - size_) {
      flush();
      sink_(text);
    } else if (!text.empty()) {
      std::memcpy(buffer_.data() + size_, text.data(), text.size());
      size_ += text.size();
    }
    return *this;
  }

  Output& operator<<(char c) { return *this << std::string_view(&c, 1); }

  template <std::integral Number>
  Output& operator<<(Number number) {
    constexpr std::size_t longest = 20;
    if (buffer_.size() - size_ < longest) flush();
    char* const start = buffer_.data() + size_;
    size_ += static_cast<std::size_t>(std::to_chars(start, start + longest, number).ptr - start);
    return *this;
  }

  void flush() {
    sink_({buffer_.data(), size_});
    size_ = 0;
  }

 private:
  Sink sink_;
  std::size_t size_ = 0;
  std::array<char, std::size_t{1} << 16> buffer_;
};

using Writer = std::function<void(Output&)>;

/// The same writer, which also tells `on_progress`, if there is one, how much it has written.
[[nodiscard]] Writer watched(Writer write, std::function<void(std::uint64_t bytes)> on_progress);

/// Puts what `write` writes in a file, which appears whole or not at all, even if the process is
/// killed. "-" is standard output; devices and pipes are written in place; a path that ends in
/// ".gz" is gzipped. Throws OutputError.
void write_file(const std::string& path, const Writer& write);

/// Throws OutputError if write_file() is sure to, so that long work need not come first.
void check_writable(const std::string& path);

[[nodiscard]] std::string write_string(const Writer& write);

/// "[a, b, c]", where `write_item` writes each item.
template <typename Items, typename WriteItem>
void write_list(Output& out, const Items& items, WriteItem write_item) {
  std::string_view separator;
  out << '[';
  for (const auto& item : items) {
    out << separator;
    write_item(item);
    separator = ", ";
  }
  out << ']';
}

/// The same for the items 0 .. count-1 of a member of the top object, each on a line of its own.
template <typename WriteItem>
void write_tall_list(Output& out, std::size_t count, WriteItem write_item) {
  out << '[';
  for (std::size_t index = 0; index < count; ++index) {
    out << (index == 0 ? "\n    " : ",\n    ");
    write_item(index);
  }
  out << (count == 0 ? "]" : "\n  ]");
}

}  // namespace simrel::inline text
