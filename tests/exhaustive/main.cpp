// Compares the production engine with SchematicSimilarity on every model within given bounds.
#include <algorithm>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "differential.hpp"
#include "simrel/generators.hpp"
#include "simrel/io.hpp"
#include "small_models.hpp"

namespace simrel {
namespace {

constexpr std::string_view usage = R"(usage: simrel-exhaustive --states N [OPTION...]

Compares the production engine with SchematicSimilarity on every model of N states.

  --from N       also on the smaller models, from N states up
  --labels N     state labels (default 2)
  --actions N    actions (default 0: Kripke structures)
  --initial      start from every preorder on the states, of which there may be at most 4
  --references   also run every other reference, with its invariants checked
  --tunings N    in place of the default thresholds, take N of their combinations for each
                 model, all in turn, with the engine's invariants checked
  --renumber     run SchematicSimilarity once for all models that differ only in the order of
                 their states, which saves a third; not with the three options above
  --shard I/N    only the I-th of N about equal parts, from 1
  --expect N     fail unless N cases are checked and, with --tunings, both sides of a step work

Exit codes: 0 all agree, 1 a disagreement, 2 bad usage.
)";

struct Request {
  generators::Space space{.labels = 2};
  bool every_initial = false;
  bool references = false;
  bool renumbers = false;
  std::uint32_t tunings = 0;
  std::uint32_t shard = 1;
  std::uint32_t shards = 1;
  std::optional<std::uint64_t> expected_cases;
};

template <typename Number = std::uint32_t>
Number number_in(std::string_view text) {
  Number number = 0;
  const auto [stop, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (failure != std::errc{} || stop != text.data() + text.size()) {
    throw UsageError(fmt::format("'{}' is not a number in range", text));
  }
  return number;
}

Request parse(std::span<char* const> arguments) {
  Request request;
  std::optional<std::uint32_t> from;
  std::optional<std::uint32_t> states;
  for (std::size_t place = 1; place < arguments.size(); ++place) {
    const std::string_view option = arguments[place];
    const auto value = [&]() -> std::string_view {
      if (++place == arguments.size()) throw UsageError(fmt::format("{} needs a value", option));
      return arguments[place];
    };
    if (option == "--states") {
      states = number_in(value());
    } else if (option == "--from") {
      from = number_in(value());
    } else if (option == "--labels") {
      request.space.labels = number_in(value());
    } else if (option == "--actions") {
      request.space.actions = number_in(value());
    } else if (option == "--initial") {
      request.every_initial = true;
    } else if (option == "--references") {
      request.references = true;
    } else if (option == "--renumber") {
      request.renumbers = true;
    } else if (option == "--tunings") {
      request.tunings = number_in(value());
    } else if (option == "--expect") {
      request.expected_cases = number_in<std::uint64_t>(value());
    } else if (option == "--shard") {
      const std::string_view text = value();
      const std::size_t slash = text.find('/');
      if (slash == std::string_view::npos) throw UsageError("--shard takes I/N");
      request.shard = number_in(text.substr(0, slash));
      request.shards = number_in(text.substr(slash + 1));
    } else {
      throw UsageError(fmt::format("there is no option {}", option));
    }
  }
  if (!states) throw UsageError("--states is missing");
  if (request.shard == 0 || request.shard > request.shards) {
    throw UsageError("--shard I/N needs an I from 1 to N");
  }
  if (request.every_initial && *states > 4) throw UsageError("--initial takes at most 4 states");
  if (request.renumbers && (request.every_initial || request.references || request.tunings > 0)) {
    throw UsageError("--renumber cannot go with --initial, --references or --tunings");
  }
  request.space.least_states = from.value_or(*states);
  request.space.most_states = *states;
  return request;
}

struct Tally {
  std::uint64_t cases = 0;
  std::uint64_t kept_side_steps = 0;
  std::uint64_t lost_side_steps = 0;

  void add(const Statistics& statistics) {
    kept_side_steps += statistics.kept_side_steps;
    lost_side_steps += statistics.lost_side_steps;
  }
};

void check(const Request& request, const Model& model, const std::optional<Preorder>& initial,
           Tally& tally) try {
  const differential::Expectation expected(model, initial);
  if (request.tunings == 0) tally.add(expected.check_production({}));
  for (std::uint32_t turn = 0; turn < request.tunings; ++turn) {
    sa::Settings settings =
        differential::tuning(differential::tuning_in_turn(tally.cases * request.tunings + turn));
    settings.check_invariants = true;
    tally.add(expected.check_production(settings));
  }
  if (request.references) {
    const reference::Settings settings{.check_invariants = true};
    for (const reference::Engine witness : reference::all_engines) {
      if (!expected.check_reference(witness, settings)) {
        throw UsageError(fmt::format("the models are too large for {}", reference::name(witness)));
      }
    }
  }
  ++tally.cases;
} catch (const differential::Disagreement&) {
  fmt::print("{}", to_text(model, Format::json));
  if (initial) fmt::print("{}", to_text(*initial, model, PreorderFormat::json));
  throw;
}

Tally check_each(const Request& request) {
  std::vector<std::vector<std::optional<Preorder>>> starts;
  const std::uint64_t models = generators::model_count(request.space);
  for (std::uint32_t states = 0; states <= request.space.most_states; ++states) {
    starts.push_back(request.every_initial ? exhaustive::all_preorders(states)
                                           : std::vector<std::optional<Preorder>>(1));
  }
  // The models come by size, so shards that take them in turn are equally long.
  Tally tally;
  for (std::uint64_t index = request.shard - 1; index < models; index += request.shards) {
    const Model model = generators::model_at(request.space, index);
    for (const auto& initial : starts[model.state_count()]) check(request, model, initial, tally);
  }
  return tally;
}

void check_renumberings(const Model& model, Tally& tally) {
  const differential::Expectation expected(model);
  exhaustive::for_each_renumbering(model, [&](const Model& each, std::span<const State> place) {
    try {
      const Solution solution = differential::production(each, std::nullopt, {});
      expected.check_answer(solution.preorder, place);
      tally.add(solution.statistics);
      ++tally.cases;
    } catch (const std::exception& error) {
      fmt::print("{}", to_text(each, Format::json));
      throw differential::Disagreement(fmt::format("production: {}", error.what()));
    }
  });
}

Tally check_by_renumbering(const Request& request) {
  exhaustive::Bounds bounds{.states = request.space.least_states, .labels = request.space.labels};
  if (request.space.actions == 0) bounds.actions = {""};
  while (bounds.actions.size() < request.space.actions) {
    bounds.actions.push_back(fmt::format("a{}", bounds.actions.size()));
  }
  Tally tally;
  std::uint64_t index = 0;
  for (; bounds.states <= request.space.most_states; ++bounds.states) {
    exhaustive::for_each_model(bounds, [&](const Model& model) {
      if (index++ % request.shards == request.shard - 1) check_renumberings(model, tally);
    });
  }
  return tally;
}

void run(const Request& request) {
  const Tally tally = request.renumbers ? check_by_renumbering(request) : check_each(request);
  fmt::print("{} cases agree; {} steps worked from the kept side and {} from the lost side\n",
             tally.cases, tally.kept_side_steps, tally.lost_side_steps);

  if (!request.expected_cases) return;
  if (tally.cases != *request.expected_cases) {
    throw differential::Disagreement(fmt::format("expected {} cases", *request.expected_cases));
  }
  if (request.tunings > 0 && std::min(tally.kept_side_steps, tally.lost_side_steps) == 0) {
    throw differential::Disagreement("one side of the step was never reached");
  }
}

}  // namespace
}  // namespace simrel

int main(int count, char** arguments) try {
  if (count == 2 && std::string_view(arguments[1]) == "--help") {
    fmt::print("{}", simrel::usage);
  } else {
    simrel::run(simrel::parse({arguments, static_cast<std::size_t>(count)}));
  }
  return 0;
} catch (const simrel::differential::Disagreement& error) {
  std::fputs(error.what(), stderr);
  std::fputs("\n", stderr);
  return 1;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  std::fputs("; see --help\n", stderr);
  return 2;
}
