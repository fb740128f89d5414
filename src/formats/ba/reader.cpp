#include <fmt/core.h>

#include <utility>

#include "base/text/lines.hpp"
#include "base/text/name_table.hpp"
#include "formats/ba/ba.hpp"

namespace simrel::formats {
namespace {

// Labels such as f(1,2) and states such as [1,2] hold commas of their own.
std::size_t comma_outside_brackets(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char character = text[at];
    if (character == ',' && depth == 0) return at;
    if (character == '(' || character == '[' || character == '{') ++depth;
    if ((character == ')' || character == ']' || character == '}') && depth > 0) --depth;
  }
  return absent;
}

// By its second character, which unlike the first is rare in names.
std::size_t find_arrow(std::string_view text) {
  std::size_t tip = text.find('>', 1);
  while (tip != absent && text[tip - 1] != '-') tip = text.find('>', tip + 1);
  return tip == absent ? absent : tip - 1;
}

class BaReader {
 public:
  BaReader(const Source& source, std::string_view text)
      : source_(source), text_(text), lines_(text), has_percent_(text.find('%') != absent) {}

  Model read() && {
    while (const auto line = lines_.next()) {
      if (has_percent_ && is_comment(*line)) continue;
      const std::size_t arrow = find_arrow(*line);
      if (arrow != absent) {
        read_transition(*line, arrow);
      } else if (parts_.transitions.empty()) {
        leading_.push_back({*line, lines_.number()});
      } else {
        read_accepting({*line, lines_.number()});
      }
    }
    read_leading();
    warn_of_comments();
    if (first_accepting_line_ == 0) {
      for (std::uint32_t state = 0; state < states_.size(); ++state) {
        parts_.accepting.push_back(State{state});
      }
    } else if (has_placeholder_ && !parts_.accepting.empty()) {
      parts_.accepting.push_back(State{states_.intern(ba_placeholder)});
    }
    parts_.acceptance = Acceptance::buchi;
    parts_.state_count = states_.size();
    parts_.state_names = states_.names();
    parts_.actions = actions_.names();
    return Model(std::move(parts_));
  }

 private:
  struct LoneName {
    std::string_view name;
    std::uint64_t line;
  };

  // Only in the first column does '%' start a comment, and not as the whole label of a move: no
  // move that was commented out looks like that.
  bool is_comment(std::string_view line) {
    const auto start = static_cast<std::size_t>(line.data() - text_.data());
    const bool is_first = line.front() == '%' && (start == 0 || text_[start - 1] == '\n');
    if (is_first && (!trim(line.substr(1)).starts_with(',') || find_arrow(line) == absent)) {
      if (line.size() == 1 || !is_blank(line[1])) comments_.push_back({line, lines_.number()});
      return true;
    }
    const bool looks_so =
        line.front() == '%' || line.find(" %") != absent || line.find("\t%") != absent;
    if (looks_so && !std::exchange(has_warned_, true)) {
      source_.warn(lines_.number(),
                   is_first ? "this is read as a move by '%', though RABIT takes it for a comment"
                            : "'%' starts a comment only in the first column; here it is part of "
                              "a name");
    }
    return false;
  }

  void warn_of_comments() const {
    for (const auto& [text, line] : comments_) {
      const bool is_move = find_arrow(text) != absent && text.find(',') < find_arrow(text);
      if (!is_move && !states_.find(text)) continue;
      return source_.warn(line, excerpt(text) +
                                    " is left out as a comment; if the name starts with '%', put a "
                                    "blank before it");
    }
  }

  void read_transition(std::string_view line, std::size_t arrow) {
    if (first_accepting_line_ != 0) {
      source_.fail(first_accepting_line_,
                   fmt::format("this line has no '->', so it names an accepting state, but a "
                               "transition follows on line {}",
                               lines_.number()));
    }
    const std::string_view head = line.substr(0, arrow);
    std::size_t comma = comma_outside_brackets(head);
    if (comma == absent) comma = head.find(',');
    const std::string_view label = trim(head.substr(0, comma));
    const std::string_view from = comma == absent ? "" : trim(head.substr(comma + 1));
    const std::string_view to = trim(line.substr(arrow + 2));
    if (label.empty() || from.empty() || to.empty() || find_arrow(to) != absent) {
      source_.fail(lines_.number(), "expected 'label,from->to', but found " + excerpt(line));
    }
    if (from != last_name_) last_state_ = State{states_.intern(last_name_ = from)};
    parts_.transitions.push_back(
        {last_state_, Action{actions_.intern(label)}, State{states_.intern(to)}});
  }

  // A line that has lost its arrow must not pass for a state.
  State lone_state(LoneName lone) {
    if (!states_.find(lone.name) && comma_outside_brackets(lone.name) != absent) {
      source_.fail(lone.line, excerpt(lone.name) + " looks like a transition, but has no '->'");
    }
    return State{states_.intern(lone.name)};
  }

  void read_accepting(LoneName lone) {
    if (first_accepting_line_ == 0) first_accepting_line_ = lone.line;
    if (lone.name == ba_placeholder && !states_.find(lone.name)) {
      has_placeholder_ = true;
    } else {
      parts_.accepting.push_back(lone_state(lone));
    }
  }

  // The lines before the first transition, or all the lines if there is none.
  void read_leading() {
    if (leading_.empty()) {
      if (parts_.transitions.empty()) source_.fail(0, "the file has no state and no transition");
      parts_.initial.push_back(parts_.transitions.front().from);
      return;
    }
    if (parts_.transitions.empty() && starts_like_another_format(trim(text_))) {
      source_.fail(leading_.front().line, "the file has no transition 'label,from->to'");
    }
    if (!parts_.transitions.empty() && leading_.size() > 1) {
      source_.warn(leading_[1].line,
                   "several states stand before the first transition; all are taken as initial, "
                   "though RABIT takes only one");
    }
    for (const LoneName& lone : leading_) {
      if (parts_.transitions.empty() && !parts_.initial.empty()) {
        read_accepting(lone);
      } else {
        parts_.initial.push_back(lone_state(lone));
      }
    }
  }

  const Source& source_;
  std::string_view text_;
  Lines lines_;
  bool has_percent_;
  bool has_warned_ = false;
  ModelParts parts_;
  NameTable states_;
  NameTable actions_;
  // Transitions mostly come grouped by source, which saves a third of the look-ups.
  std::string_view last_name_;
  State last_state_{};
  std::vector<LoneName> leading_;
  // Those with no blank behind the '%', which may be meant as a name.
  std::vector<LoneName> comments_;
  std::uint64_t first_accepting_line_ = 0;
  bool has_placeholder_ = false;
};

}  // namespace

Model read_ba(const Source& source, std::string_view text) { return BaReader(source, text).read(); }

}  // namespace simrel::formats
