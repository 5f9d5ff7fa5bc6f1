"""Looks for strategies that prove what the schedule proves seldom or never.

A candidate runs on such problems in random order, for as long as its proofs pay for its failures.
"""

import random
import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from .cover import DEFAULT, Cover, greedy_cover, trivial_problems
from .runs import Runs
from .space import draw

# Problem, strategy and limit give the seconds of search, or None without a proof.
Attempt = Callable[[str, str, float], float | None]

STARTING_CREDIT = 6  # In failures.
CREDIT_BY_TIMES_PROVED = (12, 3.5, 1.2, 0.5)
COVER_SECONDS = 10


class Explorer:
    def __init__(self, runs: Runs, attempt: Attempt, limit: float, seed: int) -> None:
        self.runs, self.attempt, self.limit = runs, attempt, limit
        self.rng = random.Random(seed)
        self.lock = threading.Lock()
        self.failures: Counter[str] = Counter()
        self.covers: dict[str, Cover] = {}
        self.proved = {p for times in runs.proofs.values() for p in times}

    def run(self, problem: str, strategy: str) -> bool:
        seconds = self.attempt(problem, strategy, self.limit)
        with self.lock:
            if seconds is None:
                self.failures[problem] += 1
            else:
                self.runs.proofs[strategy][problem] = seconds
                self.proved.add(problem)
        return seconds is not None

    def interest(self, problem: str, cover: Cover) -> float:
        if problem not in self.proved:
            return 0.5 / (1 + self.failures[problem] / 8)
        return 1 / (1 + cover.times_proved[problem] ** 2 / 2)

    def next_trial(self, hard: list[str]) -> tuple[str, str, list[str]]:
        name = self.runs.classes[self.rng.choice([p for p in hard if p in self.proved] or hard)]
        if name not in self.covers:
            self.covers[name] = greedy_cover(self.runs, name, COVER_SECONDS)
        cover = self.covers[name]
        # The early slices are the best parents; those of other classes bring in variety.
        parents = list(cover.slices)[1:8] * 3 + list(cover.slices)
        parents += [s for other in self.covers.values() for s in list(other.slices)[1:3]]
        problems = [p for p in hard if self.runs.classes[p] == name]
        problems.sort(key=lambda p: self.rng.expovariate(self.interest(p, cover)))
        return name, draw(parents, self.rng), problems

    def explore(self, hard: list[str], deadline: float) -> None:
        while hard and time.monotonic() < deadline:
            with self.lock:
                name, strategy, problems = self.next_trial(hard)
                times_proved = self.covers[name].times_proved
            credit: float = STARTING_CREDIT
            for problem in problems:
                if credit <= 0 or time.monotonic() >= deadline:
                    break
                if problem in self.runs.proofs.get(strategy, {}) or self.run(problem, strategy):
                    credit += CREDIT_BY_TIMES_PROVED[min(times_proved[problem], 3)]
                else:
                    credit -= 1
            with self.lock:
                self.covers[name] = greedy_cover(self.runs, name, COVER_SECONDS)

    def work(self, problems: list[str], seconds: float, jobs: int) -> None:
        deadline = time.monotonic() + seconds
        with ThreadPoolExecutor(jobs) as pool:
            if not self.runs.proofs[DEFAULT]:
                list(pool.map(lambda problem: self.run(problem, DEFAULT), problems))
            trivial = trivial_problems(self.runs)
            hard = [p for p in problems if p not in trivial]
            list(pool.map(lambda _: self.explore(hard, deadline), range(jobs)))
