#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/lines.hpp"
#include "base/text/name_table.hpp"
#include "formats/mata/mata.hpp"
#include "formats/mata/tokens.hpp"
#include "formats/output/respelling.hpp"
#include "formats/output/spelling.hpp"
#include "model/actions.hpp"
#include "model/guards/splitting.hpp"
#include "model/states.hpp"

namespace simrel::formats {
namespace {

enum class Dialect : std::uint8_t { mata, vtf };

using Names = std::vector<std::string>;

// Quotes protect all but line ends.
std::string spell_in_mata(std::string_view name) { return without(name); }

// Mata takes a symbol '&' for the operator, in quotes too.
std::string spell_mata_symbol(std::string_view name) {
  return name == mata_epsilon || name == "&" ? '_' + std::string(name) : spell_in_mata(name);
}

bool is_bare(char character) {
  return mata::is_plain(character) && character != '%' && character != '@';
}

bool needs_quotes(std::string_view name) {
  return name.empty() || !std::ranges::all_of(name, is_bare) || equal_ignoring_case(name, "true") ||
         equal_ignoring_case(name, "false");
}

Names quoted_at_need(Names names) {
  for (std::string& name : names) {
    if (needs_quotes(name)) name = guards::in_quotes(name);
  }
  return names;
}

// It depends on the name alone, so that the propositions of two files still match.
std::string bare_word(char marker, std::string_view name) {
  std::string word{marker, '_'};
  for (const char character : name) {
    word += is_bare(character) && character != '_'
                ? std::string(1, character)
                : fmt::format("_{:02x}", static_cast<unsigned char>(character));
  }
  return word;
}

// Mata takes a name for a state if it has this marker or is enumerated.
bool is_marked(const std::string& word) { return word.front() == 'q'; }

class MataWriter {
 public:
  MataWriter(const Model& model, Dialect dialect, Output& out)
      : model_(model),
        dialect_(dialect),
        out_(out),
        states_(respell_all(names_with_marker(model), spell_in_mata)) {}

  void write() && {
    if (model_.parts().propositions) {
      write_with_guards();
    } else {
      write_with_symbols();
    }
  }

 private:
  // Only Mata reads guards, so they make the dialect its own.
  void write_with_guards() {
    dialect_ = Dialect::mata;
    Names propositions = respell_all(*model_.parts().propositions, spell_in_mata);
    make_bare(propositions);
    const guards::GuardedEdges merged =
        guards::merge_minterms(model_, {propositions, "\\true", "\\false"});
    out_ << "@NFA-bits\n";
    // To Mata, a marked "a0" and an enumerated one are two propositions, and its own files mark
    // them. It passes over the list behind "marked", which keeps their order for simrel.
    const bool are_marked = std::ranges::all_of(
        propositions, [](const std::string& word) { return word.front() == 'a'; });
    write_key(are_marked ? "%Alphabet-marked" : "%Alphabet-enum", propositions);
    write_states();
    for (const guards::GuardedEdge& edge : merged.edges) {
      write_transition(edge.from, '(' + merged.guards[edge.guard] + ')', edge.to);
    }
  }

  void write_with_symbols() {
    const bool is_vtf = dialect_ == Dialect::vtf;
    Names symbols = quoted_at_need(
        respell_all(model_.parts().actions, is_vtf ? spell_in_mata : spell_mata_symbol));
    const std::optional<Action> silent = model_.find_action(epsilon);
    if (silent) symbols[to_index(*silent)] = is_vtf ? epsilon : mata_epsilon;
    if (is_vtf) {
      states_ = quoted_at_need(std::move(states_));
      out_ << "@NFA\n";
    } else {
      Names no_propositions;
      make_bare(no_propositions);
      out_ << "@NFA-explicit\n%Alphabet-auto\n";
      if (silent) out_ << "%Epsilon " << mata_epsilon << '\n';
    }
    write_states();
    for (const auto [from, action, to] : model_.transitions()) {
      write_transition(from, symbols[to_index(action)], to);
    }
  }

  // Afterwards no name needs quotes, and no state shares its name with a proposition.
  void make_bare(Names& propositions) {
    if (propositions.empty() && std::ranges::none_of(states_, needs_quotes)) return;
    NameTable taken;
    for (const std::string& name : propositions) taken.intern(name);
    const std::uint32_t proposition_count = taken.size();
    for (const std::string& name : states_) taken.intern(name);
    const auto replace = [&](char marker, std::string& name) {
      std::string word = bare_word(marker, name);
      while (taken.find(word)) word += '_';
      taken.intern(word);
      spelled_.push_back({word, guards::in_quotes(name)});
      name = std::move(word);
    };
    for (std::string& name : propositions) {
      if (needs_quotes(name)) replace('a', name);
    }
    for (std::string& name : states_) {
      if (needs_quotes(name) || taken.intern(name) < proposition_count) replace('q', name);
    }
  }

  void write_states() {
    for (const Names& word_and_name : spelled_) write_key(mata_spelled_key, word_and_name);
    // Mata searches an enumeration anew for each name that it reads, so it gets one only at need.
    if (dialect_ == Dialect::vtf) {
      write_key("%States", states_);
    } else if (!std::ranges::all_of(states_, is_marked) || has_unmentioned_state(model_)) {
      write_key("%States-enum", states_);
    }
    write_key("%Initial", names_of(starts_of(model_)));
    write_key("%Final", names_of(written_accepting_states(model_)));
  }

  [[nodiscard]] Names names_of(const std::vector<State>& states) const {
    Names names;
    names.reserve(states.size());
    for (const State state : states) names.push_back(states_[to_index(state)]);
    return names;
  }

  void write_key(std::string_view key, const Names& values) {
    out_ << key;
    for (const std::string& value : values) out_ << ' ' << value;
    out_ << '\n';
  }

  void write_transition(State from, std::string_view symbol, State to) {
    out_ << states_[to_index(from)] << ' ' << symbol << ' ' << states_[to_index(to)] << '\n';
  }

  const Model& model_;
  Dialect dialect_;
  Output& out_;
  Names states_;
  std::vector<Names> spelled_;
};

}  // namespace

Losses vtf_losses(const Model& model) {
  const ModelParts& parts = model.parts();
  Losses losses = losses_beyond({.state_names = true,
                                 .no_initial_state = true,
                                 .several_initial_states = true,
                                 .no_acceptance = false,
                                 .finite_words = true,
                                 .empty_word = true,
                                 .propositions = true},
                                model);
  if (!spells_all(parts.state_names, spell_in_mata) ||
      !(parts.propositions ? spells_all(*parts.propositions, spell_in_mata)
                           : spells_actions(model, spell_in_mata))) {
    losses.emplace_back("names with a line end");
  }
  return losses;
}

Losses mata_losses(const Model& model) {
  Losses losses = vtf_losses(model);
  if (has_move_by(model, mata_epsilon) || has_move_by(model, "&")) {
    losses.push_back(
        fmt::format("the letters '&' and '{}', which Mata takes for its own", mata_epsilon));
  }
  return losses;
}

void write_mata(const Model& model, Output& out) { MataWriter(model, Dialect::mata, out).write(); }

void write_vtf(const Model& model, Output& out) { MataWriter(model, Dialect::vtf, out).write(); }

}  // namespace simrel::formats
