"""Greedy cover: the slice that proves most per second comes next.

A problem that is covered keeps a part of its worth. A strategy that proves it a second time is
likely to prove its unseen relatives, which the first one may miss.
"""

from collections import Counter
from dataclasses import dataclass

from .runs import Runs

DEFAULT = "default"
DEFAULT_SECONDS = 0.1
COVER_SECONDS = 10
WORTH_KEPT = 0.2
LEAST_WORTH = 0.03  # A slice that gains less is not worth a line.
FORK_SECONDS = 0.02
MOST_SLICES = 40


@dataclass
class Cover:
    slices: dict[str, float]  # Seconds by strategy, in order.
    times_proved: Counter[str]


def with_margin(seconds: float) -> float:
    """Time for a slower machine, and for a relative that is a little harder."""
    return round(1.6 * seconds + 0.06, 2)


def trivial_problems(runs: Runs) -> set[str]:
    """The default strategy, which runs first, proves these with time to spare."""
    return {p for p, t in runs.proofs[DEFAULT].items() if t <= DEFAULT_SECONDS / 5}


def best_extension(
    times: list[tuple[float, str]], has: float, worth: dict[str, float]
) -> tuple[float, float]:
    """The best gain per second from giving a strategy more than it has, and the length for it."""
    best, gain = (0.0, has), 0.0
    for seconds, problem in times:
        if seconds > has:
            gain += worth[problem]
            if gain >= LEAST_WORTH:
                best = max(best, (gain / (seconds - has + FORK_SECONDS), seconds))
    return best


def greedy_cover(runs: Runs, name: str, budget: float) -> Cover:
    trivial = trivial_problems(runs)
    needs = {
        strategy: sorted((with_margin(t), p) for p, t in times.items() if p not in trivial)
        for strategy, times in sorted(runs.of_class(name).items())
    }
    worth = {p: 1.0 for times in needs.values() for _, p in times}
    cover = Cover({}, Counter())
    strategy, seconds = DEFAULT, DEFAULT_SECONDS
    while True:
        had = cover.slices.get(strategy, 0)
        cover.slices[strategy] = seconds
        for needed, problem in needs.get(strategy, []):
            if had < needed <= seconds:
                worth[problem] *= WORTH_KEPT
                cover.times_proved[problem] += 1
        allowed = list(needs) if len(cover.slices) < MOST_SLICES else list(cover.slices)
        (rate, seconds), strategy = max(
            (best_extension(needs.get(s, []), cover.slices.get(s, 0), worth), s)
            for s in [DEFAULT, *allowed]
        )
        if rate == 0 or sum(cover.slices.values()) >= budget:
            return cover


def schedule_text(runs: Runs, budget: float) -> str:
    lines = ["# class, seconds, strategy. Written by `benchmarks/tune cover`."]
    for name in sorted(set(runs.classes.values())):
        for strategy, seconds in greedy_cover(runs, name, budget).slices.items():
            lines.append(f"{name}\t{seconds:.2f}\t{strategy}")
    return "\n".join(lines) + "\n"
