"""Measures simrel and its peers as whole processes, checks that their answers agree, and writes
tables and plots. docs/performance.md gives the method."""

import argparse
import os
import sys
import tempfile
import time
import traceback
from collections.abc import Callable
from pathlib import Path

import from_python
import hiding
import inclusion
import language_reduction
import suites
from peers import Peer, reference_engine
from runner import BenchError, Runner
from setting import Setting

ROOT = Path(__file__).resolve().parent.parent

SUITES: dict[str, Callable[[Setting], str]] = {
    suite.__name__: suite
    for suite in (
        suites.corpus, suites.families, suites.loading, suites.ready, suites.growth,
        suites.rising_chains, suites.scale, suites.hardest, suites.certificates, suites.table1,
        hiding.against_bisimulation, hiding.hidden_growth,
        inclusion.inclusion, inclusion.weak_traces,
        language_reduction.against_rabit, language_reduction.against_spot_and_mata,
        from_python.from_python,
    )
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    add = parser.add_argument
    add("--suite", action="append", choices=SUITES, help="repeatable; by default all")
    add("--peer", action="append", type=Peer.parse, metavar="NAME=TEMPLATE",
        help="repeatable; a command with {model} that prints JSON counts as simrel does, or that "
        "writes the smallest equivalent .aut file to {out}; by default paper-sa and HHK")
    add("--ltsconvert", metavar="PROGRAM", help="mCRL2's ltsconvert, to time its bisimulations")
    add("--corpus", type=Path, default=os.environ.get("SIMREL_CORPUS", ROOT.parent / "shared/corpus"),
        help="a folder of folders of models; by default SIMREL_CORPUS or ../shared/corpus")
    add("--only", default="", metavar="TEXT", help="only the corpus models with this in their names")
    add("--build", type=Path, default=ROOT / "build", help="the build to measure")
    add("--out", type=Path, default=ROOT / "build/bench-report", help="the folder for the report")
    add("--time-limit", type=int, default=60, metavar="SECONDS",
        help="for each run, and ten times as much for one that has to finish; by default 60")
    add("--memory-limit", type=int, default=10240, metavar="MB", help="for each run; by default 10240")
    add("--repeats", type=int, default=9, help="the most runs of one command; by default 9")
    return parser.parse_args()


def main() -> int:
    arguments = parse_arguments()
    arguments.out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        runner = Runner(arguments.build, Path(scratch), arguments.time_limit, arguments.memory_limit,
                        max(arguments.repeats, 1))
        peers = arguments.peer or [reference_engine(runner, engine) for engine in ("paper-sa", "hhk")]
        setting = Setting(runner, arguments.corpus, arguments.only, arguments.out, peers, arguments.ltsconvert)
        report = ""
        failed = []
        for name in arguments.suite or SUITES:
            print(f"bench: {name}", file=sys.stderr)
            start = time.monotonic()
            try:
                text = SUITES[name](setting)
            except Exception as error:  # The other suites may have taken half an hour.
                if not isinstance(error, BenchError):
                    traceback.print_exc()
                text = f"Failed: {error}\n"
                failed.append(name)
            print(f"bench: {name} took {time.monotonic() - start:.0f} s", file=sys.stderr)
            section = f"## {name}\n\n{text}\n"
            print(section, end="", flush=True)
            report += section
            (arguments.out / "report.md").write_text(report)
    print(f"bench: the report is in {arguments.out}", file=sys.stderr)
    if failed:
        print(f"bench: these suites failed: {', '.join(failed)}", file=sys.stderr)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
