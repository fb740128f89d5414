// The invariants of strong simulation, and the theorems that together are an induction over a run.
#include <initializer_list>
#include <utility>

#include "proof/rule.hpp"

namespace simrel::smt {
namespace {

// `simulation` is any simulation inside the initial preorder, so whatever is proved of it holds of
// the greatest one.
constexpr std::string_view problem = R"(
  (forall ((s State)) (initial s s))
  (forall ((s State) (t State) (u State)) (=> (and (initial s t) (initial t u)) (initial s u)))
  (forall ((s State) (t State)) (=> (simulation s t) (initial s t)))
  (forall ((s State) (t State) (e Action) (u State))
    (=> (and (simulation s t) (move s e u))
        (exists ((v State)) (and (move t e v) (simulation u v))))))";

// In the invariants, a name in braces stands for a relation before or after a part of the rule.

// The blocks are a partition. A row belongs to a block, is made of blocks, and lies inside the
// initial preorder. It contains its block and is closed upwards under simulation.
constexpr std::string_view rows = R"(
  (forall ((s State)) ({block} s s))
  (forall ((s State) (t State)) (=> ({block} s t) ({block} t s)))
  (forall ((s State) (t State) (u State)) (=> (and ({block} s t) ({block} t u)) ({block} s u)))
  (forall ((s State) (t State) (u State)) (=> (and ({block} s t) ({row} s u)) ({row} t u)))
  (forall ((s State) (u State) (v State)) (=> (and ({row} s u) ({block} u v)) ({row} s v)))
  (forall ((s State) (u State)) (=> ({row} s u) (initial s u)))
  (forall ((s State) (t State)) (=> ({block} s t) ({row} s t)))
  (forall ((s State) (u State) (v State)) (=> (and ({row} s u) (simulation u v)) ({row} s v))))";

// Equivalent states share a block.
constexpr std::string_view classes = R"(
  (forall ((s State) (t State)) (=> (and (simulation s t) (simulation t s)) ({block} s t))))";

// A seen row belongs to a block, is made of blocks, contains the row, and is closed upwards. For
// each move s -e-> t, pre_e(seen(t)) contains row(s).
constexpr std::string_view seen = R"(
  (forall ((s State) (t State)) (=> (and ({block} s t) ({stepped} s)) ({stepped} t)))
  (forall ((s State) (t State) (u State))
    (=> (and ({stepped} s) ({block} s t) ({seen} s u)) ({seen} t u)))
  (forall ((s State) (u State) (v State))
    (=> (and ({stepped} s) ({seen} s u) (or ({block} u v) (simulation u v))) ({seen} s v)))
  (forall ((s State) (u State)) (=> (and ({stepped} s) ({row} s u)) ({seen} s u)))
  (forall ((s State) (e Action) (t State) (u State))
    (=> (and (move s e t) ({stepped} t) ({row} s u))
        (exists ((v State)) (and (move u e v) ({seen} t v))))))";

// Within a step: B is made of blocks that have seen the same, and old-row is fit to become their
// seen row as far as the actions that are done. That it contains B follows from the rest, but Z3
// is slow to notice.
constexpr std::string_view stepping = R"(
  (B b)
  (forall ((s State)) (=> (B s) (old-row s)))
  (forall ((s State) (t State)) (=> (and (B s) ({block} s t)) (B t)))
  (forall ((s State)) (=> (B s) (= ({stepped} s) ({stepped} b))))
  (forall ((s State) (u State)) (=> (and (B s) ({stepped} b)) (= ({seen} s u) ({seen} b u))))
  (forall ((s State) (u State)) (=> (and (B s) ({row} s u)) (old-row u)))
  (forall ((u State)) (=> (and ({stepped} b) (old-row u)) ({seen} b u)))
  (forall ((u State) (v State))
    (=> (and (old-row u) (or ({block} u v) (simulation u v))) (old-row v)))
  (forall ((s State) (e Action) (t State) (u State))
    (=> (and ({done} e) (move s e t) (B t) ({row} s u))
        (exists ((v State)) (and (move u e v) (old-row v))))))";

// The premise of Lemma 6.3: for each move s -e-> t, pre_e(seen(t)) is made of blocks, and so is
// pre_e(old-row) once e is done. Only the agreement of the two sides needs this. It is kept apart
// because leaving out a settled action breaks it.
constexpr std::string_view aligned = R"(
  (forall ((s State) (e Action) (t State) (c State) (d State) (u State))
    (=> (and (move s e t) ({stepped} t) ({block} c d) (move c e u) ({seen} t u))
        (exists ((v State)) (and (move d e v) ({seen} t v))))))";
constexpr std::string_view aligned_so_far = R"(
  (forall ((s State) (e Action) (t State) (c State) (d State) (u State))
    (=> (and ({done} e) (move s e t) (B t) ({block} c d) (move c e u) (old-row u))
        (exists ((v State)) (and (move d e v) (old-row v))))))";

// Each state that enters B by the action is alone in its row.
constexpr std::string_view settled = R"(
  (forall ((s State) (t State) (u State)) (=> (and (move s a t) (B t) (row s u)) (= u s))))";

constexpr std::string_view step_begins = R"(
  (forall ((s State)) (= (B s) (block b s)))
  (forall ((u State)) (= (old-row u) (row b u))))";

constexpr std::string_view action_enters = R"(
  (exists ((s State) (t State)) (and (move s a t) (B t))))";

constexpr std::string_view nothing_pending = R"(
  (forall ((s State)) (not (pending s))))";

constexpr std::string_view none_chosen = R"(
  (forall ((s State)) (not (chosen s))))";

constexpr std::string_view sides_agree = R"(
  (forall ((s State) (t State)) (= (kept-block s t) (lost-block s t)))
  (forall ((s State) (u State)) (= (kept-row s u) (lost-row s u))))";

// No later split can undo this.
constexpr std::string_view cached_is_aligned = R"(
  (forall ((s State) (t State)) (=> (and ({block} s t) (pre-X s)) (pre-X t))))";

constexpr std::string_view cache_agrees = R"(
  (forall ((s State)) (= (covered-U s) (U s)))
  (forall ((s State) (t State)) (= (covered-block s t) (kept-block s t))))";

constexpr std::string_view cached_and_rest_differ = R"(
  (exists ((s State)) (and (pre-X s) (not (pre-rest s))))
  (exists ((s State)) (and (pre-rest s) (not (pre-X s)))))";

constexpr std::string_view splits = R"(
  (exists ((s State) (t State)) (and (block s t) (not ({block} s t)))))";

constexpr std::string_view seen_shrinks = R"(
  (next-stepped b)
  (forall ((s State)) (=> (stepped s) (next-stepped s)))
  (forall ((s State) (u State)) (=> (and (stepped s) (next-seen s u)) (seen s u)))
  (=> (stepped b) (exists ((u State)) (and (seen b u) (not (next-seen b u))))))";

constexpr std::string_view rows_simulate = R"(
  (forall ((s State) (t State) (e Action) (u State))
    (=> (and (row s t) (move s e u)) (exists ((v State)) (and (move t e v) (row u v))))))";

constexpr std::string_view rows_miss_nothing = R"(
  (forall ((s State) (t State)) (=> (simulation s t) (row s t))))";

// The sets of merged states are a partition within the classes of the initial preorder.
constexpr std::string_view merged_sets = R"(
  (forall ((s State)) (merged s s))
  (forall ((s State) (t State)) (=> (merged s t) (and (merged t s) (initial s t))))
  (forall ((s State) (t State) (u State)) (=> (and (merged s t) (merged t u)) (merged s u))))";

constexpr std::string_view merged_move_alike = R"(
  (forall ((s State) (c State) (e Action) (t State))
    (=> (and (merged s c) (merged-move s e t)) (merged-move c e t))))";

constexpr std::string_view rows_respect_merging = R"(
  (forall ((s State) (t State) (c State) (d State))
    (=> (and (row s t) (merged s c) (merged t d)) (row c d))))";

constexpr std::string_view rows_simulate_merged = R"(
  (forall ((s State) (t State) (e Action) (u State))
    (=> (and (row s t) (merged-move s e u))
        (exists ((v State)) (and (merged-move t e v) (row u v))))))";

constexpr std::string_view widened_simulates = R"(
  (forall ((s State) (t State)) (=> (simulation s t) (widened s t)))
  (forall ((s State) (t State)) (=> (widened s t) (initial s t)))
  (forall ((s State) (t State) (e Action) (u State))
    (=> (and (widened s t) (move s e u)) (exists ((v State)) (and (move t e v) (widened u v))))))";

constexpr std::string_view merged_differ = R"(
  (exists ((s State) (t State) (e Action) (u State))
    (and (merged s t) (move s e u) (not (move t e u)) (row s t) (simulation s t))))";

// A block is split and a row is narrowed.
constexpr std::string_view refines = R"(
  (exists ((s State) (t State)) (and (block s t) (not ({block} s t))))
  (exists ((s State) (u State)) (and (row s u) (not ({row} s u)))))";

// There is a move, a strictly simulated state, and a pair outside the rows.
constexpr std::string_view ordered = R"(
  (exists ((s State) (e Action) (t State) (u State))
    (and (move s e u) (simulation s t) (not ({row} t s)))))";

// The relations that make up the state of the algorithm at one moment.
struct Moment {
  std::string_view block = "block";
  std::string_view row = "row";
  std::string_view stepped = "stepped";
  std::string_view seen = "seen";
  std::string_view done = "done";
};

// The conjunction of the formulas, at a moment.
std::string at(const Moment& moment, std::initializer_list<std::string_view> formulas) {
  std::string text = "(and true";
  for (const std::string_view formula : formulas) text += formula;
  for (const auto& [hole, relation] : {std::pair<std::string_view, std::string_view>  //
                                       {"{block}", moment.block},
                                       {"{row}", moment.row},
                                       {"{stepped}", moment.stepped},
                                       {"{seen}", moment.seen},
                                       {"{done}", moment.done}}) {
    for (auto place = text.find(hole); place != std::string::npos; place = text.find(hole, place)) {
      text.replace(place, hole.size(), relation);
    }
  }
  return text + ")";
}

std::string between_steps(std::string_view first, std::string_view second = "") {
  return at({}, {problem, rows, classes, seen, first, second});
}

std::string within_step(std::string_view first, std::string_view second = "") {
  return at({}, {problem, rows, classes, seen, stepping, first, second});
}

// `conclusion` holds, and so does `after` if the blocks were aligned before.
std::string and_if_aligned(const std::string& conclusion, const std::string& after) {
  return "(and " + conclusion + "\n(=> " + at({}, {aligned, aligned_so_far}) + "\n" + after + "))";
}

void add_side(std::vector<Claim>& all, const std::string& side, const Moment& after,
              const std::string& premises) {
  const std::string interest = at(after, {refines, ordered});
  all.push_back({side + "-rows",
                 "After the " + side + " side, each row contains its block and is closed upwards",
                 premises, at(after, {rows}), interest});
  all.push_back({side + "-classes", "The " + side + " side never separates equivalent states",
                 premises, at(after, {classes}), interest});
  all.push_back({side + "-seen", "The " + side + " side keeps the invariant of seen rows", premises,
                 and_if_aligned(at(after, {seen, stepping}), at(after, {aligned, aligned_so_far})),
                 interest});
}

void add_actions(std::vector<Claim>& all) {
  const Moment kept{.block = "kept-block", .row = "kept-row", .done = "next-done"};
  const Moment lost{.block = "lost-block", .row = "lost-row", .done = "next-done"};
  const std::string lost_premises = within_step(action_enters, "\n  may-use-lost");
  add_side(all, "kept", kept, within_step(action_enters));
  add_side(all, "lost", lost, lost_premises);
  all.push_back({"sides-agree", "Both sides give the same blocks and rows (Lemma 6.3)",
                 at({}, {"\n", lost_premises, aligned, none_chosen}), at({}, {sides_agree}),
                 at(lost, {refines})});
  all.push_back({"early-split", "A split by Remove may come any time before its rows are narrowed",
                 lost_premises, at({.block = "lost-block"}, {rows, classes, seen, stepping}),
                 at(lost, {refines})});
  all.push_back({"settled",
                 "An action needs no work if only states alone in their rows enter by it",
                 within_step(action_enters, settled), at({.done = "next-done"}, {stepping}),
                 at({}, {ordered})});
}

// These theorems and the next keep the names under which they were released.
void add_cache(std::vector<Claim>& all) {
  const Moment split{.block = "cache-block"};
  all.push_back({"summary-split",
                 "A split by the predecessors of a set that is closed upwards keeps the invariants",
                 between_steps("\n  may-cache"),
                 at(split, {rows, classes, seen, cached_is_aligned}), at(split, {splits})});
  all.push_back({"summary-step",
                 "Cached predecessors and a scan of the rest of the row give the kept side's split",
                 within_step("\n  may-take-cached", cached_is_aligned), at({}, {cache_agrees}),
                 at({}, {cached_and_rest_differ})});
}

// As one theorem, these would send Z3 along an endless path of moves.
void add_merging(std::vector<Claim>& all) {
  const std::string merging = at({}, {merged_differ});
  all.push_back({"twins-moves",
                 "Bisimilar states have the same merged moves, so any one stands for all",
                 at({}, {merged_sets, " may-merge"}), at({}, {merged_move_alike}), merging});
  all.push_back({"twins-sound", "A simulation on the merged states is one on the model",
                 at({}, {merged_sets, rows_respect_merging, rows_simulate_merged}),
                 at({}, {rows_simulate}), merging});
  all.push_back(
      {"twins-widen", "A simulation widened to whole sets of bisimilar states is a simulation",
       at({}, {problem, merged_sets, " may-merge"}), at({}, {widened_simulates}), merging});
  all.push_back({"twins-complete",
                 "A simulation on whole sets of bisimilar states is one on the merged states",
                 at({}, {merged_sets, rows_respect_merging, rows_simulate}),
                 at({}, {rows_simulate_merged}), merging});
}

}  // namespace

std::vector<Claim> strong_claims() {
  const Moment first{.block = "first-block", .row = "initial", .stepped = "first-stepped"};
  const Moment ended{.stepped = "next-stepped", .seen = "next-seen"};
  const std::string some_order = at({}, {ordered});

  std::vector<Claim> all;
  all.push_back({"start", "The initial preorder satisfies the invariants", at({}, {problem}),
                 at(first, {rows, classes, seen, aligned}), at(first, {ordered})});
  const Moment all_seen{"first-block", "initial", "all-stepped", "all-seen"};
  all.push_back({"start-seen",
                 "If it respects enabled actions, each block may count as having seen all states",
                 at({}, {problem, "\n  may-skip-first"}), at(all_seen, {seen, aligned}),
                 at(first, {ordered})});
  all.push_back({"begin", "A step can begin on any block", between_steps(step_begins),
                 at({.done = "none-done"}, {stepping, aligned_so_far}), some_order});
  add_actions(all);
  add_cache(all);
  all.push_back({"end", "A step that has handled every action may record its row as seen",
                 within_step("\n  may-end"),
                 and_if_aligned(at(ended, {seen}), at(ended, {aligned})),
                 at({}, {ordered, action_enters})});
  all.push_back({"progress", "A step on a pending block is its first, or shrinks its seen row",
                 between_steps(step_begins, "\n  (pending b)"), at({}, {seen_shrinks}),
                 "(stepped b)"});
  all.push_back({"exit-simulation", "When no block is pending, the rows are a simulation",
                 between_steps(nothing_pending), at({}, {rows_simulate}), some_order});
  all.push_back({"exit-greatest", "The rows contain every simulation inside the initial preorder",
                 between_steps(nothing_pending), at({}, {rows_miss_nothing}), some_order});
  add_merging(all);
  return all;
}

}  // namespace simrel::smt
