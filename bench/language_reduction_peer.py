"""For each file, prints the states that Spot (.hoa) or Mata (.mata) leaves, and the seconds that took.

language_reduction.py runs this with a Python that has both, and the arguments SECONDS FILE...
Importing them takes seconds, so one process does, and forks for each file. A file that takes
longer than SECONDS gets the line "stopped".
"""

import importlib
import os
import signal
import sys
import time

spot, alphabets, parser, nfa = map(
    importlib.import_module, ("spot", "libmata.alphabets", "libmata.parser", "libmata.nfa.nfa"))


def by_spot(path: str) -> tuple[int, float]:
    automaton = spot.automaton(path)
    start = time.perf_counter()
    return spot.reduce_iterated(automaton).num_states(), time.perf_counter() - start


def by_mata(path: str) -> tuple[int, float]:
    automaton = parser.from_mata(path, alphabets.OnTheFlyAlphabet())
    start = time.perf_counter()
    automaton.trim()
    return nfa.reduce(automaton).num_of_states(), time.perf_counter() - start


def main(seconds: float, paths: list[str]) -> int:
    for path in paths:
        if os.fork() == 0:
            signal.setitimer(signal.ITIMER_PROF, seconds)
            print(*(by_spot if path.endswith(".hoa") else by_mata)(path), flush=True)
            os._exit(0)
        code = os.waitstatus_to_exitcode(os.wait()[1])
        if code == -signal.SIGPROF:
            print("stopped", flush=True)
        elif code != 0:
            print(f"{path}: ended with {code}", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(float(sys.argv[1]), sys.argv[2:]))
