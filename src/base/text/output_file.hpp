// A file that is being written.
//
// A regular file grows without a name and gets one in commit(), so nothing is left behind however
// the process ends, and no signal handler needs to know of it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/text/descriptor.hpp"

namespace simrel::inline text {

/// All members throw OutputError.
class OutputFile {
 public:
  explicit OutputFile(std::string path);

  void write(std::string_view bytes) const { write_to(file_, bytes); }
  void commit();

 private:
  [[noreturn]] void fail() const;
  [[nodiscard]] Descriptor open_file();
  [[nodiscard]] Descriptor open_nameless() const;
  void write_to(const Descriptor& file, std::string_view bytes) const;
  [[nodiscard]] bool link_to(const std::string& path) const;
  void copy_to(const std::string& path) const;

  std::string path_;
  /// The path with its links followed. Absent if the file is written in place.
  std::optional<std::string> target_;
  Descriptor file_;
};

}  // namespace simrel::inline text
