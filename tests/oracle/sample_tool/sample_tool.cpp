// sample-tool BEHAVIOUR MODEL [MODEL2]
//
// A stand-in for someone else's simulation tool. It prints its answer on standard output, or writes
// it to the file after -o. The table in main() lists the ways in which it can be right and wrong.
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <map>
#include <optional>

#include "simrel/compare.hpp"
#include "simrel/io.hpp"
#include "simrel/reduce.hpp"
#include "simrel/reference/slips.hpp"

namespace {

using namespace simrel;
using Output = std::optional<std::string>;
using Related = std::function<bool(State, State)>;

struct Input {
  Model model;
  Model second;
  Format format;

  [[nodiscard]] Preorder preorder() const {
    return reference::preorder(reference::Engine::hhk, model);
  }
};

Output pairs(const Model& model, const Related& related) {
  std::string text;
  for (std::uint32_t s = 0; s < model.state_count(); ++s) {
    for (std::uint32_t t = 0; t < model.state_count(); ++t) {
      if (related(State{s}, State{t}))
        text += model.name(State{s}) + " " + model.name(State{t}) + "\n";
    }
  }
  return text;
}

Output right_pairs(const Input& input) {
  return to_text(input.preorder(), input.model, PreorderFormat::pairs);
}

Output reversed_pairs(const Input& input) {
  const Preorder preorder = input.preorder();
  return pairs(input.model, [&](State s, State t) { return preorder.simulates(t, s); });
}

/// The Hasse diagram without its closure.
Output covering_pairs(const Input& input) {
  const Preorder preorder = input.preorder();
  const std::vector<ClassPair> covering = preorder.covering_pairs();
  return pairs(input.model, [&](State s, State t) {
    const ClassPair pair{preorder.class_of(s), preorder.class_of(t)};
    return pair.lower == pair.upper || std::ranges::binary_search(covering, pair);
  });
}

Output slipped_pairs(reference::Slip slip, const Input& input) {
  const std::vector<std::vector<bool>> rows = reference::wrong_relation(slip, input.model);
  return pairs(input.model,
               [&](State s, State t) -> bool { return rows[to_index(s)][to_index(t)]; });
}

Output without_self_loops(const Input& input) {
  ModelParts parts = reduce(input.model).model.parts();
  std::erase_if(parts.transitions, [](Transition move) { return move.from == move.to; });
  return to_text(Model(parts), input.format);
}

/// Looks only two moves ahead.
bool seems_simulated(const Input& input, State s, State t, int depth) {
  return depth == 0 || std::ranges::all_of(input.model.transitions(), [&](Transition move) {
           return move.from != s ||
                  std::ranges::any_of(input.second.transitions(), [&](Transition answer) {
                    return answer.from == t &&
                           input.second.name(answer.action) == input.model.name(move.action) &&
                           seems_simulated(input, move.to, answer.to, depth - 1);
                  });
         });
}

Output shallow_verdict(const Input& input) {
  return seems_simulated(input, input.model.initial_states()[0], input.second.initial_states()[0],
                         2)
             ? "true\n"
             : "false\n";
}

/// Is right, except where a state has three moves: so the least failure is known, and none of the
/// first cases is it.
std::function<Output(const Input&)> at_three_moves(Output (*misbehave)()) {
  return [misbehave](const Input& input) {
    std::map<State, int> moves;
    for (const Transition& transition : input.model.transitions()) {
      if (++moves[transition.from] == 3) return misbehave();
    }
    return right_pairs(input);
  };
}

Output crash() {
  std::cerr << "assertion failed: moves < 3 \x1B[2J\xFF<&>\n";
  std::abort();
}

Output hang() {
  while (true) pause();
}

}  // namespace

int main(int argc, char** argv) try {
  std::map<std::string, std::function<Output(const Input&)>, std::less<>> behaviours{
      {"pairs", right_pairs},
      {"classes",
       [](const Input& input) {
         return to_text(input.preorder(), input.model, PreorderFormat::json);
       }},
      {"reversed", reversed_pairs},
      {"not-transitive", covering_pairs},
      {"quotient",
       [](const Input& input) { return to_text(quotient(input.model).model, input.format); }},
      {"no-self-loops", without_self_loops},
      {"shallow-verdict", shallow_verdict},
      {"crash", at_three_moves(crash)},
      {"hang", at_three_moves(hang)},
      {"fail", at_three_moves([]() -> Output { std::exit(4); })},
      {"silent", at_three_moves([] { return Output(); })},
      {"garbage", at_three_moves([] { return Output("0 0\nout of cheese <&> error\n"); })},
  };
  for (const reference::Slip slip : reference::all_slips) {
    behaviours.emplace(reference::name(slip), std::bind_front(slipped_pairs, slip));
  }

  std::vector<std::string> arguments(argv + 1, argv + argc);
  std::optional<std::string> out;
  if (arguments.size() > 2 && arguments.end()[-2] == "-o") {
    out = arguments.back();
    arguments.resize(arguments.size() - 2);
  }
  if (arguments.size() < 2 || !behaviours.contains(arguments[0])) {
    std::cerr << "usage: sample-tool BEHAVIOUR MODEL [MODEL2] [-o FILE]\nbehaviours:";
    for (const auto& [name, behaviour] : behaviours) std::cerr << ' ' << name;
    std::cerr << '\n';
    return 2;
  }
  const Input input{read_model(arguments[1]),
                    arguments.size() > 2 ? read_model(arguments[2]) : Model(),
                    format_of_path(arguments[1]).value_or(Format::aut)};
  const Output output = behaviours[arguments[0]](input);
  if (output && out) std::ofstream(*out) << *output;
  if (output && !out) std::cout << *output;
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
