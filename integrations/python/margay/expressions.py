"""Formulas and terms, and Python's operators on them. Each is checked for its sort when built."""

from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from typing import Union

from .sorts import BOOL, INT, REAL, ArrowSort, DeclaredSort, Element, Sort


class Kind(Enum):
    CONSTANT = auto()  # Also a variable, where a binder around it names it.
    ELEMENT = auto()
    BUILT_IN = auto()  # A numeral, a truth value or an operation of TPTP, with any arguments.
    CONNECTIVE = auto()
    APPLICATION = auto()
    BINDER = auto()  # Its variables, and then its body.


Operand = Union["Expr", Element, bool, int, Fraction, float]


@dataclass(frozen=True, eq=False, repr=False)
class Expr:
    kind: Kind
    sort: Sort
    name: str = ""
    children: tuple["Expr", ...] = ()

    def __repr__(self) -> str:
        from .thf import ThfWriter  # That module needs this one.
        return ThfWriter().text(self)

    def __bool__(self) -> bool:
        raise TypeError("a formula has no truth value in Python: use prove(), or write "
                        "And, Or and Not for `and`, `or` and `not`")

    def __hash__(self) -> int:
        return id(self)

    def __call__(self, *arguments: Operand) -> "Expr":
        sort, given = self.sort, []
        for argument in arguments:
            if not isinstance(sort, ArrowSort):
                raise TypeError(f"too many arguments for {self!r}, whose sort is {self.sort}")
            given.append(expression(argument, sort.domain))
            sort = sort.codomain
        return Expr(Kind.APPLICATION, sort, "@", (self, *given)) if given else self

    def __eq__(self, other: Operand) -> "Expr":  # type: ignore[override]
        return Expr(Kind.CONNECTIVE, BOOL, "=", (self, expression(other, self.sort)))

    def __ne__(self, other: Operand) -> "Expr":  # type: ignore[override]
        return Expr(Kind.CONNECTIVE, BOOL, "!=", (self, expression(other, self.sort)))

    def __invert__(self) -> "Expr":
        return connect("~", self)

    def __neg__(self) -> "Expr":
        return calculate("$uminus", self)

    def __and__(self, other: Operand) -> "Expr":
        return connect("&", self, other)

    def __rand__(self, other: Operand) -> "Expr":
        return connect("&", other, self)

    def __or__(self, other: Operand) -> "Expr":
        return connect("|", self, other)

    def __ror__(self, other: Operand) -> "Expr":
        return connect("|", other, self)

    def __xor__(self, other: Operand) -> "Expr":
        return connect("<~>", self, other)

    def __rxor__(self, other: Operand) -> "Expr":
        return connect("<~>", other, self)

    def __rshift__(self, other: Operand) -> "Expr":
        return connect("=>", self, other)

    def __rrshift__(self, other: Operand) -> "Expr":
        return connect("=>", other, self)

    def __add__(self, other: Operand) -> "Expr":
        return calculate("$sum", self, other)

    def __radd__(self, other: Operand) -> "Expr":
        return calculate("$sum", other, self)

    def __sub__(self, other: Operand) -> "Expr":
        return calculate("$difference", self, other)

    def __rsub__(self, other: Operand) -> "Expr":
        return calculate("$difference", other, self)

    def __mul__(self, other: Operand) -> "Expr":
        return calculate("$product", self, other)

    def __rmul__(self, other: Operand) -> "Expr":
        return calculate("$product", other, self)

    def __truediv__(self, other: Operand) -> "Expr":
        return calculate("$quotient" if self.sort == REAL else "$quotient_e", self, other)

    def __rtruediv__(self, other: Operand) -> "Expr":
        return calculate("$quotient" if self.sort == REAL else "$quotient_e", other, self)

    def __mod__(self, other: Operand) -> "Expr":
        return calculate("$remainder_e", self, other)

    def __rmod__(self, other: Operand) -> "Expr":
        return calculate("$remainder_e", other, self)

    def __lt__(self, other: Operand) -> "Expr":
        return calculate("$less", self, other, result=BOOL)

    def __le__(self, other: Operand) -> "Expr":
        return calculate("$lesseq", self, other, result=BOOL)

    def __gt__(self, other: Operand) -> "Expr":
        return calculate("$greater", self, other, result=BOOL)

    def __ge__(self, other: Operand) -> "Expr":
        return calculate("$greatereq", self, other, result=BOOL)


def expression(value: Operand, sort: Sort | None = None) -> Expr:
    """`value` as an expression, which must have `sort` if that is given."""
    if isinstance(value, Expr):
        made = value
    elif isinstance(value, Element):
        made = Expr(Kind.ELEMENT, DeclaredSort(value.sort), str(value.number))
    elif isinstance(value, bool):
        made = Expr(Kind.BUILT_IN, BOOL, "$true" if value else "$false")
    elif isinstance(value, int) and sort != REAL:
        made = Expr(Kind.BUILT_IN, INT, str(int(value)))
    elif isinstance(value, (int, Fraction, float)):
        made = real_numeral(Fraction(str(value)))  # 0.1 is a tenth, as it is written.
    else:
        raise TypeError(f"expected a formula or a term, found {value!r}")
    if sort is not None and made.sort != sort:
        raise TypeError(f"expected the sort {sort}, found {made!r} of sort {made.sort}")
    return made


def real_numeral(value: Fraction) -> Expr:
    if value.denominator == 1:
        return Expr(Kind.BUILT_IN, REAL, f"{value}.0")
    return calculate("$quotient", *(real_numeral(Fraction(n)) for n in value.as_integer_ratio()))


def of_one_sort(*values: Operand) -> tuple[Expr, ...]:
    sorts = [value.sort for value in values if isinstance(value, Expr)]
    sorts += [REAL for value in values if isinstance(value, (Fraction, float))]
    sort = sorts[0] if sorts else expression(values[0]).sort
    return tuple(expression(value, sort) for value in values)


def connect(connective: str, *formulas: Operand) -> Expr:
    return Expr(Kind.CONNECTIVE, BOOL, connective, tuple(expression(f, BOOL) for f in formulas))


def calculate(operation: str, *values: Operand, result: Sort | None = None) -> Expr:
    numbers = of_one_sort(*values)
    if numbers[0].sort not in (INT, REAL):
        raise TypeError(f"expected a number, found {numbers[0]!r} of sort {numbers[0].sort}")
    return Expr(Kind.BUILT_IN, result or numbers[0].sort, operation, numbers)
