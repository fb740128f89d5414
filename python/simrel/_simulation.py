"""Computing preorders. docs/relations.md defines the relations."""

import os
from dataclasses import dataclass
from typing import TypeAlias

from . import _core
from ._arguments import Names, OnProgress, Path, Relation, Watcher, name, names, watcher
from ._errors import UsageError, warn
from ._model import Model, core_of
from ._preorder import Preorder

Question: TypeAlias = tuple[str, list[str], _core.Preorder | None, Watcher]
_NO_NAMES = ()


def question(
    models: tuple[Model, ...],
    relation: Relation,
    tau: Names,
    initial: Preorder | None,
    progress: OnProgress,
    time_limit: float | None,
) -> Question:
    """The arguments that the calls share, checked, as the library takes them."""
    for model in models:
        core_of(model)
    hidden = names(tau, "an action")
    for action in hidden:
        if not any(model._core.hides_an_action(action) for model in models):
            warn(f"tau names {action!r}, which is no action of the model")
    inside = None
    if initial is not None:
        if not isinstance(initial, Preorder):
            raise TypeError(f"initial must be a simrel.Preorder, not {type(initial).__name__}")
        if initial.model.states != models[0].states:
            raise UsageError("the initial preorder is not on the states of the model")
        inside = initial._core
    return name(relation, "the relation"), hidden, inside, watcher(progress, time_limit)


def preorder(
    model: Model,
    relation: Relation = "strong",
    *,
    tau: Names = _NO_NAMES,
    initial: Preorder | None = None,
    certificate: Path | None = None,
    progress: OnProgress = None,
    time_limit: float | None = None,
) -> Preorder:
    """The greatest simulation: `(s, t)` is in it if t simulates s.

    `tau` names actions to hide first, and `initial` is a preorder to stay inside. `progress` gets a
    Progress about twenty times a second, and may raise to end the call. After `time_limit` seconds
    the call raises LimitError. `certificate` is a file to write a proof of the answer to, for
    `check`. These arguments mean the same wherever they occur.
    """
    asked: Question = relation, [], None, None
    # A small preorder takes so little time that checking absent arguments would show.
    if not (tau is _NO_NAMES and initial is None and progress is None and time_limit is None):
        asked = question((model,), relation, tau, initial, progress, time_limit)
    if certificate is None:
        return Preorder._of(_core.preorder(asked, core_of(model)), model)
    path = os.fsencode(certificate)
    order, proof, *_ = _core.certify(asked, core_of(model))
    _core.write_certificate(proof, path, asked[3])
    return Preorder._of(order, model)


@dataclass(frozen=True)
class Solution:
    """A preorder and the work that it took. docs/algorithm.md says what each counter counts."""

    preorder: Preorder
    initial_blocks: int
    steps: int
    transitions_scanned: int
    work: int
    kept_side_steps: int
    lost_side_steps: int


def solve(
    model: Model,
    relation: Relation = "strong",
    *,
    tau: Names = (),
    initial: Preorder | None = None,
    progress: OnProgress = None,
    time_limit: float | None = None,
) -> Solution:
    """As `preorder`, with the engine's counters."""
    asked = question((model,), relation, tau, initial, progress, time_limit)
    order, counters = _core.solve(asked, model._core)
    return Solution(Preorder._of(order, model), *counters)


def strong_problem(
    model: Model,
    relation: Relation,
    *,
    tau: Names = (),
    initial: Preorder | None = None,
    progress: OnProgress = None,
    time_limit: float | None = None,
) -> tuple[Model, Preorder | None]:
    """A model, and perhaps a preorder to stay inside, whose strong simulation is this relation."""
    asked = question((model,), relation, tau, initial, progress, time_limit)
    core, inside = _core.strong_problem(asked, model._core)
    derived = model._derived(core)
    return derived, None if inside is None else Preorder._of(inside, derived)
