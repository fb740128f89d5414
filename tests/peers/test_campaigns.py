"""Short campaigns against the real Mata and Spot, and the bugs of Spot that docs/oracle.md lists."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import spot

BUGS = Path(__file__).resolve().parents[2] / "docs" / "bugs"


def crosscheck(folder: Path, options: str, *replayed: str) -> dict:
    oracle = Path(os.environ["SIMREL"]).with_name("simrel-oracle")
    replays = [f"--replay={BUGS / name}" for name in replayed]
    done = subprocess.run(
        [oracle, "crosscheck", "--json", "--time-limit=120", *options.split(), *replays],
        cwd=folder,
        env={**os.environ, "SIMREL_PYTHON": sys.executable, "PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode in (0, 1), done.stdout + done.stderr
    return json.loads(done.stdout)


@pytest.mark.parametrize(
    "options",
    [
        "mata-relation",
        "mata-reduce",
        "mata-inclusion",
        "mata-inclusion --equivalence",
        "spot-reduce --without conditions,starts",
        "spot-contains --variant contains_forq --without starts",
        "spot-reduce --kind kripke --without starts",
        "spot-contains --kind kripke --without starts",
    ],
)
def test_a_short_campaign_passes(tmp_path: Path, options: str) -> None:
    report = crosscheck(tmp_path, f"--cases 600 --max-states 10 --preset {options}")
    assert report["outcomes"] == {"right": 600}, report["findings"]


def test_a_campaign_catches_mata_where_it_promises_less(tmp_path: Path) -> None:
    """Its inclusion is no test of simulation, so a campaign that says it is must fail."""
    adapter = Path(__file__).resolve().parents[2] / "oracle/presets/adapters/mata_adapter.py"
    (tmp_path / "tool").write_text(
        f'#!/bin/sh\nexec "{sys.executable}" "{adapter}" inclusion naive\n'
    )
    (tmp_path / "tool").chmod(0o700)
    report = crosscheck(tmp_path, "--tool ./tool --keep-alive --format mata --answers verdict")
    assert report["findings"][0]["fault"] == "wrong-verdict"


def test_a_default_campaign_finds_a_false_inclusion_of_spot(tmp_path: Path) -> None:
    (finding,) = crosscheck(tmp_path, "--preset spot-contains")["findings"]
    assert (finding["fault"], finding["shrinking"]) == ("wrong-verdict", "minimal")
    assert finding["states"] <= 4 and finding["cycle"]
    # Spot contradicts itself.
    first, second = (
        spot.automaton(str(tmp_path / "crosscheck" / f"counterexample{n}.hoa")) for n in ("", "2")
    )
    assert spot.contains(second, first) and second.is_empty() and not first.is_empty()


@pytest.mark.parametrize(
    "options, files, fault",
    [
        ("spot-contains", ["everything.hoa", "nothing.hoa"], "wrong-verdict"),
        ("spot-reduce", ["two_starts.hoa"], "not-equivalent"),
        ("spot-reduce", ["three_starts.hoa"], "not-equivalent"),
        ("spot-reduce", ["complement.hoa"], "crash"),
        ("spot-reduce", ["unused_set.hoa"], "unreadable-output"),
        ("spot-reduce --variant simulation", ["no_cycle.hoa"], "not-equivalent"),
        ("spot-reduce --variant simulation", ["unreachable.hoa"], "crash"),
    ],
)
def test_a_listed_bug_is_still_found(
    tmp_path: Path, options: str, files: list[str], fault: str
) -> None:
    assert crosscheck(tmp_path, f"--preset {options}", *files)["outcomes"] == {fault: 1}
