#include "formats/aut/syntax.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "base/text/lines.hpp"
#include "formats/aut/labels.hpp"

namespace simrel::formats {
namespace {

// Any number of this many digits fits in 64 bits.
constexpr std::ptrdiff_t most_digits = 19;

// The text before the first comma, between it and the last, and after the last.
std::optional<std::array<std::string_view, 3>> fields_of(std::string_view text) {
  if (!text.starts_with('(') || !text.ends_with(')')) return std::nullopt;
  text = text.substr(1, text.size() - 2);
  const std::size_t first = text.find(',');
  const std::size_t last = text.rfind(',');
  if (first == last) return std::nullopt;
  return {{trim(text.substr(0, first)), trim(text.substr(first + 1, last - first - 1)),
           trim(text.substr(last + 1))}};
}

std::uint64_t number_of(const Source& source, std::uint64_t line, std::string_view field,
                        const std::string& what) {
  if (field.empty() || !std::all_of(field.begin(), field.end(), is_digit)) {
    if (field.find('/') != std::string_view::npos) {
      source.fail(line, "probabilistic models are out of scope, and " + excerpt(field) +
                            " is a distribution");
    }
    source.fail(line, "expected " + what + ", found " + excerpt(field));
  }
  return parse_number(field).value_or(UINT64_MAX);
}

State state_of(const Source& source, std::uint64_t line, std::string_view field,
               std::uint32_t state_count) {
  const std::uint64_t number = number_of(source, line, field, "the number of a state");
  if (number >= state_count) {
    source.fail(line, "state " + excerpt(field) + " is out of range: the header promises " +
                          std::to_string(state_count) + " states, numbered from 0");
  }
  return static_cast<State>(number);
}

struct Line {
  State from;
  std::string_view spelling;
  State to;
};

// The whole grammar of a transition, with its errors. `text` is a trimmed line.
Line parse_any_line(const Source& source, std::uint64_t line, std::string_view text,
                    std::uint32_t state_count) {
  const auto fields = fields_of(text);
  if (!fields) source.fail(line, "expected (from, label, to), found " + excerpt(text));
  const auto& [from, label, to] = *fields;
  if (label.empty()) source.fail(line, "the label is missing; the unnamed step is \"\"");
  if (!is_label(label)) source.fail(line, "the label " + excerpt(label) + " has no closing quote");
  return {state_of(source, line, from, state_count), label,
          state_of(source, line, to, state_count)};
}

// The same for the lines that tools write, which have no blanks but around the label and before
// the target. The target is read backwards, so the label is never scanned. No loop needs a bound:
// "\n" stops those that go forwards, and the first comma those that go backwards.
bool parse_usual_line(const char* first, const char* end, std::uint32_t state_count, Line& line) {
  const auto digit = [](char c) { return static_cast<std::uint64_t>(c) - '0'; };
  if (*first != '(' || end[-1] != ')') return false;
  const char* left = first + 1;
  std::uint64_t from = 0;
  for (; digit(*left) < 10; ++left) from = 10 * from + digit(*left);
  if (*left != ',' || left == first + 1 || left - first > most_digits) return false;

  const char* right = end - 2;
  std::uint64_t to = 0;
  for (std::uint64_t scale = 1; digit(*right) < 10; --right, scale *= 10) {
    to += scale * digit(*right);
  }
  if (right == end - 2 || end - right > most_digits) return false;
  if (*right == ' ') --right;
  if (*right != ',' || right == left || from >= state_count || to >= state_count) return false;
  line = {static_cast<State>(from), {left + 1, right}, static_cast<State>(to)};
  return true;
}

}  // namespace

AutHeader parse_aut_header(const Source& source, std::uint64_t line, std::string_view text) {
  const auto fields = equal_ignoring_case(text.substr(0, 3), "des")
                          ? fields_of(trim(text.substr(3)))
                          : std::nullopt;
  if (!fields) {
    source.fail(line, "expected des (initial, transitions, states), found " + excerpt(text));
  }
  const std::uint64_t initial = number_of(source, line, (*fields)[0], "the initial state");
  const std::uint64_t transitions = number_of(source, line, (*fields)[1], "a count of transitions");
  const std::uint64_t states = number_of(source, line, (*fields)[2], "a count of states");
  if (std::max(transitions, states) > max_model_size) {
    source.fail_limit(line, "the header " + excerpt(text) + " is past the limit of " +
                                std::to_string(max_model_size) + " states or transitions");
  }
  source.check_state_count(line, states, 2 * transitions);
  AutHeader header{line, State{0}, static_cast<std::uint32_t>(transitions),
                   static_cast<std::uint32_t>(states)};
  // "des (0, 0, 0)" is the model with no states.
  if (states > 0 || initial > 0)
    header.initial = state_of(source, line, (*fields)[0], header.states);
  return header;
}

void parse_aut_transitions(const Source& source, const AutHeader& header, std::uint64_t first_line,
                           std::string_view text, NameTable& spellings,
                           std::vector<Transition>& transitions) {
  const std::uint32_t state_count = header.states;
  const char* const stop = text.data() + text.size();
  std::uint64_t number = first_line;
  for (const char *first = text.data(), *end = nullptr; first != stop; first = end + 1, ++number) {
    end =
        static_cast<const char*>(std::memchr(first, '\n', static_cast<std::size_t>(stop - first)));
    const auto parse_any = [&] {
      return parse_any_line(source, number, trim({first, end}), state_count);
    };
    Line line{};
    if (!parse_usual_line(first, end, state_count, line)) [[unlikely]] {
      if (trim({first, end}).empty()) continue;
      line = parse_any();
    }
    // A label is checked when its spelling is first seen, and only looked up after that.
    const std::uint32_t known = spellings.size();
    const std::uint32_t spelling = spellings.intern(line.spelling);
    if (spelling == known && !is_label(line.spelling)) parse_any();
    // Filled in place: a copy would load the three fields at once, and stall on their stores.
    Transition& transition = transitions.emplace_back();
    transition.from = line.from;
    transition.action = Action{spelling};
    transition.to = line.to;
  }
}

}  // namespace simrel::formats
