// Decodes a model and an initial pair, and holds the production engine and at times a reference to
// SchematicSimilarity, with all their invariants checked. Then holds one relation to its
// definition.
#include "differential.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "decoding.hpp"
#include "relations.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace simrel;
  fuzz::Bytes bytes(data, size);
  const auto [model, initial] = fuzz::decode_case(bytes);
  const differential::Expectation expected(model, initial);

  // The last four bytes are the settings, wherever the model ends.
  const std::size_t tail_size = std::min<std::size_t>(size, 4);
  fuzz::Bytes tail(data + (size - tail_size), tail_size);
  const std::size_t low_digit = tail.below(256);
  const std::size_t high_digits = tail.below(256);
  const std::size_t tuning = low_digit + 256 * (high_digits % 16);
  for (const std::size_t number : {std::size_t{0}, tuning}) {
    sa::Settings settings = differential::tuning(number);
    settings.check_invariants = true;
    expected.check_production(settings);
  }

  const auto& relations = differential::all_relations;
  differential::check_relation(
      model, {.relation = relations.at(high_digits / 16 % relations.size()), .initial = initial});

  // The references are slow, and should leave most of the time to the production engine.
  const std::size_t choice = tail.below(64);
  if (choice >= reference::all_engines.size() || reference::kripke_state_count(model) > 8) return 0;
  const reference::Engine witness = reference::all_engines.at(choice);
  const std::uint32_t seed = tail.below(256);
  expected.check_reference(witness,
                           {.choose = seed == 0 ? nullptr : differential::seeded_choice(seed),
                            .check_invariants = true});
  return 0;
}
