#include "cli/commands.hpp"

int main(int argc, char** argv) {
  using namespace simrel::cli;
  const Program program{
      "simrel",
      "The simulation preorder of Kripke structures, transition systems and automata.",
      R"(Everywhere, the pair (s, t) means that t simulates s.
'simrel COMMAND --help' describes a command.

Exit codes: 0 done, or holds; 1 does not hold; 2 bad usage, input or output;
3 a limit was reached, so the answer is unknown.)",
      {
          preorder_command(),
          reduce_command(),
          compare_command(),
          explain_command(),
          convert_command(),
          info_command(),
      }};
  return run_program(program, argc, argv);
}
