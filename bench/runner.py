"""Runs commands as whole processes, and measures their time and peak memory."""

import re
import statistics
import subprocess
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

Command = list[str]


class BenchError(Exception):
    """A command failed, or two tools gave different answers."""


class End(Enum):
    DONE = "done"
    TIME = "time limit"
    MEMORY = "out of memory"
    REFUSED = "refused"  # Exit code 3: past a limit of the tool's own.


@dataclass(frozen=True)
class Run:
    """A run that gave no answer counts as the time limit, with its peak memory so far."""

    end: End
    seconds: float
    megabytes: float
    output: str

    @property
    def done(self) -> bool:
        return self.end is End.DONE


@dataclass(frozen=True)
class Runner:
    build: Path
    scratch: Path
    time_limit: int
    megabyte_limit: int
    repeats: int

    def program(self, name: str, *arguments: object) -> Command:
        return [str(self.build / "bin" / name), *map(str, arguments)]

    def once(self, command: Command) -> Run:
        report = self.scratch / "measured"
        limits = [str(self.time_limit), str(self.megabyte_limit << 20)]
        process = subprocess.run(
            [str(self.build / "bench-bin/measure"), *limits, str(report), *command],
            stdin=subprocess.DEVNULL, capture_output=True, errors="replace", check=True,
        )
        status, seconds, kilobytes = map(float, report.read_text().split())
        if status == 0:
            return Run(End.DONE, seconds, kilobytes / 1024, process.stdout)
        if seconds >= self.time_limit:
            return Run(End.TIME, self.time_limit, kilobytes / 1024, "")
        if re.search("bad_alloc|out of memory", process.stderr, re.IGNORECASE):
            return Run(End.MEMORY, self.time_limit, kilobytes / 1024, "")
        if status == 3:
            return Run(End.REFUSED, self.time_limit, kilobytes / 1024, "")
        raise BenchError(f"{' '.join(command)} ended with {status:.0f}: {process.stderr.strip()}")

    def in_turn(self, commands: list[Command]) -> list[Run]:
        """The median run of each. A command is not repeated once it has had three seconds."""
        runs: list[list[Run]] = [[] for _ in commands]
        for _ in range(self.repeats):
            for command, own in zip(commands, runs):
                if all(run.done for run in own) and sum(run.seconds for run in own) < 3:
                    own.append(self.once(command))
        return [
            replace(own[-1], seconds=statistics.median(run.seconds for run in own))
            if own[-1].done else own[-1]
            for own in runs
        ]
