// The formats of other tools that simrel does not read, and how to convert each.
#include <array>

#include "base/text/file_kinds.hpp"
#include "base/text/lines.hpp"
#include "formats/files/table.hpp"

namespace simrel::formats {
namespace {

struct Foreign {
  std::string_view extension;
  /// Empty if the text has no telling start, or is no text.
  std::string_view start;
  std::string_view what;
};

constexpr std::string_view dstar = "in the format of ltl2dstar; Spot's autfilt converts it to HOA";

constexpr std::array foreign_formats = {
    Foreign{"bcg", "", "in CADP's binary BCG format; convert it with: bcg_io FILE.bcg FILE.aut"},
    Foreign{"lps", "", "an mCRL2 linear process; explore it with: lps2lts FILE.lps FILE.aut"},
    Foreign{"mcrl2", "", "an mCRL2 specification; mcrl22lps and lps2lts make an .aut file of it"},
    Foreign{"gcf", "", "an LTSmin archive; convert it with: ltsmin-convert FILE.gcf FILE.aut"},
    Foreign{"gff", "", "in GOAL's XML format; GOAL can save it as HOA"},
    Foreign{"never", "never", "a never claim of Spin; Spot's autfilt converts it to HOA"},
    Foreign{"dstar", "DRA v2", dstar},
    Foreign{"dstar", "DSA v2", dstar},
};

}  // namespace

std::optional<std::string_view> foreign_by_name(std::string_view path) {
  for (const Foreign& foreign : foreign_formats) {
    if (equal_ignoring_case(extension_of(path), foreign.extension)) return foreign.what;
  }
  return std::nullopt;
}

std::optional<std::string_view> foreign_by_content(std::string_view start) {
  for (const Foreign& foreign : foreign_formats) {
    if (!foreign.start.empty() && trim(start).starts_with(foreign.start)) return foreign.what;
  }
  Lines lines(start);
  const std::string_view first = next_uncommented(lines);
  if ((first.starts_with("Ops [") && first.find("]:2") != absent) || first == "Constants" ||
      first == "Numbers") {
    return "a tree automaton of AutoQ, which is another format than Aldebaran's .aut; simrel "
           "covers only automata over words";
  }
  const bool has_arrow = first.find("->") < first.find_first_of(",(");
  if (first.find(';') != absent &&
      (has_arrow || first.starts_with("start:") || first.starts_with("end:"))) {
    return "an automaton of libfsm, which is another format than mCRL2's .fsm";
  }
  return std::nullopt;
}

}  // namespace simrel::formats
