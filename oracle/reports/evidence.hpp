// The folder that a failed campaign leaves: all that it takes to see the fault again.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "reports/reports.hpp"

namespace simrel::oracle {

/// The first counterexample lies in the folder itself, and each other in one named for its fault.
[[nodiscard]] std::filesystem::path folder_of(const Report& report, const Counterexample& found,
                                              const Setting& setting);

/// A line for a shell that runs the tool on the saved files and judges it again.
[[nodiscard]] std::string replay_command(const Campaign& campaign, const Report& report,
                                         const Counterexample& found, const Setting& setting);

/// The model in DOT, with the wrong pair in red. Two models stand side by side.
[[nodiscard]] std::string picture_of(const Trial& trial, Relation relation);

/// Whether save_evidence() would remove or overwrite this file.
[[nodiscard]] bool is_evidence(const std::filesystem::path& file,
                               const std::filesystem::path& folder);

/// Writes report.json and the counterexamples. The files of an earlier campaign go, so that none
/// is taken for this one's; files of other names stay. Throws OutputError.
void save_evidence(const Campaign& campaign, const Report& report, const Setting& setting);

/// Both throw OutputError. The file appears whole or not at all.
void make_folder(const std::filesystem::path& folder);
void write_text(const std::filesystem::path& file, std::string_view text);

}  // namespace simrel::oracle
