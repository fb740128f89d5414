"""What programs and pickles of release 0e9b4dd rely on.

That release wrote the files in stored/0e9b4dd/, from `interface()` and `values()`. Never write them
anew: to make a change pass, mend the change.
"""

import dataclasses
import inspect
import json
import pickle
import typing
from pathlib import Path

import pytest

import simrel

STORED = Path(__file__).parent / "stored/0e9b4dd"
BY_POSITION = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def described(value):
    """A function by its parameters, a class by its bases, and a type of strings by its values."""
    if inspect.isfunction(value) or inspect.ismethod(value):
        return [
            [each.name, each.kind.name]
            + ([] if each.default is each.empty else [repr(each.default)])
            for each in inspect.signature(value).parameters.values()
        ]
    if inspect.isclass(value):
        return {"all": [base.__name__ for base in value.__mro__[1:-1]]}
    if typing.get_origin(value) is typing.Literal:
        return {"all": list(typing.get_args(value))}
    return {"all": []}


def interface():
    found = {}
    for module in (simrel, simrel.oracle):
        for name in module.__all__:
            value = getattr(module, name)
            path = f"{module.__name__}.{name}"
            found[path] = described(value)
            if not inspect.isclass(value) or not value.__module__.startswith("simrel"):
                continue
            fields = getattr(value, "__dataclass_fields__", ())
            for member in sorted({*dir(value), *fields}):
                part = getattr(value, member, None)
                is_special = member.startswith("__") and inspect.isfunction(part)
                if is_special or not (member.startswith("_") or hasattr(Exception, member)):
                    found[f"{path}.{member}"] = described(part)
    return found


def keeps(now, then):
    """Whether each call or use that was right still is, and means the same."""
    if isinstance(then, dict):
        return isinstance(now, dict) and set(then["all"]) <= set(now["all"])
    positional = [each[0] for each in then if each[1] in BY_POSITION]
    old = {each[0]: each for each in then}
    new = {each[0]: each for each in now}
    return (
        [each[0] for each in now if each[1] in BY_POSITION][: len(positional)] == positional
        and all(new.get(name, [])[: len(each)] == each for name, each in old.items())
        and all(len(new[name]) == 3 or "VAR" in new[name][1] for name in new.keys() - old.keys())
    )


def test_a_signature_may_grow_but_not_change():
    then = described(lambda a, b=1, *, c=2: 0)
    assert keeps(described(lambda a=0, b=1, d=0, *, e=0, c=2: 0), then)
    for now in (
        lambda a, d=0, b=1, *, c=2: 0,
        lambda a, b=2, *, c=2: 0,
        lambda a, b, *, c=2: 0,
        lambda a, b=1: 0,
        lambda a, b=1, *, c=2, d: 0,
    ):
        assert not keeps(described(now), then)


def test_each_released_name_and_signature_is_kept():
    now, then = interface(), json.loads((STORED / "interface.json").read_text())
    assert [name for name in then if name not in now or not keeps(now[name], then[name])] == []
    assert isinstance(simrel.__version__, str)


def values():
    """An object of each class that pickles. None depends on a choice that an algorithm makes."""
    moves = [(0, "a", 1), (1, "b", 0), (1, "b", 1)]
    lts = simrel.Model(moves, initial=[0])
    objects = simrel.Model([((1, 2), "a", 2.5), (2.5, "b", frozenset("x"))], initial=[2.5])
    order = simrel.Preorder(objects, [(frozenset("x"), 2.5)])
    formula = simrel.Formula("<a>true", "<a>true\n", "")
    letter = simrel.Letter("p", ["p"], ["q"])
    word = simrel.Word("p cycle{p}", ["r"], [letter], [letter])
    finding = simrel.oracle.Finding("extra-pair", "why", [lts], (0, 1))
    report = simrel.oracle.Report("failed", "text", 3, [finding])
    return {
        "empty": simrel.Model(),
        "lts": lts,
        "objects": objects,
        "kripke": simrel.Model([(0, 1), (1, 1)], labels=[["p", "q"], []]),
        "finite": simrel.Model([("x", "a", "y")], initial=["x"], accepting=["y"]),
        "buchi": simrel.Model(moves, initial=[0, 1], accepting=[0], accepting_transitions=[2]),
        "general": simrel.Model(
            moves,
            condition="Fin(0) & Inf(!1)",
            acceptance_sets=3,
            state_marks={1: [0, 2]},
            transition_marks=[[1], [], [0, 1]],
        ),
        "guards": simrel.Model([(0, "p", 1), (1, "!p", 0)], propositions=["p"], initial=[0]),
        "fsm": simrel.parse('x(2) Nat "0" "5"\n---\n0\n1\n---\n1 2 "a"\n'),
        "preorder": order,
        "solution": simrel.Solution(order, 1, 2, 3, 4, 5, 6),
        "reduction": simrel.Reduction(lts, {0: 0, 1: 1, 2: None}, ["a note"]),
        "formula": formula,
        "letter": letter,
        "word": word,
        "comparison": simrel.Comparison(
            False, lts, objects, "why", "second", 2.5, formula, word, [(0, 2.5)], [(2.5, 0)]
        ),
        "check": simrel.Check(True, None, "weak", 1, 2, 3, 4),
        "progress": simrel.Progress(1, 2, 3, 4, 5),
        "finding": finding,
        "report": report,
        "crosscheck_error": simrel.oracle.CrosscheckError(report),
        "input_error": simrel.InputError("file", 3, "cause"),
        "error": simrel.Error("message"),
        "output_error": simrel.OutputError("message"),
        "usage_error": simrel.UsageError("message"),
        "limit_error": simrel.LimitError("message"),
        "internal_error": simrel.InternalError("message"),
        "warning": simrel.SimrelWarning("message"),
    }


@pytest.mark.parametrize("name", values())
def test_a_released_pickle_opens_whole(name):
    then, now = pickle.loads((STORED / "values.pickle").read_bytes())[name], values()[name]
    assert type(then) is type(now)
    assert str(then) == str(now)
    if isinstance(now, BaseException):
        assert (then.args, vars(then)) == (now.args, vars(now))
    else:
        assert then == now
    if dataclasses.is_dataclass(now):
        assert dataclasses.replace(then) == now


def test_released_pickles_still_work():
    then = pickle.loads((STORED / "values.pickle").read_bytes())
    assert then["formula"].to_mcf() == "<a>true\n"
    assert not then["comparison"] and then["check"]
    assert then["fsm"].states[0] == 1
    assert (frozenset("x"), 2.5) in then["solution"].preorder
    assert simrel.compare(then["reduction"].model, then["lts"], equivalence=True)
