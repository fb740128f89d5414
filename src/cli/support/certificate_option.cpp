#include "cli/support/certificate_option.hpp"

#include <fmt/format.h>

#include "base/text/quoting.hpp"
#include "certificates/proof.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/progress.hpp"
#include "cli/support/report.hpp"
#include "model/declarations.hpp"
#include "model/transforms/side_by_side.hpp"

namespace simrel::cli {
namespace {

/// A shell's commands that check the certificate. They convert what the checker cannot read, into
/// files that are named after the certificate.
std::string commands_to_check(const std::string& path, const detail::Proof& proof,
                              const Claim& claim) {
  const auto beside = [&](const char* part) {
    return shell_word(fmt::format("{}.{}.json", names_stream(path) ? "certified" : path, part));
  };
  const auto& [relation, hidden, initial] = claim.relation;
  std::string question;
  for (const std::string& name : hidden) question += " --tau=" + shell_word(name);
  if (initial) question += " --initial " + shell_word(*initial);
  const std::string name = " --relation " + std::string(relation_name(relation));
  const bool is_derived = claim.files[0].second.to_kripke || proof.has_weak_moves ||
                          (initial && format_of_path(*initial) != Format::json);

  std::string commands;
  std::vector<std::string> models;
  for (const auto& [file, input] : claim.files) {
    std::string flags = input.ignore_state_vectors ? " --ignore-state-vectors" : "";
    if (input.format && input.format != format_of_path(file)) {
      flags += " --format " + std::string(format_name(*input.format));
    }
    if (input.to_kripke) flags += " --to-kripke";
    if (is_derived && models.empty()) flags += std::exchange(question, "");
    if (is_derived && claim.files.size() == 1) {
      flags += (proof.version == 1 ? name : "") + " --initial-output " + beside("initial");
      question = " --initial " + beside("initial");
    }
    const bool is_read = claim.needs_common_letters ? claim.files.size() == 2 && file != "-"
                                                    : format_of_path(file) == Format::aut ||
                                                          format_of_path(file) == Format::json;
    const std::string copy = beside(models.empty() ? "a" : "b");
    models.push_back(is_read && flags.empty() ? shell_word(file) : copy);
    if (models.back() != copy) continue;
    commands += fmt::format("simrel convert {}{} -o {} &&\n  ", shell_word(file), flags, copy);
  }
  if (claim.needs_common_letters && models.size() == 2) {
    commands += fmt::format(
        "simrel convert {0} --beside {1} -o {2} &&\n  simrel convert {1} --beside {2} -o {3} &&\n "
        " ",
        models[0], models[1], beside("a"), beside("b"));
    models = {beside("a"), beside("b")};
  }
  const bool is_strong = relation == Relation::strong || (is_derived && proof.version == 1);
  // Where simrel-check can do without the proved checker, the command asks for no more.
  const bool needs_proved = proof.needs_proved_checker && !is_derived;
  return fmt::format("{}simrel-check {} {}{}{}{}{}", commands, fmt::join(models, " "),
                     shell_word(path), is_strong ? "" : name, question,
                     claim.equivalence ? " --equivalence" : "", needs_proved ? " --proved" : "");
}

}  // namespace

bool need_common_letters(const Model& first, const Model& second) {
  return reads_valuations(first.parts()) || reads_valuations(second.parts()) ||
         begin_differently(first, second);
}

void CertificateOption::declare(Parameters& parameters) {
  parameters.option("--certificate", "FILE", path,
                    "Also write a proof of the answer, for simrel-check");
}

void CertificateOption::check(const std::vector<std::optional<std::string>>& others) const {
  if (!path) return;
  for (const std::optional<std::string>& other : others) {
    if (other && (other == path || (is_standard_output(*other) && is_standard_output(*path)))) {
      throw UsageError("--certificate and another output go to the same file");
    }
  }
  check_writable(*path);
}

void CertificateOption::exclude(bool is_given, const std::string& flag) const {
  if (path && is_given) throw LimitError("there is no certificate with " + flag);
}

void CertificateOption::write(const Certificate& certificate, const Claim& claim) const {
  check_limits();
  const Status status("writing", *path);
  write_file(*path, [&](Output& out) { detail::write_proof(out, certificate.proof()); });
  const std::string commands = commands_to_check(*path, certificate.proof(), claim);
  if (commands != "simrel-check " + claim.files[0].first + " " + *path) {
    note("to check the certificate:\n  " + commands);
  }
}

}  // namespace simrel::cli
