// measure SECONDS BYTES REPORT COMMAND...
//
// Runs a command under a time and a memory limit, and writes "STATUS SECONDS KILOBYTES" to the file
// REPORT. STATUS is the exit code, or minus the signal. A process inherits the peak memory of the
// one that starts it, which is why this is a small program and not part of the script.
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>

int main(int count, char** arguments) {
  if (count < 5) {
    std::fputs("usage: measure SECONDS BYTES REPORT COMMAND...\n", stderr);
    return 2;
  }
  const timespec time_limit{std::strtol(arguments[1], nullptr, 10), 0};
  const rlim_t bytes = std::strtoull(arguments[2], nullptr, 10);
  sigset_t awaited;
  sigset_t before;
  sigemptyset(&awaited);
  for (const int signal : {SIGCHLD, SIGINT, SIGTERM}) sigaddset(&awaited, signal);
  sigprocmask(SIG_BLOCK, &awaited, &before);

  const auto start = std::chrono::steady_clock::now();
  const pid_t child = fork();
  if (child == 0) {
    const rlimit memory_limit{bytes, bytes};
    sigprocmask(SIG_SETMASK, &before, nullptr);
    if (setpgid(0, 0) == 0 && setrlimit(RLIMIT_AS, &memory_limit) == 0) {
      execvp(arguments[4], arguments + 4);
    }
    std::perror(arguments[4]);
    _exit(127);
  }
  if (child < 0) return 2;
  if (sigtimedwait(&awaited, nullptr, &time_limit) != SIGCHLD) kill(-child, SIGKILL);
  int status = 0;
  rusage usage{};
  wait4(child, &status, 0, &usage);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;

  std::FILE* const report = std::fopen(arguments[3], "w");
  if (report == nullptr) return 2;
  std::fprintf(report, "%d %.6f %ld\n", WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status),
               elapsed.count(), usage.ru_maxrss);
  return std::fclose(report) == 0 ? 0 : 2;
}
