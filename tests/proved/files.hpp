// Small models, certificates for them that were written without simrel, and a way to check them.
#pragma once

#include <gmock/gmock.h>

#include <array>
#include <string>
#include <vector>

#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing::proved {

using Strings = std::vector<std::string>;

inline Strings operator+(Strings front, const Strings& back) {
  front.insert(front.end(), back.begin(), back.end());
  return front;
}

inline std::string edit(std::string text, const std::string& before, const std::string& after) {
  return text.replace(text.find(before), before.size(), after);
}

inline std::string repeated(const std::string& text, int count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

/// Runs the proved checker on files with these texts, the certificate last.
inline Outcome check(const Strings& texts, const Strings& options = {}) {
  const TempFolder folder;
  Strings command{program("simrel-check-proved")};
  for (const std::string& text : texts) {
    command.push_back(folder.write("file" + std::to_string(command.size()), text));
  }
  return run(command + options);
}

inline std::string certificate(const std::string& relation, const std::string& body) {
  return R"({"format": "simrel-certificate", "version": 3, "relation": ")" + relation + "\", " +
         body + "}";
}

/// a.(b + c), and a.b + a.c. Side by side, the states of the second are 3 to 6.
inline const std::string late = "des (0,3,3)\n(0,a,1)\n(1,b,2)\n(1,c,2)\n";
inline const std::string early = "des (0,4,4)\n(0,a,1)\n(0,a,2)\n(1,b,3)\n(2,c,3)\n";
inline const std::string their_classes = R"("classes": [[0], [1], [2, 6], [3], [4], [5]])";
inline const std::string late_and_early = certificate("strong", their_classes + R"(,
  "order": [[3, 0], [4, 1], [5, 1], [2, 3], [2, 4], [2, 5]], "actions": ["a", "b", "c"],
  "formulas": [["true"], ["diamond", 1, 0], ["diamond", 2, 0], ["and", 1, 2], ["diamond", 0, 3],
               ["diamond", 0, 0]],
  "rows": [4, 3, 0, 5, 1, 2])");

/// tau.a + b. Under weak simulation its deadlock lies below the other states, and under coupled
/// not.
inline const std::string hesitant = "des (0,3,3)\n(0,tau,1)\n(0,b,2)\n(1,a,2)\n";
inline const std::string hesitant_coupled = certificate("coupled", R"(
  "classes": [[0], [1], [2]], "order": [[1, 0]], "actions": ["a", "b"],
  "formulas": [["true"], ["weak", 0, 0], ["weak", 1, 0], ["escape", 1]], "rows": [2, 1, 3])");

/// A JSON model with one state, which is initial, and these further members.
inline std::string one_state(const std::string& members) {
  return R"({"states": 1, "initial": [0], )" + members + "}";
}
inline const std::string both_bisimilar = certificate("bisimulation", R"("classes": [[0, 1]])");

}  // namespace simrel::testing::proved
