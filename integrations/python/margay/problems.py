"""A problem that is built from formulas, and any problem as the prover gets it."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from .expressions import Expr, Operand, expression
from .sorts import BOOL, checked_name
from .thf import ThfWriter, escaped, unescaped, word

Premises = Mapping[str, Operand] | Iterable[Operand]


class Problem:
    """Axioms, lemmas and conjectures, in order. `str()` gives it in TPTP's language."""

    def __init__(self, goal: Operand | None = None, premises: Premises = ()) -> None:
        self._formulas: list[tuple[str, str, Expr]] = []
        if isinstance(premises, Mapping):
            for name, premise in premises.items():
                self.axiom(premise, name)
        else:
            for premise in premises:
                self.axiom(premise)
        if goal is not None:
            self.conjecture(goal, "goal")

    def axiom(self, formula: Operand, name: str | None = None) -> None:
        self._add("axiom", formula, name)

    def lemma(self, formula: Operand, name: str | None = None) -> None:
        """prove() assumes a lemma, with a warning. prove_each() proves it first."""
        self._add("lemma", formula, name)

    def conjecture(self, formula: Operand, name: str | None = None) -> None:
        self._add("conjecture", formula, name)

    def _add(self, role: str, formula: Operand, name: str | None) -> None:
        name = f"{role}_{len(self._formulas)}" if name is None else checked_name(name)
        self._formulas.append((name, role, expression(formula, BOOL)))

    def __str__(self) -> str:
        return self.written_by(ThfWriter())

    def written_by(self, writer: ThfWriter) -> str:
        formulas = [f"thf({word(name)}, {role}, {writer.text(formula)}).\n"
                    for name, role, formula in self._formulas]
        if writer.elements:
            raise TypeError("an element of a model has no meaning in a problem")
        typings: dict[str, str] = {}
        for name, sort in writer.constants:
            if name in typings:
                raise TypeError(f"two constants of different sorts have the name {name!r}")
            typings[name] = f"thf(symbol, type, {word(name)}: {writer.sort(sort)}).\n"
        sorts = [f"thf(sort, type, {word(name)}: $tType).\n" for name in writer.sorts]
        return "".join([*sorts, *typings.values(), *formulas])


Input = str | os.PathLike[str] | Expr | Problem


@dataclass(frozen=True)
class Source:
    """Either a file or a text, and how its names become the caller's."""

    path: str | None = None
    text: str | None = None
    variables: dict[str, str] | None = None  # Only a built problem has them, and escaped names.
    folder: str = field(default_factory=os.getcwd)  # Relative paths start here.

    def name_in_python(self, name: str) -> str:
        return name if self.variables is None else unescaped(name)

    def name_in_tptp(self, name: str) -> str:
        return name if self.variables is None else escaped(name)

    def variable_in_python(self, name: str) -> str:
        return (self.variables or {}).get(name, name)


def source_of(problem: Input) -> Source:
    if isinstance(problem, Expr):
        problem = Problem(problem)
    if isinstance(problem, Problem):
        writer = ThfWriter()
        text = problem.written_by(writer)
        return Source(text=text, variables={tptp: x for (x, _), tptp in writer.variables.items()})
    if isinstance(problem, str) and is_text(problem):
        return Source(text=problem)
    if not isinstance(problem, (str, os.PathLike)):
        raise TypeError(f"expected TPTP text, a path, a formula or a Problem, found {problem!r}")
    path = os.fspath(problem)
    return Source(path="./-" if path == "-" else path)


def is_text(text_or_path: str) -> bool:
    """Every TPTP formula has a bracket, and few paths do."""
    looks_like_text = "(" in text_or_path or "\n" in text_or_path or not text_or_path
    return looks_like_text and not os.path.exists(text_or_path)
