"""Spot and Mata confirm compare --language on automata too large for the naive witness."""

import itertools
import json
import random
from collections import Counter
from pathlib import Path
from typing import Any

import pytest
import spot
from automata import assert_spot_confirms, mata_reads
from conftest import Simrel
from libmata.nfa import nfa as mata

Move = tuple[int, int, int]
GUARDS = ("0", "!0", "0&1", "!1")


def random_moves(rng: random.Random, size: int, letters: int, density: float) -> list[Move]:
    return [
        (rng.randrange(size), letter, rng.randrange(size))
        for letter in range(letters)
        for _ in range(round(density * size))
    ]


def related_moves(rng: random.Random, moves: list[Move], size: int) -> list[Move]:
    """State s shares its moves with a twin, s + size, which keeps the words. Half lose a move."""
    shared = [
        (source + owner, letter, target + twin)
        for source, letter, target in moves
        for owner in [rng.choice((0, size))]
        for twin in (0, size)
    ]
    if rng.random() < 0.5:
        shared.pop(rng.randrange(len(shared)))
    return shared


def compare(simrel: Simrel, first: Path, second: Path) -> dict[str, Any]:
    answer: dict[str, Any] = json.loads(
        simrel.run("compare", first, second, "--language", "--json", exit_codes=(0, 1))
    )
    return answer


def assert_telling(simrel: Simrel, pairs: list[tuple[Path, Path, bool]]) -> None:
    kinds = Counter(
        (holds, simrel.run("compare", first, second, "--no-formula", exit_codes=(0, 1, 2)))
        for first, second, holds in pairs
    )
    assert sum(count for (holds, _), count in kinds.items() if not holds) >= len(pairs) // 5
    beyond = sum(count for (holds, plain), count in kinds.items() if holds and plain != "true\n")
    assert beyond >= len(pairs) // 5, kinds


def nfa_text(moves: list[Move], initial: list[int], accepting: list[int]) -> str:
    lines = ["@NFA-explicit", "%Alphabet-auto"]
    lines += ["%Initial " + " ".join(f"q{state}" for state in initial)]
    lines += ["%Final " + " ".join(f"q{state}" for state in accepting)]
    lines += [f"q{source} {letter} q{target}" for source, letter, target in moves]
    return "\n".join([*lines, ""])


def test_mata_finds_the_same_inclusions_of_finite_words(simrel: Simrel) -> None:
    pairs = []
    for seed in range(60):
        rng = random.Random(seed)
        size = rng.randint(15, 40)
        moves = [(0, 0, 1), *random_moves(rng, size, 2, rng.choice((1.25, 1.5, 2)))]
        accepting = rng.sample(range(size), size // 3)
        other = related_moves(rng, moves, size) if seed % 3 else random_moves(rng, size, 2, 2)
        twins = [state + size for state in accepting]
        first = simrel.file(f"{seed}a.mata", nfa_text(moves, [0], accepting))
        second = simrel.file(f"{seed}b.mata", nfa_text(other, [0, size], accepting + twins))
        answer = compare(simrel, first, second)
        assert answer["holds"] == mata.is_included(*mata_reads(first, second)), seed
        pairs.append((first, second, answer["holds"]))
    assert_telling(simrel, pairs)


def hoa_text(moves: list[Move], initial: list[int], marks: list[list[int]], sets: int) -> str:
    """The marks are those of the states; with two sets or more, they stand on the edges."""
    condition = " & ".join(f"Inf({number})" for number in range(sets)) or "t"
    lines = ["HOA: v1", f"States: {len(marks)}", *(f"Start: {state}" for state in initial)]
    lines += ['AP: 2 "p" "q"', f"Acceptance: {sets} {condition}", "--BODY--"]
    for state, own in enumerate(marks):
        text = "{" + " ".join(map(str, own)) + "}"
        lines.append(f"State: {state} {text if sets < 2 else ''}")
        lines += [
            f"[{GUARDS[letter]}] {target} {'' if sets < 2 else text}"
            for source, letter, target in moves
            if source == state
        ]
    return "\n".join([*lines, "--END--\n"])


def assert_spot_agrees(simrel: Simrel, first: Path, second: Path) -> bool:
    answer = compare(simrel, first, second)
    assert_spot_confirms(answer, spot.automaton(str(first)), spot.automaton(str(second)))
    return bool(answer["holds"])


@pytest.mark.parametrize("sets", [0, 1, 2, 3])
def test_spot_finds_the_same_inclusions_of_infinite_words(simrel: Simrel, sets: int) -> None:
    pairs = []
    for seed in range(30):
        rng = random.Random(f"{sets} {seed}")
        size = rng.randint(6, 10)
        moves = random_moves(rng, size, 2, 1.2) + random_moves(rng, size, 4, 0.1)
        marks = [[each for each in range(sets) if rng.random() < 0.5] for _ in range(size)]
        other = related_moves(rng, moves, size) if seed % 3 else random_moves(rng, size, 2, 1.5)
        first = simrel.file(f"{seed}a.hoa", hoa_text(moves, [0], marks, sets))
        second = simrel.file(f"{seed}b.hoa", hoa_text(other, [0, size], marks * 2, sets))
        pairs.append((first, second, assert_spot_agrees(simrel, first, second)))
    assert_telling(simrel, pairs)


def test_implications_between_formulas_are_inclusions(simrel: Simrel) -> None:
    formulas = (
        "G(a & b & c)",
        "GFa & GFb & GFc",
        "FG(a | XXb) & GFa",
        "G(a -> XXXb) & GFa",
        "G(a -> Fb) & G(b -> Fc)",
        "(a U (b U c)) | FG!a",
        "GFa -> GFb",
    )
    paths = [
        simrel.file(f"{place}.hoa", spot.translate(formula, "low").to_str() + "\n")
        for place, formula in enumerate(formulas)
    ]
    verdicts = Counter(
        assert_spot_agrees(simrel, first, second)
        for first, second in itertools.permutations(paths, 2)
    )
    assert min(verdicts[True], verdicts[False]) >= 8, verdicts
