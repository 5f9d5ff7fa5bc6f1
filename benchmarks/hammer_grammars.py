"""The parts of TSTP that Sledgehammer and lean-auto can read, for testing without either.

Both readers here are stricter than the real ones: they take only what is written with a pair of
parentheses around each compound formula. They raise Unreadable where Sledgehammer stops silently.
"""

import re
from typing import NamedTuple

OPERATORS = ("<=>", "=>", "!=", "=", "&", "|", "@", ">")
SIGNS = r"<=>|=>|!=|[][()=&|@>~!?^:,.]"
ISABELLE_WORD = r"'[^']*'|\$*\w+"
LEAN_WORD = r"'[^']*'|[$A-Za-z]\w*"


class Unreadable(Exception):
    """The text is beyond the grammar."""


class Step(NamedTuple):
    name: str
    role: str
    first_token: str  # Of its formula.
    origin: str | None  # The formula of the problem that it is.
    parents: list[str]


class Reader:
    """No `[]`, no `@+`, no `$ite(…)` or `$let`, and at most four arguments to a formula."""

    def __init__(self, text: str, word: str) -> None:
        self.word = re.compile(word, re.ASCII)
        self.tokens: list[str] = ["", *re.findall(rf"{word}|{SIGNS}|\S", text, re.ASCII)[::-1]]

    def take(self, *wanted: str) -> bool:
        return self.tokens[-1] in wanted and bool(self.tokens.pop())

    def expect(self, *wanted: str) -> None:
        for token in wanted:
            if not self.take(token):
                raise Unreadable(f"expected {token}, found {self.tokens[-1]!r}")

    def name(self) -> str:
        if not self.word.fullmatch(self.tokens[-1]):
            raise Unreadable(f"expected a name, found {self.tokens[-1]!r}")
        return self.tokens.pop().strip("'")

    def unit(self) -> None:
        if not self.take("("):
            self.name()
            return
        if self.take("!", "?", "^"):
            self.expect("[")
            self.name()
            self.expect(":")
            self.unit()
            self.expect("]", ":")
        else:
            self.take("~")
        self.unit()
        while self.take(*OPERATORS):
            self.unit()
        self.expect(")")

    def source(self) -> tuple[str | None, list[str]]:
        if self.take("file"):
            self.expect("(")
            self.name()
            self.expect(",")
            return self.name(), []
        self.expect("inference", "(")
        self.name()
        self.expect(",", "[", "status", "(")
        self.name()
        self.expect(")", "]", ",", "[")
        parents = [self.name()]
        while self.take(","):
            parents.append(self.name())
        self.expect("]")
        return None, parents

    def step(self) -> Step:
        self.expect("thf", "(")
        name = self.name()
        self.expect(",")
        role = self.name()
        self.expect(",")
        first_token = self.tokens[-1]
        self.unit()
        self.expect(",")
        origin, parents = self.source()
        self.expect(")", ")", ".")
        return Step(name, role, first_token, origin, parents)

    def steps(self) -> list[Step]:
        steps = []
        while self.tokens[-1]:
            steps.append(self.step())
        return steps


def sledgehammer_leaves(output: str) -> list[str] | None:
    """The problem's formulas that the proof starts from, or None if there is no proof.

    Those named fact_N_… are the facts. `output` has standard error merged into it.
    """
    block = re.search(r"(?s)% SZS output start Refutation[^\n]*\n(.*?)% SZS output end Refutation",
                      output)
    if block is None:
        return None
    steps = Reader(block[1], ISABELLE_WORD).steps()
    known: set[str] = set()
    for step in steps:
        if not known.issuperset(step.parents):
            raise Unreadable(f"{step.name} has a parent that does not precede it")
        known.add(step.name)
    if not steps or steps[-1].first_token != "$false":
        raise Unreadable("the last step is not $false")
    # It finds a definition by its formula, and not by its name.
    return [step.origin for step in steps if step.origin and step.role != "definition"]


def lean_auto_core(output: str) -> list[int] | None:
    """The N of each factN that is used, or None if there is no proof. All output must parse."""
    uncommented = re.sub(r"('[^']*')|%[^\n]*", lambda found: found[1] or "", output)
    steps = Reader(uncommented, LEAN_WORD).steps()
    if "SZS status Unsatisfiable" not in output:
        return None
    return [int(step.name[4:]) for step in steps
            if step.role == "axiom" and re.fullmatch(r"fact\d+", step.name)]
