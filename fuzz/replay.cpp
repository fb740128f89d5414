// The main function of a fuzz target that is built without a fuzzer: it runs the target once on
// each file that it is given, and on each file under each folder.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <vector>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace {

namespace fs = std::filesystem;

std::vector<fs::path> files_under(const fs::path& path) {
  if (!fs::is_directory(path)) return {path};
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(path)) {
    if (entry.is_regular_file()) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace

// An exception that escapes the target is a failure, and ends the program as it would a fuzzer.
int main(int count, char** arguments) {  // NOLINT(bugprone-exception-escape)
  std::size_t replayed = 0;
  for (int argument = 1; argument < count; ++argument) {
    for (const fs::path& file : files_under(arguments[argument])) {
      std::ifstream stream(file, std::ios::binary);
      if (!stream) {
        std::cerr << file.string() << ": cannot be read\n";
        return 2;
      }
      const std::vector<std::uint8_t> bytes(std::istreambuf_iterator<char>(stream), {});
      std::cerr << "Running " << file.string() << '\n';
      LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
      ++replayed;
    }
  }
  std::cerr << replayed << " inputs replayed\n";
  return replayed > 0 ? 0 : 2;
}
