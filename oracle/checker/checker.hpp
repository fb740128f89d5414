// The certificate checker. It uses nothing of simrel; docs/certificates.md says why it is sound.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

#include "sets.hpp"

namespace checker {

/// Any outcome but "verified". The values are the exit codes.
enum class Code : std::uint8_t { rejected = 1, bad_input = 2, limit = 3 };

struct Failure : std::runtime_error {
  Failure(Code why, const std::string& message) : std::runtime_error(message), code(why) {}
  Code code;
};

struct File {
  std::string name;
  std::string text;
};

/// Numbers names from 0, as they come.
using Names = std::unordered_map<std::string, Id>;
inline Id intern(Names& names, const std::string& name) {
  return names.try_emplace(name, static_cast<Id>(names.size())).first->second;
}

/// As a JSON string.
inline std::string quoted(const std::string& name) {
  std::string text = "\"";
  for (const char c : name) {
    if (c == '"' || c == '\\') text += '\\';
    c >> 5 != 0 ? text += c
                : text += {'\\', 'u', '0', '0', "01"[c >> 4], "0123456789abcdef"[c & 15]};
  }
  return text + '"';
}

struct Model {
  Id states = 0;
  Names state_names;    ///< Empty if the states go by number.
  Id first_number = 0;  ///< By which a preorder calls state 0, if they do.
  Names actions;
  std::vector<Arrow> transitions;
  std::vector<Id> labels;     ///< Equal for equal sets of atoms. Empty if there are none.
  std::vector<Id> accepting;  ///< Sorted.
};

/// A partition of the states, and pairs {lower, upper} of its classes.
struct Order {
  Id classes = 0;
  std::vector<Id> class_of;
  std::vector<std::array<Id, 2>> pairs;
};

struct Formula {
  enum class Kind : std::uint8_t { truth, initial, diamond, conjunction } kind = Kind::truth;
  Id subject = 0;  ///< The state of `initial`, the action of `diamond`.
  /// Earlier formulas; 0 where there is no such operand.
  std::array<Id, 2> operands{};
};

/// As read: every index is in range, and nothing else is known. Classes go by their ranks.
struct Certificate {
  Order claim;
  std::vector<Formula> formulas;
  /// For each formula, the class whose row it is said to denote, or else claim.classes.
  std::vector<Id> class_of_row;
};

/// The simulation preorder: t simulates s if above[class_of[s]] contains class_of[t].
struct Verdict {
  std::vector<Id> class_of;
  std::vector<Set> above;
};

struct Cursor;
Id read_state(Cursor& json, const Model& model, bool by_name, Id first_number);
Model read_model(const File& file);
Order read_order(const File& file, const Model& model);
Certificate read_certificate(const File& file, const Model& model);

/// Throws Failure unless the certificate proves its claim.
Verdict check(const File& model, const File& certificate, const std::optional<File>& initial);

}  // namespace checker
