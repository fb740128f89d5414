#include "support/files.hpp"

#include <zlib.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace simrel::testing {

namespace fs = std::filesystem;

TempFolder::TempFolder() : path_(fs::temp_directory_path() / "simrel-test-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) throw std::runtime_error("cannot create " + path_);
}

TempFolder::~TempFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string TempFolder::operator/(std::string_view name) const { return fs::path(path_) / name; }

std::string TempFolder::write(std::string_view name, std::string_view bytes) const {
  const fs::path path = *this / name;
  fs::create_directories(path.parent_path());
  std::ofstream file(path, std::ios::binary);
  if (!(file << bytes).flush()) throw std::runtime_error("cannot write " + path.string());
  return path;
}

std::vector<std::string> TempFolder::list() const {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(path_)) names.push_back(entry.path().filename());
  std::sort(names.begin(), names.end());
  return names;
}

std::string read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

bool exists(const std::string& path) { return fs::exists(path); }

std::string gzip(std::string_view bytes) {
  const TempFolder folder;
  const std::string path = folder / "packed.gz";
  gzFile file = gzopen(path.c_str(), "wb");
  if (gzfwrite(bytes.data(), 1, bytes.size(), file) != bytes.size() || gzclose(file) != Z_OK) {
    throw std::runtime_error("cannot write " + path);
  }
  return read_file(path);
}

std::string source_file(std::string_view name) { return fs::path(SIMREL_SOURCE_DIR) / name; }

std::optional<std::string> corpus_file(std::string_view name) {
  const char* const chosen = std::getenv("SIMREL_CORPUS");
  const fs::path corpus = chosen != nullptr ? chosen : source_file("../shared/corpus");
  if (!fs::is_directory(corpus)) return std::nullopt;
  return corpus / name;
}

std::vector<std::map<std::string, std::string>> corpus_rows() {
  std::vector<std::map<std::string, std::string>> rows;
  const std::optional<std::string> path = corpus_file("expected.tsv");
  if (!path) return rows;
  std::istringstream table(read_file(*path));
  std::string header;
  std::getline(table, header);
  for (std::string line; std::getline(table, line);) {
    std::istringstream names(header);
    std::istringstream cells(line);
    auto& row = rows.emplace_back();
    for (std::string name; std::getline(names, name, '\t');) std::getline(cells, row[name], '\t');
  }
  return rows;
}

}  // namespace simrel::testing
