"""Other tools, as command templates, each against simrel on the same job."""

import json
import re
import shlex
from dataclasses import dataclass
from pathlib import Path

from runner import BenchError, Command, Run, Runner

COUNTS = ("classes", "class_pairs", "state_pairs")


@dataclass(frozen=True)
class Peer:
    name: str
    template: Command

    @staticmethod
    def parse(text: str) -> "Peer":
        name, _, template = text.partition("=")
        if "{model}" not in template:
            raise ValueError(text)
        return Peer(name, shlex.split(template))

    @property
    def reduces(self) -> bool:
        """Whether it writes a reduced .aut file. If not, it prints counts as simrel does."""
        return any("{out}" in word for word in self.template)

    def command(self, model: Path, out: Path) -> Command:
        return [word.replace("{model}", str(model)).replace("{out}", str(out)) for word in self.template]


def reference_engine(runner: Runner, engine: str, *options: str) -> Peer:
    arguments = ["preorder", "{model}", "--json", "--engine", engine, "--ignore-limits", *options]
    return Peer(engine, runner.program("simrel-oracle", *arguments))


@dataclass(frozen=True)
class Match:
    peer: Peer
    theirs: Run
    ours: Run

    @property
    def speed(self) -> float:
        return self.theirs.seconds / self.ours.seconds

    @property
    def memory(self) -> float:
        return self.theirs.megabytes / self.ours.megabytes


def aut_sizes(path: Path) -> list[str]:
    with path.open(errors="replace") as file:
        return re.findall(r"\d+", file.readline())[1:]


def check_counts(peer: Peer, model: Path, theirs: Run, ours: Run) -> None:
    their_counts, our_counts = json.loads(theirs.output), json.loads(ours.output)
    keys = [key for key in COUNTS if key in their_counts]
    if not keys or any(their_counts[key] != our_counts[key] for key in keys):
        raise BenchError(f"{model.name}: {peer.name} says {theirs.output.strip()}, simrel {ours.output.strip()}")


def contest(runner: Runner, model: Path, peers: list[Peer], *options: str) -> tuple[Run, list[Match]]:
    """Runs `simrel preorder` and each peer that can take the model, and checks their answers."""
    peers = [peer for peer in peers if not peer.reduces or model.suffix == ".aut"]
    our_out = runner.scratch / "ours.aut"
    outs = [runner.scratch / f"theirs-{index}.aut" for index in range(len(peers))]
    for out in outs:
        out.unlink(missing_ok=True)
    commands = [peer.command(model, out) for peer, out in zip(peers, outs)]
    commands.append(runner.program("simrel", "preorder", model, "--json", *options))
    if any(peer.reduces for peer in peers):
        commands.append(runner.program("simrel", "reduce", model, "-o", our_out))
    runs = runner.in_turn(commands)
    preorder, reduction = runs[len(peers)], runs[-1]
    if not (preorder.done and reduction.done):
        raise BenchError(f"{model.name}: simrel gave no answer")

    for peer, theirs, out in zip(peers, runs, outs):
        if theirs.done and not peer.reduces:
            check_counts(peer, model, theirs, preorder)
        elif theirs.done and aut_sizes(out) != aut_sizes(our_out):
            raise BenchError(
                f"{model.name}: {peer.name} reduces to {aut_sizes(out)} transitions and states, "
                f"simrel to {aut_sizes(our_out)}"
            )
    return preorder, [
        Match(peer, theirs, reduction if peer.reduces else preorder) for peer, theirs in zip(peers, runs)
    ]
