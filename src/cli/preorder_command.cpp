#include "cli/support/preorder_command.hpp"

#include "cli/commands.hpp"

namespace simrel::cli {

Subcommand preorder_command() {
  return {"preorder", "Compute the simulation preorder of a model",
          R"(The pair (s, t) means that t simulates s. The summary counts:
  transitions     as the file lists them, repeats included
  initial blocks  the classes that labels, acceptance and --initial make
  classes         the sets of states that simulate each other
  class pairs     the ordered pairs of related classes, reflexive ones included
  state pairs     the pairs of the preorder

Examples:
  simrel preorder model.aut
  simrel preorder model.aut.gz --json --stats
  simrel preorder model.aut --certificate proof.json
  simrel preorder model.aut --relation weak --tau i -o classes.json)",
          make<PreorderCommand>};
}

}  // namespace simrel::cli
