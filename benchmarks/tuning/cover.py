"""Greedy cover: the slice that proves most per second comes next.

A problem that is covered keeps a part of its worth. A strategy that proves it a second time is
likely to prove its unseen relatives, which the first one may miss.

Long slices come after all the short ones, so that they take nothing from a run of a few seconds.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from .runs import Runs

DEFAULT = "default"
DEFAULT_SECONDS = 0.1
COVER_SECONDS = 10  # For the short slices.
LONGEST_SHORT_SLICE = 1
LONG_COVER_SECONDS = 240
WORTH_KEPT = 0.4
LEAST_WORTH = 0.03  # A slice that gains less is not worth a line.
FORK_SECONDS = 0.02
MOST_SLICES = 40  # Of each kind.

Needs = dict[str, list[tuple[float, str]]]  # By strategy, the seconds for each problem, in order.


@dataclass
class Cover:
    # Seconds by strategy, in order.
    slices: dict[str, float] = field(default_factory=dict)
    long_slices: dict[str, float] = field(default_factory=dict)
    times_proved: Counter[str] = field(default_factory=Counter)

    def rows(self) -> list[tuple[str, float]]:
        return [*self.slices.items(), *self.long_slices.items()]


def with_margin(seconds: float) -> float:
    """Time for a slower machine, and for a relative that is a little harder."""
    return round(1.6 * seconds + 0.06, 2)


def trivial_problems(runs: Runs) -> set[str]:
    """The default strategy, which runs first, proves these with time to spare."""
    return {p for p, t in runs.proofs[DEFAULT].items() if t <= DEFAULT_SECONDS / 5}


def needs_of(runs: Runs, name: str, is_wanted: Callable[[float], bool]) -> Needs:
    trivial = trivial_problems(runs)
    needs = {
        strategy: sorted((with_margin(t), p) for p, t in times.items() if p not in trivial)
        for strategy, times in sorted(runs.of_class(name).items())
    }
    return {s: [each for each in times if is_wanted(each[0])] for s, times in needs.items()}


def best_extension(
    times: list[tuple[float, str]], has: float, times_proved: Counter[str]
) -> tuple[float, float]:
    """The best gain per second from giving a strategy more than it has, and the length for it."""
    best, gain = (0.0, has), 0.0
    for seconds, problem in times:
        if seconds > has:
            gain += WORTH_KEPT ** times_proved[problem]
            if gain >= LEAST_WORTH:
                best = max(best, (gain / (seconds - has + FORK_SECONDS), seconds))
    return best


def extend(
    slices: dict[str, float], needs: Needs, times_proved: Counter[str], budget: float
) -> None:
    while sum(slices.values()) < budget:
        allowed = needs if len(slices) < MOST_SLICES else needs.keys() & slices
        offers = [(best_extension(needs[s], slices.get(s, 0), times_proved), s) for s in allowed]
        (rate, seconds), strategy = max(offers, default=((0, 0), DEFAULT))
        if rate == 0:
            return
        times_proved.update(p for t, p in needs[strategy] if slices.get(strategy, 0) < t <= seconds)
        slices[strategy] = seconds


def greedy_cover(runs: Runs, name: str, budget: float) -> Cover:
    cover = Cover({DEFAULT: DEFAULT_SECONDS})
    short = needs_of(runs, name, lambda seconds: seconds <= LONGEST_SHORT_SLICE)
    cover.times_proved.update(p for t, p in short.get(DEFAULT, []) if t <= DEFAULT_SECONDS)
    extend(cover.slices, short, cover.times_proved, budget)
    # Here a second proof would cost too much, so only the problems that are left count.
    left = {
        strategy: [each for each in times if cover.times_proved[each[1]] == 0]
        for strategy, times in needs_of(runs, name, lambda _: True).items()
    }
    extend(cover.long_slices, left, cover.times_proved, LONG_COVER_SECONDS)
    return cover


def schedule_text(runs: Runs, budget: float) -> str:
    lines = ["# class, seconds, strategy. Written by `benchmarks/tune cover`."]
    for name in sorted(set(runs.classes.values())):
        for strategy, seconds in greedy_cover(runs, name, budget).rows():
            lines.append(f"{name}\t{seconds:.2f}\t{strategy}")
    return "\n".join(lines) + "\n"
