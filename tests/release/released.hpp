// What the clients share.
#pragma once

#include <cstdint>
#include <simrel/io.hpp>
#include <string>

#include "support/files.hpp"

namespace simrel::released {

template <typename... Enum>
constexpr bool count_from_zero(Enum... values) {
  std::uint32_t next = 0;
  return ((to_index(values) == next++) && ...);
}

/// The folder of each release, within this one.
inline constexpr const char* first_release = ".";
inline constexpr const char* second_release = "0e9b4dd";

inline std::string stored(const std::string& name, const std::string& release = first_release) {
  return testing::source_file("tests/release/" + release + "/stored/" + name);
}

/// 0 -a-> 1 -b-> 3 and 0 -a-> 2: state 1 simulates state 2, which is equivalent to state 3.
inline Model fork_model() { return parse_model("des (0,3,4)\n(0,a,1)\n(0,a,2)\n(1,b,3)\n"); }

}  // namespace simrel::released
