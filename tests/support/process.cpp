#include "support/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <ostream>
#include <stdexcept>

#include "support/files.hpp"

namespace simrel::testing {

std::uint64_t Outcome::number(std::string_view key) const {
  const std::string member = '"' + std::string(key) + "\":";
  const std::size_t place = out.find(member);
  if (place == std::string::npos) throw std::runtime_error("no " + member + " in " + out + err);
  return std::stoull(out.substr(place + member.size()));
}

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome) {
  return stream << "exit code " << outcome.exit_code << "\nstandard output:\n"
                << outcome.out << "\nstandard error:\n"
                << outcome.err;
}

Outcome run(const std::vector<std::string>& command, std::string_view input) {
  // Files instead of pipes, so that no amount of output can block the program.
  const TempFolder folder;
  const std::string in = folder.write("in", input);
  const std::string out = folder.write("out", "");
  const std::string err = folder.write("err", "");
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, in.c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, out.c_str(), O_WRONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, err.c_str(), O_WRONLY, 0);

  std::vector<std::string> words = command;
  std::vector<char*> argv(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) argv[i] = words[i].data();
  pid_t child = 0;
  const int failure = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) throw std::runtime_error("cannot start " + command[0]);

  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) throw std::runtime_error("cannot wait for " + command[0]);
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read_file(out),
          read_file(err)};
}

std::string program(std::string_view name) { return SIMREL_BIN_DIR "/" + std::string(name); }

Outcome run_simrel(std::vector<std::string> arguments, std::string_view input) {
  arguments.insert(arguments.begin(), program("simrel"));
  return run(arguments, input);
}

}  // namespace simrel::testing
