// The certificate checker. It uses nothing of simrel; docs/certificates.md says why it is sound.
// reading/ turns files into the values of inputs.hpp, and proof/ judges them.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "checker/sets.hpp"

namespace checker {

/// Any outcome but "verified". The values are the exit codes.
enum class Code : std::uint8_t { rejected = 1, bad_input = 2, limit = 3 };

struct Failure : std::runtime_error {
  Failure(Code why, const std::string& message) : std::runtime_error(message), code(why) {}
  Code code;
};

/// So that whatever a file lists, an Id counts it. It holds for packed and for unpacked bytes.
inline constexpr std::size_t max_file_size = std::size_t{1} << 31;

struct File {
  std::string name;
  std::string bytes;  ///< Perhaps gzipped.
};

enum class Relation : std::uint8_t { strong, weak, branching };

std::string name_of(Relation relation);
std::optional<Relation> find_relation(std::string_view name);

/// What the user says of the question, besides the model. The certificate has no say in it.
struct Options {
  std::optional<File> initial;
  /// The names that --tau hides.
  std::vector<std::string> tau;
  /// If absent, the certificate's.
  std::optional<Relation> relation;
};

/// The preorder: t simulates s if above[class_of[s]] contains class_of[t].
struct Verdict {
  Relation relation;
  std::vector<Id> class_of;
  std::vector<Set> above;
};

/// Throws Failure unless the certificate proves its claim.
Verdict check(File model_file, File certificate_file, const Options& options);

/// Whether this is a certificate of version 3, which only simrel-check-proved reads.
bool needs_proved_checker(File certificate_file);

/// The names in an argument of --tau: "a, send(1, 2)" has two.
std::vector<std::string> split_names(std::string_view list);

/// As a JSON string.
std::string quoted(const std::string& text);

}  // namespace checker
