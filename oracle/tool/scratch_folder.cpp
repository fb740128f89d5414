#include "tool/scratch_folder.hpp"

#include <cerrno>
#include <cstdlib>
#include <string>
#include <system_error>

#include "simrel/error.hpp"

namespace simrel::oracle {

ScratchFolder::ScratchFolder() {
  std::error_code error;
  const std::filesystem::path parent = std::filesystem::temp_directory_path(error);
  if (error) throw OutputError("there is no folder for temporary files: " + error.message());
  std::string pattern = std::filesystem::absolute(parent / "simrel-XXXXXX");
  if (mkdtemp(pattern.data()) == nullptr) {
    throw OutputError("cannot make a folder in " + parent.string() + ": " +
                      std::generic_category().message(errno));
  }
  path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace simrel::oracle
