"""Runs Margay on the tuning problems, and records each proof."""

import re
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from .options import parse, text_of
from .runs import Runs

Item = TypeVar("Item")


class Bench:
    def __init__(self, runs: Runs, margay: Path, paths: dict[str, str], jobs: int) -> None:
        self.runs, self.margay, self.paths, self.jobs = runs, margay, paths, jobs
        self.unsolved: set[str] = set()  # By any prover, as far as the lists say.
        self.lock = threading.Lock()

    def for_each(self, work: Callable[[Item], object], items: Iterable[Item]) -> None:
        with ThreadPoolExecutor(self.jobs) as pool:
            list(pool.map(work, items))

    def ask(self, problem: str, pattern: str, *options: str) -> str | None:
        command = [str(self.margay), self.paths[problem], *options]
        output = subprocess.run(command, capture_output=True, text=True).stdout
        for fault in re.findall(r"% (A (?:proof was dropped|worker died).*)", output):
            print(f"tune: {problem}: {fault}", file=sys.stderr)
        found = re.search(pattern, output)
        return found[1] if found else None

    def classify(self, problem: str) -> None:
        name = self.ask(problem, r"% Class: (\S+)", "--class")
        if name is None:
            raise ValueError(f"Margay cannot read {self.paths[problem]}")
        self.runs.classes[problem] = name

    def time(self, problem: str, strategy: str, limit: float) -> float | None:
        """The seconds of search, or None without a proof."""
        seconds = self.ask(problem, r"search ([\d.]+)", "--strategy", strategy, "-t", f"{limit:g}")
        return None if seconds is None else float(seconds)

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
        winner = self.ask(problem, r"% Strategy: (\S+)", "--mode", "prove", "-t", f"{limit:g}")
        if winner is not None:
            self.attempt(problem, text_of(parse(winner)), limit)
