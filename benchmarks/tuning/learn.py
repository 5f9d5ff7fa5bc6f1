"""Trains the trees that rate clauses, on the searches that the recorded runs say succeed."""

import hashlib
import math
from collections import defaultdict
from pathlib import Path

import numpy
import xgboost

from .bench import Bench
from .trees import PARAMETERS, Table, forest_text, table_of

WAITING, TAKEN, USED = range(3)
# Of a search's weight. The model must also reject what the search that it learns from never took.
SHARE_OF_KIND = {WAITING: 0.2, TAKEN: 0.3, USED: 0.5}
QUICKEST_SEARCHES = 3  # Of each problem.
OTHER_SEARCHES = 3
SHORTEST_OTHER = 0.01  # Seconds.
FEWEST_MISTAKES = 15  # A search with fewer teaches nothing.
OWN_PARAMETERS = {"eta": 0.2, "min_child_weight": 100, "colsample_bynode": 0.6}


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


def collect_examples(bench: Bench, longest: float) -> None:
    """Adds a file for each search. Those that are there stay, even if the search is no more."""

    def path_for(problem: str, strategy: str) -> Path:
        return bench.examples / "clauses" / problem / digest(strategy)

    def collect(problem: str, strategy: str) -> None:
        limit = 3 * bench.runs.proofs[strategy][problem] + 0.2
        lines = bench.ask(problem, "clauses", limit, strategy)
        path_for(problem, strategy).parent.mkdir(parents=True, exist_ok=True)
        path_for(problem, strategy).write_text("\n".join(lines))

    searches = chosen_searches(bench, longest)
    bench.for_each_pair(collect, [each for each in searches if not path_for(*each).exists()])


def read_examples(bench: Bench) -> dict[str, list[Table]]:
    """By problem, a table for each search, with a row for each clause: its kind and features."""
    tables = defaultdict(list)
    for path in sorted(bench.examples.glob("clauses/*/*")):
        problem = path.parent.name
        if lines := path.read_text().splitlines() if problem in bench.paths else []:
            table = table_of(lines)
            kinds = table[:, 0]
            if (kinds == TAKEN).sum() >= FEWEST_MISTAKES and (kinds == USED).any():
                tables[problem].append(table)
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


def learn_clauses(bench: Bench, longest: float, trees: int, output: Path) -> None:
    collect_examples(bench, longest)
    examples = read_examples(bench)
    if not examples:
        raise ValueError("no recorded proof took a search that is long enough to learn from")
    parameters = PARAMETERS | OWN_PARAMETERS | {"nthread": bench.jobs}
    booster = xgboost.train(parameters, training_matrix(examples), trees)
    header = f"Written by `benchmarks/tune learn`, from proofs of {len(examples)} problems."
    output.write_text(forest_text(header, booster))
