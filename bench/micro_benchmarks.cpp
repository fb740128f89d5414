// The readers and the engine, each without the other.
#include <benchmark/benchmark.h>

#include <string>

#include "simrel/generators.hpp"
#include "simrel/io.hpp"
#include "simrel/simulation.hpp"

namespace {

using simrel::Format;
using simrel::generators::Kind;

void count_transitions(benchmark::State& state, const simrel::Model& model) {
  state.SetItemsProcessed(state.iterations() * std::ssize(model.transitions()));
}

void time_reader(benchmark::State& state, Format format, Kind kind) {
  const simrel::Model model = simrel::generators::generate("product", 20'000, 1, kind);
  const std::string text = simrel::to_text(model, format, /*allow_loss=*/true);
  for ([[maybe_unused]] auto round : state) {
    benchmark::DoNotOptimize(simrel::parse_model(text, {.format = format}));
  }
  state.SetBytesProcessed(state.iterations() * std::ssize(text));
  count_transitions(state, model);
}

void time_engine(benchmark::State& state, const std::string& family) {
  const simrel::Model model =
      simrel::generators::generate(family, static_cast<std::uint32_t>(state.range(0)), 1);
  for ([[maybe_unused]] auto round : state) {
    benchmark::DoNotOptimize(simrel::simulation_preorder(model));
  }
  count_transitions(state, model);
}

}  // namespace

int main(int count, char** arguments) {
  for (const auto& [format, kind] : {std::pair{Format::aut, Kind::lts},
                                     {Format::json, Kind::lts},
                                     {Format::fsm, Kind::lts},
                                     {Format::ba, Kind::state_buchi},
                                     {Format::mata, Kind::finite_automaton},
                                     {Format::hoa, Kind::kripke}}) {
    const std::string name = "read/" + std::string(simrel::format_name(format));
    benchmark::RegisterBenchmark(name.c_str(), time_reader, format, kind)
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond);
  }
  for (const simrel::generators::Family& family : simrel::generators::families()) {
    const std::string name(family.name);
    benchmark::RegisterBenchmark(("engine/" + name).c_str(), time_engine, name)
        ->Arg(300)
        ->Arg(std::min(3000U, family.max_size))
        ->Unit(benchmark::kMicrosecond);
  }
  benchmark::Initialize(&count, arguments);
  if (benchmark::ReportUnrecognizedArguments(count, arguments)) return 2;
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
