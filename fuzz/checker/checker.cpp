// The checker accepts an honest certificate, and whatever else it accepts is true as well.
#include <stdexcept>

#include "decoding.hpp"
#include "tampering.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace simrel;
  fuzz::Bytes bytes(data, size);
  const fuzz::Case given = fuzz::decode_case(bytes);
  const tampering::Choose choose = [&](std::uint32_t bound) { return bytes.below(bound); };
  tampering::Files files = tampering::awkward_files(given.model, given.initial, choose);
  if (tampering::judge(files) != tampering::Result::accepted) {
    throw std::logic_error("the checker does not accept an honest certificate");
  }
  // An alteration that is accepted stays, so the files drift ever further from the honest ones.
  while (!bytes.rest().empty()) {
    tampering::Files next = tampering::altered(files, choose);
    if (tampering::judge(next) == tampering::Result::accepted) files = std::move(next);
  }
  return 0;
}
