"""Margay's arithmetic, and its table of laws, against Python's fractions."""

import itertools
import math
import operator
import os
import random
import subprocess
import unittest
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MARGAY = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute() / "margay"

QUOTIENTS = {
    "quotient_e": lambda x, y: math.floor(x / y) if y > 0 else math.ceil(x / y),
    "quotient_t": lambda x, y: math.trunc(x / y),
    "quotient_f": operator.floordiv,
}
BINARY = {
    "sum": operator.add,
    "difference": operator.sub,
    "product": operator.mul,
    "quotient": operator.truediv,
    **QUOTIENTS,
    "remainder_e": lambda x, y: x % abs(y),
    "remainder_t": lambda x, y: x - y * math.trunc(x / y),
    "remainder_f": operator.mod,
}
UNARY = {"uminus": operator.neg, "abs": abs, "floor": math.floor, "ceiling": math.ceil,
         "truncate": math.trunc, "round": round}
COMPARISONS = {"less": operator.lt, "lesseq": operator.le, "greater": operator.gt,
               "greatereq": operator.ge}
CONNECTIVES = {"=": operator.eq, "⇔": operator.eq, "∧": operator.and_, "∨": operator.or_,
               "⇒": operator.le}
SORTS = ("int", "rat", "real")


def numeral(rng, sort):
    sign = rng.choice(["", "", "-", "+"])
    digits = rng.randrange(10 ** rng.choice([1, 1, 2, 5, 25]))
    if sort == "int":
        text = f"{sign}{digits}"
    elif sort == "rat":
        text = f"{sign}{digits}/{rng.choice([1, 2, 2, 4, 6, rng.randrange(1, 10**12)])}"
    else:
        fraction = rng.choice(["0", "5", "50", "25", str(rng.randrange(10**9))])
        text = f"{sign}{digits}.{fraction}{rng.choice(['', '', '', 'e3', 'E-2', 'E+1'])}"
    return text, Fraction(text)


def term(rng, sort, depth):
    if depth == 0:
        return numeral(rng, sort)
    name = rng.choice([*BINARY, *UNARY, "to", "to"])
    if name == "to":
        text, value = term(rng, rng.choice(SORTS), depth - 1)
        return f"$to_{sort}({text})", Fraction(math.floor(value)) if sort == "int" else value
    if name in UNARY:
        text, value = term(rng, sort, depth - 1)
        return f"${name}({text})", Fraction(UNARY[name](value))
    if name == "quotient" and sort == "int":
        name = "quotient_e"
    inner = rng.choice(["int", "rat"]) if name == "quotient" and sort == "rat" else sort
    (left, x), (right, y) = (term(rng, inner, rng.randrange(depth)) for _ in range(2))
    if y == 0 and name.startswith(("quotient", "remainder")):
        return term(rng, sort, depth)
    return f"${name}({left},{right})", Fraction(BINARY[name](x, y))


def exactly(value, sort):
    if sort == "real":
        return f"$quotient({value.numerator}.0,{value.denominator}.0)"
    return str(value) if sort == "int" else f"{value.numerator}/{value.denominator}"


def true_formula(rng):
    sort = rng.choice(SORTS)
    text, value = term(rng, sort, rng.randint(1, 3))
    other, other_value = rng.choice([term(rng, sort, 1), (exactly(value, sort), value)])
    kind = rng.choice(["value", "value", "value", "=", "is_int", "is_rat", *COMPARISONS])
    if kind == "value":
        return f"({text} = {exactly(value, sort)})"
    if kind == "=":
        atom, holds = f"({text} = {other})", value == other_value
    elif kind in COMPARISONS:
        atom, holds = f"${kind}({text},{other})", COMPARISONS[kind](value, other_value)
    else:
        atom, holds = f"${kind}({text})", kind == "is_rat" or value.denominator == 1
    return atom if holds else f"~ {atom}"


def status_of(conjecture):
    command = [MARGAY, "-", "--strategy", "default"]
    problem = f"tff(goal,conjecture,{conjecture})."
    return subprocess.run(command, input=problem, capture_output=True, text=True).stdout.split()[3]


def value_of(words, variables):
    """Of a formula in prefix form. A division by zero has a value that no law may rely on."""
    word = next(words)
    if word in variables or word.isdigit():
        return variables[word] if word in variables else Fraction(word)
    first = value_of(words, variables)
    if word == "¬" or word in UNARY:
        return not first if word == "¬" else UNARY[word](first)
    try:
        return (BINARY | COMPARISONS | CONNECTIVES)[word](first, value_of(words, variables))
    except ZeroDivisionError:
        return Fraction(-77)


class FractionsTest(unittest.TestCase):
    def test_ground_formulas(self):
        for seed in range(10):
            rng = random.Random(seed)
            formulas = [true_formula(rng) for _ in range(25)]
            if status_of(" & ".join(formulas)) != "Theorem":
                self.fail(next(f for f in formulas if status_of(f) != "Theorem"))
            self.assertEqual(status_of(" | ".join(f"~ {f}" for f in formulas)), "GaveUp")

    def test_every_law_holds(self):
        integers = [Fraction(n) for n in (-7, -2, -1, 0, 1, 2, 3, 6)]
        fractions = [*integers, Fraction(1, 2), Fraction(-5, 3)]
        lines = (ROOT / "trusted/axioms/arithmetic.laws").read_text().splitlines()
        laws = [line.split() for line in lines if line and not line.startswith("#")]
        self.assertTrue(laws)
        for name, sorts, _, *formula in laws:
            for values in itertools.product(integers if sorts == "Z" else fractions, repeat=3):
                words = iter(formula)
                self.assertIs(value_of(words, dict(zip("xyz", values))), True, (name, values))
                self.assertEqual(list(words), [], name)


if __name__ == "__main__":
    unittest.main()
