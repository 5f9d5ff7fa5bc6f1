"""Runs Margay on the tuning problems, and records each proof."""

import threading
from collections import defaultdict
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from .options import parse, text_of
from .probe import Probe
from .runs import Runs

Item = TypeVar("Item")
ALONE = {"draw": 0, "feedback": 0}  # A record is of a strategy that draws on no other.


class Bench:
    def __init__(
        self, runs: Runs, margay: Path, paths: dict[str, str], jobs: int, examples: Path
    ) -> None:
        self.runs, self.margay, self.paths, self.jobs = runs, margay, paths, jobs
        self.examples = examples  # The folder for what the models learn from.
        self.unsolved: set[str] = set()  # By any prover, as far as the lists say.
        self.lock = threading.Lock()
        self.probes: dict[int, Probe] = {}  # By thread, for the problem that it asked about last.

    def for_each(self, work: Callable[[Item], object], items: Iterable[Item]) -> None:
        try:
            with ThreadPoolExecutor(self.jobs) as pool:
                list(pool.map(work, items))
        finally:
            while self.probes:
                self.probes.popitem()[1].close()

    def for_each_pair(
        self, work: Callable[[str, str], object], pairs: Iterable[tuple[str, str]]
    ) -> None:
        """For pairs of a problem and a strategy. Each problem is read once."""
        strategies = defaultdict(list)
        for problem, strategy in pairs:
            strategies[problem].append(strategy)
        self.for_each(lambda p: [work(p, s) for s in strategies[p]], sorted(strategies))

    def ask(self, problem: str, *words: object) -> list[str]:
        thread = threading.get_ident()
        if thread in self.probes and self.probes[thread].path != self.paths[problem]:
            self.probes.pop(thread).close()
        if thread not in self.probes:
            self.probes[thread] = Probe(self.margay.with_name("margay_probe"), self.paths[problem])
        return self.probes[thread].ask(*words)

    def classify(self, problem: str) -> None:
        [self.runs.classes[problem]] = self.ask(problem, "class")

    def cores_file(self, problem: str) -> Path:
        """Has a line for each proof, with the premises that it used."""
        return self.examples / "cores" / problem

    def time(self, problem: str, strategy: str, limit: float) -> float | None:
        """The seconds of search, or None without a proof."""
        for line in self.ask(problem, "prove", limit, strategy):
            seconds, _, core = line.partition(" ")
            self.cores_file(problem).parent.mkdir(parents=True, exist_ok=True)
            with self.cores_file(problem).open("a") as cores:
                print(core, file=cores)
            return float(seconds)
        return None

    def attempt(self, problem: str, strategy: str, limit: float) -> bool:
        seconds = self.time(problem, strategy, limit)
        with self.lock:
            if seconds is not None:
                self.runs.proofs[strategy][problem] = seconds
        return seconds is not None

    def retime(self, problem: str, strategy: str) -> None:
        """Replaces a record by what this binary does, given a generous limit."""
        with self.lock:
            seconds = self.runs.proofs[strategy].pop(problem)
        self.attempt(problem, strategy, 2 * seconds + 0.25)

    def attempt_schedule(self, problem: str, limit: float) -> None:
        for winner in self.ask(problem, "schedule", limit):
            self.attempt(problem, text_of(parse(winner.rpartition("+")[2]) | ALONE), limit)
