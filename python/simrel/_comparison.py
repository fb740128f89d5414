"""Whether one model or state simulates another, and why. See docs/explanations.md."""

import os
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from . import _core, _display
from ._arguments import Names, OnProgress, Path, Relation
from ._errors import InternalError, LimitError, OutputError, UsageError
from ._model import Model
from ._preorder import Preorder
from ._simulation import Question, question
from ._states import State

Side: TypeAlias = Literal["first", "second"]
_OTHER: dict[Side, Side] = {"first": "second", "second": "first"}


@dataclass(frozen=True)
class Formula:
    """A property that simulation keeps, such as `<coin>(<tea>true && <coffee>true)`."""

    text: str
    _mcf: str = field(repr=False)
    _why_no_mcf: str = field(repr=False)

    def __str__(self) -> str:
        return self.text

    def to_mcf(self) -> str:
        """As mCRL2's .mcf file. OutputError if it speaks of more than actions that mCRL2 knows."""
        if self._why_no_mcf:
            raise OutputError(self._why_no_mcf)
        return self._mcf


@dataclass(frozen=True)
class Letter:
    action: str
    """With propositions, a guard that fixes them all."""
    valuation: list[str]
    """The propositions that are true."""
    atoms: list[str]
    """Of the state that the step enters."""


@dataclass(frozen=True)
class Word:
    """A finite word, or an infinite one that repeats `cycle` after `prefix`."""

    text: str
    atoms: list[str] = field(repr=False)
    """Of the first state."""
    prefix: list[Letter] = field(repr=False)
    cycle: list[Letter] = field(repr=False)

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, repr=False)
class Comparison:
    """An answer, which is true if it holds, and its reasons. Those that do not apply are None."""

    holds: bool
    first: Model
    second: Model
    reason: str = ""
    """If the answer is no: why, for people."""
    not_simulated: Side | None = None
    """If the answer is no: the side that has `state` or `word`; "second" needs `equivalence`."""
    state: State | None = None
    formula: Formula | None = None
    """Holds in `state`, and in none of the states that were to simulate it."""
    word: Word | None = None
    """With `language`: a word of one model, and not of the other."""
    witness: list[tuple[State, State]] | None = None
    """If one was asked for and the answer is yes: a simulation that shows it."""
    converse_witness: list[tuple[State, State]] | None = None
    """With `equivalence`: the same from the second model to the first."""

    def __bool__(self) -> bool:
        return self.holds

    def __repr__(self) -> str:
        return f"<simrel.Comparison: {'true' if self.holds else f'false. {self.reason}'}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        if self.holds:
            return {"text/html": _display.report("true", "", {})}
        figures = {}
        for side, model in (("first", self.first), ("second", self.second)):
            is_refuted = side == self.not_simulated and self.formula is not None
            marked = [model._states.index(self.state)] if is_refuted else []
            if is_refuted or self.first is not self.second:
                caption = "The model" if self.first is self.second else f"The {side} model"
                figures[caption] = _display.figure(model._core, marked)
        return {"text/html": _display.report("false", self.reason, figures)}


def compare(
    first: Model,
    second: Model,
    relation: Relation = "strong",
    *,
    tau: Names = (),
    equivalence: bool = False,
    language: bool = False,
    finite: bool = False,
    shared_atoms: bool = False,
    formula: bool = True,
    witness: bool = False,
    certificate: Path | None = None,
    progress: OnProgress = None,
    time_limit: float | None = None,
) -> Comparison:
    """Whether `second` simulates `first`, or with `language` has all its words.

    `equivalence` asks both ways. `finite` compares finite words where the models suggest infinite
    ones. `shared_atoms` leaves out the atoms that only one model has. `formula` and `witness` ask
    for the reasons for a no and for a yes, each of which takes time.
    """
    asked = question((first, second), relation, tau, None, progress, time_limit)
    if finite and not language:
        raise UsageError("finite needs language=True")
    if witness and language:
        raise UsageError("a witness is a simulation, so it cannot go with language")
    proved: dict[Side, bool] = {}
    if certificate is not None:
        path = os.fsencode(certificate)
        if language or shared_atoms:
            raise LimitError("there is no certificate with language or shared_atoms")
        holds, converse_holds, proof = _core.certify_comparison(asked, first._core, second._core)
        _core.write_certificate(proof, path, asked[3])
        proved = {"first": holds, "second": converse_holds}
    if shared_atoms:
        one, other = ({*each.atoms, *(each.propositions or ())} for each in (first, second))
        first, second = first.keep_atoms(one & other), second.keep_atoms(one & other)
    if language:
        return _compare_languages(asked, first, second, equivalence, finite)

    def ask(side: Side, lower: Model, upper: Model) -> Comparison:
        answer: _core._Answer
        if side in proved and not (witness if proved[side] else formula):
            answer = proved[side], None, []
        else:
            answer = _core.compare(asked, lower._core, upper._core, formula, witness)
        if answer[0] != proved.get(side, answer[0]):
            raise InternalError("the comparison and its certificate disagree")
        where = f" of the {side} model", f"no starting state of the {_OTHER[side]} does"
        return _one_way(answer, side, lower, upper, witness, *where)

    forth = ask("first", first, second)
    return _both_ways(forth, ask("second", second, first)) if forth and equivalence else forth


def explain(
    model: Model,
    s: State,
    t: State,
    relation: Relation = "strong",
    *,
    tau: Names = (),
    initial: Preorder | None = None,
    equivalence: bool = False,
    formula: bool = True,
    witness: bool = False,
    progress: OnProgress = None,
    time_limit: float | None = None,
) -> Comparison:
    """Whether the state t simulates the state s. The rest is as for `compare`."""
    asked = question((model,), relation, tau, initial, progress, time_limit)
    index = model._states.index

    def ask(side: Side, lower: State, upper: State) -> Comparison:
        answer = _core.explain(asked, model._core, index(lower), index(upper), formula, witness)
        return _one_way(answer, side, model, model, witness, "", f"state {upper!r} does not")

    forth = ask("first", s, t)
    return _both_ways(forth, ask("second", t, s)) if forth and equivalence else forth


def _one_way(
    answer: "_core._Answer",
    side: Side,
    lower: Model,
    upper: Model,
    has_witness: bool,
    whose: str,
    others: str,
) -> Comparison:
    holds, refutation, indices = answer
    if holds:
        pairs = [(lower.states[s], upper.states[t]) for s, t in indices]
        return Comparison(True, lower, upper, witness=pairs if has_witness else None)
    if refutation is None:
        reason = f"The {_OTHER[side]} does not simulate the {side}."
        return Comparison(False, lower, upper, reason, side)
    state, why = lower.states[refutation[0]], Formula(*refutation[1])
    reason = f"State {state!r}{whose} satisfies this, and {others}:\n{why}"
    return Comparison(False, lower, upper, reason, side, state, why)


def _both_ways(forth: Comparison, back: Comparison) -> Comparison:
    if back:
        return replace(forth, converse_witness=back.witness)
    return replace(back, first=forth.first, second=forth.second)


def _compare_languages(
    asked: Question, first: Model, second: Model, equivalence: bool, finite: bool
) -> Comparison:
    found = _core.counterexample(asked, first._core, second._core, equivalence, finite)
    if found is None:
        return Comparison(True, first, second)
    is_of_second, text, atoms, prefix, cycle = found
    side: Side = "second" if is_of_second else "first"
    word = Word(text, atoms, [Letter(*each) for each in prefix], [Letter(*each) for each in cycle])
    reason = f"The {side} model has this word, and the {_OTHER[side]} does not:\n{word}"
    return Comparison(False, first, second, reason, side, word=word)
