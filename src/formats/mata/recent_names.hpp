// A cache in front of a table of names.
//
// Most names in these files, such as "q1089" and "32", fit in one machine word and have just been
// seen. A hit costs one multiplication and one comparison.
#pragma once

#include <cstdint>
#include <vector>

#include "formats/mata/tokens.hpp"

namespace simrel::formats::mata {

template <typename Id>
class RecentNames {
 public:
  /// What `look_up` gives for the name's text, which must be the same each time.
  template <typename LookUp>
  Id find(const PlainName& name, LookUp look_up) {
    if (name.text.size() > sizeof name.tail) return look_up(name.text);
    Entry& entry = entries_[name.tail * 0x9E3779B97F4A7C15 >> (64 - index_bits)];
    if (entry.tail != name.tail) [[unlikely]] {
      entry = {name.tail, look_up(name.text)};
    }
    return entry.id;
  }

 private:
  static constexpr int index_bits = 11;

  struct Entry {
    std::uint64_t tail = 0;
    Id id{};
  };

  std::vector<Entry> entries_ = std::vector<Entry>(std::size_t{1} << index_bits);
};

}  // namespace simrel::formats::mata
