"""The values that Why3 shows for a faulty program do break it. Each program of faults.mlw is
written again here, with its contract."""

import re
import unittest

from why3_runs import PLAIN, PLUGIN, output_of_why3, verdicts_in


class Values:
    """Of a line like `N = 1, L = (cons @ $int @ 0 @ (nil @ $int))`. The array is always A."""

    def __init__(self, line):
        self.texts = dict(entry.rsplit(" = ", 1) for entry in line.split(", "))

    def __getitem__(self, variable):
        text = self.texts[variable.capitalize()]
        return [int(n) for n in re.findall(r"-?\d+", text)] if "nil" in text else int(text)

    def at(self, function, *arguments):
        call = " @ ".join([function, "$int", self.texts["A"], *map(str, arguments)])
        others = [value for key, value in self.texts.items() if f"({function} @ $int @ X0" in key]
        return int(self.texts.get(f"({call})", others[0]))


def triangle(n):
    return 0 if n <= 1 else n + triangle(n - 1)


def onto(items, rest):
    return onto(items[1:], items[:1]) if items else rest


def insert(x, items):
    return [x, *items] if not items or x <= items[0] else [x, *insert(items[0], items[1:])]


def drop(n, items):
    return items if not items or n <= 1 else drop(n - 1, items[1:])


def clamp(low, high, x):
    return low if x < low else high if x > high + 1 else x


def breaks_swap(given):
    i, j, length = given["i"], given["j"], given.at("length")
    cells = {i: given.at("elts", i), j: given.at("elts", j)}
    old = dict(cells)
    cells[i] = cells[j]
    cells[j] = cells[i]
    return 0 <= i < length and 0 <= j < length and (cells[i], cells[j]) != (old[j], old[i])


BREAKS = {
    "Maximum": lambda v: (v["x"] if v["x"] > v["y"] else max(v["y"], v["z"]))
    < max(v["x"], v["y"], v["z"]),
    "Clamp": lambda v: v["low"] <= v["high"] < clamp(v["low"], v["high"], v["x"]),
    "Middle": lambda v: 0 <= v["low"] < v["high"] <= (v["low"] + v["high"] + 1) // 2,
    "Square": lambda v: v["n"] ** 2 + v["n"] + 1 != (v["n"] + 1) ** 2,
    "Triangle": lambda v: v["n"] >= 0 and 2 * triangle(v["n"]) != v["n"] * (v["n"] + 1),
    "Swap": breaks_swap,
    "Last": lambda v: v.at("length") > 0,
    "Reverse": lambda v: onto(onto(v["l"], []), []) != v["l"],
    "Insert": lambda v: v["l"] == sorted(v["l"])
    and insert(v["x"], v["l"]) != sorted(insert(v["x"], v["l"])),
    "Drop": lambda v: 0 <= v["n"] <= len(v["l"])
    and len(drop(v["n"], v["l"])) != len(v["l"]) - v["n"],
}

# No model of Why3's arrays is proved, so these values are hints and take the whole time.
WITH_ARRAYS = ("Swap", "Last")


class FaultsTest(unittest.TestCase):
    def test_the_values_break_the_programs(self):
        broken = []
        for module, breaks in BREAKS.items():
            is_hint = module in WITH_ARRAYS
            output = output_of_why3(self, PLUGIN, "faults.mlw", module, 3 if is_hint else 30)
            line = re.search(r'(?:counterexample|unconfirmed) =\s+"(.*)"', output)
            if line:
                self.assertTrue(breaks(Values(line[1])), output)
                broken.append(module)
            self.assertEqual("Invalid" in verdicts_in(output), not is_hint, output)
        self.assertGreaterEqual(len(broken), 8)

    def test_a_goal_is_not_invalid_if_the_translation_has_lost_something(self):
        output = output_of_why3(self, PLUGIN, "faults.mlw", "Inductive", 1)
        self.assertIn(verdicts_in(output), (["Unknown"], ["Timeout"]))
        output = output_of_why3(self, PLAIN, "faults.mlw", "Square", 30)
        self.assertEqual(verdicts_in(output), ["Unknown"])
        self.assertRegex(output, r"CounterSatisfiable: N = -?\d")
