// Prints the simulation classes of a model and their order. With no argument, the model is
// Example 3.2 of Ranzato and Tapparo's paper.
#include <iostream>
#include <simrel/simrel.hpp>

namespace {

simrel::Model example() {
  simrel::ModelBuilder builder;
  const simrel::State a = builder.add_state({"p"}), b = builder.add_state({"p"}),
                      c = builder.add_state({"p"}), d = builder.add_state({"q"});
  builder.add_transition(a, a).add_transition(a, c).add_transition(b, c);
  builder.add_transition(c, d).add_transition(d, d);
  return builder.build();
}

}  // namespace

int main(int argc, char** argv) try {
  const simrel::Model model = argc > 1 ? simrel::read_model(argv[1]) : example();
  const simrel::Preorder preorder = simrel::simulation_preorder(model);

  std::cout << preorder.class_count() << " classes\n";
  const auto least_state = [&](simrel::Class of) { return model.name(preorder.members(of)[0]); };
  for (const auto [lower, upper] : preorder.covering_pairs()) {
    std::cout << least_state(upper) << " simulates " << least_state(lower) << "\n";
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 2;
}
