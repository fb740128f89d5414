"""The benchmarks of strong simulation. Each returns its section of the report, in Markdown."""

import json
import math
import sys
from pathlib import Path

from models import VLTS_SIZED, generated, interleaving, rising_chain
from peers import contest, reference_engine
from report import cost, duration, extreme, mean, number, plot, table
from runner import BenchError, Run
from setting import Setting

# Each family, and a format that holds it.
FAMILIES = {"ring": "aut", "chain-actions": "aut", "chain": "aut", "star": "aut", "product": "aut",
            "tabakov-vardi": "mata"}
CERTIFIED_FAMILIES = [("chain", "strong"), ("ring", "strong"), ("hubs", "strong"),
                      ("tau-chain", "weak"), ("tau-chain", "branching")]


def against_peers(setting: Setting, models: dict[str, Path], picture: str) -> str:
    """The speed ratio is against the fastest peer, and the memory ratio against the leanest."""
    rows: list[list[str]] = []
    speeds: dict[str, float] = {}
    memories: dict[str, float] = {}
    tools: dict[str, dict[str, Run]] = {"simrel": {}, **{peer.name: {} for peer in setting.peers}}
    for name, path in models.items():
        ours, matches = contest(setting.runner, path, setting.peers)
        tools["simrel"][name] = ours
        for match in matches:
            tools[match.peer.name][name] = match.theirs
        row = [name, *(cost(runs[name]) if name in runs else "" for runs in tools.values()), "", ""]
        if matches:
            speeds[name] = min(match.speed for match in matches)
            memories[name] = min(match.memory for match in matches)
            row[-2:] = [number(speeds[name]), number(memories[name])]
        print(*row, sep="  ", file=sys.stderr)
        rows.append(row)
    plot(setting.out / picture, sorted(models, key=lambda name: tools["simrel"][name].seconds), tools)

    text = table(["Model", *tools, "Speed ratio", "Memory ratio"], rows)
    if speeds:
        text += (
            f"\nOver all {len(speeds)} models, simrel has {mean(speeds.values())} times the speed of the fastest "
            f"peer and 1/{mean(memories.values())} of the memory of the leanest (geometric means). The lowest "
            f"ratios are {extreme(min, speeds)} in speed and {extreme(min, memories)} in memory.\n"
        )
    return f"{text}\n![Time and peak memory]({picture})\n"


def corpus(setting: Setting) -> str:
    return against_peers(setting, {model.name: model.path for model in setting.models}, "corpus.svg")


def families(setting: Setting) -> str:
    models = {
        family: generated(setting.runner, family, 3000, extension) for family, extension in FAMILIES.items()
    }
    return "About 3,000 states each.\n\n" + against_peers(setting, models, "families.svg")


def loading(setting: Setting) -> str:
    rows, ratios = [], {}
    for model in setting.models + setting.hard_models:
        count, load, whole = setting.finish(
            ["wc", "-l", str(model.path)],
            setting.simrel("info", model.path),
            setting.simrel("preorder", model.path, "--json"),
        )
        ratios[model.name] = whole.seconds / load.seconds
        rows.append([
            model.name, number(model.path.stat().st_size / 1e6),
            *(duration(run.seconds) for run in (count, load, whole)),
            number(load.seconds / count.seconds), number(ratios[model.name]),
        ])
    head = ["Model", "File, MB", "wc -l", "Loading", "Whole run", "Loading / wc", "Whole / loading"]
    return (
        f"{table(head, rows)}\nOver all {len(ratios)} models, the whole run takes {mean(ratios.values())} times "
        f"as long as loading (geometric mean), and at most {extreme(max, ratios)}.\n"
    )


def ready(setting: Setting) -> str:
    rows, times, memories = [], [], []
    for model in setting.models + setting.hard_models:
        strong, own = setting.finish(
            *(setting.simrel("preorder", model.path, "--json", "--relation", name) for name in ("strong", "ready"))
        )
        times.append(own.seconds / strong.seconds)
        memories.append(own.megabytes / strong.megabytes)
        rows.append([model.name, cost(strong), cost(own), number(times[-1]), number(memories[-1])])
    return (
        f"{table(['Model', 'strong', 'ready', 'Time ratio', 'Memory ratio'], rows)}\n"
        f"The highest ratios are {number(max(times))} in time and {number(max(memories))} in memory.\n"
    )


def tenfold(setting: Setting, name: str, paths: list[Path]) -> list[str]:
    small, large = setting.patient.in_turn([setting.simrel("preorder", path, "--json") for path in paths])
    ratio = number(large.seconds / small.seconds) if small.done and large.done else ""
    return [name, cost(small), cost(large), ratio]


def growth(setting: Setting) -> str:
    rows = [
        tenfold(setting, family, [generated(setting.runner, family, size, extension) for size in (30_000, 300_000)])
        for family, extension in FAMILIES.items()
    ]
    return table(["Family", "30,000 states", "300,000 states", "Time ratio"], rows)


def rising_chains(setting: Setting) -> str:
    rows = [
        tenfold(setting, name, [rising_chain(setting.runner, size, accepts) for size in (7000, 70_000)])
        for name, accepts in (("accepts", True), ("has one more action", False))
    ]
    return table(["The last state", "7,000 states", "70,000 states", "Time ratio"], rows)


def alone(setting: Setting, models: dict[str, Path], expected: dict[str, int] | None = None) -> str:
    keys = ["states", "transitions", "classes", "class_pairs", "transitions_scanned"]
    rows = []
    for name, path in models.items():
        (run,) = setting.finish(setting.simrel("preorder", path, "--json", "--stats"))
        path.unlink()
        counts = json.loads(run.output)
        if any(counts[key] != value for key, value in (expected or {}).items()):
            raise BenchError(f"{name}: simrel says {run.output.strip()}, but it has {expected}")
        rows.append([name, *(f"{counts[key]:,}" for key in keys), cost(run)])
    return table(["Model", *(key.replace("_", " ").capitalize() for key in keys), "simrel"], rows)


def scale(setting: Setting) -> str:
    """The file takes 5 GB."""
    return alone(setting, {"interleaving": interleaving(setting.runner, VLTS_SIZED)}, {
        "classes": math.prod(part.size for part in VLTS_SIZED),
        "class_pairs": math.prod(part.size + part.brothers for part in VLTS_SIZED),
    })


def hardest(setting: Setting) -> str:
    return alone(setting, {
        "dense": generated(setting.runner, "dense", 1000),
        "dag": generated(setting.runner, "dag", 30_000),
    })


def certificates(setting: Setting) -> str:
    certificate = setting.runner.scratch / "certificate.json"

    def runs_on(path: Path, relation: str, *checkers: str) -> list[Run]:
        return setting.finish(
            setting.simrel("preorder", path, "--relation", relation),
            setting.simrel("preorder", path, "--relation", relation, "--certificate", certificate),
            *(setting.runner.program(each, path, certificate, "--relation", relation) for each in checkers),
        )

    rows = []
    ratios: dict[str, dict[str, float]] = {}
    for model in setting.models:
        if model.path.suffix != ".aut":
            continue
        plain, certifying, checking, proved = runs_on(model.path, "strong", "simrel-check", "simrel-check-proved")
        rows.append([model.name, cost(plain), cost(certifying), number(certificate.stat().st_size / 1e6),
                     cost(checking), cost(proved)])
        own = {"Certifying / plain run, time": certifying.seconds / plain.seconds,
               "Checking / plain run, time": checking.seconds / plain.seconds,
               "Proved check / checking, time": proved.seconds / checking.seconds}
        if checking.seconds > 0.1:
            own["Proved check / checking that takes over 0.1 s, time"] = proved.seconds / checking.seconds
            own["The same, memory"] = proved.megabytes / checking.megabytes
        for name, ratio in own.items():
            ratios.setdefault(name, {})[model.name] = ratio

    growth = []
    for family, relation in CERTIFIED_FAMILIES:
        small, large = (runs_on(generated(setting.runner, family, size), relation, "simrel-check-proved")
                        for size in (5_000, 50_000))
        growth.append([f"{family}, {relation}", *(
            f"{duration(late.seconds)} (×{number(late.seconds / early.seconds)})"
            for early, late in zip(small, large))])
    return "\n".join([
        table(["Model", "Plain run", "Certifying", "Certificate, MB", "Checking", "Proved check"], rows),
        table(["Ratio", "Models", "Geometric mean", "Greatest"],
              [[name, str(len(each)), mean(each.values()), extreme(max, each)] for name, each in ratios.items()]),
        table(["50,000 states (against 5,000)", "Plain run", "Certifying", "Proved check"], growth),
    ])


def table1(setting: Setting) -> str:
    peers = [reference_engine(setting.runner, engine, "--to-kripke") for engine in ("hhk", "paper-sa")]
    rows, both = [], []
    for model in setting.models:
        if model.folder != "vlts":
            continue
        ours, (hhk, paper) = contest(setting.patient, model.path, peers, "--to-kripke")
        counts = [f"{json.loads(ours.output)[key]:,}" for key in ("states", "initial_blocks", "classes")]
        rows.append([model.name, *counts, cost(hhk.theirs), cost(paper.theirs), cost(ours)])
        if hhk.theirs.done and paper.theirs.done:
            both.append((hhk.theirs, paper.theirs))
    text = table(["Model", "States", "Initial blocks", "Classes", "HHK", "paper-sa", "simrel"], rows)
    if both:
        time = sum(hhk.seconds for hhk, _ in both) / sum(paper.seconds for _, paper in both)
        space = sum(hhk.megabytes for hhk, _ in both) / sum(paper.megabytes for _, paper in both)
        text += (
            f"\nSummed over the {len(both)} models that both finish, HHK needs {number(time)} times "
            f"the time of paper-sa and {number(space)} times its memory.\n"
        )
    return text
