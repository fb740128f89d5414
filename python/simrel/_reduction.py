"""Smaller models with the same behaviour. docs/reduction.md has the arguments."""

import os
from dataclasses import dataclass, field

from . import _core
from ._arguments import Names, OnProgress, Path, Relation
from ._errors import InternalError, LimitError, UsageError
from ._model import Model
from ._simulation import question
from ._states import State


@dataclass(frozen=True)
class Reduction:
    model: Model
    """A state stands for a class. It is the least member, unless the states go by number."""
    image: dict[State, State | None] = field(repr=False)
    """The state into which each state of the input was merged, or None if it was dropped."""
    notes: list[str]
    """Which steps were left out or adapted to keep the behaviour, and why."""

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return self.model._repr_mimebundle_()


def reduce(
    model: Model,
    relation: Relation = "strong",
    *,
    tau: Names = (),
    quotient: bool = False,
    language: bool = False,
    lookahead: int = 1,
    finite: bool = False,
    certificate: Path | None = None,
    progress: OnProgress = None,
    time_limit: float | None = None,
) -> Reduction:
    """The smallest equivalent model, or with `quotient` only the quotient.

    With `language`, only the language is kept, which allows fewer states. A greater `lookahead`
    then gives fewer still in more time, and `finite` takes a Büchi automaton for one over finite
    words. A `certificate` proves that the model and the result are equivalent.
    """
    asked = question((model,), relation, tau, None, progress, time_limit)
    if language and quotient:
        raise UsageError("language does more than merge, so it cannot go with quotient")
    if not language and (finite or lookahead != 1):
        raise UsageError("finite and lookahead need language=True")
    path = None if certificate is None else os.fsencode(certificate)
    if path is not None:
        if language:
            raise LimitError("there is no certificate with language")
        _core.require_certifiable(asked, model._core)
    core, image, notes = (
        _core.reduce_language(asked, model._core, lookahead, finite)
        if language
        else _core.reduce(asked, model._core, quotient)
    )
    if path is not None:
        holds, converse_holds, proof = _core.certify_comparison(asked, model._core, core)
        if not (holds and converse_holds):
            raise InternalError("the result is not equivalent to the model")
        _core.write_certificate(proof, path, asked[3])
    small = model._derived(core)
    states = small.states
    images = (None if index is None else states[index] for index in image)
    return Reduction(small, dict(zip(model.states, images)), notes)
