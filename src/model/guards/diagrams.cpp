#include "model/guards/diagrams.hpp"

#include <bdd.h>
#include <fmt/core.h>

#include <algorithm>
#include <csetjmp>
#include <new>

#include "model/guards/limits.hpp"

// The C interface is used throughout: the C++ one has destructors, which a longjmp must not skip.
#undef bdd_init
#undef bdd_ithvar

namespace simrel::guards {
namespace {

constexpr int nodes_per_cache_entry = 8;
// Bounds the time on formulas that keep few nodes alive but make ever more of them.
constexpr std::size_t max_swept_nodes = 16 * max_diagram_nodes;

// What BuDDy's handlers, which take no context, share with their caller. Guarded by `mutex`.
struct Library {
  std::mutex mutex;
  std::jmp_buf escape;
  int failure;
  std::size_t swept_nodes;
} library;

// If a handler returns, BuDDy goes on with wrong results, and an exception must not cross C frames.
[[noreturn]] void on_failure(int code) {
  library.failure = code;
  std::longjmp(library.escape, 1);
}

void on_collection(int before, bddGbcStat* table) {
  if (before != 0) return;
  library.swept_nodes += static_cast<std::size_t>(table->nodes);
  if (static_cast<std::size_t>(table->nodes - table->freenodes) > max_diagram_nodes ||
      library.swept_nodes > max_swept_nodes) {
    on_failure(BDD_NODENUM);
  }
}

[[noreturn]] void throw_failure() {
  if (library.failure == BDD_MEMORY) throw std::bad_alloc();
  if (library.failure == BDD_NODENUM) {
    throw LimitError(fmt::format("the guards need more than {} BDD nodes", max_diagram_nodes));
  }
  throw InternalError(fmt::format("BuDDy failed: {}", bdd_errstring(library.failure)));
}

// Runs calls into BuDDy, and keeps the result from being collected.
template <typename Calls>
Diagram guarded(Calls calls) {
  if (setjmp(library.escape) != 0) throw_failure();
  return Diagram{bdd_addref(calls())};
}

BDD node(Diagram diagram) { return static_cast<BDD>(diagram); }

void release(Diagram diagram) { bdd_delref(node(diagram)); }

Diagram keep(Diagram diagram) { return Diagram{bdd_addref(node(diagram))}; }

// From the right, since literals mostly come in the order of their propositions: each step then
// adds one node on top, where a fold from the left would rebuild all that it has.
Diagram fold(std::span<const Diagram> operands, int operation, Diagram result) {
  for (std::size_t place = operands.size(); place-- > 0;) {
    const Diagram rest = result;
    result = guarded([&] { return bdd_apply(node(operands[place]), node(rest), operation); });
    release(rest);
  }
  return result;
}

// BuDDy 2.4 reserves a slot on its stack of references before it computes what goes there, so a
// collection in between follows whatever malloc left in that slot. One operation of full depth,
// while the table is too empty to need a collection, leaves a valid node in every slot.
BDD fill_reference_stack(int variables) {
  BDD cube = node(Diagram::always);
  for (int variable = variables - 1; variable >= 0; --variable) {
    cube = bdd_apply(bdd_ithvar(variable), cube, bddop_and);
  }
  return bdd_not(cube);
}

BDD start(int variables) {
  bdd_error_hook(on_failure);
  bdd_init(2'000 + 8 * variables, 256);
  // bdd_init() has put the default handlers back.
  bdd_error_hook(on_failure);
  bdd_gbc_hook(on_collection);
  bdd_setvarnum(variables);
  bdd_setmaxincrease(static_cast<int>(max_diagram_nodes / 2));
  bdd_setminfreenodes(50);
  bdd_setcacheratio(nodes_per_cache_entry);
  return fill_reference_stack(variables);
}

// A cache that could not grow is left without a table, and bdd_done() would write to it. So after
// a failure each gets a small one first. If even that fails, BuDDy is left running.
void stop() {
  if (setjmp(library.escape) != 0) return;
  constexpr int least_cache_entries = 256;
  if (library.failure == BDD_MEMORY) bdd_setcacheratio(bdd_getallocnum() / least_cache_entries);
  bdd_done();
}

}  // namespace

void check_proposition_count(std::size_t count) {
  if (count > max_propositions) {
    throw LimitError(fmt::format("there are more than {} propositions", max_propositions));
  }
}

Diagrams::Diagrams(std::size_t proposition_count) : lock_(library.mutex) {
  check_proposition_count(proposition_count);
  if (bdd_isrunning() != 0) {
    throw UsageError("simrel needs BuDDy for guards, but the program has started it already");
  }
  library.failure = 0;
  library.swept_nodes = 0;
  try {
    guarded([&] { return start(std::max(1, static_cast<int>(proposition_count))); });
  } catch (...) {
    // Before it has variables, bdd_done() would free the tables of the last run a second time.
    if (bdd_isrunning() != 0 && bdd_varnum() > 0) stop();
    throw;
  }
}

Diagrams::~Diagrams() { stop(); }

std::vector<Diagram> Diagrams::evaluate(const Formulas& formulas) {
  std::vector<Diagram> meanings;
  std::vector<Diagram> stack;
  const auto replace_top = [&](std::size_t count, Diagram result) {
    std::ranges::for_each(std::span(stack).last(count), release);
    stack.resize(stack.size() - count);
    stack.push_back(result);
  };
  for (std::uint32_t place = 0; place < formulas.size(); ++place) {
    for (const auto [kind, value] : formulas[place]) {
      switch (kind) {
        case Instruction::Kind::constant:
          stack.push_back(value != 0 ? Diagram::always : Diagram::never);
          break;
        case Instruction::Kind::proposition:
          stack.push_back(Diagram{bdd_ithvar(static_cast<int>(value))});
          break;
        case Instruction::Kind::reference:
          stack.push_back(keep(meanings[value]));
          break;
        case Instruction::Kind::negation:
          replace_top(1, negation(stack.back()));
          break;
        case Instruction::Kind::conjunction:
          replace_top(value, all_of(std::span(stack).last(value)));
          break;
        case Instruction::Kind::disjunction:
          replace_top(value, any_of(std::span(stack).last(value)));
          break;
      }
    }
    meanings.push_back(stack.back());
    stack.pop_back();
  }
  return meanings;
}

Diagram Diagrams::negation(Diagram operand) {
  return guarded([&] { return bdd_not(node(operand)); });
}

Diagram Diagrams::all_of(std::span<const Diagram> operands) {
  return fold(operands, bddop_and, Diagram::always);
}

Diagram Diagrams::any_of(std::span<const Diagram> operands) {
  return fold(operands, bddop_or, Diagram::never);
}

Diagram Diagrams::simplify(Diagram function, Diagram care) {
  return guarded([&] { return bdd_simplify(node(function), node(care)); });
}

Diagram Diagrams::join(Decision decision) {
  return guarded([&] {
    return bdd_ite(bdd_ithvar(static_cast<int>(decision.proposition)), node(decision.high),
                   node(decision.low));
  });
}

Decision Diagrams::split(Diagram diagram) const {
  return {static_cast<std::uint32_t>(bdd_var(node(diagram))), Diagram{bdd_low(node(diagram))},
          Diagram{bdd_high(node(diagram))}};
}

std::size_t Diagrams::node_count(Diagram diagram) const {
  return static_cast<std::size_t>(bdd_nodecount(node(diagram)));
}

}  // namespace simrel::guards
