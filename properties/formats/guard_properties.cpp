// Guards against their truth tables, which are worked out here without a diagram.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <bit>

#include <set>

#include "model/guards/formula.hpp"
#include "model/guards/splitting.hpp"
#include "simrel/io.hpp"
#include "simrel/properties.hpp"
#include "simrel/simulation.hpp"

namespace simrel::properties {
namespace {

constexpr std::uint32_t proposition_count = 5;

// Bit i tells whether the letter i is admitted; bit p of a letter is the value of proposition p.
using Table = std::uint32_t;
constexpr Table all_letters = ~Table{0};
constexpr std::array<Table, proposition_count> proposition_tables = {
    0xAAAAAAAA, 0xCCCCCCCC, 0xF0F0F0F0, 0xFF00FF00, 0xFFFF0000};

// The text has the propositions as A, B, ...
struct Guard {
  std::string text;
  Table table;
};

Guard draw_guard(int depth) {
  const int shape = *rc::gen::resize(100, rc::gen::inRange(0, depth == 0 ? 1 : 6));
  if (shape == 0) {
    const auto number = *rc::gen::resize(100, rc::gen::inRange(0U, proposition_count));
    return {std::string(1, static_cast<char>('A' + number)), proposition_tables[number]};
  }
  const Guard left = draw_guard(depth - 1);
  if (shape == 1) return {'!' + left.text, ~left.table};
  const Guard right = draw_guard(depth - 1);
  if (shape == 2) return {'(' + left.text + " & " + right.text + ')', left.table & right.table};
  if (shape == 3) return {'(' + left.text + '|' + right.text + ')', left.table | right.table};
  return {"(!" + left.text + '&' + right.text + " | " + left.text + " & !" + right.text + ')',
          left.table ^ right.table};
}

// A HOA file in which the propositions A, B, ... are declared in a random order.
class HoaFile {
 public:
  HoaFile() {
    for (std::size_t place = 1; place < order_.size(); ++place) {
      std::swap(order_[place],
                order_[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, place + 1))]);
    }
  }

  [[nodiscard]] std::string label(const Guard& guard) const {
    std::string text = '[' + guard.text + ']';
    for (char& character : text) {
      const std::size_t number = order_.find(character);
      if (number != std::string::npos) character = static_cast<char>('0' + number);
    }
    return text;
  }

  [[nodiscard]] Model read(const std::string& body) const {
    std::string text = "HOA: v1 Acceptance: 0 t AP: 5";
    for (const char name : order_) text += std::string{' ', '"', name, '"'};
    return parse_model(text + " --BODY-- " + body + " --END--");
  }

 private:
  std::string order_ = "ABCDE";
};

Table table_of(const std::string& name) {
  using Kind = guards::Instruction::Kind;
  text::NameTable propositions;
  for (const char* proposition : {"A", "B", "C", "D", "E"}) propositions.intern(proposition);
  std::vector<Table> stack;
  for (const auto [kind, value] : guards::parse_guard_name(name, propositions)) {
    if (kind == Kind::constant) stack.push_back(value != 0 ? all_letters : 0);
    if (kind == Kind::proposition) stack.push_back(proposition_tables.at(value));
    if (kind == Kind::negation) stack.back() = ~stack.back();
    if (kind != Kind::conjunction && kind != Kind::disjunction) continue;
    for (std::uint32_t operand = 1; operand < value; ++operand) {
      const Table top = stack.back();
      stack.pop_back();
      stack.back() = kind == Kind::conjunction ? stack.back() & top : stack.back() | top;
    }
  }
  return stack.back();
}

// State i has a loop under guard i.
struct Loops {
  std::vector<Guard> guards;
  Model model;
};

Loops draw_loops() {
  const HoaFile file;
  Loops loops;
  std::string body;
  for (int count = *rc::gen::inRange(1, 6); count > 0; --count) {
    const std::string state = std::to_string(loops.guards.size());
    loops.guards.push_back(draw_guard(3));
    body.append(" State: ").append(state).append(file.label(loops.guards.back())).append(state);
  }
  loops.model = file.read(body);
  return loops;
}

void check_letters(const Model& model, const std::vector<Guard>& guards) {
  Table seen = 0;
  for (const std::string& action : model.parts().actions) {
    RC_ASSERT(table_of(action) != 0U);
    RC_ASSERT((table_of(action) & seen) == 0U);
    seen |= table_of(action);
  }
  std::vector<Table> admitted(guards.size());
  for (const auto [from, action, to] : model.transitions()) {
    admitted[to_index(from)] |= table_of(model.name(action));
  }
  for (std::size_t state = 0; state < guards.size(); ++state) {
    RC_ASSERT(admitted[state] == guards[state].table);
  }
}

RC_GTEST_PROP(Minterms, AreDisjointMakeUpEachGuardAndAreAsFewAsCanBe, ()) {
  const auto [guards, model] = draw_loops();
  check_letters(model, guards);
  std::set<std::uint32_t> signatures = {0};
  for (int letter = 0; letter < 32; ++letter) {
    std::uint32_t signature = 0;
    for (const Guard& guard : guards) signature = 2 * signature + (guard.table >> letter & 1);
    signatures.insert(signature);
  }
  RC_ASSERT(model.action_count() == signatures.size() - 1);
}

RC_GTEST_PROP(Minterms, MergeBackIntoTheSameGuards, ()) {
  const auto [guards, model] = draw_loops();
  check_letters(parse_model(to_text(model, Format::hoa)), guards);
  check_letters(parse_model(to_text(model, Format::vtf, true)), guards);
}

RC_GTEST_PROP(Minterms, OfTwoModelsMakeUpTheGuardsOfBoth, ()) {
  const Loops one = draw_loops();
  const Loops other = draw_loops();
  const auto [left, right] = guards::with_common_alphabet(one.model, other.model);
  RC_ASSERT(left.parts().actions == right.parts().actions);
  check_letters(left, one.guards);
  check_letters(right, other.guards);
}

RC_GTEST_PROP(Minterms, GiveThePreorderOfTheExplicitLetters, ()) {
  const Model graph = *models({.kind = Kind::lts, .rooted = true});
  const HoaFile file;
  std::vector<Guard> guards;
  while (guards.size() < graph.action_count()) guards.push_back(draw_guard(2));
  ModelBuilder letters(graph.state_count());
  std::string body;
  for (std::uint32_t state = 0; state < graph.state_count(); ++state) {
    body += " State: " + std::to_string(state);
    for (const auto [from, action, to] : graph.transitions()) {
      if (from != State{state}) continue;
      const Guard& guard = guards[to_index(action)];
      body += ' ' + file.label(guard) + ' ' + graph.name(to);
      for (int letter = 0; letter < 32; ++letter) {
        if ((guard.table >> letter & 1) != 0)
          letters.add_transition(from, std::to_string(letter), to);
      }
    }
  }
  RC_ASSERT(simulation_preorder(file.read(body)) == simulation_preorder(letters.build()));
}

// The same letters, one by one.
Guard as_sum_of_letters(Table table) {
  Guard sum{"f", table};
  for (int letter = 0; letter < 32; ++letter) {
    if ((table >> letter & 1) == 0) continue;
    sum.text += "|t";
    for (const char name : std::string_view("ABCDE")) {
      sum.text += std::string((letter >> (name - 'A') & 1) != 0 ? "&" : "&!") + name;
    }
  }
  return sum;
}

RC_GTEST_PROP(StateLabels, AreAtomsExactlyIfTheyAdmitOneLetter, ()) {
  const Table letter = Table{1} << *rc::gen::resize(100, rc::gen::inRange(0, 32));
  const Guard guard = *rc::gen::arbitrary<bool>() ? draw_guard(3) : as_sum_of_letters(letter);
  const HoaFile file;
  const Model model = file.read("State: " + file.label(guard) + " 0 0");
  RC_ASSERT(model.parts().state_propositions.has_value() == std::has_single_bit(guard.table));
  Table admitted = model.transitions().empty() ? 0 : all_letters;
  if (model.parts().propositions && admitted != 0) admitted = table_of(model.name(Action{0}));
  for (const std::string& name :
       model.parts().state_propositions.value_or(std::vector<std::string>())) {
    admitted &= table_of(std::ranges::count(model.atoms(State{0}), name) > 0 ? name : '!' + name);
  }
  RC_ASSERT(admitted == guard.table);
  RC_ASSERT(parse_model(to_text(model, Format::hoa)) == model);
}

}  // namespace
}  // namespace simrel::properties
