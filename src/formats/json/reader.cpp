#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "base/text/name_table.hpp"
#include "formats/hoa/header.hpp"
#include "formats/input/source.hpp"
#include "formats/json/acceptance.hpp"
#include "formats/json/json.hpp"
#include "formats/json/members.hpp"
#include "formats/json/state_references.hpp"
#include "model/guards/splitting.hpp"

namespace simrel::formats {
namespace {

using Kind = JsonToken::Kind;

// The members may come in any order, so each is only collected; model() puts them together.
class JsonReader {
 public:
  explicit JsonReader(const Source& source)
      : source_(source), references_(source), acceptance_(source) {}

  Model read(TextStream& text) {
    const auto by = [this](bool (JsonReader::*take)(const JsonToken&)) {
      return [this, take](const JsonToken& token) { return (this->*take)(token); };
    };
    std::vector<JsonMember> members = {
        {"states", "a count or a list of names", by(&JsonReader::take_states), true},
        {"transitions", R"(a list of [from, to] or [from, "action", to])",
         by(&JsonReader::take_transitions), true},
        {"initial", "a list of states", by(&JsonReader::take_initial)},
        {"labels", "a list that has a list of atoms for each state", by(&JsonReader::take_labels)},
        {"accepting", "a list of states", by(&JsonReader::take_accepting)},
        {"actions", "a list of names", by(&JsonReader::take_actions)},
        {"propositions", "a list of names", by(&JsonReader::take_propositions)},
        {"state_propositions", "a list of names", by(&JsonReader::take_state_propositions)},
        {"controllable", "a list of names", by(&JsonReader::take_controllable)},
        {"players", "a list that has 0 or 1 for each state", by(&JsonReader::take_players)},
        {"headers", R"(a list of HOA headers, such as "name: \"GFa\"")",
         by(&JsonReader::take_headers)},
        {"start_symbol", "a name", by(&JsonReader::take_start_symbol)},
        {"first_state_number", "a number up to 2000000000", by(&JsonReader::take_first_number)},
    };
    for (JsonMember& member : acceptance_.members()) members.push_back(std::move(member));
    read_json_members(source_, text, members);
    return model();
  }

 private:
  bool take_names(const JsonToken& token, NameTable& names, const std::string& kind) {
    if (!token.is(Kind::string, 1)) return token.is_bracket(0);
    const std::uint32_t known = names.size();
    if (names.intern(token.text) != known) {
      source_.fail(token.line, "the " + kind + " " + excerpt(token.text) + " is listed twice");
    }
    return true;
  }

  bool take_states(const JsonToken& token) {
    if (token.depth == 0) states_line_ = token.line;
    if (!token.is(Kind::natural, 0)) return take_names(token, state_names_, "state");
    state_count_ = token.natural;
    return true;
  }

  bool take_actions(const JsonToken& token) { return take_names(token, listed_actions_, "action"); }

  bool take_propositions(const JsonToken& token) {
    propositions_line_ = token.line;
    return take_names(token, propositions_, "proposition");
  }

  bool take_state_propositions(const JsonToken& token) {
    state_propositions_line_ = token.line;
    return take_names(token, state_propositions_, "proposition");
  }

  bool take_controllable(const JsonToken& token) {
    controllable_line_ = token.line;
    if (!parts_.controllable) parts_.controllable.emplace();
    if (token.is(Kind::string, 1)) parts_.controllable->emplace_back(token.text);
    return token.is(Kind::string, 1) || token.is_bracket(0);
  }

  bool take_players(const JsonToken& token) {
    players_line_ = token.line;
    if (!token.is(Kind::natural, 1)) return token.is_bracket(0);
    parts_.players.push_back(token.natural == 1);
    return token.natural <= 1;
  }

  bool take_headers(const JsonToken& token) {
    if (!token.is(Kind::string, 1)) return token.is_bracket(0);
    const std::optional<std::string> header = hoa::one_header(source_, token.text, token.line);
    if (header) parts_.headers.push_back(*header);
    return header.has_value();
  }

  bool take_start_symbol(const JsonToken& token) {
    parts_.start_symbol = token.text;
    return token.is(Kind::string, 0);
  }

  bool take_first_number(const JsonToken& token) {
    parts_.first_state_number = static_cast<std::uint32_t>(token.natural);
    return token.is(Kind::natural, 0) && token.natural <= max_model_size;
  }

  // One state may stand for a list of one.
  bool take_state_set(const JsonToken& token, std::vector<State>& states) {
    if (!StateReferences::is_state(token)) return token.is_bracket(0);
    states.push_back(references_.note(token));
    return true;
  }

  bool take_initial(const JsonToken& token) { return take_state_set(token, parts_.initial); }

  bool take_accepting(const JsonToken& token) {
    acceptance_.note_accepting(token.line);
    return take_state_set(token, parts_.accepting);
  }

  // The second item of a transition is its target or its action, and only a third tells which.
  bool take_transitions(const JsonToken& token) {
    if (token.is(Kind::open, 1)) item_count_ = 0;
    if (token.is(Kind::close, 1)) return end_transition();
    if (token.depth < 2) return token.is_bracket(token.depth);
    if (!StateReferences::is_state(token) || ++item_count_ > 3) return false;
    if (item_count_ == 1) transition_.from = references_.note(token);
    if (item_count_ == 2) {
      second_ = token;
      second_.text = second_text_ = token.text;
    }
    if (item_count_ == 3) {
      if (second_.kind != Kind::string) source_.fail(second_.line, "an action must be a string");
      transition_.action = Action{actions_.intern(second_.text)};
      transition_.to = references_.note(token);
    }
    return true;
  }

  bool end_transition() {
    if (item_count_ == 2) {
      transition_.action = Action{actions_.intern("")};
      transition_.to = references_.note(second_);
    }
    parts_.transitions.push_back(transition_);
    return item_count_ >= 2;
  }

  // One atom may stand for a list of one.
  bool take_labels(const JsonToken& token) {
    if (token.is(Kind::open, 0)) labels_line_ = token.line;
    if (token.kind == Kind::string && token.depth > 0) {
      atoms_.emplace_back(token.text);
      atoms_key_.append(std::to_string(token.text.size())).append(":").append(token.text);
    } else if (!token.is_bracket(0) && !token.is_bracket(1)) {
      return false;
    }
    if (token.depth == 1 && token.kind != Kind::open) {
      const std::uint32_t label = label_keys_.intern(atoms_key_);
      if (label == parts_.labels.size()) parts_.labels.push_back(atoms_);
      parts_.state_labels.push_back(Label{label});
      atoms_.clear();
      atoms_key_.clear();
    }
    return true;
  }

  void settle_states() {
    const std::uint64_t count = std::max<std::uint64_t>(state_count_, state_names_.size());
    source_.check_state_count(
        states_line_, count,
        references_.count() + state_names_.size() + parts_.state_labels.size());
    parts_.state_count = static_cast<std::uint32_t>(count);
    parts_.state_names = state_names_.names();
    references_.resolve(parts_, state_names_);
    const auto check = [&](std::uint64_t line, std::string_view key, std::size_t size) {
      if (size == 0 || size == count) return;
      source_.fail(line, fmt::format("\"{}\" has {} entries for {} states", key, size, count));
    };
    check(labels_line_, "labels", parts_.state_labels.size());
    check(players_line_, "players", parts_.players.size());
  }

  // The listed actions come first, in their order.
  void settle_actions() {
    std::vector<Action> renumbered(actions_.size());
    for (std::uint32_t action = 0; action < actions_.size(); ++action) {
      renumbered[action] = Action{listed_actions_.intern(actions_[action])};
    }
    for (Transition& move : parts_.transitions) move.action = renumbered[to_index(move.action)];
    parts_.actions = listed_actions_.names();
  }

  Model model() {
    settle_states();
    settle_actions();
    std::move(acceptance_).settle(parts_);
    if (propositions_line_ != 0) parts_.propositions = propositions_.names();
    if (state_propositions_line_ != 0) parts_.state_propositions = state_propositions_.names();
    const Model model =
        at_line(source_, controllable_line_, [&] { return Model(std::move(parts_)); });
    if (state_propositions_line_ != 0 && !model.parts().state_propositions) {
      source_.fail(state_propositions_line_,
                   "\"state_propositions\" must list every atom, in a model that has only unnamed "
                   "steps and no \"propositions\"");
    }
    return at_line(source_, propositions_line_,
                   [&] { return guards::with_disjoint_guards(model); });
  }

  const Source& source_;
  ModelParts parts_;
  StateReferences references_;
  JsonAcceptance acceptance_;
  std::uint64_t state_count_ = 0;
  NameTable state_names_;
  NameTable actions_;
  NameTable listed_actions_;
  NameTable propositions_;
  NameTable state_propositions_;
  NameTable label_keys_;
  std::uint64_t states_line_ = 0;
  std::uint64_t labels_line_ = 0;
  std::uint64_t propositions_line_ = 0;
  std::uint64_t state_propositions_line_ = 0;
  std::uint64_t controllable_line_ = 0;
  std::uint64_t players_line_ = 0;

  // The transition and the label that are being read.
  Transition transition_{};
  std::uint32_t item_count_ = 0;
  JsonToken second_{};
  std::string second_text_;
  std::vector<std::string> atoms_;
  std::string atoms_key_;
};

}  // namespace

Model read_json(const Source& source, TextStream& text) { return JsonReader(source).read(text); }

}  // namespace simrel::formats
