// --certificate, and the note that says how to check what it wrote.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/support/options.hpp"
#include "simrel/certificate.hpp"

namespace simrel::cli {

/// What the user asked, and is to ask the checker.
struct Claim {
  /// One or two, each with the way in which it is read.
  std::vector<std::pair<std::string, InputOptions>> files;
  RelationOptions relation;
  bool equivalence = false;
  /// Whether the checker takes the letters only as `convert` writes them, for two with --beside.
  bool needs_common_letters = false;
};

/// For Claim::needs_common_letters.
[[nodiscard]] bool need_common_letters(const Model& first, const Model& second);

struct CertificateOption {
  std::optional<std::string> path;

  void declare(Parameters& parameters);
  /// Throws if the file cannot be written, or is among the command's other outputs.
  void check(const std::vector<std::optional<std::string>>& others) const;
  /// Throws LimitError if both a certificate and `flag` were asked for.
  void exclude(bool is_given, const std::string& flag) const;
  void write(const Certificate& certificate, const Claim& claim) const;
};

}  // namespace simrel::cli
