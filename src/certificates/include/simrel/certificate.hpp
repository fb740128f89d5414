// Certificates: a preorder together with the proof that it is the greatest simulation.
//
//     const simrel::Certified result = simrel::certify(model);
//     simrel::write_certificate(file, result.certificate);
//
// The program simrel-check, which shares no code with this library, verifies the file against the
// model. docs/certificates.md gives the format and says why it is a proof.
#pragma once

#include <iosfwd>
#include <memory>
#include <optional>

#include "simrel/model.hpp"
#include "simrel/simulation.hpp"

namespace simrel {

/// The version of the format for a certificate of strong simulation; see Certificate::version().
inline constexpr int certificate_version = 1;

namespace detail {
struct Proof;
}

/// Made by certify(). Immutable; copies share their data.
class Certificate {
 public:
  /// For the library's own use; the proof's layout is no part of the interface.
  explicit Certificate(std::shared_ptr<const detail::Proof> proof) : proof_(std::move(proof)) {}
  [[nodiscard]] const detail::Proof& proof() const noexcept { return *proof_; }

  /// 2 if it is about weak or branching simulation on a model with internal moves, and otherwise 1.
  [[nodiscard]] int version() const noexcept;

  /// The model to check the certificate against. This is the model that was given, unless the
  /// options or its acceptance called for a derived one: in version 1 that of strong_problem(), and
  /// in version 2 that of hide(), which the checker's --tau can do in its place.
  [[nodiscard]] const Model& model() const noexcept;
  [[nodiscard]] bool model_is_derived() const noexcept;
  /// The preorder on model() that the checker needs as --initial, if it needs one.
  [[nodiscard]] const std::optional<Preorder>& initial() const noexcept;

 private:
  std::shared_ptr<const detail::Proof> proof_;
};

struct Certified {
  /// What solve() returns.
  Solution solution;
  Certificate certificate;
};

/// As solve(), and throws as it does. The relations without a strong_problem() have no certificate,
/// but for branching simulation: UsageError.
[[nodiscard]] Certified certify(const Model& model, const Options& options = {});

/// Writes the certificate as JSON. The caller checks the state of the stream.
void write_certificate(std::ostream& out, const Certificate& certificate);

}  // namespace simrel
