// The conformance suite: models with their answers, for the tests of other projects.
#pragma once

#include <cstdint>
#include <filesystem>

#include "crosscheck/schedule.hpp"
#include "judge/judge.hpp"

namespace simrel::oracle {

/// The version of the layout and of manifest.json.
inline constexpr int suite_version = 1;

struct Suite {
  Schedule schedule;
  Judge judge;
  Format format = Format::aut;
  /// Of distinct models.
  std::uint32_t cases = 200;
};

/// Fills a folder, which must be new or empty; the manifest comes last. Every answer is confirmed
/// by a witness first. Throws UsageError, OutputError, LimitError if no witness takes a model, and
/// InternalError if one disagrees.
void write_suite(const Suite& suite, const std::filesystem::path& folder);

}  // namespace simrel::oracle
