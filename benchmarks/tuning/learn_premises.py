"""Trains the trees that rank premises, on the premises that recorded proofs have used."""

from collections import defaultdict
from pathlib import Path

import numpy
import xgboost

from .bench import Bench
from .trees import PARAMETERS, Table, forest_text, table_of

FEWEST_PREMISES = 30  # With fewer there is nothing to choose.
# Of a problem's premises, these many that are most like the goal are kept, and as many others.
SAMPLED = 600
SIMILARITY_PLACE = 71  # The column of that feature; see prover/relevance/premise_features.cpp.
OWN_PARAMETERS = {"eta": 0.1, "min_child_weight": 5, "colsample_bynode": 0.3, "lambda": 10}


def usefulness(bench: Bench, problem: str) -> dict[int, float]:
    """By premise, from 0 to 1. A proof with few premises says more than one with many."""
    lines = set(bench.cores_file(problem).read_text().splitlines())
    cores = [[int(word) for word in line.split()] for line in lines if line]
    votes: dict[int, float] = defaultdict(float)
    for core in cores:
        for premise in core:
            votes[premise] += len(core) ** -2
    most = max(votes.values(), default=1)
    return {premise: (vote / most) ** 0.5 for premise, vote in votes.items()}


def table_for(bench: Bench, problem: str) -> Table:
    """A row for each premise: its place, and its features."""
    path = bench.examples / "premises" / f"{problem}.npy"
    if not path.exists():
        lines = bench.ask(problem, "premises")
        path.parent.mkdir(parents=True, exist_ok=True)
        numpy.save(path, table_of(lines) if lines else numpy.zeros((0, 1), numpy.int32))
    table: Table = numpy.load(path)
    return table


def sample_of(table: Table, useful: dict[int, float]) -> tuple[Table, list[float]]:
    """Some rows, each opening with whether the premise was used, and their weights."""
    order = numpy.argsort(table[:, SIMILARITY_PLACE], kind="stable")
    is_used = numpy.isin(table[:, 0], list(useful))
    unused = order[~is_used[order]]
    stride = len(unused[SAMPLED:]) // SAMPLED + 1
    near, far = unused[:SAMPLED], unused[SAMPLED::stride]
    used_weights = numpy.array([useful[place] for place in table[is_used, 0]])
    # Each problem counts about the same, however many premises it has.
    each_unused = 30 / len(table) ** 0.75
    weights = [*(10 * used_weights / used_weights.sum() ** 0.75)]
    weights += [each_unused] * len(near) + [each_unused * stride] * len(far)
    rows = numpy.concatenate([table[is_used], table[near], table[far]])
    rows[:, 0] = numpy.isin(rows[:, 0], list(useful))
    return rows, weights


def collect_samples(bench: Bench) -> dict[str, tuple[Table, list[float]]]:
    samples = {}

    def collect(problem: str) -> None:
        table, useful = table_for(bench, problem), usefulness(bench, problem)
        if len(table) >= FEWEST_PREMISES and numpy.isin(table[:, 0], list(useful)).any():
            samples[problem] = sample_of(table, useful)

    bench.for_each(collect, [p for p in sorted(bench.paths) if bench.cores_file(p).exists()])
    return dict(sorted(samples.items()))


def train(samples: list[tuple[Table, list[float]]], trees: int, jobs: int) -> xgboost.Booster:
    rows = numpy.concatenate([table for table, _ in samples])
    weights = numpy.concatenate([weights for _, weights in samples])
    matrix = xgboost.DMatrix(rows[:, 1:], rows[:, 0], weight=weights)
    return xgboost.train(PARAMETERS | OWN_PARAMETERS | {"nthread": jobs}, matrix, trees)


def learn_premises(bench: Bench, trees: int, output: Path) -> None:
    samples = list(collect_samples(bench).values())
    if not samples:
        raise ValueError(f"no proof on record has chosen among {FEWEST_PREMISES} premises or more")
    header = f"Written by `benchmarks/tune learn-premises`, from proofs of {len(samples)} problems."
    output.write_text(forest_text(header, train(samples, trees, bench.jobs)))
