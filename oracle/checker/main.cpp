// simrel-check: the command line, the files and the report.
#include <zlib.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <numeric>

#include "checker.hpp"

namespace {

using namespace checker;

constexpr const char* help = R"(Usage: simrel-check MODEL CERTIFICATE [--initial FILE] [--json]

Verifies that the relation in a certificate from `simrel preorder --certificate` is exactly the
simulation preorder of the model, and prints its counts.

  MODEL           An .aut or JSON model in UTF-8. For other formats and relations, and for
                  --to-kripke and --tau, what `simrel convert` writes with the same options
  --initial FILE  The preorder (.json) that the run started from
  --json          Print one JSON object
  --version       Print the version

Files may be gzipped, and "-" is standard input.
Exit codes: 0 verified, 1 rejected, 2 bad usage or input, 3 a limit was reached.
)";

File read_file(const std::string& path) {
  constexpr std::size_t longest = std::size_t{1}
                                  << 31;  // So that whatever is listed, an Id counts it.
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> in(
      path == "-" ? gzdopen(0, "rb") : gzopen(path.c_str(), "rb"), gzclose);
  if (!in) throw Failure(Code::bad_input, path + ": " + std::strerror(errno));
  File file{path};
  std::array<char, 1 << 16> piece{};
  for (int size = 0; (size = gzread(in.get(), piece.data(), piece.size())) > 0;) {
    if (file.text.size() >= longest) throw Failure(Code::limit, path + ": past the limit of 2 GiB");
    file.text.append(piece.data(), static_cast<std::size_t>(size));
  }
  int error = Z_OK;
  if (const char* const cause = gzerror(in.get(), &error); error != Z_OK) {
    throw Failure(Code::bad_input, cause);
  }
  return file;
}

std::string counts(const Verdict& verdict, bool json) {
  // The number of states in the classes before each.
  std::vector<std::uint64_t> before(verdict.above.size() + 1);
  for (const Id each : verdict.class_of) ++before[each + 1];
  std::partial_sum(before.begin(), before.end(), before.begin());
  std::uint64_t class_pairs = 0, state_pairs = 0;
  for (std::size_t each = 0; each < verdict.above.size(); ++each) {
    for (const auto [begin, end] : verdict.above[each]) {
      class_pairs += end - begin;
      state_pairs += (before[each + 1] - before[each]) * (before[end] - before[begin]);
    }
  }
  const auto count = [&](const std::string& key, const std::string& words, std::uint64_t value) {
    return json ? ", \"" + key + "\": " + std::to_string(value)
                : (key == "states" ? ": " : ", ") + std::to_string(value) + " " + words;
  };
  return count("states", "states", verdict.class_of.size()) +
         count("classes", "classes", verdict.above.size()) +
         count("class_pairs", "class pairs", class_pairs) +
         count("state_pairs", "state pairs", state_pairs);
}

/// What to print, and the exit code.
std::pair<std::string, int> run(const std::vector<std::string>& arguments) {
  std::vector<std::string> paths;
  std::optional<File> initial;
  bool json = false;
  for (auto each = arguments.begin(); each != arguments.end(); ++each) {
    if (*each == "--help" || *each == "-h") return {help, 0};
    if (*each == "--version") return {"simrel-check " SIMREL_VERSION "\n", 0};
    if (*each == "--json") {
      json = true;
    } else if (each->starts_with("--initial=") && !initial) {
      initial = read_file(each->substr(each->find('=') + 1));
    } else if (*each == "--initial" && each + 1 != arguments.end() && !initial) {
      initial = read_file(*++each);
    } else if (each->size() > 1 && each->front() == '-') {
      throw Failure(Code::bad_input, "cannot use " + quoted(*each) + " here; see --help");
    } else {
      paths.push_back(*each);
    }
  }
  if (paths.size() != 2) {
    throw Failure(Code::bad_input, "expected MODEL and CERTIFICATE; see --help");
  }
  try {
    const std::string text = counts(check(read_file(paths[0]), read_file(paths[1]), initial), json);
    return {json ? R"({"verified": true)" + text + "}\n" : "verified" + text + "\n", 0};
  } catch (const Failure& failure) {
    if (failure.code != Code::rejected) throw;
    const std::string why = failure.what();
    return {json ? R"({"verified": false, "reason": )" + quoted(why) + "}\n"
                 : "rejected: " + why + "\n",
            1};
  }
}

int complain(const char* message, Code code) {
  std::fprintf(stderr, "simrel-check: %s\n", message);
  return static_cast<int>(code);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const auto [text, code] = run({argv + 1, argv + argc});
    const bool is_written = std::fputs(text.c_str(), stdout) >= 0 && std::fflush(stdout) == 0;
    return is_written ? code : complain("cannot write to standard output", Code::bad_input);
  } catch (const Failure& failure) {
    return complain(failure.what(), failure.code);
  } catch (const std::exception&) {
    return complain("out of memory", Code::limit);
  }
}
