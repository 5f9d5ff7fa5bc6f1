"""Margay, a prover for higher-order logic that checks every proof and every countermodel.

    >>> import margay
    >>> margay.prove("fof(goal, conjecture, p | ~p).").proved
    True
"""

from .builders import (
    And, Bool, BoolVal, Bools, Choice, Const, Consts, Distinct, Exists, ForAll, Function, If,
    Implies, Int, IntVal, Ints, Lambda, Not, Or, Real, RealVal, Reals, Xor,
)
from .errors import Error, InputError, UsageError
from .expressions import Expr
from .models import Kripke, Model
from .problems import Problem
from .proving import prove, prove_all, prove_each
from .results import Answer, Notice, Result, Systems
from .sorts import BoolSort, DeclareSort, Element, FunctionSort, IntSort, RealSort, Sort
from .values import Table, Term

__all__ = [
    "And", "Answer", "Bool", "BoolSort", "BoolVal", "Bools", "Choice", "Const", "Consts",
    "DeclareSort", "Distinct", "Element", "Error", "Exists", "Expr", "ForAll", "Function",
    "FunctionSort", "If", "Implies", "InputError", "Int", "IntSort", "IntVal", "Ints", "Kripke",
    "Lambda", "Model", "Not", "Notice", "Or", "Problem", "Real", "RealSort", "RealVal", "Reals",
    "Result", "Sort", "Systems", "Table", "Term", "UsageError", "Xor", "prove", "prove_all",
    "prove_each",
]
