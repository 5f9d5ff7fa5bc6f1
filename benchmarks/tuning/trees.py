"""Boosted trees, as prover/forest/forest.h reads them."""

import json
import math
from typing import Any

import numpy
import xgboost
from numpy.typing import NDArray

DEPTH = 6
SCALE = 1000
PARAMETERS = {
    "objective": "binary:logistic",
    "tree_method": "hist",
    "max_bin": 64,
    "max_depth": DEPTH,
    "seed": 0,
}

Table = NDArray[numpy.int32]


def table_of(lines: list[str]) -> Table:
    return numpy.fromstring(" ".join(lines), numpy.int32, sep=" ").reshape(len(lines), -1)


def tree_line(root: dict[str, Any]) -> str:
    """The tree made complete: a leaf that comes early is copied down."""
    level, numbers = [root], []
    for _ in range(DEPTH):
        for node in level:
            numbers += [int(node.get("split", "f0")[1:]), math.ceil(node.get("split_condition", 0))]
        level = [child for node in level for child in node.get("children", [node, node])]
    numbers += [round(SCALE * node["leaf"]) for node in level]
    return " ".join(map(str, numbers))


def forest_text(header: str, booster: xgboost.Booster) -> str:
    lines = [tree_line(json.loads(tree)) for tree in booster.get_dump(dump_format="json")]
    return "\n".join([f"# {header}", *lines]) + "\n"
