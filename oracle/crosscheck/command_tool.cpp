#include "crosscheck/command_tool.hpp"

#include <fmt/core.h>

#include <cstring>
#include <fstream>
#include <utility>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "formats/files/table.hpp"
#include "tool/process.hpp"
#include "tool/scratch_folder.hpp"

namespace simrel::oracle {
namespace {

/// Plainly: no one else sees the folder, so the file need not appear at once.
void write_scratch_file(const std::string& path, const std::string& text) {
  std::ofstream file(path, std::ios::binary);
  if (!(file << text).flush()) throw OutputError(path + ": cannot be written");
}

bool answers_in_file(const Launch& launch) {
  return launch.keep_alive || launch.command.has(Hole::out);
}

/// Throws InputError if there is a file that cannot be read.
std::optional<std::string> output_of(const Launch& launch, const std::string& out,
                                     const ProcessResult& result) {
  if (result.ending == Ending::flooded) return std::nullopt;
  if (!answers_in_file(launch)) {
    return result.standard_output.empty() ? std::nullopt : std::optional(result.standard_output);
  }
  // Only a regular file: opening a pipe that has no writer would never return.
  std::error_code absent;
  if (!std::filesystem::is_regular_file(out, absent)) return std::nullopt;
  return load_document(out).bytes;
}

/// What is wrong with the way in which the tool ended. Exit code 1 may yet prove to mean "false".
Finding judge_ending(const Limits& limits, const ProcessResult& result) {
  switch (result.ending) {
    case Ending::timed_out:
      return {Fault::hang,
              fmt::format("The tool was still running after {} s.", limits.time.count())};
    case Ending::out_of_memory:
      return {Fault::out_of_memory,
              fmt::format("The tool ran out of memory, under a limit of {} MiB.",
                          limits.memory >> 20U)};
    case Ending::flooded:
      return {Fault::unreadable_output,
              fmt::format("The tool wrote more than {} MiB.", limits.output >> 20U)};
    case Ending::signalled:
      return {Fault::crash, fmt::format("The tool was ended by signal {} ({}).", result.code,
                                        strsignal(result.code))};
    case Ending::exited:
      break;
  }
  if (result.code == 0) return {};
  return {Fault::crash, fmt::format("The tool failed with exit code {}.", result.code)};
}

Reply reply_of(const Launch& launch, const std::string& out, const ProcessResult& result) {
  Reply reply{.ending = judge_ending(launch.limits, result),
              .may_mean_false = result.ending == Ending::exited && result.code == 1,
              .standard_error = result.standard_error};
  reply.why_no_answer.reason = answers_in_file(launch)
                                   ? "The tool wrote no file at {out}."
                                   : "The tool printed nothing on standard output.";
  try {
    reply.answer = output_of(launch, out, result);
  } catch (const InputError& error) {
    reply.why_no_answer = unreadable(error);
  } catch (const LimitError& error) {
    reply.why_no_answer = unreadable(error);
  }
  return reply;
}

}  // namespace

CommandTool::CommandTool(Launch how, Format reads, AnswerKind writes)
    : Tool(reads, writes), launch(std::move(how)) {
  const CommandTemplate& command = launch.command;
  if (formats::is_picture(format))
    throw UsageError("models are never read from a picture; choose another --format");
  if (launch.keep_alive) {
    if (command.has(Hole::model) || command.has(Hole::second_model) || command.has(Hole::out)) {
      throw UsageError("with --keep-alive the paths come on standard input; drop the placeholders");
    }
  } else if (answers == AnswerKind::verdict && !command.has(Hole::second_model)) {
    throw UsageError("a verdict is on two models, so the command needs {model} and {model2}");
  } else if (answers != AnswerKind::verdict && command.has(Hole::second_model)) {
    throw UsageError("{model2} needs --answers verdict");
  }
}

Reply CommandTool::run(const std::vector<ModelFile>& files, const std::stop_token& stop) const {
  const ScratchFolder scratch;
  std::vector<std::string> paths;
  for (const ModelFile& file : files) {
    paths.push_back(scratch.path() / ((paths.empty() ? "model" : "model2") + model_extension()));
    write_scratch_file(paths.back(), file.text);
  }
  const std::string out = scratch.path() / ("answer" + answer_extension());
  try {
    return reply_of(launch, out,
                    launch.keep_alive ? ask_server(paths, out, stop) : run_once(paths, out, stop));
  } catch (const UsageError& error) {
    if (launch.how_to_get.empty()) throw;
    throw UsageError(fmt::format("{}\n{}", error.what(), launch.how_to_get));
  }
}

ProcessResult CommandTool::run_once(const std::vector<std::string>& models, const std::string& out,
                                    const std::stop_token& stop) const {
  Invocation invocation{
      .arguments = arguments(models, out), .output_file = out, .limits = launch.limits};
  if (!launch.command.has(Hole::model)) invocation.standard_input = models.front();
  ProcessResult result = run_process(invocation, stop);
  // By these codes, shells, env and the dynamic loader say that they found nothing to run.
  if (result.ending == Ending::exited && (result.code == 126 || result.code == 127)) {
    throw UsageError(fmt::format("cannot start the tool: '{}' exited with code {}: {}",
                                 invocation.arguments.front(), result.code,
                                 text::printable(text::trim(result.standard_error))));
  }
  return result;
}

ProcessResult CommandTool::ask_server(std::vector<std::string> paths, const std::string& out,
                                      const std::stop_token& stop) const {
  std::unique_ptr<Server> server;
  if (const std::scoped_lock lock(idle_->mutex); !idle_->servers.empty()) {
    server = std::move(idle_->servers.back());
    idle_->servers.pop_back();
  }
  const bool is_new = server == nullptr;
  if (is_new) server = std::make_unique<Server>(arguments(paths, out), launch.limits, stop);
  paths.push_back(out);
  ProcessResult result = server->ask(paths, stop);
  if (server->is_sound()) {
    const std::scoped_lock lock(idle_->mutex);
    idle_->servers.push_back(std::move(server));
  } else if (result.ending == Ending::out_of_memory && !is_new) {
    // What earlier cases left behind is not this one's fault, and would not show in a replay.
    server.reset();
    return Server(arguments(paths, out), launch.limits, stop).ask(paths, stop);
  }
  return result;
}

void CommandTool::forget() const {
  const std::scoped_lock lock(idle_->mutex);
  idle_->servers.clear();
}

std::vector<std::string> CommandTool::arguments(const std::vector<std::string>& models,
                                                const std::string& out) const {
  return launch.command.fill(
      {{Hole::model, models.front()}, {Hole::second_model, models.back()}, {Hole::out, out}});
}

std::string CommandTool::shell_command(const std::vector<std::string>& models,
                                       const std::string& out) const {
  const std::string line = shell_line(arguments(models, out));
  if (launch.keep_alive) {
    std::vector<std::string> words{"printf",
                                   models.size() == 1 ? R"(%s\t%s\n)" : R"(%s\t%s\t%s\n)"};
    words.insert(words.end(), models.begin(), models.end());
    words.push_back(out);
    return shell_line(words) + " | " + line;
  }
  return launch.command.has(Hole::model) ? line : line + " < " + shell_line({models.data(), 1});
}

}  // namespace simrel::oracle
