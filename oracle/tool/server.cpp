#include "tool/server.hpp"

#include <algorithm>
#include <charconv>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "simrel/error.hpp"

namespace simrel::oracle {
namespace {

/// Loading an interpreter's libraries is no part of a case.
constexpr Seconds least_time_to_start{60};

using Parser = std::optional<ProcessResult> (*)(std::string_view line);

/// Shows each whole line to `parse` once. Libraries chatter, so it passes over those that it does
/// not know.
Child::Reader line_reader(Parser parse) {
  return [parse, start = std::size_t{0}](const std::string& output) mutable {
    std::optional<ProcessResult> reply;
    for (std::size_t end = 0; !reply && (end = output.find('\n', start)) != std::string::npos;) {
      reply = parse(text::trim(std::string_view(output).substr(start, end - start)));
      start = end + 1;
    }
    return reply;
  };
}

std::optional<ProcessResult> parse_greeting(std::string_view line) {
  return line == "ready" ? std::optional(ProcessResult{}) : std::nullopt;
}

std::optional<ProcessResult> parse_reply(std::string_view line) {
  constexpr std::string_view opening = "exit ";
  if (line == "out of memory") return ProcessResult{Ending::out_of_memory};
  if (!line.starts_with(opening)) return std::nullopt;
  ProcessResult result;
  const char* const end = line.data() + line.size();
  const auto [rest, error] = std::from_chars(line.data() + opening.size(), end, result.code);
  return error == std::errc() && rest == end ? std::optional(result) : std::nullopt;
}

std::string request_line(std::span<const std::string> paths) {
  std::string line;
  for (const std::string& path : paths) {
    if (path.find_first_of("\t\r\n") != std::string::npos) {
      throw UsageError("--keep-alive cannot pass a path with a tab or a line end: " +
                       text::excerpt(path));
    }
    line += (line.empty() ? "" : "\t") + path;
  }
  return line;
}

std::string last_line(std::string_view text) {
  text = text::trim(text);
  return text::printable(text.substr(text.rfind('\n') + 1));
}

}  // namespace

Server::Server(const std::vector<std::string>& arguments, const Limits& limits,
               const std::stop_token& stop)
    : limits_(limits), child_(arguments, input_.read_end()) {
  Limits at_start = limits;
  at_start.time = std::max(limits.time, least_time_to_start);
  const ProcessResult result = child_.wait(at_start, {}, stop, line_reader(parse_greeting));
  if (child_.is_sound()) return;
  const std::string cause = result.ending == Ending::out_of_memory
                                ? "it passed the limit on memory"
                                : last_line(result.standard_error);
  throw UsageError("cannot start the tool: '" + arguments.front() +
                   "' did not print the line 'ready' and wait" + (cause.empty() ? "" : ": ") +
                   cause);
}

ProcessResult Server::ask(std::span<const std::string> paths, const std::stop_token& stop) {
  input_.send(request_line(paths) + '\n');
  ProcessResult result = child_.wait(limits_, paths.back(), stop, line_reader(parse_reply));
  is_sound_ = child_.is_sound() && result.ending == Ending::exited;
  std::string chatter;
  for (text::Lines lines(result.standard_output); const auto line = lines.next();) {
    if (!parse_reply(*line)) chatter.append(*line).append("\n");
  }
  constexpr std::size_t kept_bytes = 4096;
  result.standard_error.insert(0, chatter, chatter.size() - std::min(chatter.size(), kept_bytes));
  result.standard_output.clear();
  return result;
}

}  // namespace simrel::oracle
