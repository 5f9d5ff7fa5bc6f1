"""Records runs of several seconds, and says what the records predict for a schedule."""

import itertools
import zlib
from collections import defaultdict

from .bench import Bench
from .cover import COVER_SECONDS, DEFAULT, DEFAULT_SECONDS, greedy_cover
from .runs import Runs
from .split import family_of_stem

FOLDS = 5


def prolong(bench: Bench, skipped: int, count: int, limit: float) -> None:
    """Gives leading strategies of each class a long run on the problems that no record proves."""
    unproved = bench.paths.keys() - bench.runs.proved()
    pairs = []
    for name in sorted({bench.runs.classes[problem] for problem in unproved}):
        cover = greedy_cover(bench.runs, name, COVER_SECONDS)
        leading = [s for s in cover.slices if s != DEFAULT][skipped:][:count] or [DEFAULT]
        members = [problem for problem in unproved if bench.runs.classes[problem] == name]
        pairs += list(itertools.product(members, leading))
    bench.for_each_pair(lambda p, s: bench.attempt(p, s, limit), pairs)


def without(runs: Runs, problems: set[str]) -> Runs:
    rest = Runs(runs.classes)
    for strategy, times in runs.proofs.items():
        rest.proofs[strategy] = {p: t for p, t in times.items() if p not in problems}
    return rest


def finishing_times(fitted: Runs, runs: Runs, problems: set[str]) -> dict[str, float]:
    """When the cover of `fitted` would prove each of `problems` on one core, going by `runs`."""
    finish = {p: t for p, t in runs.proofs[DEFAULT].items() if t <= DEFAULT_SECONDS}
    for name in {runs.classes[problem] for problem in problems}:
        start = 0.0
        for strategy, seconds in greedy_cover(fitted, name, COVER_SECONDS).rows():
            for problem, needed in runs.proofs[strategy].items():
                if runs.classes[problem] == name and needed <= seconds:
                    finish.setdefault(problem, start + needed)
            start += seconds
    return {problem: seconds for problem, seconds in finish.items() if problem in problems}


def unseen_finishing_times(runs: Runs, problems: set[str]) -> dict[str, float]:
    """The same, but each family is left out of the cover that is asked about it."""
    folds = defaultdict(set)
    for problem in runs.classes:
        folds[zlib.crc32(family_of_stem(problem).encode()) % FOLDS].add(problem)
    finish: dict[str, float] = {}
    for fold in folds.values():
        finish |= finishing_times(without(runs, fold), runs, fold & problems)
    return finish


def prediction(runs: Runs, problems: set[str], budgets: list[float]) -> str:
    known = problems & runs.classes.keys()
    columns = finishing_times(runs, runs, known), unseen_finishing_times(runs, known)
    lines = [f"Of {len(known)} problems, the schedule's table proves", "seconds\tfitted\tleft out"]
    for budget in budgets:
        counts = [sum(seconds <= budget for seconds in finish.values()) for finish in columns]
        lines.append(f"{budget:g}\t{counts[0]}\t{counts[1]}")
    return "\n".join(lines)
