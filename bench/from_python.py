"""A preorder from Python, on a model that is loaded: beside the library itself, and beside libmata.

The suite runs this file as a program, under the Python that SIMREL_PYTHON names, which must have
simrel, NumPy and libmata. The libmata in build-venv/ is built without optimisation.
"""

import os
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from importlib import import_module

from report import duration, mean, number, table
from runner import BenchError
from setting import Setting

BATCH_SECONDS = 0.005
SECONDS_IN_ALL = 0.5


def mean_time(call: Callable[[], object], count: int) -> float:
    start = time.process_time()
    for _ in range(count):
        call()
    return (time.process_time() - start) / count


def batch_size(call: Callable[[], object]) -> int:
    return max(1, int(BATCH_SECONDS / mean_time(call, 1)))


def measure(path: str, library_time: str, batches: int) -> None:
    """Prints the least time of each, in turn, so that a libmata that is stopped loses no other."""
    warnings.simplefilter("ignore")
    os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])  # Cores differ from moment to moment.
    simrel = import_module("simrel")
    model = simrel.read(path)
    simrel.preorder(model)
    count = batch_size(lambda: simrel.preorder(model))
    pipe = subprocess.PIPE
    with subprocess.Popen([library_time, path], stdin=pipe, stdout=pipe, text=True) as library:
        assert library.stdin and library.stdout
        theirs: list[float] = []
        ours: list[float] = []
        while len(ours) < batches or sum(ours) * count < SECONDS_IN_ALL:
            print(count, file=library.stdin, flush=True)
            theirs.append(float(library.stdout.readline()))
            ours.append(mean_time(lambda: simrel.preorder(model), count))
    print(min(theirs), min(ours), sep="\n", flush=True)

    # For Mata, an automaton over finite words with the same letters, states and accepting states.
    plain = simrel.Model(model.transitions, states=model.states, accepting=model.accepting)
    automaton = simrel.to_mata(plain, import_module("libmata.alphabets").OnTheFlyAlphabet())
    compute = import_module("libmata.nfa.nfa").compute_relation
    start = time.process_time()
    relation = compute(automaton)
    times = [time.process_time() - start]
    while len(times) < batches and sum(times) < 1:
        times.append(mean_time(lambda: compute(automaton), 1))
    print(min(times), flush=True)
    if relation.to_matrix() != simrel.preorder(model).to_numpy().tolist():
        sys.exit("libmata finds another preorder")


def from_python(setting: Setting) -> str:
    python = os.environ.get("SIMREL_PYTHON")
    probe = ["-c", "import simrel, numpy, libmata"]
    if python is None or subprocess.run([python, *probe], capture_output=True, check=False).returncode != 0:
        return "Not run: it needs SIMREL_PYTHON, a Python with simrel, NumPy and libmata.\n"
    runner = setting.runner
    rows, ratios = [], []
    for model in setting.models:
        if model.folder != "automata":
            continue
        library_time = runner.build / "bench-bin/library_time"
        command = [python, __file__, str(model.path), str(library_time), str(runner.repeats)]
        try:
            run = subprocess.run(command, capture_output=True, check=True, timeout=runner.time_limit)
            output = run.stdout
        except subprocess.TimeoutExpired as stopped:
            output = stopped.stdout or b""
        except subprocess.CalledProcessError as failed:
            raise BenchError(f"{model.name}: {failed.stderr.decode().strip()}") from None
        if len(output.split()) < 2:
            raise BenchError(f"{model.name}: time limit")
        library, ours, *mata = map(float, output.split())
        ratios.append(ours / library)
        rows.append([model.name, duration(library), duration(ours), f"{ratios[-1]:.2f}"])
        rows[-1] += [duration(mata[0]), number(mata[0] / ours)] if mata else ["time limit", ""]
    head = ["Model", "Library", "From Python", "Ratio", "libmata", "Its ratio to Python"]
    return table(head, rows) + (f"\nGeometric mean of the first ratio: {mean(ratios)}.\n" if ratios else "")


if __name__ == "__main__":
    measure(sys.argv[1], sys.argv[2], int(sys.argv[3]))
