"""compare --language beside other tools. A peer takes part if its variable is set:

SIMREL_PYTHON       a Python that has the modules spot and libmata
SIMREL_RABIT        the folder with RABIT.jar
SIMREL_FORKLIFT     forklift.jar
SIMREL_LTSCOMPARE   mCRL2's ltscompare

Each peer runs once. A tool that gives no answer counts as the time limit.
simrel, RABIT, FORKLIFT and ltscompare count as whole processes. Of Mata and Spot only the one call
counts, without Python and without reading the files.
"""

import csv
import gzip
import json
import os
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from hiding import hidings
from report import duration, extreme, mean, number, table
from runner import BenchError, Command, End, Run
from setting import Setting

SECONDS_TO_READ = 600

TIMED_CALL = """
import signal, sys, time
{reading}
signal.alarm(int(sys.argv[3]))
start = time.perf_counter()
try:
    holds = {call}
except (MemoryError, RuntimeError) as error:
    print(repr(error), file=sys.stderr)
    sys.exit(3)
print(holds, "in", time.perf_counter() - start, "seconds")
"""
MATA = TIMED_CALL.format(
    reading="from libmata import alphabets, parser\nfrom libmata.nfa import nfa\n"
    "first, second = parser.from_mata(sys.argv[1:3], alphabets.OnTheFlyAlphabet())",
    call="nfa.is_included(first, second)",
)
SPOT = TIMED_CALL.format(
    reading="import spot\nfirst, second = map(spot.automaton, sys.argv[1:3])", call="spot.contains(second, first)"
)


@dataclass(frozen=True)
class Question:
    name: str
    first: Path
    second: Path
    tau: str | None = None
    expected: bool | None = None


@dataclass(frozen=True)
class Checker:
    name: str
    variable: str
    suffix: str
    command: Callable[[Setting, str, Question], Command]
    says_yes: str
    says_no: str

    def verdict(self, output: str) -> bool:
        yes, no = (re.search(pattern, output, re.MULTILINE) for pattern in (self.says_yes, self.says_no))
        if bool(yes) == bool(no):
            raise BenchError(f"{self.name} gave no verdict: {output.strip()}")
        return bool(yes)


def java(setting: Setting, jar: str, question: Question, *options: str) -> Command:
    return setting.java(jar, question.first, question.second, *options)


def as_hoa(setting: Setting, question: Question) -> list[str]:
    """Two .ba files as HOA, with the same valuation for the same letter."""
    runs = [setting.runner.once(setting.simrel("convert", path, "-o", "-"))
            for path in (question.first, question.second)]
    models = [json.loads(run.output) for run in runs]
    letters = sorted({letter for model in models for _, letter, _ in model["transitions"]})
    bits = range(max((len(letters) - 1).bit_length(), 1))
    guards = {letter: "&".join(f"{'' if code >> bit & 1 else '!'}{bit}" for bit in bits)
              for code, letter in enumerate(letters)}
    paths = []
    for side, model in zip(("first", "second"), models):
        numbers = {state: place for place, state in enumerate(model["states"])}
        accepting = set(model["accepting"])
        body = {state: [f"State: {numbers[state]} {'{0}' if state in accepting else ''}"] for state in numbers}
        for source, letter, target in model["transitions"]:
            body[source].append(f"[{guards[letter]}] {numbers[target]}")
        path = setting.runner.scratch / f"{side}.hoa"
        path.write_text("\n".join([
            "HOA: v1", f"States: {len(numbers)}", *(f"Start: {numbers[state]}" for state in model["initial"]),
            f"AP: {len(bits)} " + " ".join(f'"p{bit}"' for bit in bits), "Acceptance: 1 Inf(0)", "--BODY--",
            *(line for lines in body.values() for line in lines), "--END--\n",
        ]))
        paths.append(str(path))
    return paths


CHECKERS = (
    Checker("Mata", "SIMREL_PYTHON", ".mata",
            lambda _, python, each: [python, "-c", MATA, str(each.first), str(each.second)], "^True", "^False"),
    Checker("RABIT -fast", "SIMREL_RABIT", ".ba",
            lambda setting, folder, each: java(setting, f"{folder}/RABIT.jar", each, "-fast"),
            "^Included", "^Not included"),
    Checker("FORKLIFT", "SIMREL_FORKLIFT", ".ba", java, "OUTPUT:true", "OUTPUT:false"),
    Checker("Spot", "SIMREL_PYTHON", ".ba",
            lambda setting, python, each: [python, "-c", SPOT, *as_hoa(setting, each)], "^True", "^False"),
    Checker("ltscompare", "SIMREL_LTSCOMPARE", ".aut",
            lambda _, program, each: [program, "-pweak-trace-ac", f"--tau={each.tau}", str(each.first),
                                      str(each.second)], "^true", "^false"),
)


def answering(command: Command) -> Command:
    """Exit code 1 is the answer "no", and an alarm is a limit of the tool's own."""
    return ["sh", "-c", '"$@"; code=$?; exit $((code == 1 ? 0 : code == 142 ? 3 : code))', "sh", *command]


def cell(run: Run) -> str:
    return duration(run.seconds) if run.done else "no answer"


def ask(setting: Setting, checker: Checker, question: Question, expected: bool | None) -> Run:
    seconds = setting.runner.time_limit
    command = checker.command(setting, os.environ[checker.variable], question)
    times_itself = checker.variable.endswith("PYTHON")
    runner = replace(setting.runner, time_limit=seconds + (SECONDS_TO_READ if times_itself else 0))
    run = runner.once(answering([*command, str(seconds)] if times_itself else command))
    if run.end is End.TIME and times_itself:
        raise BenchError(f"{question.name}: {checker.name} did not get to its call")
    if not run.done:
        return replace(run, end=End.TIME if run.end is End.REFUSED else run.end, seconds=seconds)
    if expected not in (None, checker.verdict(run.output)):
        raise BenchError(f"{question.name}: {checker.name} and simrel disagree")
    own_time = re.search(r"^(?:True|False) in (\S+) seconds", run.output)
    return replace(run, seconds=float(own_time[1])) if own_time else run


def contest(setting: Setting, questions: list[Question]) -> str:
    suffixes = {question.first.suffix for question in questions}
    checkers = [each for each in CHECKERS if each.variable in os.environ and each.suffix in suffixes]
    rows, ratios = [], {}
    for question in questions:
        options = [] if question.tau is None else ["--relation", "weak", f"--tau={question.tau}"]
        (ours,) = setting.runner.in_turn(
            [answering(setting.simrel("compare", question.first, question.second, "--language", *options))])
        holds = ours.output.startswith("true") if ours.done else question.expected
        if question.expected not in (None, holds):
            raise BenchError(f"{question.name}: simrel says {ours.output.strip()}")
        theirs = {checker.name: ask(setting, checker, question, holds)
                  for checker in checkers if checker.suffix == question.first.suffix}
        if theirs:
            ratios[question.name] = min(run.seconds for run in theirs.values()) / ours.seconds
        rows.append([question.name, "" if holds is None else str(holds).lower(), cell(ours),
                     *(cell(theirs[checker.name]) if checker.name in theirs else "" for checker in checkers),
                     number(ratios[question.name]) if theirs else ""])
        print(*rows[-1], sep="  ", file=sys.stderr)
    text = table(["Pair", "Included", "simrel", *(checker.name for checker in checkers), "Speed ratio"], rows)
    if ratios:
        text += (f"\nOver all {len(ratios)} pairs, simrel has {mean(ratios.values())} times the speed of the fastest "
                 f"peer (geometric mean), and at worst {extreme(min, ratios)}.\n")
    return text


def unpacked(setting: Setting, path: Path) -> Path:
    if path.suffix != ".gz":
        return path
    plain = setting.runner.scratch / path.stem
    plain.write_bytes(gzip.decompress(path.read_bytes()))
    return plain


def inclusion(setting: Setting) -> str:
    """The pairs of cases/inclusions.tsv beside the corpus."""
    root = setting.corpus.parent
    if not (root / "cases/inclusions.tsv").exists():
        raise BenchError(f"there is no {root / 'cases/inclusions.tsv'}")
    with (root / "cases/inclusions.tsv").open() as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    questions = [
        Question(Path(row["first"]).name.split(".")[0].removesuffix("_first"), unpacked(setting, root / row["first"]),
                 unpacked(setting, root / row["second"]), expected=row["included"] == "true")
        for row in rows if setting.only in row["first"]
    ]
    return contest(setting, questions)


def weak_traces(setting: Setting) -> str:
    """Protocols against themselves with each hundredth transition left out, both ways."""
    names = hidings(setting)
    questions = []
    for model in setting.models:
        if model.folder != "protocols" or model.name not in names:
            continue
        header, *moves = model.path.read_text().splitlines()
        start, _, states = re.findall(r"\d+", header)
        del moves[99::100]
        part = setting.runner.scratch / f"{model.name}-part.aut"
        part.write_text("\n".join([f"des ({start},{len(moves)},{states})", *moves, ""]))
        questions += [Question(f"{model.name}, part in whole", part, model.path, names[model.name], expected=True),
                      Question(f"{model.name}, whole in part", model.path, part, names[model.name])]
    return contest(setting, questions)
