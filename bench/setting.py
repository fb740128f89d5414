"""What every suite gets: the programs, the models and the peers."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from models import CorpusModel, corpus_models, unpacked
from peers import Peer
from runner import BenchError, Command, Run, Runner


@dataclass
class Setting:
    runner: Runner
    corpus: Path
    only: str
    out: Path
    peers: list[Peer]
    ltsconvert: str | None

    @cached_property
    def models(self) -> list[CorpusModel]:
        return corpus_models(self.corpus, self.runner.scratch, self.only)

    @cached_property
    def hard_models(self) -> list[CorpusModel]:
        """Those of cases/hard beside the corpus, if there is such a folder."""
        return unpacked((self.corpus.parent / "cases/hard").glob("*"), self.runner.scratch, self.only)

    @property
    def patient(self) -> Runner:
        """With ten times the time limit."""
        return replace(self.runner, time_limit=10 * self.runner.time_limit)

    def simrel(self, *arguments: object) -> Command:
        return self.runner.program("simrel", *arguments)

    def java(self, jar: object, *arguments: object) -> Command:
        """The machine reserves far more addresses than its heap, and the limit is on addresses.
        RABIT recurses as deep as an automaton is long."""
        return ["java", f"-Xmx{self.runner.megabyte_limit // 2}m", "-Xss64m", "-jar", *map(str, (jar, *arguments))]

    def finish(self, *commands: Command) -> list[Run]:
        """For commands whose figures mean nothing unless they finish."""
        runs = self.patient.in_turn(list(commands))
        for command, run in zip(commands, runs):
            if not run.done:
                raise BenchError(f"{' '.join(command)}: {run.end.value}")
        return runs
