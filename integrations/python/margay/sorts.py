"""The types of formulas and terms. As in Z3's package, all of them are called sorts."""

from dataclasses import dataclass


class Sort:
    """Two sorts are equal if they are built in the same way."""


@dataclass(frozen=True, repr=False)
class BuiltInSort(Sort):
    name: str
    tptp: str

    def __repr__(self) -> str:
        return self.name


@dataclass(frozen=True, repr=False)
class DeclaredSort(Sort):
    name: str

    def __repr__(self) -> str:
        return self.name


@dataclass(frozen=True, repr=False)
class ArrowSort(Sort):
    domain: Sort
    codomain: Sort

    def __repr__(self) -> str:
        return f"({self.domain} -> {self.codomain})"


@dataclass(frozen=True, repr=False)
class Element:
    """A member of a sort in one model."""

    sort: str
    number: int  # From 1.

    def __repr__(self) -> str:
        return f"{'i' if self.sort == '$i' else self.sort}#{self.number}"


BOOL = BuiltInSort("Bool", "$o")
INT = BuiltInSort("Int", "$int")
REAL = BuiltInSort("Real", "$real")


def BoolSort() -> Sort:
    return BOOL


def IntSort() -> Sort:
    return INT


def RealSort() -> Sort:
    return REAL


def DeclareSort(name: str) -> Sort:
    """A sort of which nothing is known but that it is not empty."""
    return DeclaredSort(checked_name(name))


def FunctionSort(*sorts: Sort) -> Sort:
    """The functions from all sorts but the last, to the last."""
    if not sorts:
        raise TypeError("a function needs at least the sort of its result")
    result = checked_sort(sorts[-1])
    for parameter in reversed(sorts[:-1]):
        result = ArrowSort(checked_sort(parameter), result)
    return result


def checked_name(name: object) -> str:
    if not isinstance(name, str):
        raise TypeError(f"a name must be a str, not {name!r}")
    return name


def checked_sort(sort: object) -> Sort:
    if not isinstance(sort, Sort):
        raise TypeError(f"expected a sort, such as BoolSort(), found {sort!r}")
    return sort
