"""Spot confirms the meaning of HOA's labels: on states, on edges or implicit, over any `AP:`."""

import json
import random
from collections import Counter
from dataclasses import dataclass, replace

import pytest
import spot
from automata import assert_spot_confirms, spot_equivalent, spot_reads
from conftest import Simrel

NAMES = ("p", "q", "x > 1")
Literals = dict[str, bool]


@dataclass(frozen=True)
class System:
    """Each state has a conjunction of literals, and successors. State 0 is initial."""

    declared: list[str]
    labels: list[Literals]
    successors: list[list[int]]
    accepting: list[int] | None = None


def random_system(rng: random.Random, is_kripke: bool) -> System:
    declared, size = rng.sample(NAMES, rng.choice((0, 1, 1, 2, 2, 2, 3))), 4
    labels = [
        {name: rng.random() < 0.4 for name in declared if is_kripke or rng.random() < 0.5}
        for _ in range(size)
    ]
    successors = [rng.sample(range(size), rng.choice((0, 1, 1, 1, 2, 2, 2))) for _ in labels]
    return System(declared, labels, successors)


def partner_of(rng: random.Random, system: System) -> System:
    """The same graph over other propositions. A new one is free or never true."""
    declared = rng.sample(system.declared, len(system.declared))
    if rng.random() < 0.6:
        declared = rng.sample(NAMES, rng.randint(1, 3))
    added = dict.fromkeys(declared, False) if rng.random() < 0.6 else {}
    kept = rng.choice((1, 1, 0.7))
    labels = [
        {name: value for name, value in (added | own).items() if name in declared}
        for own in system.labels
    ]
    labels = [label if rng.random() < kept else {} for label in labels]
    accepting = rng.sample(range(len(labels)), 3) if rng.random() < 0.3 else None
    return replace(system, declared=declared, labels=labels, accepting=accepting)


def spelled(rng: random.Random, system: System) -> str:
    """In one style or in a mix. An implicit edge that the system lacks leads to a dead end."""
    declared, dead_end = system.declared, len(system.labels)
    has_aliases = rng.random() < 0.3
    styles = rng.choice(
        [["states"], ["states"], ["edges"], ["implicit"], ["states", "edges", "implicit"]]
    )
    lines = ["HOA: v1", "Start: 0", f"AP: {len(declared)} " + " ".join(map(json.dumps, declared))]
    lines += [f"Alias: @{place} {place}" for place in range(len(declared)) if has_aliases]
    lines += ["Acceptance: " + ("0 t" if system.accepting is None else "1 Inf(0)"), "--BODY--"]
    needs_dead_end = False
    for state, (label, targets) in enumerate(zip(system.labels, system.successors)):
        literals = [
            ("" if value else "!") + ("@" if has_aliases else "") + str(declared.index(name))
            for name, value in label.items()
        ]
        guard = "[" + (" & ".join(literals) or "t") + "]"
        marks = "{0}" if state in (system.accepting or []) else ""
        style = rng.choice(styles)
        lines.append(f"State: {guard if style == 'states' else ''} {state} {marks}")
        if style == "implicit" and len(targets) == 1:
            for letter in range(2 ** len(declared)):
                fits = all(letter >> declared.index(name) & 1 == label[name] for name in label)
                lines.append(str(targets[0] if fits else dead_end))
                needs_dead_end |= not fits
        else:
            lines += [f"{'' if style == 'states' else guard} {target}" for target in targets]
    return "\n".join([*lines, *([f"State: {dead_end}"] if needs_dead_end else []), "--END--\n"])


def random_pair(seed: int) -> list[str]:
    rng = random.Random(seed)
    system = random_system(rng, is_kripke=rng.random() < 0.7)
    return [spelled(rng, each) for each in rng.sample([system, partner_of(rng, system)], 2)]


def automaton_of(text: str) -> spot.twa_graph:
    """Without useless states, over which the complement of Spot 2.13 trips."""
    (automaton,) = spot_reads(text)
    return spot.scc_filter(automaton)


def test_spot_confirms_each_inclusion_each_lasso_and_each_simulation(simrel: Simrel) -> None:
    seen: Counter[str] = Counter()
    for seed in range(300):
        texts = random_pair(seed)
        paths = [simrel.file(f"{place}.hoa", text) for place, text in enumerate(texts)]
        left, right = map(automaton_of, texts)
        answer = json.loads(
            simrel.run("compare", *paths, "--language", "--json", exit_codes=(0, 1))
        )
        assert_spot_confirms(answer, left, right)
        relation = ("strong", "ready", "delayed", "fair")[seed % 4]
        exit_codes = (0, 1) if seed % 4 < 2 else (0, 1, 2)  # The games need a Büchi automaton.
        verdict = simrel.run("compare", *paths, "--relation", relation, exit_codes=exit_codes)
        if verdict.startswith("true"):
            assert answer["holds"], texts
        if not left.is_empty():
            seen[relation] += verdict.startswith("true")
            seen["included" if answer["holds"] else "not included"] += 1
    assert min(seen["included"], seen["not included"]) >= 60, seen
    assert len(seen) == 6 and min(seen.values()) >= 3, seen


@pytest.mark.parametrize("command", ["convert", "reduce", "reduce --quotient", "reduce --language"])
def test_spot_finds_the_language_and_the_propositions_in_what_is_written(
    simrel: Simrel, command: str
) -> None:
    stream = "".join(text for seed in range(150) for text in random_pair(seed))
    name, *options = command.split()
    results = spot_reads(simrel.pipe(name, stream, "hoa", *options))
    for given, written in zip(spot_reads(stream), results, strict=True):
        assert spot_equivalent(given, written), given.to_str() + written.to_str()
        assert given.ap() == written.ap()


def test_spot_confirms_the_model_checking_of_a_kripke_structure_in_json(simrel: Simrel) -> None:
    formulas = ("GF p", "G(p -> F q)", "FG !q", "!p U q", "G !r", "F r", "G(q -> X !p)")
    verdicts: Counter[bool] = Counter()
    for seed in range(100):
        rng = random.Random(seed)
        system = random_system(rng, is_kripke=True)
        model = {
            "states": len(system.labels),
            "initial": [0],
            "labels": [[name for name in label if label[name]] for label in system.labels],
            "transitions": [[s, t] for s, row in enumerate(system.successors) for t in row],
        }
        claim = spot.translate(rng.choice(formulas), "Buchi")
        atoms = {name for label in model["labels"] for name in label}
        names = sorted(atoms | {each.ap_name() for each in claim.ap()})
        labels = [{name: name in label for name in names} for label in model["labels"]]
        paths = simrel.file("a.json", json.dumps(model)), simrel.file("b.hoa", claim.to_str())
        answer = json.loads(
            simrel.run("compare", *paths, "--language", "--json", exit_codes=(0, 1))
        )
        meant = automaton_of(spelled(rng, replace(system, declared=names, labels=labels)))
        assert_spot_confirms(answer, meant, claim)
        verdicts[answer["holds"]] += not meant.is_empty()
    assert min(verdicts[True], verdicts[False]) >= 20, verdicts
