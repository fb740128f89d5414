#include <malloc.h>

#include "cli/commands.hpp"

namespace {

// glibc starts by giving each freed array back to the system, so the next phase of a short run
// faults its pages in again.
void reuse_freed_memory() {
#ifdef __GLIBC__
  constexpr int largest_reused = 8 << 20;
  mallopt(M_MMAP_THRESHOLD, largest_reused);
  mallopt(M_TRIM_THRESHOLD, 2 * largest_reused);
#endif
}

}  // namespace

int main(int argc, char** argv) {
  using namespace simrel::cli;
  reuse_freed_memory();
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
