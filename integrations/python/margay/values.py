"""What a symbol or a term means in a model."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Union

from .errors import Error
from .sorts import Element

Value = Union[bool, int, Fraction, Element, "Term", "Table"]

FRACTION_SORTS = ("$rat", "$real")
NUMERAL = r"-?\d[-\d./Ee]*"
QUOTIENT = rf"\(?\$quotient[(@ ]+({NUMERAL})[,@ ]+({NUMERAL})\)"


@dataclass(frozen=True, repr=False)
class Term:
    """A member of a datatype, or what a function gives for its parameters X0, X1 and so on."""

    sort: str
    text: str  # In TPTP's language.

    @property
    def is_closed(self) -> bool:
        unquoted = re.sub(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\"""", "", self.text)
        return not re.search(r"\bX\d+\b", unquoted)

    def __repr__(self) -> str:
        return self.text


@dataclass(frozen=True, repr=False)
class Table:
    """A function or a predicate. Call it with values: all its arguments, or the first few."""

    parameters: tuple[str | None, ...]  # The sort of each, or None for a function.
    cases: tuple[tuple[tuple[Value, ...], Value], ...]
    otherwise: Value

    @cached_property
    def _results(self) -> dict[tuple[Value, ...], Value]:
        return dict(self.cases)

    def __call__(self, *arguments: Value) -> Value:
        count = len(arguments)
        if count > len(self.parameters) or not all(map(fits, arguments, self.parameters)):
            raise TypeError(f"expected values of the sorts {self.parameters}, found {arguments}")
        is_formula = isinstance(self.otherwise, Term) and not self.otherwise.is_closed
        if is_formula and arguments not in self._results:
            raise Error(f"the value is {self.otherwise}, which a table cannot compute")
        if count == len(self.parameters):
            return self._results.get(arguments, self.otherwise)
        rest = [(key[count:], result) for key, result in self.cases if key[:count] == arguments]
        return Table(self.parameters[count:], tuple(rest), self.otherwise)

    def _exceptions(self) -> frozenset[tuple[tuple[Value, ...], Value]]:
        return frozenset(case for case in self.cases if case[1] != self.otherwise)

    def __eq__(self, other: object) -> bool:
        return (isinstance(other, Table) and self.parameters == other.parameters
                and self.otherwise == other.otherwise and self._exceptions() == other._exceptions())

    def __hash__(self) -> int:
        return hash(self._exceptions())

    def __repr__(self) -> str:
        entries = [f"{key[0] if len(key) == 1 else key}: {result}"
                   for key, result in self.cases if result != self.otherwise]
        return "{" + ", ".join([*entries, f"else: {self.otherwise}"]) + "}"


def sort_of(value: Value) -> str | None:
    if isinstance(value, Table):
        return None
    if isinstance(value, (Element, Term)):
        return value.sort
    if type(value) not in (bool, int, Fraction):
        raise TypeError(f"expected a value of the model, found {value!r}; eval() takes terms")
    return "$o" if isinstance(value, bool) else "$int" if isinstance(value, int) else "$real"


def fits(value: Value, sort: str | None) -> bool:
    return sort_of(value) == sort or (sort in FRACTION_SORTS and type(value) in (int, Fraction))


def value_of_text(sort: str, text: str) -> Value:
    """Of a term in TPTP's language."""
    if element := re.fullmatch(r"[^'(]*#(\d+)|'(?:[^'\\]|\\.)*#(\d+)'", text):
        return Element(sort, int(element[1] or element[2]))
    if sort in FRACTION_SORTS and (parts := re.fullmatch(QUOTIENT, text)):
        return Fraction(parts[1]) / Fraction(parts[2])
    if sort in ("$int", *FRACTION_SORTS) and re.fullmatch(NUMERAL, text):
        return int(text) if sort == "$int" else Fraction(text)
    return Term(sort, text)
