#include "cli/support/command.hpp"

#include <charconv>
#include <cmath>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "simrel/error.hpp"

namespace simrel::cli {
namespace {

[[noreturn]] void refuse(const std::string& text, const std::string& expected) {
  throw UsageError("expected " + expected + ", found " + text::excerpt(text));
}

std::uint64_t whole_number(const std::string& text, std::uint64_t most) {
  const std::optional<std::uint64_t> number = text::parse_number(text);
  if (!number || *number > most) refuse(text, "a whole number from 0 to " + std::to_string(most));
  return *number;
}

}  // namespace

void parse_value(const std::string& text, std::string& value) { value = text; }

void parse_value(const std::string& text, std::uint32_t& value) {
  value = static_cast<std::uint32_t>(whole_number(text, UINT32_MAX));
}

void parse_value(const std::string& text, std::uint64_t& value) {
  value = whole_number(text, UINT64_MAX);
}

void parse_value(const std::string& text, double& value) {
  const char* const end = text.data() + text.size();
  const auto [stop, failure] = std::from_chars(text.data(), end, value);
  if (failure != std::errc{} || stop != end || !std::isfinite(value) || value < 0) {
    refuse(text, "a number from 0");
  }
}

std::size_t parse_choice(const std::string& text, const std::vector<std::string>& choices) {
  for (std::size_t place = 0; place < choices.size(); ++place) {
    if (text::equal_ignoring_case(text, choices[place])) return place;
  }
  refuse(text, one_of(choices));
}

Parameter& Parameters::custom(std::string names, std::string value_name, std::string help,
                              std::function<void(const std::string&)> take) {
  all_.push_back({std::move(names), std::move(value_name), std::move(help), std::move(take), false,
                  false, group_});
  return all_.back();
}

}  // namespace simrel::cli
