#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/lines.hpp"
#include "base/text/name_table.hpp"
#include "formats/aut/labels.hpp"
#include "formats/fsm/fsm.hpp"
#include "formats/input/limits.hpp"

namespace simrel::formats {
namespace {

struct Parameter {
  std::string_view name;
  /// If empty, the parameter has a column whose numbers mean nothing.
  std::vector<std::string_view> values;
};

std::string_view take_field(std::string_view& line) {
  const std::string_view word(line.begin(), std::ranges::find_if(line, [](char character) {
                                return is_blank(character) || character == '"';
                              }));
  line = trim(line.substr(word.size()));
  return word;
}

class FsmReader {
 public:
  FsmReader(const Source& source, std::string_view text) : source_(source), lines_(text) {}

  Model read() && {
    if (!read_section(&FsmReader::read_parameter) || !read_section(&FsmReader::read_vector)) {
      fail("the file ends before its transitions, which follow the second '---'");
    }
    if (read_section(&FsmReader::read_transition) && read_section(&FsmReader::read_initial)) {
      fail("an .fsm file has at most three '---' lines");
    }
    if (parts_.initial.empty()) parts_.initial.push_back(State{0});
    parts_.first_state_number = 1;
    parts_.state_count = std::max(vector_count_, highest_state_);
    source_.check_state_count(highest_state_line_, parts_.state_count,
                              vector_count_ + 2 * parts_.transitions.size() + 1);
    parts_.actions = actions_.names();
    build_labels();
    return Model(std::move(parts_));
  }

 private:
  [[noreturn]] void fail(std::string cause) const {
    source_.fail(lines_.number(), std::move(cause));
  }

  // Whether another section follows.
  bool read_section(void (FsmReader::*read_line)(std::string_view)) {
    while (const auto line = lines_.next()) {
      if (*line == "---") return true;
      (this->*read_line)(*line);
    }
    return false;
  }

  void read_parameter(std::string_view line) {
    const std::size_t open = line.find('(');
    const std::size_t close = line.find(')', open);
    Parameter parameter{trim(line.substr(0, open))};
    const auto cardinality = close == absent
                                 ? std::nullopt
                                 : parse_number(trim(line.substr(open + 1, close - open - 1)));
    if (!cardinality || parameter.name.empty() || parameter.name.find_first_of("=\"") != absent) {
      fail("expected a parameter, 'name(cardinality) Sort \"value\" ...', or '---', but found " +
           excerpt(line));
    }
    if (parameter_names_.intern(parameter.name) != parameters_.size()) {
      fail("two parameters are called " + excerpt(parameter.name));
    }
    for (line.remove_prefix(std::min(line.find('"'), line.size())); !line.empty();) {
      const std::size_t end = line.find('"', 1);
      if (line.front() != '"' || end == absent) {
        fail("expected a value in double quotes, but found " + excerpt(line));
      }
      parameter.values.push_back(line.substr(1, end - 1));
      line = trim(line.substr(end + 1));
    }
    if (parameter.values.size() != *cardinality) {
      fail(fmt::format("the parameter {} has the cardinality {}, but {} values",
                       excerpt(parameter.name), *cardinality, parameter.values.size()));
    }
    parameters_.push_back(std::move(parameter));
  }

  void read_vector(const std::string_view line) {
    std::string_view rest = line;
    std::size_t atom_bytes = 0;
    for (const Parameter& parameter : parameters_) {
      const auto index = parse_number(take_field(rest));
      if (!index) fail_vector(line);
      if (parameter.values.empty()) continue;
      if (*index >= parameter.values.size()) {
        fail(fmt::format("the parameter {} has no value {}: its {} values count from 0",
                         excerpt(parameter.name), *index, parameter.values.size()));
      }
      atom_bytes += sizeof(std::string) + parameter.name.size() + parameter.values[*index].size();
    }
    // Without parameters, a file may still list its states, each by a number that means nothing.
    if (!rest.empty() && !(parameters_.empty() && parse_number(rest))) fail_vector(line);
    ++vector_count_;
    if (source_.options.ignore_state_vectors || parameters_.empty()) return;

    const std::uint32_t known = vectors_.size();
    parts_.state_labels.push_back(Label{vectors_.intern(line)});
    if (vectors_.size() > known) label_bytes_ += atom_bytes;
    if (label_bytes_ > max_label_bytes) {
      source_.fail_limit(lines_.number(),
                         fmt::format("as labels, the state vectors take more than {} bytes; they "
                                     "can be ignored instead",
                                     max_label_bytes));
    }
  }

  [[noreturn]] void fail_vector(std::string_view line) const {
    fail(fmt::format("expected a state vector of {} numbers, or '---', but found {}",
                     parameters_.size(), excerpt(line)));
  }

  void build_labels() {
    parts_.labels.resize(vectors_.size());
    for (std::uint32_t label = 0; label < vectors_.size(); ++label) {
      std::string_view rest = vectors_[label];
      std::vector<std::string>& atoms = parts_.labels[label];
      for (const auto& [name, values] : parameters_) {
        const std::uint64_t index = *parse_number(take_field(rest));
        if (values.empty() || values[index] == "false") continue;
        atoms.emplace_back(name);
        if (values[index] != "true") atoms.back().append("=").append(values[index]);
      }
    }
  }

  State take_state(std::string_view& line) {
    if (line.starts_with('[')) {
      fail("a distribution over states makes the model probabilistic, which simrel does not cover");
    }
    const std::string_view word = take_field(line);
    const auto number = parse_number(word);
    if (!number)
      fail("expected the number of a state, but found " + excerpt(word.empty() ? line : word));
    if (*number == 0) fail("there is no state 0: the states of an .fsm file count from 1");
    if (vector_count_ != 0 && *number > vector_count_) {
      fail(fmt::format("there is no state {}: the file has {} state vectors", *number,
                       vector_count_));
    }
    if (*number > highest_state_) {
      if (*number > max_model_size) source_.check_state_count(lines_.number(), *number, 0);
      highest_state_ = static_cast<std::uint32_t>(*number);
      highest_state_line_ = lines_.number();
    }
    return State{static_cast<std::uint32_t>(*number - 1)};
  }

  void read_transition(std::string_view line) {
    const State from = take_state(line);
    const State to = take_state(line);
    if (line.size() >= 2 && line.front() == '"' && line.back() == '"') {
      line = line.substr(1, line.size() - 2);
    } else if (line.empty() || line.find('"') != absent) {
      fail("expected a label in double quotes after the two states, but found " + excerpt(line));
    }
    const std::uint32_t spelling = spellings_.intern(line);
    if (spelling == action_of_spelling_.size()) {
      const std::string action = line == fsm_unnamed_label ? "" : sorted_multi_action(line);
      action_of_spelling_.push_back(Action{actions_.intern(action)});
    }
    parts_.transitions.push_back({from, action_of_spelling_[spelling], to});
  }

  void read_initial(std::string_view line) {
    parts_.initial.push_back(take_state(line));
    if (!line.empty() || parts_.initial.size() > 1) fail("an .fsm file has one initial state");
  }

  const Source& source_;
  Lines lines_;
  ModelParts parts_;
  std::vector<Parameter> parameters_;
  NameTable parameter_names_;
  // The distinct vectors, as text: their atoms are built once they are known to fit.
  NameTable vectors_;
  std::size_t label_bytes_ = 0;
  std::uint32_t vector_count_ = 0;
  std::uint32_t highest_state_ = 1;
  std::uint64_t highest_state_line_ = 0;
  NameTable spellings_;
  std::vector<Action> action_of_spelling_;
  NameTable actions_;
};

}  // namespace

Model read_fsm(const Source& source, std::string_view text) {
  return FsmReader(source, text).read();
}

}  // namespace simrel::formats
