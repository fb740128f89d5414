"""The files that the benchmarks read: the corpus, unpacked, and generated models."""

import gzip
import random
import shutil
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from runner import BenchError, Runner


@dataclass(frozen=True)
class CorpusModel:
    name: str
    folder: str
    path: Path


def unpacked(paths: Iterable[Path], scratch: Path, only: str) -> list[CorpusModel]:
    models = []
    for path in sorted(paths):
        name = path.name.split(".")[0]
        if only not in name:
            continue
        plain = scratch / path.stem if path.suffix == ".gz" else path
        if plain != path:
            with gzip.open(path) as packed, plain.open("wb") as copy:
                shutil.copyfileobj(packed, copy)
        models.append(CorpusModel(name, path.parent.name, plain))
    return models


def corpus_models(corpus: Path, scratch: Path, only: str) -> list[CorpusModel]:
    models = unpacked(corpus.glob("*/*"), scratch, only)
    if not models:
        raise BenchError(f"no model in the folders of {corpus}; see --corpus")
    return models


def generated(runner: Runner, family: str, size: int, extension: str = "aut") -> Path:
    path = runner.scratch / f"{family}-{size}.{extension}"
    command = runner.program("simrel-oracle", "generate", family, "--size", size, "--seed", 1, "-o", path)
    process = subprocess.run(command, capture_output=True, text=True, check=False)
    if process.returncode != 0:
        raise BenchError(process.stderr.strip())
    return path


def rising_chain(runner: Runner, size: int, accepts: bool) -> Path:
    """A chain whose last state loops, and accepts or has one more action, so that each state
    simulates those before it. The states are numbered and listed at random."""
    shuffler = random.Random(1)
    states = shuffler.sample(range(size), size)
    moves = shuffler.sample(list(zip(states, [*states[1:], states[-1]])), size)
    if accepts:
        lines = [f"[{states[0]}]", *(f"a,[{s}]->[{t}]" for s, t in moves), f"[{states[-1]}]"]
    else:
        lines = [f"des ({states[0]},{size + 1},{size})", *(f"({s},a,{t})" for s, t in moves),
                 f"({states[-1]},b,{states[-1]})"]
    path = runner.scratch / f"rising-chain-{size}.{'ba' if accepts else 'aut'}"
    path.write_text("\n".join([*lines, ""]))
    return path


@dataclass(frozen=True)
class Component:
    """A ring with one odd action, and beside some of its states a little brother, which lacks
    their jump. Its only strict pairs are those of the brothers."""

    name: str
    size: int
    brothers: int

    def moves(self, state: int) -> list[tuple[str, int]]:
        ring = self.size - self.brothers
        bigs = [2 + index * (ring // self.brothers) for index in range(self.brothers)]
        turn = f"turn_{self.name}"
        if state >= ring:
            return [(turn, (bigs[state - ring] + 1) % ring)]
        moves = [(turn if state > 0 else f"odd_{self.name}", (state + 1) % ring)]
        if state in bigs:
            moves.append((f"jump_{self.name}", state * 7 % ring))
        if state + 1 in bigs:
            moves.append((turn, ring + bigs.index(state + 1)))
        return moves


def interleave(high: Component, low: Component) -> list[list[tuple[str, int]]]:
    return [
        [(action, to * low.size + j) for action, to in high.moves(i)]
        + [(action, i * low.size + to) for action, to in low.moves(j)]
        for i in range(high.size) for j in range(low.size)
    ]


# 34,000,000 states and 165,760,000 transitions, a little more than the largest model of VLTS.
VLTS_SIZED = (Component("a", 50, 5), Component("b", 68, 8), Component("c", 100, 11), Component("d", 100, 11))


def interleaving(runner: Runner, components: tuple[Component, ...]) -> Path:
    """Of four components. The last two have 10,000 states and give the last four digits of a state,
    so their lines are made once, with a # for the digits before."""
    outer, inner = interleave(*components[:2]), interleave(*components[2:])
    inner_lines = "".join(
        f'(#{state:04},"{action}",#{to:04})\n' for state, moves in enumerate(inner) for action, to in moves
    )
    outer_lines = "".join(f'(#{state:04},"@",%{state:04})\n' for state in range(len(inner)))
    count = sum(map(len, outer)) * len(inner) + sum(map(len, inner)) * len(outer)
    path = runner.scratch / "interleaving.aut"
    with path.open("w") as file:
        file.write(f"des (0,{count},{len(outer) * len(inner)})\n")
        for state, moves in enumerate(outer):
            file.write(inner_lines.replace("#", str(state)))
            for action, to in moves:
                file.write(outer_lines.replace("#", str(state)).replace("%", str(to)).replace("@", action))
    return path
