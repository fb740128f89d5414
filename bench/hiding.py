"""The relations that pass over internal moves, and the bisimulations."""

import csv
import json
from pathlib import Path

from models import generated
from peers import aut_sizes
from report import cost, extreme, mean, number, table
from runner import BenchError
from setting import Setting

RELATIONS = ("weak", "branching", "coupled", "bisimulation", "branching-bisimulation")
FAMILIES = ("tau-chain", "tau-ring", "hidden-product")


def hidings(setting: Setting) -> dict[str, str]:
    """What is hidden in each model, by cases/preorders.tsv beside the corpus."""
    path = setting.corpus.parent / "cases/preorders.tsv"
    if not path.exists():
        raise BenchError(f"there is no {path}")
    with path.open() as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    return {
        Path(row["file"]).name.split(".")[0]: row["options"].partition("--tau=")[2]
        for row in rows if "--tau=" in row["options"]
    }


def against_ltsconvert(setting: Setting, ltsconvert: str, equivalence: str, relations: tuple[str, ...],
                       models: dict[Path, list[str]]) -> str:
    """`simrel reduce` on each model with its options. The first relation is mCRL2's equivalence."""
    their_out = setting.runner.scratch / "theirs.aut"
    outs = [setting.runner.scratch / f"{relation}.aut" for relation in relations]
    times: dict[str, dict[str, float]] = {relation: {} for relation in relations}
    memories: dict[str, dict[str, float]] = {relation: {} for relation in relations}
    rows = []
    for path, options in models.items():
        theirs, *ours = setting.finish(
            [ltsconvert, f"-e{equivalence}", *options, str(path), str(their_out)],
            *(setting.simrel("reduce", path, *options, "--relation", relation, "-o", out)
              for relation, out in zip(relations, outs)),
        )
        if aut_sizes(outs[0]) != aut_sizes(their_out):
            raise BenchError(f"{path.stem}: under {relations[0]}, ltsconvert has {aut_sizes(their_out)} "
                             f"transitions and states, and simrel {aut_sizes(outs[0])}")
        rows.append([path.stem, *map(cost, [theirs, *ours])])
        for relation, run in zip(relations, ours):
            times[relation][path.stem] = run.seconds / theirs.seconds
            memories[relation][path.stem] = run.megabytes / theirs.megabytes
    if not rows:
        return ""
    summary = [
        [f"`{relation}`", f"`-e{equivalence}`", str(len(rows)), mean(times[relation].values()),
         extreme(max, times[relation]), mean(memories[relation].values())]
        for relation in relations
    ]
    return (table(["Model", f"ltsconvert -e{equivalence}", *relations], rows) + "\n"
            + table(["`--relation`", "Against", "Models", "Time ratio", "At worst", "Memory ratio"], summary))


def against_bisimulation(setting: Setting) -> str:
    """On each .aut model, and then on each that has actions to hide. The ratios are geometric means."""
    if setting.ltsconvert is None:
        return "Not run: it needs --ltsconvert.\n"
    names = hidings(setting)
    models = [model for model in setting.models if model.path.suffix == ".aut"]
    return "\n".join([
        against_ltsconvert(setting, setting.ltsconvert, "bisim", ("bisimulation", "strong"),
                           {model.path: [] for model in models}),
        against_ltsconvert(setting, setting.ltsconvert, "branching-bisim",
                           ("branching-bisimulation", "branching", "weak"),
                           {model.path: [f"--tau={names[model.name]}"] for model in models if model.name in names}),
    ])


def hidden_growth(setting: Setting) -> str:
    rows = []
    for family in FAMILIES:
        paths = [generated(setting.runner, family, size) for size in (30_000, 300_000)]
        sizes = [json.loads(run.output) for run in setting.finish(
            *(setting.simrel("info", path, "--json") for path in paths))]
        rows.append([family, *(f"{size['states']:,}, {size['transitions']:,}" for size in sizes)])
        for relation in RELATIONS:
            small, large = setting.finish(
                *(setting.simrel("preorder", path, "--json", "--relation", relation) for path in paths))
            rows[-1].append(number(large.seconds / small.seconds))
    return "Time ratios.\n\n" + table(["Family", "States, transitions", "The larger", *RELATIONS], rows)
