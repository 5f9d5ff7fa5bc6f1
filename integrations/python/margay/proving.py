"""The functions that call the prover."""

import os
import selectors
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from .errors import Error, InputError, UsageError
from .expressions import Expr
from .problems import Input, Premises, Problem, Source, source_of
from .process import Run
from .results import Result

Mode = Literal["both", "prove", "disprove"]

# How many results of prove_all() may wait, for each job, behind a problem that takes long.
WAITING_RESULTS = 64


@dataclass(frozen=True)
class Settings:
    time: float
    cores: int
    memory: int | None
    mode: Mode
    goal: str | None
    system: str | None
    minimize: bool
    answers: bool
    weakest: bool
    intensional: bool
    evidence: bool
    max_answers: int | None
    max_models: int | None

    def start(self, source: Source, each: bool = False) -> Run:
        def arguments(folder: Path, problem: str) -> list[str]:
            out = folder / "out"
            values = {"time": self.time, "cores": self.cores, "memory": self.memory,
                      "mode": self.mode, "system": self.system, "max-answers": self.max_answers,
                      "models": self.max_models,
                      "goal": None if self.goal is None else source.name_in_tptp(self.goal)}
            if self.evidence:
                values |= {"lp": str(out), "model": str(out),
                           "html": str(out if each else folder / "page.html")}
            flags = {"minimize": self.minimize, "answers": self.answers, "weakest": self.weakest,
                     "intensional": self.intensional, "each": each}
            return [*(f"--{name}={value}" for name, value in values.items() if value is not None),
                    *(f"--{name}" for name, is_set in flags.items() if is_set), "--", problem]
        return Run(source, arguments)

    def results(self, problem: Input, each: bool) -> list[Result]:
        source = source_of(problem)
        with closing(self.start(source, each)) as run:
            return [Result(report, source, self.intensional) for report in run.reports()]


def prove(problem: Input, premises: Premises = (), *,
          time: float = 5, cores: int = 1, memory: int | None = None,
          mode: Mode = "both", goal: str | None = None, system: str | None = None,
          minimize: bool = False, answers: bool = False, weakest: bool = False,
          intensional: bool = False, evidence: bool = True,
          max_answers: int | None = None, max_models: int | None = None) -> Result:
    """Proves or disproves `problem`: TPTP text, a path, a Problem, or a formula with `premises`.

    The other arguments are the options of the command line: `time` is in seconds, and `memory` in
    MB. Without `evidence`, the result is still checked, but keeps no certificate and no page.
    Raises InputError if the problem is at fault.
    """
    if isinstance(problem, Expr):
        problem = Problem(problem, premises)
    elif premises:
        raise TypeError("premises go with a formula; a text or a Problem holds its own")
    settings = Settings(time, cores, memory, mode, goal, system, minimize, answers, weakest,
                        intensional, evidence, max_answers, max_models)
    [result] = settings.results(problem, each=False)
    if result.error is not None:
        raise result.error
    return result


def prove_each(problem: Input, *,
               time: float = 5, cores: int = 1, memory: int | None = None,
               mode: Mode = "both", goal: str | None = None, system: str | None = None,
               minimize: bool = False, answers: bool = False, weakest: bool = False,
               intensional: bool = False, evidence: bool = True,
               max_answers: int | None = None, max_models: int | None = None) -> list[Result]:
    """Goes through the lemmas and conjectures in order, up to `goal`, with `time` for each.

    Those that are proved are premises of the later ones.
    """
    settings = Settings(time, cores, memory, mode, goal, system, minimize, answers, weakest,
                        intensional, evidence, max_answers, max_models)
    results = settings.results(problem, each=True)
    if results[0].error is not None and results[0].goal in (None, goal) and len(results) == 1:
        raise results[0].error
    return results


def prove_all(problems: Iterable[Input], *, jobs: int | None = None,
              time: float = 5, cores: int = 1, memory: int | None = None,
              mode: Mode = "both", goal: str | None = None, system: str | None = None,
              minimize: bool = False, answers: bool = False, weakest: bool = False,
              intensional: bool = False, evidence: bool = True,
              max_answers: int | None = None, max_models: int | None = None) -> Iterator[Result]:
    """Gives a result for each problem, in order, working on `jobs` of them at a time.

    The problems are taken as they are needed, so there may be any number. One that is at fault
    raises nothing: its result has the `error`.
    """
    if isinstance(problems, (str, os.PathLike)):
        raise TypeError("expected several problems, such as a list; prove() takes one")
    if jobs is None:
        jobs = max(1, len(os.sched_getaffinity(0)) // max(1, cores))
    if jobs < 1:
        raise UsageError(f"jobs: expected a positive number, found {jobs}", "UsageError")
    settings = Settings(time, cores, memory, mode, goal, system, minimize, answers, weakest,
                        intensional, evidence, max_answers, max_models)
    return results_in_order(enumerate(problems), settings, jobs)


# There are no threads, so nothing new begins once the caller has stopped asking.
def results_in_order(problems: Iterator[tuple[int, Input]], settings: Settings,
                     jobs: int) -> Iterator[Result]:
    running: dict[Run, tuple[int, Source]] = {}
    done: dict[int, Result] = {}

    def start_more() -> None:
        while len(running) < jobs and len(done) < WAITING_RESULTS * jobs:
            if (entry := next(problems, None)) is None:
                return
            try:
                source = source_of(entry[1])
                running[settings.start(source)] = (entry[0], source)
            except InputError as error:
                done[entry[0]] = Result(error)

    def finish(run: Run) -> None:
        place, source = running.pop(run)
        with closing(run):
            try:
                done[place] = Result(run.reports()[0], source, settings.intensional)
            except Error as error:
                done[place] = Result(error)

    try:
        due = 0
        start_more()
        while running or done:
            if due in done:
                yield done.pop(due)
                due += 1
            else:
                for run in readable(running):
                    if not run.read():
                        finish(run)
            start_more()
    finally:
        for run in running:
            run.close()


def readable(runs: Iterable[Run]) -> list[Run]:
    with selectors.PollSelector() as selector:
        for run in runs:
            selector.register(run, selectors.EVENT_READ, run)
        return [key.data for key, _ in selector.select()]
