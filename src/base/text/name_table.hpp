// Numbers for names, in the order of their first appearance.
// Readers look up a name or three on every line, so all the names share one buffer.
#pragma once

#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/numbering.hpp"

namespace simrel::inline text {

class NameTable {
 public:
  /// The name's number. A new name gets the number that size() had.
  std::uint32_t intern(std::string_view name) {
    const auto [number, is_new] = numbering_.insert(hash_of(name), IsName{*this, name});
    if (is_new) [[unlikely]] {
      characters_.append(name);
      starts_.push_back(characters_.size());
    }
    return number;
  }

  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name) const {
    return numbering_.find(hash_of(name), IsName{*this, name});
  }

  [[nodiscard]] std::uint32_t size() const { return numbering_.size(); }

  /// Valid until the next intern().
  [[nodiscard]] std::string_view operator[](std::uint32_t number) const {
    return {characters_.data() + starts_[number], starts_[number + 1] - starts_[number]};
  }

  /// All the names, by number.
  [[nodiscard]] std::vector<std::string> names() const {
    std::vector<std::string> all;
    all.reserve(size());
    for (std::uint32_t number = 0; number < size(); ++number) all.emplace_back((*this)[number]);
    return all;
  }

 private:
  struct IsName {
    const NameTable& table;
    std::string_view name;
    bool operator()(std::uint32_t number) const { return table[number] == name; }
  };

  template <typename Word>
  static std::uint64_t load(const char* at) {
    Word word;
    std::memcpy(&word, at, sizeof word);
    return word;
  }

  // Eight bytes at a time; the last word overlaps the one before instead of being padded.
  static std::uint64_t hash_of(std::string_view name) {
    const char* const at = name.data();
    const std::size_t size = name.size();
    std::uint64_t hash = size << 56;
    const auto mix = [&hash](std::uint64_t word) {
      hash = (hash ^ word) * 0x9E3779B97F4A7C15;
      hash ^= hash >> 32;
    };
    if (size >= 8) {
      for (std::size_t done = 0; done + 8 < size; done += 8) mix(load<std::uint64_t>(at + done));
      mix(load<std::uint64_t>(at + size - 8));
    } else if (size >= 4) {
      mix(load<std::uint32_t>(at) | load<std::uint32_t>(at + size - 4) << 32);
    } else if (size > 0) {
      mix(load<std::uint8_t>(at) | load<std::uint8_t>(at + size / 2) << 8 |
          load<std::uint8_t>(at + size - 1) << 16);
    }
    return hash * 0xD6E8FEB86659FD93;
  }

  Numbering numbering_{100};
  std::string characters_;
  std::vector<std::size_t> starts_ = {0};
};

}  // namespace simrel::inline text
