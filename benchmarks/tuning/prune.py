"""Keeps the records behind the schedule true, and its lines short."""

import itertools
import math
import time
from collections import Counter

from .bench import Bench
from .cover import COVER_SECONDS, DEFAULT, greedy_cover, trivial_problems, with_margin
from .options import DEFAULTS, parse
from .space import spell

# A setting stays if, without it, one of this many proofs is lost or slower.
WITNESSES = 6
STARTING_AND_CHECKING_SECONDS = 0.05


def scheduled(bench: Bench) -> list[tuple[str, str, float]]:
    """The class, strategy and seconds of each slice."""
    names = sorted({bench.runs.classes[problem] for problem in bench.paths})
    covers = {name: greedy_cover(bench.runs, name, COVER_SECONDS) for name in names}
    return [(n, s, t) for n in names for s, t in covers[n].slices.items() if s != DEFAULT]


def proofs_of(bench: Bench, name: str, strategy: str) -> list[str]:
    trivial = trivial_problems(bench.runs)
    return [
        problem
        for problem in sorted(bench.runs.proofs[strategy].keys() & bench.paths.keys() - trivial)
        if bench.runs.classes[problem] == name
    ]


def refresh_schedule(bench: Bench) -> None:
    """Repeats each run that the schedule rests on, until the cover takes no other."""
    repeated: set[tuple[str, str]] = set()
    while stale := [(n, s) for n, s, _ in scheduled(bench) if (n, s) not in repeated]:
        repeated.update(stale)
        pairs = [(problem, s) for name, s in stale for problem in proofs_of(bench, name, s)]
        bench.for_each_pair(bench.retime, pairs)


def complete_schedule(bench: Bench, leading: int, limit: float) -> None:
    """Runs the first slices of each class on all that any record proves. Exploration tries a
    strategy on the hard problems alone, and so underrates it."""
    tried: set[tuple[str, str]] = set()
    problems = sorted((bench.runs.proved() & bench.paths.keys()) - trivial_problems(bench.runs))
    while True:
        by_class = itertools.groupby(scheduled(bench), key=lambda one: one[0])
        slices = {one[:2] for _, own in by_class for one in itertools.islice(own, leading)} - tried
        if not slices:
            return
        tried |= slices
        pairs = [(p, s) for name, s in sorted(slices) for p in problems
                 if bench.runs.classes[p] == name and p not in bench.runs.proofs[s]]
        bench.for_each_pair(lambda p, s: bench.attempt(p, s, limit), pairs)


def shortest_equal(bench: Bench, strategy: str, witnesses: list[str]) -> str:
    """Drops settings, half of what is left at first and at last one by one."""
    times = dict(bench.runs.proofs[strategy])
    values = parse(strategy)

    def drop(names: list[str]) -> None:
        trial = values | {name: DEFAULTS[name] for name in names}
        for problem in witnesses:
            allowed = 1.3 * times[problem] + 0.01
            seconds = bench.time(problem, spell(trial), allowed + STARTING_AND_CHECKING_SECONDS)
            if seconds is None or seconds > allowed:
                witnesses.sort(key=lambda p: p != problem)  # It is likely to object again.
                if half := len(names) // 2:
                    drop(names[:half])
                    drop(names[half:])
                return
        values.update(trial)

    drop([name for name in values if values[name] != DEFAULTS[name]])
    return spell(values)


def prune_slice(bench: Bench, name: str, strategy: str, seconds: float) -> str:
    """Hands a slice's proofs over to its strategy without the settings that they do not need."""
    with bench.lock:
        times = dict(bench.runs.proofs[strategy])
        proofs = proofs_of(bench, name, strategy)
        rivals = Counter(p for others in bench.runs.of_class(name).values() for p in others)
    in_time = [problem for problem in proofs if with_margin(times[problem]) <= seconds]
    in_time.sort(key=lambda problem: (rivals[problem], -times[problem]))
    shorter = shortest_equal(bench, strategy, in_time[:WITNESSES]) if in_time else strategy
    for problem in proofs if shorter != strategy else []:
        bench.attempt(problem, shorter, 2 * times[problem] + 0.1)
        with bench.lock:
            if problem in bench.runs.proofs[shorter] or rivals[problem] > 1:
                del bench.runs.proofs[strategy][problem]
    return shorter


def prune_schedule(bench: Bench, seconds: float = math.inf) -> None:
    """Goes on, longest lines first, until every slice has had its turn or the time is up."""
    deadline = time.monotonic() + seconds
    done: set[tuple[str, str]] = set()

    def prune(one: tuple[str, str, float]) -> None:
        shorter = prune_slice(bench, *one) if time.monotonic() < deadline else one[1]
        done.update([one[:2], (one[0], shorter)])

    while slices := [one for one in scheduled(bench) if one[:2] not in done]:
        bench.for_each(prune, sorted(slices, key=lambda one: -len(one[1])))
