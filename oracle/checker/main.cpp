// simrel-check: the command line and the report.
#include <cstdio>
#include <new>
#include <numeric>

#include "checker/checker.hpp"
#include "checker/handover.hpp"

namespace {

using namespace checker;

constexpr const char* help = R"(Usage: simrel-check MODEL CERTIFICATE [OPTIONS]
       simrel-check A B CERTIFICATE [OPTIONS]

Verifies that the relation in a certificate from `simrel preorder --certificate` is exactly the
strong, weak or branching simulation preorder of the model. Prints its counts, and which it is.

Two models, a certificate of version 3 and --proved go to simrel-check-proved, which knows more
relations and options: see its --help.

  MODEL            An .aut or JSON model in UTF-8. For other formats and relations, and for
                   --to-kripke, what `simrel convert` writes with the same options
  --relation NAME  Accept only this relation: strong, weak or branching
  --tau A,B        Hide these actions. Otherwise none is, whatever the certificate says
  --initial FILE   The preorder (.json) that the run started from
  --proved         Use the checker that is proved in Coq
  --json           Print one JSON object
  --version        Print the version

Files may be gzipped, and "-" is standard input.
Exit codes: 0 verified, 1 rejected, 2 bad usage or input, 3 a limit was reached.
)";

[[noreturn]] void misuse(const std::string& why) {
  throw Failure(Code::bad_input, why + "; see --help");
}

/// The arguments, sorted but not yet judged: they may be meant for the proved checker.
struct Request {
  std::vector<std::string> paths;
  std::vector<std::pair<std::string, std::string>> settings;
  std::optional<std::string> unknown_flag;
  bool json = false;
  bool proved = false;
  /// The help or the version, to print in place of any check.
  std::optional<std::string> information;
};

Request parse(const std::vector<std::string>& arguments) {
  Request request;
  for (std::size_t at = 0; at < arguments.size(); ++at) {
    const std::string& argument = arguments[at];
    const std::string name = argument.substr(0, argument.find('='));
    if (argument == "--help" || argument == "-h") return {.information = help};
    if (argument == "--version") return {.information = "simrel-check " SIMREL_VERSION "\n"};
    if (argument == "--json") {
      request.json = true;
    } else if (argument == "--proved") {
      request.proved = true;
    } else if (name == "--tau" || name == "--initial" || name == "--relation") {
      const bool has_value = name != argument;
      if (!has_value && ++at == arguments.size()) misuse(name + " needs a value");
      request.settings.emplace_back(name,
                                    has_value ? argument.substr(name.size() + 1) : arguments[at]);
    } else if (argument.size() > 1 && argument.starts_with('-')) {
      request.unknown_flag = request.unknown_flag.value_or(argument);
    } else {
      request.paths.push_back(argument);
    }
  }
  if (request.paths.size() != 2 && request.paths.size() != 3) {
    misuse("expected MODEL and CERTIFICATE, or A, B and CERTIFICATE");
  }
  return request;
}

Options options_of(const Request& request, Inputs& inputs) {
  if (request.unknown_flag) misuse("cannot use " + quoted(*request.unknown_flag) + " here");
  Options options;
  for (const auto& [name, value] : request.settings) {
    if (name == "--tau") {
      for (const std::string& each : split_names(value)) options.tau.push_back(each);
    } else if (name == "--initial") {
      if (options.initial) misuse("--initial is given twice");
      options.initial = inputs.read(value);
    } else {
      if (options.relation) misuse("--relation is given twice");
      options.relation = find_relation(value);
      if (options.relation) continue;
      misuse("without --proved, --relation is strong, weak or branching, not " + quoted(value));
    }
  }
  return options;
}

struct PairCounts {
  std::uint64_t of_classes = 0, of_states = 0;
};

PairCounts count_pairs(const Verdict& verdict) {
  // The number of states in the classes before each.
  std::vector<std::uint64_t> before(verdict.above.size() + 1);
  for (const Id each : verdict.class_of) ++before[each + 1];
  std::partial_sum(before.begin(), before.end(), before.begin());
  PairCounts pairs;
  for (std::size_t each = 0; each < verdict.above.size(); ++each) {
    for (const auto [begin, end] : verdict.above[each]) {
      pairs.of_classes += end - begin;
      pairs.of_states += (before[each + 1] - before[each]) * (before[end] - before[begin]);
    }
  }
  return pairs;
}

std::string verified(const Verdict& verdict, bool json) {
  const PairCounts pairs = count_pairs(verdict);
  const std::string states = std::to_string(verdict.class_of.size());
  const std::string classes = std::to_string(verdict.above.size());
  const std::string class_pairs = std::to_string(pairs.of_classes);
  const std::string state_pairs = std::to_string(pairs.of_states);
  const std::string relation = name_of(verdict.relation);
  if (json) {
    return R"({"verified": true, "states": )" + states + R"(, "classes": )" + classes +
           R"(, "class_pairs": )" + class_pairs + R"(, "state_pairs": )" + state_pairs +
           R"(, "relation": )" + quoted(relation) + "}\n";
  }
  return "verified: " + states + " states, " + classes + " classes, " + class_pairs +
         " class pairs, " + state_pairs + " state pairs\nrelation: " + relation + "\n";
}

std::string rejected(const std::string& why, bool json) {
  if (json) return R"({"verified": false, "reason": )" + quoted(why) + "}\n";
  return "rejected: " + why + "\n";
}

bool is_of_version_3(const std::string& path, Inputs& inputs) {
  try {
    return needs_proved_checker(inputs.read(path));
  } catch (const Failure&) {
    return false;
  }
}

/// What to print, and the exit code.
std::pair<std::string, int> run(const std::vector<std::string>& arguments) {
  const Request request = parse(arguments);
  if (request.information) return {*request.information, 0};
  Inputs inputs;
  if (request.proved || request.paths.size() == 3) inputs.hand_over(arguments, request.paths);
  try {
    const Options options = options_of(request, inputs);
    File model = inputs.read(request.paths[0]);
    File certificate = inputs.read(request.paths[1]);
    const Verdict verdict = check(std::move(model), std::move(certificate), options);
    return {verified(verdict, request.json), 0};
  } catch (const Failure& failure) {
    if (failure.code == Code::rejected) {
      return {rejected(failure.what(), request.json), static_cast<int>(Code::rejected)};
    }
    // Only now, so that the other versions are not read twice.
    if (is_of_version_3(request.paths[1], inputs)) inputs.hand_over(arguments, request.paths);
    throw;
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
  } catch (const std::bad_alloc&) {
    return complain("out of memory", Code::limit);
  } catch (const std::exception& error) {
    return complain(error.what(), Code::limit);
  }
}
