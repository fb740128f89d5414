// Programs made of subcommands. CLI11 stays behind this header, because it takes a quarter of a
// minute to compile wherever it is included.
//
//     class Count final : public Command {
//       void declare(Parameters& parameters) override {
//         parameters.positional("MODEL", path_, "The model");
//         parameters.flag("--json", json_, "Print one JSON object");
//       }
//       Exit run() override { ... }
//       std::string path_;
//       bool json_ = false;
//     };
//     Subcommand count_command() { return {"count", "Count", "Example: ...", make<Count>}; }
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace simrel::cli {

enum class Exit : std::uint8_t {
  done = 0,           ///< Done, holds or verified.
  does_not_hold = 1,  ///< Does not hold, rejected, or a disagreement.
  bad_input = 2,      ///< Bad usage or input, or output that cannot be written.
  unknown = 3,        ///< A limit was reached, or the answer is unknown.
};

/// One declared flag, option or positional argument.
struct Parameter {
  /// "-o,--output" for an option, "MODEL" for a positional argument.
  std::string names;
  /// What stands for the value in the help. Empty for flags and positional arguments.
  std::string value_name;
  std::string help;
  /// Takes each value in turn; a flag's is empty. Throws UsageError to say what is wrong with it.
  std::function<void(const std::string&)> take;
  bool is_required = false;
  bool is_repeatable = false;
  /// The heading in the help.
  std::string group;

  Parameter& required(bool value = true) {
    is_required = value;
    return *this;
  }
  Parameter& repeatable() {
    is_repeatable = true;
    return *this;
  }
};

/// Each stores the value of an argument, or throws UsageError. A list grows by one.
void parse_value(const std::string& text, std::string& value);
void parse_value(const std::string& text, std::uint32_t& value);
void parse_value(const std::string& text, std::uint64_t& value);
void parse_value(const std::string& text, double& value);
template <typename T>
void parse_value(const std::string& text, std::optional<T>& value) {
  parse_value(text, value.emplace());
}
template <typename T>
void parse_value(const std::string& text, std::vector<T>& values) {
  parse_value(text, values.emplace_back());
}

/// The place of `text` among the choices, in any case. Throws UsageError, which lists them.
[[nodiscard]] std::size_t parse_choice(const std::string& text,
                                       const std::vector<std::string>& choices);

/// The parameters of a command. Each writes to a variable, whose value until then is its default.
/// A returned reference is valid until the next declaration.
class Parameters {
 public:
  /// Required, unless .required(false) follows.
  template <typename T>
  Parameter& positional(std::string name, T& value, std::string help) {
    return option(std::move(name), "", value, std::move(help)).required();
  }

  Parameter& flag(std::string names, bool& value, std::string help) {
    return custom(std::move(names), "", std::move(help),
                  [&value](const std::string&) { value = true; });
  }

  template <typename T>
  Parameter& option(std::string names, std::string value_name, T& value, std::string help) {
    return custom(std::move(names), std::move(value_name), std::move(help),
                  [&value](const std::string& text) { parse_value(text, value); });
  }

  /// An enumeration, or an optional one, whose values are 0, 1, ... in the order of `choices`.
  template <typename Enum, typename T>
  Parameter& choice(std::string names, std::string value_name, T& value,
                    std::vector<std::string> choices, std::string help) {
    return custom(std::move(names), std::move(value_name), std::move(help),
                  [&value, choices = std::move(choices)](const std::string& text) {
                    value = static_cast<Enum>(parse_choice(text, choices));
                  });
  }

  Parameter& custom(std::string names, std::string value_name, std::string help,
                    std::function<void(const std::string&)> take);

  /// The heading for the options that follow.
  void group(std::string heading) { group_ = std::move(heading); }

  [[nodiscard]] const std::vector<Parameter>& all() const { return all_; }

 private:
  std::vector<Parameter> all_;
  std::string group_ = "Options";
};

class Command {
 public:
  virtual ~Command() = default;
  virtual void declare(Parameters& parameters) = 0;
  /// Prints results on stdout, which is checked afterwards. An error of simrel/error.hpp or
  /// std::bad_alloc becomes a message and its exit code.
  virtual Exit run() = 0;
};

struct Subcommand {
  std::string name;
  /// One line.
  std::string summary;
  /// The end of its help: details and examples.
  std::string footer;
  std::unique_ptr<Command> (*create)();
};

template <typename Concrete>
std::unique_ptr<Command> make() {
  return std::make_unique<Concrete>();
}

struct Program {
  std::string name;
  std::string summary;
  std::string footer;
  std::vector<Subcommand> subcommands;
};

/// All of main().
[[nodiscard]] int run_program(const Program& program, int argc, const char* const* argv);

/// Null if the arguments asked for help or the version, which was printed. Throws UsageError.
[[nodiscard]] std::unique_ptr<Command> parse_command_line(const Program& program, int argc,
                                                          const char* const* argv);

}  // namespace simrel::cli
