// A run with --certificate, checked as its note says.
#pragma once

#include <string>
#include <vector>

#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {

struct CertifiedRun {
  Outcome run;
  /// Exit code -1 if there is no certificate.
  Outcome check{.exit_code = -1};
};

/// Runs simrel in the folder with "--certificate proof.json", and then the commands of its note
/// with `check_flags` added. Without a note, the model is the second argument.
inline CertifiedRun certified_run(const TempFolder& folder,
                                  const std::vector<std::string>& arguments,
                                  const std::string& check_flags = "--proved --json") {
  const auto in_folder = [&](const std::string& script, const std::vector<std::string>& more) {
    std::vector<std::string> command{"sh", "-c", R"(PATH=$0:$PATH; cd "$1"; shift; )" + script,
                                     program(""), folder.path()};
    command.insert(command.end(), more.begin(), more.end());
    return run(command);
  };
  CertifiedRun result{
      in_folder(R"(rm -f proof.json; simrel "$@" --certificate proof.json)", arguments)};
  if (!exists(folder / "proof.json")) return result;
  const std::string& notes = result.run.err;
  const std::string heading = "to check the certificate:\n";
  std::string commands = R"(simrel-check "$2" proof.json)";
  if (const std::size_t place = notes.find(heading); place != std::string::npos) {
    const std::size_t begin = place + heading.size();
    commands = notes.substr(begin, notes.find('\n', notes.find("simrel-check ", begin)) - begin);
  }
  result.check = in_folder(commands + " " + check_flags, arguments);
  return result;
}

}  // namespace simrel::testing
