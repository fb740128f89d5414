// The rule of strong simulation, and the wrong rules.
//
// A partition is the relation "in the same block", and (row s u) says that u is in the row of the
// block of s. A step works on the block B of the state b. B and its row may change during the
// step, so `B` and `old-row` hold them as they were when it began; `done` holds the actions that
// the step has handled, and `a` is the one that it handles now.
#include <array>

#include "proof/rule.hpp"

namespace simrel::smt {
namespace {

constexpr auto right_rule = std::to_array<Relation>({
    // The problem, and any one simulation.
    {"move", "set", ""},
    {"initial", "st", ""},
    {"simulation", "st", ""},

    // The state of the algorithm. A state has no seen row until it has been `stepped`.
    {"block", "st", ""},
    {"row", "su", ""},
    {"stepped", "s", ""},
    {"seen", "su", ""},
    {"B", "s", ""},
    {"old-row", "u", ""},
    {"done", "e", ""},

    // Bisimilar states may be merged. A merged move enters all that are merged with its target.
    {"merged", "st", ""},
    {"may-merge", "",
     "(forall ((s State) (t State) (e Action) (u State))"
     " (=> (and (merged s t) (move s e u)) (exists ((v State)) (and (move t e v) (merged u v)))))"},
    {"merged-move", "set", "(exists ((u State)) (and (move s e u) (merged u t)))"},
    {"widened", "st",
     "(exists ((c State) (d State)) (and (merged s c) (simulation c d) (merged d t)))"},

    // Before the first step.
    {"first-block", "st", "(and (initial s t) (initial t s))"},
    {"first-stepped", "s", "false"},

    // Or, where a state's row holds only states that enable its actions: all have seen everything.
    {"may-skip-first", "",
     "(forall ((s State) (t State) (e Action) (u State))"
     " (=> (and (initial s t) (move s e u)) (exists ((v State)) (move t e v))))"},
    {"all-stepped", "s", "true"},
    {"all-seen", "su", "true"},

    // A step begins.
    {"none-done", "e", "false"},

    // One action, from the kept side. Any blocks inside U may be `chosen` to be narrowed too.
    {"U", "s", "(exists ((u State)) (and (move s a u) (old-row u)))"},
    {"kept-block", "st", "(and (block s t) (= (U s) (U t)))"},
    {"kept-enters", "s",
     "(exists ((c State) (t State)) (and (kept-block s c) (move c a t) (B t)))"},
    {"chosen", "s", ""},
    {"kept-also", "s", "(and (U s) (exists ((c State)) (and (kept-block s c) (chosen c))))"},
    {"kept-row", "su", "(and (row s u) (=> (or (kept-enters s) (kept-also s)) (U u)))"},

    // One action, from the lost side.
    {"may-use-lost", "", "(stepped b)"},
    {"Remove", "s",
     "(and (exists ((u State)) (and (move s a u) (seen b u) (not (old-row u)))) (not (U s)))"},
    {"lost-block", "st", "(and (block s t) (= (Remove s) (Remove t)))"},
    {"lost-enters", "s",
     "(exists ((c State) (t State)) (and (lost-block s c) (move c a t) (B t)))"},
    {"lost-row", "su", "(and (row s u) (=> (lost-enters s) (not (Remove u))))"},

    // Between steps, a split by the predecessors of a set X, which are cached.
    {"X", "u", ""},
    {"may-cache", "", "(forall ((u State) (v State)) (=> (and (X u) (simulation u v)) (X v)))"},
    {"pre-X", "s", "(exists ((u State)) (and (move s a u) (X u)))"},
    {"cache-block", "st", "(and (block s t) (= (pre-X s) (pre-X t)))"},

    // The kept side with X in the cache scans only the rest of the row.
    {"may-take-cached", "", "(forall ((u State)) (=> (X u) (old-row u)))"},
    {"pre-rest", "s", "(exists ((u State)) (and (move s a u) (old-row u) (not (X u))))"},
    {"covered-U", "s", "(or (pre-X s) (pre-rest s))"},
    {"covered-block", "st", "(and (block s t) (or (pre-X s) (= (pre-rest s) (pre-rest t))))"},

    // After either side.
    {"next-done", "e", "(or (done e) (= e a))"},

    // The step ends.
    {"may-end", "",
     "(forall ((s State) (e Action) (t State)) (=> (and (move s e t) (B t)) (done e)))"},
    {"next-stepped", "s", "(or (stepped s) (B s))"},
    {"next-seen", "su", "(ite (B s) (old-row u) (seen s u))"},

    // The algorithm ends when no block is pending.
    {"pending", "s", "(or (not (stepped s)) (exists ((u State)) (distinct (row s u) (seen s u))))"},
});

constexpr auto mistakes = std::to_array<Mistake>({
    {{"kept-without-split", "The kept side narrows rows but splits no block"},
     "kept-block",
     "(block s t)"},
    {{"kept-ignores-row", "U is the predecessors of B, not of its row"},
     "U",
     "(exists ((u State)) (and (move s a u) (B u)))"},
    {{"kept-ignores-action", "U is the predecessors of the row by any action"},
     "U",
     "(exists ((e Action) (u State)) (and (move s e u) (old-row u)))"},
    {{"kept-outside-u", "The kept side also narrows blocks outside U"},
     "kept-also",
     "(exists ((c State)) (and (kept-block s c) (chosen c)))"},
    {{"split-by-predecessors", "The kept side also splits by the predecessors of B"},
     "kept-block",
     "(and (block s t) (= (U s) (U t)) (= (exists ((u State)) (and (move s a u) (B u)))"
     " (exists ((u State)) (and (move t a u) (B u)))))"},
    {{"lost-without-split", "The lost side narrows rows but splits no block"},
     "lost-block",
     "(block s t)"},
    {{"lost-ignores-survivors", "Remove includes states that still have a successor in the row"},
     "Remove",
     "(exists ((u State)) (and (move s a u) (seen b u) (not (old-row u))))"},
    {{"lost-inside-u", "The lost side narrows every block inside U, as the kept side may"},
     "lost-enters",
     "(U s)"},
    {{"lost-side-first", "A first step uses the lost side: the slip of the paper's Figure 7"},
     "may-use-lost",
     "(or (stepped b) (forall ((u State)) (seen b u)))"},
    {{"summary-of-any-set", "A set that is not closed upwards is cached"}, "may-cache", "true"},
    {{"summary-outside-row", "A step takes a cached set that does not lie in its row"},
     "may-take-cached",
     "true"},
    {{"summary-splits-inside",
      "The rest of a row also splits the blocks of the cached predecessors"},
     "covered-block",
     "(and (block s t) (= (pre-rest s) (pre-rest t)))"},
    {{"twins-unconfirmed", "States of one block are merged whatever their moves"},
     "may-merge",
     "true"},
    {{"skips-actions", "A step may end before it has handled every action"}, "may-end", "true"},
    {{"never-ends", "A step may never end, which makes a theorem vacuous"}, "may-end", "false"},
    {{"sees-new-row", "A step records the row that B has at its end, not at its beginning"},
     "next-seen",
     "(ite (B s) (row s u) (seen s u))"},
    {{"skips-first-steps", "A block that has had no step is not pending"},
     "pending",
     "(and (stepped s) (exists ((u State)) (distinct (row s u) (seen s u))))"},
});

}  // namespace

Step strong_step() { return {right_rule, mistakes, strong_claims}; }

}  // namespace simrel::smt
