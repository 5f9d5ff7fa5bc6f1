"""The functions that build formulas, under the names that they have in Z3's package."""

from collections.abc import Iterable
from fractions import Fraction

from .expressions import Expr, Kind, Operand, connect, expression, of_one_sort
from .sorts import BOOL, INT, REAL, FunctionSort, Sort, checked_name, checked_sort

Names = str | Iterable[str]
Variables = Expr | Iterable[Expr]


def Const(name: str, sort: Sort) -> Expr:
    """A constant of any sort. It is a variable below a binder that lists it."""
    return Expr(Kind.CONSTANT, checked_sort(sort), checked_name(name))


def Consts(names: Names, sort: Sort) -> list[Expr]:
    """One for each name. A single string is split at its white space."""
    return [Const(name, sort) for name in (names.split() if isinstance(names, str) else names)]


def Function(name: str, *sorts: Sort) -> Expr:
    """A constant that is a function. The last sort is that of its result."""
    return Const(name, FunctionSort(*sorts))


def Bool(name: str) -> Expr:
    return Const(name, BOOL)


def Bools(names: Names) -> list[Expr]:
    return Consts(names, BOOL)


def Int(name: str) -> Expr:
    return Const(name, INT)


def Ints(names: Names) -> list[Expr]:
    return Consts(names, INT)


def Real(name: str) -> Expr:
    return Const(name, REAL)


def Reals(names: Names) -> list[Expr]:
    return Consts(names, REAL)


def BoolVal(value: bool) -> Expr:
    return expression(value, BOOL)


def IntVal(value: int) -> Expr:
    return expression(value, INT)


def RealVal(value: int | Fraction | float | str) -> Expr:
    return expression(Fraction(value) if isinstance(value, str) else value, REAL)


def Not(formula: Operand) -> Expr:
    return connect("~", formula)


def And(*formulas: Operand | Iterable[Operand]) -> Expr:
    return joined("&", flattened(formulas) or [True])


def Or(*formulas: Operand | Iterable[Operand]) -> Expr:
    return joined("|", flattened(formulas) or [False])


def Implies(premise: Operand, conclusion: Operand) -> Expr:
    return connect("=>", premise, conclusion)


def Xor(first: Operand, second: Operand) -> Expr:
    return connect("<~>", first, second)


def If(condition: Operand, then: Operand, otherwise: Operand) -> Expr:
    branches = of_one_sort(then, otherwise)
    return Expr(Kind.BUILT_IN, branches[0].sort, "$ite", (expression(condition, BOOL), *branches))


def Distinct(*terms: Operand | Iterable[Operand]) -> Expr:
    listed = flattened(terms)
    if len(listed) < 2:
        return BoolVal(True)
    return Expr(Kind.BUILT_IN, BOOL, "$distinct", of_one_sort(*listed))


def ForAll(variables: Variables, body: Operand) -> Expr:
    return bind("!", listed_variables(variables), expression(body, BOOL), BOOL)


def Exists(variables: Variables, body: Operand) -> Expr:
    return bind("?", listed_variables(variables), expression(body, BOOL), BOOL)


def Lambda(variables: Variables, body: Operand) -> Expr:
    bound, term = listed_variables(variables), expression(body)
    return bind("^", bound, term, FunctionSort(*(x.sort for x in bound), term.sort))


def Choice(variable: Expr, body: Operand) -> Expr:
    """Some value of `variable` that makes `body` true, if there is one."""
    return bind("@+", listed_variables([variable]), expression(body, BOOL), variable.sort)


def flattened(operands: Iterable[Operand | Iterable[Operand]]) -> list[Operand]:
    return [one for item in operands for one in (item if isinstance(item, Iterable) else [item])]


def joined(connective: str, formulas: list[Operand]) -> Expr:
    return expression(formulas[0], BOOL) if len(formulas) == 1 else connect(connective, *formulas)


def listed_variables(variables: Variables) -> list[Expr]:
    listed = [variables] if isinstance(variables, Expr) else list(variables)
    for variable in listed:
        if not isinstance(variable, Expr) or variable.kind != Kind.CONSTANT:
            raise TypeError(f"only what Const() gives can be bound, not {variable!r}")
    return listed


def bind(binder: str, variables: list[Expr], body: Expr, sort: Sort) -> Expr:
    return Expr(Kind.BINDER, sort, binder, (*variables, body)) if variables else body
