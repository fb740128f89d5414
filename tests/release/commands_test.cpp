// Replays each release's commands.txt. The first lines of the oldest give the rules.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "released.hpp"
#include "support/process.hpp"

namespace simrel::released {
namespace {

using nlohmann::json;

struct Command {
  std::string line;
  std::string out;
  int exit_code = 0;
};

struct Section {
  std::string name;
  std::string release;
  std::vector<Command> commands;
};

void PrintTo(const Section& section, std::ostream* out) { *out << section.name; }

std::vector<Section> sections(const std::string& release) {
  std::vector<Section> all;
  std::istringstream text(testing::read_file(stored("../commands.txt", release)));
  for (std::string line; std::getline(text, line);) {
    if (line.starts_with("== ")) {
      all.push_back({line.substr(3), release});
    } else if (all.empty() || line.empty()) {
      continue;
    } else if (line.starts_with("$ ")) {
      all.back().commands.push_back({line.substr(2)});
    } else if (line.starts_with("exit ")) {
      all.back().commands.back().exit_code = std::stoi(line.substr(5));
    } else {
      all.back().commands.back().out += line + "\n";
    }
  }
  return all;
}

bool keeps_json(const json& now, const json& then) {
  if (then == "*") return true;
  if (then.is_array()) return now.is_array() && std::ranges::equal(now, then, keeps_json);
  if (!then.is_object()) return now == then;
  for (const auto& [key, value] : then.items()) {
    if (!now.contains(key) || !keeps_json(now.at(key), value)) return false;
  }
  return true;
}

bool keeps(const std::string& now, const std::string& then) {
  if (then.starts_with("{"))
    return json::accept(now) && keeps_json(json::parse(now), json::parse(then));
  std::istringstream lines(now);
  std::string filled;
  for (std::string line; std::getline(lines, line);) filled += line.empty() ? "" : line + "\n";
  return filled.starts_with(then);
}

TEST(ReleasedOutput, MayGrowButNotChange) {
  EXPECT_TRUE(
      keeps(R"({"a": [1, {"b": 2, "new": 0}], "c": 7})", R"({"a": [1, {"b": 2}], "c": "*"})"));
  EXPECT_FALSE(keeps(R"({"a": [1, {"b": 3}]})", R"({"a": [1, {"b": 2}]})"));
  EXPECT_FALSE(keeps(R"({"a": [1, 2]})", R"({"a": [1]})"));
  EXPECT_FALSE(keeps("{}", R"({"c": "*"})"));
  EXPECT_TRUE(keeps("true\n\nmore\n", "true\n"));
  EXPECT_FALSE(keeps("more\ntrue\n", "true\n"));
}

class ReleasedCommands : public ::testing::TestWithParam<Section> {};

TEST_P(ReleasedCommands, AnswerAsTheyDid) {
  const testing::TempFolder folder;
  for (const std::string& release : std::set<std::string>{first_release, GetParam().release}) {
    std::filesystem::copy(stored("", release), folder.path(),
                          std::filesystem::copy_options::recursive);
  }
  for (const Command& command : GetParam().commands) {
    const testing::Outcome outcome =
        testing::run({"sh", "-c", R"(cd "$1" && PATH="$2:$PATH" && eval "$3")", "sh", folder.path(),
                      testing::program(""), command.line});
    EXPECT_TRUE(outcome.exit_code == command.exit_code && keeps(outcome.out, command.out))
        << "$ " << command.line << "\n"
        << command.out << "exit " << command.exit_code << "\nbut now:\n"
        << outcome;
  }
}

const auto section_name = [](const auto& each) { return each.param.name; };
INSTANTIATE_TEST_SUITE_P(First, ReleasedCommands, ::testing::ValuesIn(sections(first_release)),
                         section_name);
INSTANTIATE_TEST_SUITE_P(Second, ReleasedCommands, ::testing::ValuesIn(sections(second_release)),
                         section_name);

TEST(ReleasedModels, AreReadWithoutAWarningAndWrittenAgainWhole) {
  for (const std::string name : {"lts", "kripke", "vectors", "finite", "state-buchi", "edge-buchi",
                                 "guards", "guarded-buchi", "generated", "empty"}) {
    const std::string path = stored(name + ".json");
    const testing::Outcome outcome = testing::run_simrel({"convert", path, "-o", "-"});
    EXPECT_TRUE(outcome.err.empty() && keeps(outcome.out, testing::read_file(path))) << name << "\n"
                                                                                     << outcome;
  }
}

}  // namespace
}  // namespace simrel::released
