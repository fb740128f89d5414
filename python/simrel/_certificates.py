"""Proofs that an answer is right. docs/certificates.md says why they are proofs."""

import json
import os
import pathlib
import re
import subprocess
import tempfile
from dataclasses import dataclass, field

from . import _core
from ._arguments import Names, OnProgress, Path, Relation, name, names, watcher
from ._errors import InputError, LimitError, UsageError
from ._model import Model
from ._preorder import Preorder
from ._simulation import question

_CHECKER = pathlib.Path(_core.__file__).with_name("simrel-check")


@dataclass(frozen=True)
class Check:
    """What the checker says. True if the certificate is verified."""

    verified: bool
    reason: str | None = None
    """Why it was rejected. The other fields describe the preorder that was verified."""
    relation: Relation | None = None
    states: int | None = None
    classes: int | None = None
    class_pairs: int | None = None
    state_pairs: int | None = None
    holds: bool | None = None
    """For two models: the answer that was verified, which may be no."""

    def __bool__(self) -> bool:
        return self.verified


@dataclass(frozen=True)
class Certificate:
    preorder: Preorder
    model: Model
    """What to check the proof against: the model given, unless the arguments derived another."""
    initial: Preorder | None
    """The preorder on `model` that the checker needs as well, if any."""
    _proof: _core.Certificate = field(repr=False)
    _relation: Relation | None = field(default=None, repr=False)
    """If the checker has to be told."""

    def write(self, path: Path, *, progress: OnProgress = None) -> None:
        _core.write_certificate(self._proof, os.fsencode(path), watcher(progress))

    def check(self) -> Check:
        return check(self.model, self, self._relation, initial=self.initial)


def certify(
    model: Model,
    relation: Relation = "strong",
    *,
    tau: Names = (),
    initial: Preorder | None = None,
    progress: OnProgress = None,
    time_limit: float | None = None,
) -> Certificate:
    """As `preorder`, with a proof that the result is the greatest simulation."""
    asked = question((model,), relation, tau, initial, progress, time_limit)
    order, proof, core, inside, version = _core.certify(asked, model._core)
    subject = model if core is None else model._derived(core)
    start = None if inside is None else Preorder._of(inside, subject)
    told = relation if version >= 3 else None
    return Certificate(Preorder._of(order, model), subject, start, proof, told)


def check(
    model: Model | Path | tuple[Model | Path, Model | Path],
    certificate: Certificate | Path,
    relation: Relation | None = None,
    *,
    tau: Names = (),
    initial: Preorder | Path | None = None,
    equivalence: bool = False,
    proved: bool = False,
) -> Check:
    """Runs the program simrel-check, which shares no code with simrel, with these arguments.

    A model's file is .aut or JSON. With `relation`, a certificate of any other is rejected.
    For a certificate of `compare` or `reduce`, give a pair of models. That, `proved` and the
    certificates of version 3 need simrel-check-proved on the PATH, or else raise LimitError.
    """
    models = list(model) if isinstance(model, tuple) else [model]
    if len(models) == 2 and isinstance(models[0], Model) and isinstance(models[1], Model):
        models = [*map(Model._of, _core.with_common_letters(models[0]._core, models[1]._core))]
    with tempfile.TemporaryDirectory() as folder:

        def file(value: Model | Certificate | Preorder | Path, stem: str) -> str:
            if not isinstance(value, Model | Certificate | Preorder):
                return os.path.abspath(os.fsdecode(value))
            path = os.path.join(folder, f"{stem}.json")
            value.write(path)
            return path

        files = [file(each, f"model{place}") for place, each in enumerate(models)]
        files.append(file(certificate, "certificate"))
        options = [f"--tau={action}" for action in names(tau, "an action")]
        options += ["--equivalence"] * bool(equivalence) + ["--proved"] * bool(proved)
        if relation is not None:
            options.append(f"--relation={name(relation, 'the relation')}")
        command = [str(_CHECKER), "--json", *files, *options]
        if initial is not None:
            files.append(file(initial, "initial"))
            command.append(f"--initial={files[-1]}")
        run = subprocess.run(command, capture_output=True, check=False)

    if run.returncode in (0, 1):
        return Check(**json.loads(run.stdout))
    message = re.sub("^simrel-check(-proved)?: ", "", os.fsdecode(run.stderr)).strip()
    if run.returncode != 2:
        raise LimitError(message or f"simrel-check ended with the code {run.returncode}")
    place = re.match(rf"({'|'.join(map(re.escape, files))})(?::(\d+))?: ", message)
    if place is None:
        raise UsageError(message)
    raise InputError(place[1], int(place[2] or 0), message[place.end() :])
