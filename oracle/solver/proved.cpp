#include "solver/proved.hpp"

#include <fmt/core.h>

#include "base/text/lines.hpp"
#include "certificates/proof.hpp"
#include "engines/relation_facts.hpp"
#include "simrel/io.hpp"
#include "tool/process.hpp"
#include "tool/scratch_folder.hpp"

namespace simrel::oracle {
namespace {

/// The one beside this program, or else the one on the PATH.
ProcessResult run_checker(std::vector<std::string> arguments, TimeLimit time_limit,
                          const std::stop_token& stop) {
  constexpr const char* program = "simrel-check-proved";
  constexpr Seconds for_ever{1e9};
  std::error_code error;
  const auto beside =
      std::filesystem::read_symlink("/proc/self/exe", error).parent_path() / program;
  arguments.insert(arguments.begin(),
                   !error && std::filesystem::exists(beside, error) ? beside.string() : program);
  try {
    return run_process({.arguments = std::move(arguments),
                        .limits = {.time = time_limit.value_or(for_ever), .memory = UINT64_MAX}},
                       stop);
  } catch (const UsageError&) {
    throw TooLarge(fmt::format("{} is not installed", program));
  }
}

}  // namespace

Preorder by_proof(TimeLimit time_limit, const Model& model, const Options& options) {
  if (facts_of(options.relation).needs_buchi) throw Unsuited("proved", options.relation);
  const Certified certified = certify(model, options);
  const ScratchFolder folder;
  std::vector<std::string> arguments{folder.path() / "model.json", folder.path() / "proof.json",
                                     "--relation", std::string(relation_name(options.relation))};
  write_model(model, arguments[0]);
  write_file(arguments[1],
             [&](Output& out) { detail::write_proof(out, certified.certificate.proof()); });
  for (const std::string& name : options.internal_actions) arguments.push_back("--tau=" + name);
  if (options.initial) {
    arguments.insert(arguments.end(), {"--initial", folder.path() / "initial.json"});
    write_preorder(*options.initial, model, arguments.back());
  }

  const ProcessResult result = run_checker(std::move(arguments), time_limit, options.monitor.stop);
  if (result.ending != Ending::exited) throw LimitError("the checker gave no answer");
  const std::string said(trim(result.standard_output + result.standard_error));
  if (result.code == 3) throw TooLarge(said);
  const Preorder& preorder = certified.solution.preorder;
  const std::string expected = fmt::format(
      "verified: {} states, {} classes, {} class pairs, {} state pairs\n", preorder.state_count(),
      preorder.class_count(), preorder.class_pair_count(), preorder.state_pair_count());
  if (result.code != 0 || !said.starts_with(expected)) throw InternalError(said);
  return preorder;
}

}  // namespace simrel::oracle
