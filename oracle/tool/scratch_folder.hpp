#pragma once

#include <filesystem>

namespace simrel::oracle {

/// A new empty folder in $TMPDIR, removed with all that it holds when this goes.
class ScratchFolder {
 public:
  /// Throws OutputError.
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  /// Absolute, so it never looks like an option, and holds in a tool that changes its folder.
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace simrel::oracle
