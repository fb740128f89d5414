// Files for tests: scratch folders, the examples and the corpus.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace simrel::testing {

/// A new empty folder, removed with all that it holds when this goes.
class TempFolder {
 public:
  TempFolder();
  ~TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;

  [[nodiscard]] const std::string& path() const { return path_; }
  /// The path of a file in the folder.
  [[nodiscard]] std::string operator/(std::string_view name) const;
  /// Writes a file, with the folders on its way, and returns its path.
  std::string write(std::string_view name, std::string_view bytes) const;
  /// The names in the folder, hidden ones too, sorted.
  [[nodiscard]] std::vector<std::string> list() const;

 private:
  std::string path_;
};

/// Throws if the file cannot be read.
[[nodiscard]] std::string read_file(const std::string& path);
[[nodiscard]] bool exists(const std::string& path);

[[nodiscard]] std::string gzip(std::string_view bytes);

/// A path in the checkout: source_file("examples/paper.json").
[[nodiscard]] std::string source_file(std::string_view name);

/// A file of the corpus, which is $SIMREL_CORPUS or else ../shared/corpus beside the checkout.
/// Nothing if there is no corpus, and the test should then GTEST_SKIP().
[[nodiscard]] std::optional<std::string> corpus_file(std::string_view name);

/// The rows of the corpus's expected.tsv, each by the names of the columns. Empty without a corpus.
[[nodiscard]] std::vector<std::map<std::string, std::string>> corpus_rows();

}  // namespace simrel::testing
