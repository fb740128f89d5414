
#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <array>
#include <csignal>

#include "base/text/descriptor.hpp"
#include "base/text/quoting.hpp"
#include "formats/dot/dot.hpp"

namespace simrel::formats {
namespace {

// The exit code by which a shell, too, says that it found no such program.
constexpr int not_found = 127;

[[noreturn]] void fail_to_run() { throw OutputError("cannot run Graphviz: " + system_cause()); }

// A file and not a pipe, so that neither side can be left waiting for the other.
Descriptor file_in_memory(std::string_view bytes) {
  Descriptor file(memfd_create("simrel", MFD_CLOEXEC));
  if (!file.is_open()) fail_to_run();
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count =
        pwrite(file.number(), bytes.data() + done, bytes.size() - done, static_cast<off_t>(done));
    if (count < 0) fail_to_run();
    done += static_cast<std::size_t>(count);
  }
  return file;
}

std::string first_line_of(const Descriptor& file) {
  std::string start(200, '\0');
  const ssize_t count = pread(file.number(), start.data(), start.size(), 0);
  start.resize(count < 0 ? 0 : static_cast<std::size_t>(count));
  return printable(start.substr(0, start.find('\n')));
}

// A running dot. It outlives neither this object nor this process.
class Graphviz {
 public:
  Graphviz(const Descriptor& input, const Descriptor& output, const Descriptor& errors)
      : id_(fork()) {
    if (id_ < 0) fail_to_run();
    if (id_ > 0) return;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    // By way of copies, since one of the three may have the number that another is to get.
    const auto copy = [](const Descriptor& file) {
      return fcntl(file.number(), F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    };
    int target = STDIN_FILENO;
    for (const int file : {copy(input), copy(output), copy(errors)}) dup2(file, target++);
    execlp("dot", "dot", "-Tsvg", nullptr);
    _exit(not_found);
  }
  Graphviz(const Graphviz&) = delete;
  Graphviz& operator=(const Graphviz&) = delete;
  ~Graphviz() {
    if (id_ == 0) return;
    kill(id_, SIGKILL);
    wait();
  }

  // As waitpid() gives it; success if this process has asked never to hear of its children.
  int wait() {
    int status = 0;
    while (waitpid(id_, &status, 0) < 0 && errno == EINTR) continue;
    id_ = 0;
    return status;
  }

 private:
  pid_t id_;
};

std::string read_to_end(const Descriptor& pipe, Output& watched) {
  constexpr int milliseconds_between_flushes = 50;
  std::string all;
  for (std::array<char, 4096> piece{};; watched.flush()) {
    pollfd wanted{pipe.number(), POLLIN, 0};
    if (poll(&wanted, 1, milliseconds_between_flushes) <= 0) continue;
    const ssize_t count = read(pipe.number(), piece.data(), piece.size());
    if (count <= 0) return all;
    all.append(piece.data(), static_cast<std::size_t>(count));
  }
}

void check_size(std::uint64_t size) {
  if (size <= max_picture_size) return;
  throw LimitError(fmt::format(
      "an .svg picture may have {} nodes and edges, and this one has more; .dot has no limit",
      max_picture_size));
}

}  // namespace

void write_svg_of_dot(std::string_view dot, Output& out) {
  const Descriptor input = file_in_memory(dot);
  const Descriptor errors = file_in_memory("");
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_to_run();
  const Descriptor picture(ends[0]);
  Descriptor output(ends[1]);
  Graphviz graphviz(input, output, errors);
  output.close();

  const std::string svg = read_to_end(picture, out);
  const int status = graphviz.wait();
  if (WIFEXITED(status) && WEXITSTATUS(status) == not_found) {
    throw OutputError(
        "an .svg picture needs Graphviz's program dot (Debian's package graphviz), which is not "
        "on the PATH; .dot needs nothing");
  }
  if (status != 0 || svg.find("</svg>") == std::string::npos) {
    const std::string cause = first_line_of(errors);
    throw OutputError("Graphviz's dot drew no picture" + (cause.empty() ? "" : ": " + cause));
  }
  out << svg;
}

void write_svg(const Model& model, Output& out) {
  check_size(model.state_count() + model.transitions().size());
  write_svg_of_dot(write_string([&](Output& dot) { write_dot(model, dot); }), out);
}

void write_hasse_svg(const Preorder& preorder, const Model& model, Output& out) {
  check_size(preorder.class_count());  // The covering pairs of many classes take long to find.
  check_size(preorder.class_count() + preorder.covering_pairs().size());
  write_svg_of_dot(write_string([&](Output& dot) { write_hasse_diagram(preorder, model, dot); }),
                   out);
}

}  // namespace simrel::formats
