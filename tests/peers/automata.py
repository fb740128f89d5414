"""Seeded automata for the tests, and the peers' readings of them. None of it uses simrel."""

import itertools
import json
import random
from dataclasses import dataclass
from pathlib import Path

import spot
from libmata import alphabets, parser
from libmata.nfa import nfa as mata

Word = tuple[str, ...]
LETTERS = ("a", "b")
WORDS: list[Word] = [word for size in range(6) for word in itertools.product(LETTERS, repeat=size)]

CONDITIONS = (
    "0 t",
    "0 f",
    "1 Inf(0)",
    "1 Fin(0)",
    "1 Inf(!0)",
    "2 Inf(1)",
    "2 Inf(0) & Inf(1)",
    "2 Fin(!0) | Fin(1)",
    "3 Inf(0) | Fin(1) & Inf(2)",
    "4 (Fin(0) | Inf(1)) & (Fin(2) | Inf(3))",
    "2 Inf(0) & Fin(0) | Inf(1)",
)
FORMULAS = ("GFa & GFb", "FGa | GFb", "a U (b & X!a)", 'G("x > 1" -> Fb)', "FG(a | Xb)", "0", "1")


def random_hoa(seed: int, condition: str) -> str:
    """With overlapping guards, marks on states, edges or both, and any number of initial states."""
    rng = random.Random(f"{seed} {condition}")
    size, sets = rng.randint(1, 5), int(condition.split()[0])
    on_states, on_edges = rng.choice([(0.4, 0.0), (0.0, 0.4), (0.3, 0.3)])

    def marks(chance: float) -> str:
        return "{" + " ".join(str(s) for s in range(sets) if rng.random() < chance) + "}"

    starts = rng.sample(range(size), min(size, rng.choice([0, 1, 1, 1, 1, 2])))
    lines = ["HOA: v1", f"States: {size}", *(f"Start: {state}" for state in starts)]
    lines += ['AP: 2 "p" "q \\"r\\""', f"Acceptance: {condition}", "--BODY--"]
    for state in range(size):
        lines.append(f"State: {state} {marks(on_states)}")
        for _ in range(rng.randint(1, 4)):
            guard = rng.choice(["t", "0", "!0", "1", "0&!1", "!0|1", "f"])
            lines.append(f"[{guard}] {rng.randrange(size)} {marks(on_edges)}")
    return "\n".join([*lines, "--END--\n"])


def spot_reads(text: str) -> list[spot.twa_graph]:
    """Every automaton of a stream. Raises SyntaxError at whatever Spot complains of."""
    return list(spot.automata(text))


def spot_equivalent(left: spot.twa_graph, right: spot.twa_graph) -> bool:
    """By way of Büchi automata: under other conditions, Spot 2.13 raises on some weak ones."""
    return spot.are_equivalent(*(spot.postprocess(each, "Buchi", "low") for each in (left, right)))


def assert_spot_confirms(answer: dict, left: spot.twa_graph, right: spot.twa_graph) -> None:
    """The verdict and the lasso of `compare --language --json`."""
    both = left.to_str() + right.to_str()
    assert answer["holds"] == spot.contains(right, left), both
    if not answer["holds"]:
        text = "; ".join([*answer["word"], "cycle{" + "; ".join(answer["cycle"]) + "}"])
        word = spot.parse_word(text.replace("true", "1")).as_automaton()
        assert left.intersects(word) and not right.intersects(word), text + both


@dataclass(frozen=True)
class Nfa:
    """The letter "()" is the empty word."""

    states: list[str]
    initial: list[str]
    accepting: list[str]
    transitions: list[tuple[str, str, str]]

    def json(self) -> str:
        return json.dumps(vars(self))

    def accepts(self, word: Word) -> bool:
        seen = {(state, 0) for state in self.initial}
        pending = list(seen)
        while pending:
            state, done = pending.pop()
            for source, letter, target in self.transitions:
                if source == state and (letter == "()" or word[done : done + 1] == (letter,)):
                    step = (target, done + (letter != "()"))
                    if step not in seen:
                        seen.add(step)
                        pending.append(step)
        return any((state, len(word)) in seen for state in self.accepting)

    def words(self) -> set[Word]:
        return set(filter(self.accepts, WORDS))


# Each means something to Mata's parser.
NAMES = (
    "q0",
    "q",
    "p",
    "a1",
    "n1",
    "p q",
    "(1, 28)",
    "",
    "true",
    "\\true",
    '"',
    "%Final",
    "@",
    "#",
    "&",
    "!q0",
    "x\\",
)


def random_nfa(seed: int, letters: tuple[str, ...] = LETTERS) -> Nfa:
    rng = random.Random(seed)
    states = rng.sample(NAMES, rng.randint(1, 5))
    moves = [move for move in itertools.product(states, letters, states) if rng.random() < 0.25]
    return Nfa(
        states,
        [state for state in states if rng.random() < 0.6],
        [state for state in states if rng.random() < 0.5],
        moves,
    )


def mata_reads(*paths: Path) -> list[mata.Nfa]:
    """Over one alphabet; with guards, over the minterms of all."""
    return parser.from_mata([str(path) for path in paths], alphabets.OnTheFlyAlphabet())


def mata_words(path: Path) -> set[Word]:
    """Those of WORDS that Mata finds in the language of the file."""
    symbols = {"a": 0, "b": 1}
    alphabet = alphabets.OnTheFlyAlphabet.from_symbol_map(symbols)
    automaton = parser.from_mata(str(path), alphabet)
    return {word for word in WORDS if automaton.is_in_lang([symbols[letter] for letter in word])}
