"""The values that Why3 shows for a faulty program do break it. Each program of faults.mlw is
written again here, with its contract."""

import ast
import re
import unittest

from why3_runs import PLUGIN, output_of_why3


def triangle(n):
    return 0 if n <= 1 else n + triangle(n - 1)


def onto(items, rest):
    return onto(items[1:], items[:1]) if items else rest


def insert(x, items):
    return [x, *items] if not items or x <= items[0] else [x, *insert(x, items[1:])]


def drop(n, items):
    return items if not items or n <= 1 else drop(n - 1, items[1:])


def clamp(low, high, x):
    return low if x < low else high if x > high + 1 else x


def breaks_swap(given):
    i, j, length = given["i"], given["j"], given.length_of("a")
    cells = {i: given.cell_of("a", i), j: given.cell_of("a", j)}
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
    "Last": lambda v: v.length_of("a") > 0,
    "Reverse": lambda v: onto(onto(v["l"], []), []) != v["l"],
    "Insert": lambda v: v["l"] == sorted(v["l"])
    and insert(v["x"], v["l"]) != sorted(insert(v["x"], v["l"])),
    "Drop": lambda v: 0 <= v["n"] <= len(v["l"])
    and len(drop(v["n"], v["l"])) != len(v["l"]) - v["n"],
}
