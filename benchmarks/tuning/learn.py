"""Trains the trees that rate clauses, on the searches that the recorded runs say succeed."""

import hashlib
import json
import math
import subprocess
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy
import xgboost
from numpy.typing import NDArray

from .bench import Bench

DEPTH = 6  # As in prover/guidance/forest.h.
SCALE = 1000
WAITING, TAKEN, USED = range(3)
# Of a search's weight. The model must also reject what the search that it learns from never took.
SHARE_OF_KIND = {WAITING: 0.2, TAKEN: 0.3, USED: 0.5}
QUICKEST_SEARCHES = 3  # Of each problem.
OTHER_SEARCHES = 3
SHORTEST_OTHER = 0.01  # Seconds.
FEWEST_MISTAKES = 15  # A search with fewer teaches nothing.
PARAMETERS = {
    "objective": "binary:logistic",
    "tree_method": "hist",
    "max_bin": 64,
    "max_depth": DEPTH,
    "eta": 0.2,
    "min_child_weight": 100,
    "colsample_bynode": 0.6,
    "seed": 0,
}

Table = NDArray[numpy.int32]  # A row for each clause: its kind, and its features.


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def chosen_searches(bench: Bench, longest: float) -> list[tuple[str, str]]:
    """The quickest proofs tend to be the short ones, and the others show more mistakes."""
    proofs = defaultdict(list)
    for strategy, times in bench.runs.proofs.items():
        for problem, seconds in times.items():
            if problem in bench.paths and seconds <= longest:
                proofs[problem].append((seconds, strategy))
    chosen = []
    for problem in sorted(proofs):
        by_time = sorted(proofs[problem])
        others = [s for seconds, s in by_time[QUICKEST_SEARCHES:] if seconds >= SHORTEST_OTHER]
        others.sort(key=lambda strategy: digest(problem + strategy))
        strategies = [s for _, s in by_time[:QUICKEST_SEARCHES]] + others[:OTHER_SEARCHES]
        chosen += [(problem, strategy) for strategy in strategies]
    return chosen


def collect_examples(bench: Bench, folder: Path, longest: float) -> None:
    """Adds a file for each search. Those that are there stay, even if the search is no more."""

    def collect(search: tuple[str, str]) -> None:
        problem, strategy = search
        path = folder / f"{problem}.{digest(strategy)}"
        if path.exists():
            return
        command = [str(bench.margay.with_name("margay_examples")), bench.paths[problem], strategy]
        limit = 3 * bench.runs.proofs[strategy][problem] + 0.2
        try:
            path.write_bytes(subprocess.run(command, capture_output=True, timeout=limit).stdout)
        except subprocess.TimeoutExpired:
            path.touch()

    folder.mkdir(parents=True, exist_ok=True)
    bench.for_each(collect, chosen_searches(bench, longest))


def read_examples(folder: Path, problems: set[str]) -> dict[str, list[Table]]:
    tables = defaultdict(list)
    for path in sorted(folder.iterdir()):
        text = path.read_text() if path.stem in problems else ""
        if text:
            table = numpy.fromstring(text, numpy.int32, sep=" ").reshape(text.count("\n"), -1)
            kinds = table[:, 0]
            if (kinds == TAKEN).sum() >= FEWEST_MISTAKES and (kinds == USED).any():
                tables[path.stem].append(table)
    return tables


def training_matrix(examples: dict[str, list[Table]]) -> xgboost.DMatrix:
    """Each problem counts the same, but for a little more where the search was long."""
    weights = []
    for tables in examples.values():
        for table in tables:
            kinds = table[:, 0]
            worth = 30 * math.log((kinds != USED).sum()) / len(tables)
            each = [worth * SHARE_OF_KIND[k] / max((kinds == k).sum(), 1) for k in range(3)]
            weights.append(numpy.array(each)[kinds])
    rows = numpy.concatenate([table for tables in examples.values() for table in tables])
    return xgboost.DMatrix(rows[:, 1:], rows[:, 0] == USED, weight=numpy.concatenate(weights))


def tree_line(root: dict[str, Any]) -> str:
    """The tree made complete: a leaf that comes early is copied down."""
    level, numbers = [root], []
    for _ in range(DEPTH):
        for node in level:
            numbers += [int(node.get("split", "f0")[1:]), math.ceil(node.get("split_condition", 0))]
        level = [child for node in level for child in node.get("children", [node, node])]
    numbers += [round(SCALE * node["leaf"]) for node in level]
    return " ".join(map(str, numbers))


def forest_text(examples: dict[str, list[Table]], trees: int, jobs: int) -> str:
    if not examples:
        raise ValueError("no recorded proof took a search that is long enough to learn from")
    booster = xgboost.train(PARAMETERS | {"nthread": jobs}, training_matrix(examples), trees)
    header = f"# Written by `benchmarks/tune learn`, from proofs of {len(examples)} problems."
    lines = [tree_line(json.loads(tree)) for tree in booster.get_dump(dump_format="json")]
    return "\n".join([header, *lines]) + "\n"
