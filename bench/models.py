"""The files that the benchmarks read: the corpus, unpacked, and generated models."""

import gzip
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from runner import BenchError, Runner


@dataclass(frozen=True)
class CorpusModel:
    name: str
    folder: str
    path: Path
    was_packed: bool


def corpus_models(corpus: Path, scratch: Path, only: str) -> list[CorpusModel]:
    models = []
    for path in sorted(corpus.glob("*/*")):
        name = path.name.split(".")[0]
        if only not in name:
            continue
        plain = scratch / path.stem if path.suffix == ".gz" else path
        if plain != path:
            with gzip.open(path) as packed, plain.open("wb") as unpacked:
                shutil.copyfileobj(packed, unpacked)
        models.append(CorpusModel(name, path.parent.name, plain, plain != path))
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


def rising_chain(runner: Runner, size: int) -> Path:
    """A chain that ends in a state which can do everything, so each state simulates those before it."""
    path = runner.scratch / f"rising-chain-{size}.aut"
    last = size - 1
    moves = [f"({state},a,{min(state + 1, last)})" for state in range(size)] + [f"({last},b,{last})"]
    path.write_text("\n".join([f"des (0,{len(moves)},{size})", *moves, ""]))
    return path
