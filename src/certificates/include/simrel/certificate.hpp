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

/// Made by certify() or certify_comparison(). Immutable; copies share their data.
class Certificate {
 public:
  /// For the library's own use; the proof's layout is no part of the interface.
  explicit Certificate(std::shared_ptr<const detail::Proof> proof) : proof_(std::move(proof)) {}
  [[nodiscard]] const detail::Proof& proof() const noexcept { return *proof_; }

  /// 3 for a comparison, the bisimulations and coupled simulation; 2 for weak or branching
  /// simulation on a model with internal moves; and otherwise 1.
  [[nodiscard]] int version() const noexcept;

  /// The model to check the certificate against. This is the model that was given, unless the
  /// options or its acceptance called for a derived one: in version 1 that of strong_problem(), and
  /// later that of hide(). The proved checker needs no derived model. For a comparison this is
  /// the two models as one, and the checker takes them as they are.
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

/// As solve(), and throws as it does. Delayed and fair simulation have no certificate: UsageError.
[[nodiscard]] Certified certify(const Model& model, const Options& options = {});

struct CertifiedComparison {
  /// Whether the second model simulates the first, and the first the second.
  bool holds = false;
  bool converse_holds = false;
  /// Proves both answers, be they yes or no.
  Certificate certificate;
};

/// As compare(). A reduction is certified by comparing the model with it. Throws LimitError for
/// delayed and fair simulation, and for internal moves together with marks on transitions.
[[nodiscard]] CertifiedComparison certify_comparison(const Model& first, const Model& second,
                                                     const Options& options = {});

/// Writes the certificate as JSON. The caller checks the state of the stream.
void write_certificate(std::ostream& out, const Certificate& certificate);

}  // namespace simrel
