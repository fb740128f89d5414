// Random numbers that are the same on every platform, which the standard distributions are not.
#pragma once

#include <cstdint>

namespace simrel::generators {

/// SplitMix64. Never draw twice in the arguments of one call: their order is unspecified. The
/// order inside braces is fixed.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  /// One of 0 .. bound-1.
  std::uint32_t below(std::uint32_t bound) {
    return static_cast<std::uint32_t>(((next() >> 32) * bound) >> 32);
  }

  /// The same for a bound past 32 bits.
  std::uint64_t wide_below(std::uint64_t bound) { return next() % bound; }

  /// One of least .. most.
  std::uint32_t between(std::uint32_t least, std::uint32_t most) {
    return least + below(most - least + 1);
  }

  bool one_in(std::uint32_t cases) { return below(cases) == 0; }

 private:
  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
  }

  std::uint64_t state_;
};

}  // namespace simrel::generators
