// How a program starts and ends: every failure becomes a message and an exit code.
#include <csignal>
#include <cstdio>
#include <new>
#include <system_error>

#include "base/text/descriptor.hpp"
#include "cli/support/command.hpp"
#include "cli/support/progress.hpp"
#include "simrel/error.hpp"

namespace simrel::cli {
namespace {

// A closed pipe or a file past its size limit should be a failed write, with a message. A handler
// that does nothing is, unlike SIG_IGN, not passed on to the programs that this one starts.
void survive_failed_writes() {
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, [](int) {});
}

// Allocates nothing, so that it works when memory has run out.
Exit fail(Exit code, const char* message, const char* more = "") {
  clear_status();
  std::fprintf(stderr, "error: %s%s\n", message, more);
  return code;
}

Exit run(const Program& program, int argc, const char* const* argv) {
  try {
    const std::unique_ptr<Command> command = parse_command_line(program, argc, argv);
    const Exit code = command ? command->run() : Exit::done;
    clear_status();
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
      throw OutputError("<stdout>: cannot write: " + text::system_cause());
    }
    return code;
  } catch (const LimitError& error) {
    return fail(Exit::unknown, error.what());
  } catch (const Cancelled& error) {
    return fail(Exit::unknown, error.what());
  } catch (const InternalError& error) {
    return fail(Exit::unknown, "a bug in simrel; please report it with the input: ", error.what());
  } catch (const Error& error) {
    return fail(Exit::bad_input, error.what());
  } catch (const std::bad_alloc&) {
    return fail(Exit::unknown, "out of memory");
  } catch (const std::system_error& error) {
    return fail(Exit::bad_input, error.what());
  } catch (const std::exception& error) {
    return fail(Exit::unknown, error.what());
  }
}

}  // namespace

int run_program(const Program& program, int argc, const char* const* argv) {
  survive_failed_writes();
  return static_cast<int>(run(program, argc, argv));
}

}  // namespace simrel::cli
