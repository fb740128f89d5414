"""Models."""

import json
import operator
import os
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Any, Literal, TypeAlias, TypeVar

from . import _core, _display
from ._arguments import Format, Names, OnProgress, Path, name, names, watcher
from ._errors import InputError, UsageError
from ._states import State, States

Acceptance: TypeAlias = Literal["none", "finite", "buchi", "general"]
Transition: TypeAlias = tuple[State, State] | tuple[State, str, State]
T = TypeVar("T")
ByState: TypeAlias = Mapping[Any, T] | Sequence[T]
"""A mapping from some of the states, or a list with an entry for each."""


class Model:
    """A Kripke structure, a labelled transition system or an automaton. Immutable.

        Model([("idle", "coin", "paid"), ("paid", "tea", "idle")], initial=["idle"])

    A transition is `(s, action, t)`, or `(s, t)` for the unnamed step, whose action is "". States
    are any hashable values. `states` is their list or their number; by default they are those that
    the other arguments mention. `labels` gives states their atoms. All the arguments mean what the
    keys of the JSON model do, in docs/formats.md, and each is also a property.
    """

    def __init__(
        self,
        transitions: Iterable[Transition] = (),
        *,
        states: int | Iterable[State] | None = None,
        initial: Iterable[State] = (),
        labels: ByState[Names] | None = None,
        accepting: Iterable[State] | None = None,
        acceptance: Acceptance | None = None,
        accepting_transitions: Iterable[int] | None = None,
        condition: str | None = None,
        acceptance_sets: int | None = None,
        state_marks: ByState[Iterable[int]] | None = None,
        transition_marks: Iterable[Iterable[int]] | None = None,
        propositions: Names | None = None,
        actions: Names | None = None,
        state_propositions: Names | None = None,
        players: ByState[int] | None = None,
        controllable: Names | None = None,
        headers: Names | None = None,
    ) -> None:
        moves = [_triple(transition) for transition in transitions]
        starts = _state_list(initial, "initial")
        ends = _state_list(() if accepting is None else accepting, "accepting")
        if states is None:
            own = _mentioned(moves, starts + ends, labels, state_marks, players)
        elif isinstance(states, int):
            if states < 0:
                raise UsageError(f"a model cannot have {states} states")
            own = States(range(states))
        else:
            own = States.given(_state_list(states, "states"))
        atoms, marks = _by_index(labels, own, ()), _by_index(state_marks, own, ())
        parts = {
            "states": own.values.stop if isinstance(own.values, range) else own.names(),
            "transitions": [(own.index(s), action, own.index(t)) for s, action, t in moves],
            "initial": [own.index(state) for state in starts],
            "labels": None if atoms is None else [names(each, "an atom") for each in atoms],
            "accepting": None if accepting is None else [own.index(state) for state in ends],
            "acceptance": None if acceptance == "none" else acceptance,
            "accepting_transitions": accepting_transitions,
            "condition": condition,
            "acceptance_sets": acceptance_sets,
            "state_marks": marks,
            "transition_marks": transition_marks,
            "propositions": _optional_names(propositions, "a proposition"),
            "actions": _optional_names(actions, "an action"),
            "state_propositions": _optional_names(state_propositions, "a proposition"),
            "players": _by_index(players, own, 0) or None,
            "controllable": _optional_names(controllable, "a proposition"),
            "headers": _optional_names(headers, "a header"),
        }
        try:
            self._core = _from_json(json.dumps(parts, default=_plain))
        except InputError as error:
            raise UsageError(error.cause) from None
        if acceptance == "none" and self.acceptance != "none":
            raise UsageError("accepting states and marks need another acceptance than 'none'")
        self._states = own

    @staticmethod
    def _of(core: _core.Model) -> "Model":
        model = Model.__new__(Model)
        model._core = core
        return model

    def _derived(self, core: _core.Model) -> "Model":
        model = Model._of(core)
        if self._states.are_objects():
            model._states = self._states.carried_over(self._core.state_names(), core)
        return model

    @cached_property
    def _states(self) -> States:
        return States.of(self._core)

    @property
    def states(self) -> Sequence[State]:
        """As they were given. A file gives its names, or a range of numbers."""
        return self._states.values

    @cached_property
    def transitions(self) -> Sequence[tuple[State, str, State]]:
        states, actions = self.states, self.actions
        return tuple((states[s], actions[a], states[t]) for s, a, t in self._core.transitions())

    @property
    def actions(self) -> list[str]:
        """With `propositions`, each is a guard over them, disjoint from the others."""
        return self._core.actions()

    @property
    def propositions(self) -> list[str] | None:
        return self._core.propositions()

    @property
    def state_propositions(self) -> list[str] | None:
        """Those that a Kripke structure declares, as one in HOA does."""
        return self._core.state_propositions()

    @property
    def players(self) -> dict[State, int]:
        """In a game, the player of every state: 0 or 1."""
        return dict(zip(self.states, map(int, self._core.players())))

    @property
    def controllable(self) -> list[str] | None:
        """In a game, the propositions that the controller sets."""
        return self._core.controllable()

    @property
    def headers(self) -> list[str]:
        """The other headers of an HOA file, such as `name: "GFa"`."""
        return self._core.headers()

    @property
    def initial(self) -> list[State]:
        return self._states.at(self._core.initial())

    @cached_property
    def labels(self) -> Mapping[State, frozenset[str]]:
        """The atoms of every state."""
        label = self._core.label
        return MappingProxyType({s: frozenset(label(index)) for index, s in enumerate(self.states)})

    @property
    def atoms(self) -> list[str]:
        """Those that some state has."""
        return self._core.atoms()

    @property
    def acceptance(self) -> Acceptance:
        return self._core.acceptance()

    @property
    def accepting(self) -> list[State]:
        return self._states.at(self._core.accepting())

    @property
    def accepting_transitions(self) -> list[int]:
        """Places in `transitions`."""
        return [place for place, marked in enumerate(self._core.accepting_transitions()) if marked]

    @property
    def condition(self) -> str | None:
        """As in HOA. This and the marks are only for the acceptance "general"."""
        return self._core.condition() if self.acceptance == "general" else None

    @property
    def acceptance_sets(self) -> int | None:
        return self._core.acceptance_sets() if self.acceptance == "general" else None

    @property
    def state_marks(self) -> dict[State, list[int]]:
        """The acceptance sets of every state, or empty if none has any."""
        return dict(zip(self.states, map(_sets, self._core.state_marks())))

    @property
    def transition_marks(self) -> list[list[int]]:
        """Likewise, in the order of `transitions`."""
        return [_sets(bits) for bits in self._core.transition_marks()]

    def hide(self, actions: Names) -> "Model":
        """Renames the actions to "tau". `send` also covers `send(1, 2)` and `send !1`."""
        return self._derived(self._core.hide(names(actions, "an action")))

    def keep_atoms(self, atoms: Names) -> "Model":
        return self._derived(self._core.keep_atoms(names(atoms, "an atom")))

    def to_kripke(self) -> "Model":
        """Each transition becomes a new state that has the action as its atom."""
        return self._derived(self._core.to_kripke())

    def write(
        self,
        path: Path,
        format: Format | None = None,
        *,
        lossy: bool = False,
        tau_as: str | None = None,
        progress: OnProgress = None,
    ) -> None:
        """Writes a file, whole or not at all, by default in the format of its extension.

        What the format cannot hold is an OutputError, or with `lossy` a warning. `tau_as` is the
        name under which to write the internal action.
        """
        _core.write([self._core], os.fsencode(path), format, lossy, tau_as, watcher(progress))

    def to_text(self, format: Format = "json", *, lossy: bool = False) -> str:
        """What `write` would put in a file."""
        return _core.model_text(self._core, format, lossy)

    def __eq__(self, other: object) -> bool:
        """The same lists in the same order; not isomorphism."""
        if not isinstance(other, Model):
            return NotImplemented
        return self._core.equals(other._core) and self.states == other.states

    def __hash__(self) -> int:
        return hash((self._core.state_count(), self._core.transition_count()))

    def __getstate__(self) -> dict[str, Any]:
        return {"json": self.to_text(), "states": self.states if self._states.are_objects() else ()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._core = _from_json(state["json"])
        if state["states"]:
            self._states = States(state["states"])

    def __repr__(self) -> str:
        states, transitions = self._core.state_count(), self._core.transition_count()
        return f"<simrel.Model: {states=}, {transitions=}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return _display.model_bundle(self._core)


def core_of(model: object) -> _core.Model:
    if not isinstance(model, Model):
        raise TypeError(f"expected a simrel.Model, not {type(model).__name__}; see simrel.read")
    return model._core


def _from_json(text: str) -> _core.Model:
    return _core.read(b"<model>", text.encode(), False, "json", False, None)[0]


def _plain(value: Any) -> int | list[Any]:
    """For JSON: a set or an array as a list, and a number of NumPy's as an int."""
    return list(value) if isinstance(value, Iterable) else operator.index(value)


def _triple(transition: Transition) -> tuple[State, str, State]:
    match () if isinstance(transition, str | bytes) else tuple(transition):
        case (source, target):
            return source, "", target
        case (source, action, target):
            return source, name(action, "an action"), target
    raise TypeError(f"a transition is (s, t) or (s, action, t), not {transition!r}")


def _state_list(states: Iterable[State], argument: str) -> list[State]:
    if isinstance(states, str) or not isinstance(states, Iterable):
        raise TypeError(f"{argument} must be a list of states, not {states!r}")
    return list(states)


def _mentioned(
    moves: list[tuple[State, str, State]], others: list[State], *tables: ByState[object] | None
) -> States:
    """In the order of their first mention, unless they are the numbers from 0."""
    found = dict.fromkeys([state for s, _, t in moves for state in (s, t)] + others)
    for table in tables:
        if table is not None:
            found.update(dict.fromkeys(table if isinstance(table, Mapping) else range(len(table))))
    if all(type(state) is int and 0 <= state < len(found) for state in found):
        return States(range(len(found)))
    return States(tuple(found))


def _optional_names(given: Names | None, what: str) -> list[str] | None:
    return None if given is None else names(given, what)


def _by_index(table: ByState[T] | None, states: States, default: T) -> list[T] | None:
    if not isinstance(table, Mapping):
        return None if table is None else list(table)
    entries = [default] * len(states.values)
    for state, entry in table.items():
        entries[states.index(state)] = entry
    return entries


def _sets(bits: int) -> list[int]:
    return [each for each in range(bits.bit_length()) if bits >> each & 1]
