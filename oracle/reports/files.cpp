#include "reports/files.hpp"

#include "base/text/output.hpp"
#include "simrel/error.hpp"

namespace simrel::oracle {

namespace fs = std::filesystem;

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw OutputError(folder.string() + ": cannot make the folder: " + error.message());
}

void write_text(const fs::path& file, std::string_view text) {
  text::write_file(file, [&](text::Output& out) { out << text; });
}

}  // namespace simrel::oracle
