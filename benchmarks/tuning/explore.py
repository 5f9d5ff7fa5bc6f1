"""Looks for strategies that prove what the schedule proves seldom or never.

A candidate runs on such problems in random order, for as long as its proofs pay for its failures.
Several go through the problems together, so that a library is read once for them all.
"""

import random
import time
from collections import Counter

from .bench import Bench
from .cover import COVER_SECONDS, Cover, greedy_cover, trivial_problems
from .space import draw

CANDIDATES_AT_ONCE = 8
STARTING_CREDIT = 7  # In failures.
CREDIT_BY_TIMES_PROVED = (12, 3.5, 1.2, 0.5)


class Explorer:
    def __init__(self, bench: Bench, limit: float, seed: int) -> None:
        self.bench, self.runs, self.limit = bench, bench.runs, limit
        self.rng = random.Random(seed)
        self.failures: Counter[str] = Counter()
        self.proved = self.runs.proved()
        trivial = trivial_problems(self.runs)
        self.hard: dict[str, list[str]] = {}
        for problem in sorted(bench.paths.keys() - trivial):
            self.hard.setdefault(self.runs.classes[problem], []).append(problem)
        self.covers = {name: greedy_cover(self.runs, name, COVER_SECONDS) for name in self.hard}

    def run(self, problem: str, strategy: str) -> bool:
        if self.bench.attempt(problem, strategy, self.limit):
            self.proved.add(problem)
            return True
        self.failures[problem] += 1
        return False

    def interest(self, problem: str, cover: Cover) -> float:
        if problem not in self.proved:
            prospect = 0.1 if problem in self.bench.unsolved else 0.6
            return prospect / (1 + self.failures[problem] / 8)
        return 1 / (1 + cover.times_proved[problem] ** 2 / 2)

    def next_trial(self) -> tuple[str, list[str], list[str]]:
        interests = {
            name: {p: self.interest(p, self.covers[name]) for p in problems}
            for name, problems in self.hard.items()
        }
        [name] = self.rng.choices(list(interests), [sum(i.values()) for i in interests.values()])
        # The early slices are the best parents; those of other classes bring in variety.
        slices = list(self.covers[name].slices)
        parents = slices[1:4] * 6 + slices[4:8] * 3 + slices
        parents += [s for other in self.covers.values() for s in list(other.slices)[1:2]]
        problems = sorted(self.hard[name], key=lambda p: self.rng.expovariate(interests[name][p]))
        return name, [draw(parents, self.rng) for _ in range(CANDIDATES_AT_ONCE)], problems

    def explore(self, deadline: float) -> None:
        while self.hard and time.monotonic() < deadline:
            with self.bench.lock:
                name, strategies, problems = self.next_trial()
                times_proved = self.covers[name].times_proved
                known = {strategy: set(self.runs.proofs[strategy]) for strategy in strategies}
            credits: dict[str, float] = dict.fromkeys(strategies, STARTING_CREDIT)
            gained = False
            for problem in problems:
                for strategy in [s for s in credits if credits[s] > 0]:
                    if time.monotonic() >= deadline:
                        break
                    if problem in known[strategy] or self.run(problem, strategy):
                        credits[strategy] += CREDIT_BY_TIMES_PROVED[min(times_proved[problem], 3)]
                        gained |= times_proved[problem] < 2
                    else:
                        credits[strategy] -= 1
            if gained:
                with self.bench.lock:
                    self.covers[name] = greedy_cover(self.runs, name, COVER_SECONDS)

    def work(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        self.bench.for_each(self.explore, [deadline] * self.bench.jobs)
