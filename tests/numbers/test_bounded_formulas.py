"""Random formulas over bounded integers, against their direct evaluation."""

import random
import subprocess
import unittest
from fractions import Fraction

from test_fractions import BINARY, COMPARISONS, MARGAY

RANGE = range(-3, 4)
STRATEGIES = ["engine=instantiation,product_rounds=3,given_limit=45", "chaining=on,given_limit=30"]
OPERATORS = [name for name in BINARY if name != "quotient"]
# A division by zero is any function of its dividend, and each operator has its own.
ORACLES = [lambda name, x: 0, lambda name, x: x, lambda name, x: len(name) * x - ord(name[-1])]
ORACLES += [lambda name, x, seed=seed: random.Random(f"{seed}{name}{x}").choice([-50, -2, 1, 50])
            for seed in range(20)]


def term(rng, variables, depth):
    """Its text, and its value as a function of the variables' values and an oracle."""
    if depth == 0:
        leaf = rng.choice([*variables, *variables, rng.randint(-4, 4)])
        return str(leaf), lambda values, oracle: values.get(leaf, leaf)
    left, first = term(rng, variables, depth - 1)
    if rng.random() < 0.15:
        return f"$abs({left})", lambda values, oracle: abs(first(values, oracle))
    name = rng.choice([*OPERATORS, "sum", "difference"])
    right, second = term(rng, variables if rng.random() < 0.4 else [], 0)

    def value(values, oracle):
        x, y = first(values, oracle), second(values, oracle)
        return oracle(name, x) if y == 0 and "_" in name else int(BINARY[name](Fraction(x), y))

    return f"${name}({left},{right})", value


def formula(rng, variables, depth):
    if depth == 0:
        (left, first), (right, second) = (term(rng, variables, rng.randint(0, 2)) for _ in "lr")
        name = rng.choice([*COMPARISONS, "="])
        if name == "=":
            return f"({left} = {right})", lambda *given: first(*given) == second(*given)
        return f"${name}({left},{right})", lambda *given: COMPARISONS[name](first(*given),
                                                                            second(*given))
    if len(variables) < 2 and rng.random() < 0.8:
        name = f"X{len(variables)}"
        body, holds = formula(rng, [*variables, name], depth - 1)
        sign, link, fold = rng.choice([("!", "=>", all), ("?", "&", any)])
        bounds = f"$lesseq({RANGE[0]},{name}) & $lesseq({name},{RANGE[-1]})"
        return (f"({sign} [{name}: $int] : (({bounds}) {link} {body}))",
                lambda values, oracle: fold(holds(values | {name: n}, oracle) for n in RANGE))
    (left, first), (right, second) = (formula(rng, variables, depth - 1) for _ in "lr")
    sign, fold = rng.choice([("|", any), ("&", all)])
    return f"({left} {sign} {right})", lambda *given: fold([first(*given), second(*given)])


def status_of(conjecture, strategy):
    command = [MARGAY, "-", "--strategy", strategy]
    problem = f"tff(goal,conjecture,{conjecture})."
    return subprocess.run(command, input=problem, capture_output=True, text=True).stdout.split()[3]


class BoundedFormulasTest(unittest.TestCase):
    def test_what_is_false_is_not_proved_and_nearly_all_else_is(self):
        rng = random.Random(1)
        true, proved, undefined = 0, 0, 0
        for _ in range(150):
            text, holds = formula(rng, [], rng.randint(1, 3))
            verdicts = {holds({}, oracle) for oracle in ORACLES}
            undefined += len(verdicts) - 1
            for claim, value in ((text, True), (f"~ {text}", False)):
                statuses = [status_of(claim, strategy) for strategy in STRATEGIES]
                self.assertLessEqual(set(statuses), {"Theorem", "GaveUp"}, claim)
                if verdicts == {value}:
                    true += 1
                    proved += "Theorem" in statuses
                else:
                    self.assertNotIn("Theorem", statuses, claim)
        self.assertGreater(undefined, 3)
        self.assertGreater(proved, 0.9 * true)


if __name__ == "__main__":
    unittest.main()
