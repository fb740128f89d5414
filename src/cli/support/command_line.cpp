#include "cli/support/command.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "base/text/quoting.hpp"
#include "cli/support/report.hpp"

namespace simrel::cli {
namespace {

constexpr std::size_t name_width = 28;
constexpr std::size_t page_width = 100;

// CLI11 indents the lines of a description, but does not break them.
std::string wrapped(std::string text) {
  std::size_t start = 0;
  while (text.size() - start > page_width - name_width) {
    std::size_t end = text.find('\n', start);
    if (end > start + page_width - name_width)
      end = text.rfind(' ', start + page_width - name_width);
    if (end == std::string::npos || end < start) break;
    text[end] = '\n';
    start = end + 1;
  }
  return text;
}

void add(CLI::App& app, const Parameter& parameter) {
  const bool is_positional = !parameter.names.starts_with('-');
  const std::string help = wrapped(parameter.help);
  if (!is_positional && parameter.value_name.empty()) {
    app.add_flag_callback(
           parameter.names, [&parameter] { parameter.take(""); }, help)
        ->group(parameter.group);
    return;
  }
  CLI::Option* const option = app.add_option(
      parameter.names,
      [&parameter](const CLI::results_t& values) {
        try {
          for (const std::string& value : values) parameter.take(value);
        } catch (const UsageError& error) {
          throw CLI::ValidationError(parameter.names, error.what());
        }
        return true;
      },
      help);
  option->type_name(parameter.value_name)->required(parameter.is_required)->group(parameter.group);
  if (parameter.is_repeatable) {
    option->take_all();
    if (is_positional) option->expected(1, -1)->allow_extra_args();
  }
}

// False if help or the version was asked for.
bool parse(CLI::App& app, int argc, const char* const* argv) {
  app.get_formatter()->column_width(name_width);
  app.get_formatter()->label("REQUIRED", "(required)");
  app.get_formatter()->label("Positionals", "Arguments");
  try {
    app.parse(argc, argv);
    return true;
  } catch (const CLI::CallForHelp&) {
    print(app.help());
  } catch (const CLI::CallForVersion& version) {
    print(std::string(version.what()) + "\n");
  } catch (const CLI::ParseError& error) {
    throw UsageError(std::string(error.what()) + "; see '" + app.get_name() + " --help'");
  }
  return false;
}

void answer_without_command(const Program& program, int argc, const char* const* argv) {
  CLI::App app(program.summary, program.name);
  app.set_version_flag("--version", program.name + " " SIMREL_VERSION);
  app.footer(program.footer);
  app.allow_extras();
  std::string names;
  for (const Subcommand& subcommand : program.subcommands) {
    app.add_subcommand(subcommand.name, wrapped(subcommand.summary))->group("Commands");
    names += (names.empty() ? "" : ", ") + subcommand.name;
  }
  if (!parse(app, argc, argv)) return;
  throw UsageError("expected a command" + (argc > 1 ? ", found " + text::excerpt(argv[1]) : "") +
                   "; the commands are " + names + "; see '" + program.name + " --help'");
}

}  // namespace

// Only the command that runs is declared, since start-up is much of the time on a small model.
std::unique_ptr<Command> parse_command_line(const Program& program, int argc,
                                            const char* const* argv) {
  for (const Subcommand& subcommand : program.subcommands) {
    if (argc < 2 || subcommand.name != argv[1]) continue;
    std::unique_ptr<Command> command = subcommand.create();
    Parameters parameters;
    command->declare(parameters);
    CLI::App app(subcommand.summary, program.name + " " + subcommand.name);
    app.footer(subcommand.footer);
    for (const Parameter& parameter : parameters.all()) add(app, parameter);
    return parse(app, argc - 1, argv + 1) ? std::move(command) : nullptr;
  }
  answer_without_command(program, argc, argv);
  return nullptr;
}

}  // namespace simrel::cli
