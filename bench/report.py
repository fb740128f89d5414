"""Markdown tables and the plot."""

import math
import statistics
import subprocess
from collections.abc import Callable, Iterable
from pathlib import Path

from runner import Run


def number(value: float) -> str:
    """To two significant digits, or three from 100 on."""
    rounded = float(f"{value:.{3 if value >= 100 else 2}g}")
    return f"{rounded:,.{max(1 - math.floor(math.log10(rounded)), 0)}f}"


def duration(seconds: float) -> str:
    return f"{number(seconds * 1000)} ms" if seconds < 1 else f"{number(seconds)} s"


def cost(run: Run) -> str:
    return f"{duration(run.seconds)}, {number(run.megabytes)} MB" if run.done else run.end.value


def mean(ratios: Iterable[float]) -> str:
    return number(statistics.geometric_mean(ratios))


def extreme(pick: Callable[[Iterable[float]], float], ratios: dict[str, float]) -> str:
    """The `min` or the `max` of the ratios, and whose it is."""
    value = pick(ratios.values())
    return f"{number(value)} ({next(name for name in ratios if ratios[name] == value)})"


def table(head: list[str], rows: list[list[str]]) -> str:
    rule = ["---"] + ["--:"] * (len(head) - 1)
    return "".join(f"| {' | '.join(row)} |\n" for row in [head, rule, *rows])


def plot(path: Path, models: list[str], tools: dict[str, dict[str, Run]]) -> None:
    """Time and peak memory on log scales, a line for each model. Stopped runs are hollow."""

    def quoted(text: object) -> str:
        return "'" + str(text).replace("'", "''") + "'"

    colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00"]
    ticks = ", ".join(f"{quoted(model)} {place}" for place, model in enumerate(models))
    script = [
        f"set terminal svg size 1000,{110 + 17 * len(models)} noenhanced font 'sans,12' background 'white'",
        f"set output {quoted(path)}",
        "set multiplot layout 1,2 title 'Whole processes; a hollow mark is a run that was stopped'",
        f"set logscale x; set format x '%g'; set grid; set yrange [-1:{len(models)}]",
        f"set ytics ({ticks}) scale 0; set key below",
    ]
    for label, column in (("seconds", 1), ("peak memory, MB", 2)):
        series, data = [], []
        for index, (tool, runs) in enumerate(tools.items()):
            for done in (True, False):
                points = [
                    f"{run.seconds} {run.megabytes} {models.index(model)}"
                    for model, run in runs.items() if run.done == done
                ]
                if not points:
                    continue
                shape = 6 + 2 * (index % 4) + done
                title = f"title {quoted(tool)}" if done else "notitle"
                colour = colours[index % len(colours)]
                series.append(f"'-' using {column}:3 pointtype {shape} linecolor '{colour}' {title}")
                data += [*points, "e"]
        script += [f"set xlabel '{label}'", "plot " + ", ".join(series), *data]
    script.append("unset multiplot")
    subprocess.run(["gnuplot"], input="\n".join(script) + "\n", text=True, check=True)
