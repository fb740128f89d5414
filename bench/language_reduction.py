"""reduce --language against RABIT, Spot and Mata. The environment names what the suites need:

SIMREL_RABIT        the folder with RABIT's Reduce.jar
SIMREL_PYTHON       a Python that has the modules spot and libmata
SIMREL_AUTOMATA     a checkout of ondrik/automata-benchmarks
"""

import csv
import itertools
import json
import os
import random
import re
import subprocess
from dataclasses import dataclass, replace
from pathlib import Path

from report import duration, mean, number, table
from runner import BenchError, Run
from setting import Setting

LOOKAHEAD = 12
SAMPLE_SIZE = 200
SAMPLE_SEED = 1
MOST_BYTES = 300_000
PEER_SECONDS = 5  # Of CPU, for each automaton of the sample.


def reduce(setting: Setting, model: Path, *options: object) -> Run:
    out = setting.runner.scratch / "reduced.json"
    command = setting.simrel("reduce", model, "--language", "--json", "-o", out, *options)
    return setting.patient.in_turn([command])[0]


def size(run: Run) -> str:
    sizes = json.loads(run.output)
    return f"{sizes['reduced_states']:,}, {sizes['reduced_transitions']:,}"


def states(run: Run) -> int:
    return int(json.loads(run.output)["reduced_states"])


def against_rabit(setting: Setting) -> str:
    """The rows of cases/reductions.tsv. If RABIT is stopped, its sizes are those of the table."""
    if "SIMREL_RABIT" not in os.environ:
        return "Not run: it needs SIMREL_RABIT.\n"
    path = setting.corpus.parent / "cases/reductions.tsv"
    if not path.exists():
        raise BenchError(f"there is no {path}")
    with path.open() as file:
        cases = [row for row in csv.DictReader(file, delimiter="\t") if setting.only in row["file"]]
    jar = Path(os.environ["SIMREL_RABIT"]) / "Reduce.jar"
    rows = []
    ratios: dict[int, list[tuple[float, float]]] = {1: [], LOOKAHEAD: []}
    for case in cases:
        model = setting.corpus.parent / case["file"]
        theirs = setting.patient.once(setting.java(jar, model, LOOKAHEAD, "-o", setting.runner.scratch / "theirs.ba"))
        found = re.search(r"Reduced automaton: # of Trans\. (\d+), # of States (\d+)", theirs.output)
        if theirs.done and not found:
            raise BenchError(f"{model.name}: RABIT says {theirs.output.strip()}")
        moves, left = map(int, found.groups() if found else (case["rabit_transitions"], case["rabit_states"]))
        rows.append([model.stem, f"{int(case['states']):,}", f"{left:,}, {moves:,}",
                     ("" if theirs.done else "over ") + duration(theirs.seconds)])
        for lookahead, own in ratios.items():
            ours = reduce(setting, model, "--lookahead", lookahead)
            if not ours.done:
                raise BenchError(f"{model.name}: {ours.end.value}")
            own.append((states(ours) / left, theirs.seconds / ours.seconds))
            rows[-1] += [size(ours), duration(ours.seconds), number(own[-1][1])]
    text = table(["Automaton", "States", "RABIT: states, transitions", "Time", "By default", "Time", "Speed",
                  f"--lookahead {LOOKAHEAD}", "Time", "Speed"], rows)
    for name, own in (("By default", ratios[1]), ("With lookahead", ratios[LOOKAHEAD])):
        if own:
            text += (f"\n{name}, over all {len(own)}: {mean(each[0] for each in own)} times RABIT's states at "
                     f"{mean(each[1] for each in own)} times its speed (geometric means).\n")
    return text


def sample(root: Path) -> list[Path]:
    """Each collection of word automata, less its files over MOST_BYTES, is shuffled; they deal in turn."""
    collections = []
    for kind, pattern in (("omega", "*.hoa"), ("nfa", "*.vtf")):
        for folder in sorted((root / kind).iterdir()):
            files = sorted(path for path in folder.rglob(pattern) if path.stat().st_size <= MOST_BYTES)
            random.Random(SAMPLE_SEED).shuffle(files)
            collections.append(files)
    dealt = itertools.chain.from_iterable(itertools.zip_longest(*collections))
    return list(itertools.islice(filter(None, dealt), SAMPLE_SIZE))


@dataclass(frozen=True)
class Outcome:
    """If simrel is stopped, it leaves all the states."""

    model: Path
    given: int
    ours: int
    theirs: int
    our_seconds: float
    their_seconds: float


def contest(setting: Setting, python: str, models: list[Path]) -> list[Outcome]:
    """Leaves out the automata that are past the limits of simrel's reader, or too much for the peer."""
    runner = setting.runner
    infos = {model: runner.once(setting.simrel("info", model, "--json")) for model in models}
    sizes = {model: int(json.loads(info.output)["states"]) for model, info in infos.items() if info.done}
    their_files = []
    for place, model in enumerate(sizes):
        their_files.append(model if model.suffix == ".hoa" else runner.scratch / f"{place}.mata")
        if model.suffix != ".hoa":
            setting.finish(setting.simrel("convert", model, "-o", their_files[-1], "--lossy"))
    script = Path(__file__).with_name("language_reduction_peer.py")
    peers = subprocess.run([python, str(script), str(PEER_SECONDS), *map(str, their_files)],
                           capture_output=True, text=True, check=False)
    if peers.returncode != 0:
        raise BenchError(f"{script.name}: {peers.stderr.strip()}")
    outcomes = []
    for (model, given), line in zip(sizes.items(), peers.stdout.splitlines(), strict=True):
        if line == "stopped":
            continue
        ours = reduce(setting, model)
        left, seconds = line.split()
        outcomes.append(Outcome(model, given, states(ours) if ours.done else given, int(left), ours.seconds,
                                float(seconds)))
    return outcomes


def totals(name: str, group: list[Outcome]) -> list[str]:
    counts = [len(group), sum(each.given for each in group), sum(each.ours for each in group),
              sum(each.theirs for each in group), sum(each.ours < each.theirs for each in group),
              sum(each.ours > each.theirs for each in group)]
    return [name, *(f"{count:,}" for count in counts), duration(sum(each.our_seconds for each in group)),
            duration(sum(each.their_seconds for each in group))]


def against_spot_and_mata(setting: Setting) -> str:
    """Spot's reduce_iterated on the HOA files, and Mata's trim and reduce on the others."""
    if not {"SIMREL_PYTHON", "SIMREL_AUTOMATA"} <= os.environ.keys():
        return "Not run: it needs SIMREL_PYTHON and SIMREL_AUTOMATA.\n"
    root = Path(os.environ["SIMREL_AUTOMATA"])
    once = replace(setting, runner=replace(setting.runner, repeats=1))
    models = [model for model in sample(root) if setting.only in str(model)]
    outcomes = contest(once, os.environ["SIMREL_PYTHON"], models)
    groups: dict[str, list[Outcome]] = {}
    for each in sorted(outcomes, key=lambda each: each.model):
        groups.setdefault("/".join(each.model.relative_to(root).parts[:2]), []).append(each)
    for name, suffix in (("All, against Spot", ".hoa"), ("All, against Mata", ".vtf")):
        if group := [each for each in outcomes if each.model.suffix == suffix]:
            groups[name] = group
    text = table(["Collection", "Automata", "States", "simrel leaves", "The peer leaves", "simrel has fewer",
                  "It has more", "simrel, whole processes", "The peer, its call alone"],
                 [totals(name, group) for name, group in groups.items()])
    text += (f"\nLeft out, because the peer needs over {PEER_SECONDS} s or simrel's reader refuses them: "
             f"{len(models) - len(outcomes)} of {len(models)}.\n")
    for title, badness in (("in states", lambda each: each.ours - each.theirs),
                           ("in time", lambda each: each.our_seconds - each.their_seconds)):
        text += f"\nWhere simrel does worst {title}:\n\n" + table(
            ["Automaton", "States", "simrel leaves", "Time", "The peer leaves", "Time"],
            [[str(each.model.relative_to(root)), f"{each.given:,}", f"{each.ours:,}", duration(each.our_seconds),
              f"{each.theirs:,}", duration(each.their_seconds)]
             for each in sorted(outcomes, key=badness, reverse=True)[:3]])
    return text
