// The command `preorder`, which simrel has as it is and simrel-oracle extends by other engines.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

#include "cli/support/certificate_option.hpp"
#include "cli/support/command.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"
#include "cli/support/report.hpp"

namespace simrel::cli {

class PreorderCommand : public Command {
 public:
  void declare(Parameters& parameters) override;
  Exit run() override;

 protected:
  /// The answer of another engine, or nothing for the production engine. A certificate still
  /// comes from the latter, so the two must then agree.
  virtual std::optional<Preorder> solve_otherwise(const Task& /*task*/) { return std::nullopt; }
  /// Asked only if another engine has answered.
  virtual std::uint32_t initial_blocks(const Task& /*task*/) { return 0; }

 private:
  void solve_and_report(const Task& task, std::chrono::steady_clock::time_point start);

  std::string path_;
  CertificateOption certificate_;
  bool stats_ = false;
  PreorderReport report_;
  RelationOptions relation_;
  InputOptions input_;
  LimitOptions limits_;
};

}  // namespace simrel::cli
