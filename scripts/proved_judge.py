"""For scripts/mutate --proved: fixed questions, and what the proved checker makes of an edited
simrel's answers to them. An answer is wrong if the unedited program gives another."""

import json
import random
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any

CONDITIONS = ["Inf(0)", "Fin(0) & Inf(1)", "Inf(!0) | Fin(1)", "Fin(1) & Inf(0)", "Inf(0) & Fin(!1)",
              "Inf(0) & Fin(0)", "Inf(0) | Fin(0)"]
SECONDS_FOR_A_RUN = 5
# An edit is judged on so many of its wrong answers.
ENOUGH = 10

Json = dict[str, Any]


class Outcome(Enum):
    """Of one answer. That of an edit is the first that any of its answers has."""

    VERIFIED = "A WRONG ANSWER WAS VERIFIED"
    CAUGHT = "the checker rejects or contradicts each wrong answer"
    UNCERTIFIED = "no wrong answer gets a certificate"
    EQUIVALENT = "reduces to another model, which is equivalent too"
    SILENT = "crashes, refuses or does not end, and gives no wrong answer"
    RIGHT = "changes no answer on these models"


@dataclass(frozen=True)
class Question:
    command: str
    models: tuple[str, ...]
    relation: str


def random_model(rng: random.Random, number: int) -> Json:
    """Sparse and deep, with states that copy some or all of the moves of others."""
    size = rng.choice([4, 6, 9, 14, 25, 60, 200])
    actions = [["a"], ["a", "b"], ["tau", "a"], ["tau", "tau", "a", "b"], list("abcdefgh")][number % 5]
    moves: list[list[tuple[str, int]]] = []
    for state in range(size):
        if moves and rng.random() < 0.3:
            moves.append([move for move in rng.choice(moves) if rng.random() < 0.85])
        else:
            targets = [rng.choice([(state + 1) % size, min(state + 2, size - 1), rng.randrange(size)])
                       for _ in range(rng.choice([0, 1, 1, 2, 2, 3, 12 if size > 20 else 2]))]
            moves.append([(rng.choice(actions), target) for target in targets])
    transitions = [[state, *move] for state in range(size) for move in moves[state]]
    model: Json = {"states": size, "transitions": transitions,
                   "initial": rng.sample(range(size), rng.choice([0, 1, 1, 1, 1, 2]))}
    if number % 3 == 0:
        model["labels"] = [["p"] * (rng.random() < 0.3) for _ in range(size)]
    if number % 4 == 1:
        model["accepting"] = [state for state in range(size) if rng.random() < 0.5]
    elif number % 2 == 0 and "tau" not in actions:
        model |= {"acceptance": "general", "acceptance_sets": 2, "condition": rng.choice(CONDITIONS)}
        for key, count in ("state_marks", size), ("transition_marks", len(transitions)):
            if rng.random() < 0.7:
                model[key] = [[each for each in (0, 1) if rng.random() < 0.3] for _ in range(count)]
    return model


def neighbour(rng: random.Random, model: Json) -> Json:
    """With another target for one move, and perhaps without acceptance or a kind of marks."""
    other: Json = json.loads(json.dumps(model))
    if other["transitions"] and rng.random() < 0.6:
        rng.choice(other["transitions"])[2] = rng.randrange(other["states"])
    if rng.random() < 0.3:
        return {key: other[key] for key in ("states", "transitions", "initial", "labels") if key in other}
    if rng.random() < 0.3:
        other.pop(rng.choice(["state_marks", "transition_marks"]), None)
    return other


def questions(folder: Path) -> Iterator[Question]:
    rng = random.Random(1)
    for number in range(80):
        model = random_model(rng, number)
        one, other = f"{number}.json", f"{number}b.json"
        (folder / one).write_text(json.dumps(model))
        (folder / other).write_text(json.dumps(neighbour(rng, model)))
        is_internal = any(action == "tau" for _, action, _ in model["transitions"])
        if is_internal:
            relations = ["weak", "branching", "coupled", "branching-bisimulation"]
        else:
            relations = ["strong", "ready", "backward", "bisimulation"]
        yield from (Question("preorder", (one,), relation) for relation in relations)
        yield Question("compare", (one, other), relations[number // 5 % 4])
        yield Question("compare", (other, one), relations[0])
        yield Question("reduce", (one,), rng.choice(relations[:1] + relations))


class ProvedJudge:
    def __init__(self, simrel: Path, checker: Path, folder: Path) -> None:
        """`simrel` is as yet unedited. The checker must verify each of its answers."""
        self.simrel, self.checker, self.folder = simrel, checker, folder
        self.unedited = folder / "simrel"
        self.unedited.write_bytes(simrel.read_bytes())
        self.unedited.chmod(0o755)
        self.right: dict[Question, Json] = {}
        for question in questions(folder):
            answer = self.answer(question)
            if answer is None or not self.agrees(question, answer, self.verdict(question, self.certified(question))):
                raise RuntimeError(f"without any edit, the answer to {question} is not verified")
            self.right[question] = answer

    def run(self, program: Path, question: Question, *arguments: str) -> Json | None:
        done = subprocess.run(
            [program, *arguments, "--relation", question.relation, "--json"], cwd=self.folder,
            capture_output=True, check=False,
            timeout=None if program == self.checker else SECONDS_FOR_A_RUN)
        result: Json | None = json.loads(done.stdout) if done.returncode in (0, 1) else None
        return result

    def answer(self, question: Question, *more: str) -> Json | None:
        output = ["--no-formula"] if question.command == "compare" else ["-o", "out.json"]
        summary = self.run(self.simrel, question, question.command, *question.models, *output, *more)
        if summary is None:
            return None
        if question.command == "compare":
            return {"holds": summary["holds"]}
        counts = {key: summary[key] for key in ("classes", "class_pairs", "state_pairs") if key in summary}
        return {**counts, "file": (self.folder / "out.json").read_text()}

    def certified(self, question: Question) -> Json | None:
        """The answer of a run that writes a certificate. reduce would itself refuse to certify a
        result that is not equivalent, so compare writes that one, and the checker is the judge."""
        if question.command != "reduce":
            return self.answer(question, "--certificate", "proof.json")
        pair = Question("compare", (*question.models, "out.json"), question.relation)
        return self.certified(pair)

    def verdict(self, question: Question, certified: Json | None) -> Json | None:
        if certified is None:
            return None
        more = ["out.json", "--equivalence"] if question.command == "reduce" else []
        return self.run(self.checker, question, *question.models, *more, "proof.json") or {"verified": False}

    @staticmethod
    def agrees(question: Question, answer: Json, verdict: Json | None) -> bool:
        """Another preorder with the verified counts would agree, and so count against the checker."""
        claim = {"holds": True} if question.command == "reduce" else answer
        return verdict is not None and verdict["verified"] and all(
            verdict[key] == claim[key] for key in claim if key != "file")

    def outcome_of_answer(self, question: Question) -> Outcome:
        right = self.right[question]
        answers = [self.answer(question)]
        if question.command == "reduce":
            if answers[0] in (right, None):
                return Outcome.RIGHT if answers[0] else Outcome.SILENT
            same = self.run(self.unedited, question, "compare", *question.models, "out.json", "--equivalence")
            if same and same["holds"]:
                return Outcome.EQUIVALENT
        certified = self.certified(question)
        if question.command != "reduce":
            answers.append(certified)
        wrong = [answer for answer in answers if answer is not None and answer != right]
        if not wrong:
            return Outcome.SILENT if None in answers else Outcome.RIGHT
        if certified is None:
            return Outcome.UNCERTIFIED
        verdict = self.verdict(question, certified)
        return Outcome.VERIFIED if any(self.agrees(question, each, verdict) for each in wrong) else Outcome.CAUGHT

    def outcome_of_edit(self) -> tuple[Outcome, int]:
        """Also how many wrong answers the checker was shown."""
        outcomes: list[Outcome] = []
        hangs = 0
        for question in self.right:
            try:
                outcomes.append(self.outcome_of_answer(question))
            except subprocess.TimeoutExpired:
                outcomes.append(Outcome.SILENT)
                hangs += 1
            if outcomes.count(Outcome.CAUGHT) == ENOUGH or hangs == 2:
                break
        return next(outcome for outcome in Outcome if outcome in outcomes), outcomes.count(Outcome.CAUGHT) + outcomes.count(Outcome.VERIFIED)
