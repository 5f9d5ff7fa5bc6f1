"""What the runner and its jobs tell each other, and what a results file holds."""

from typing import NotRequired, TypedDict

PROVED = frozenset({"Theorem", "Unsatisfiable", "ContradictoryAxioms"})
DISPROVED = frozenset({"CounterSatisfiable", "Satisfiable"})

# The runner's own words for a run without a status.
OVERRUN = "Overrun"
CRASH = "Crash"


class RunnerError(Exception):
    """Something that the user has to put right."""


class Problem(TypedDict):
    name: str
    path: str
    expected: str
    rating: float | None


class Entrant(TypedDict):
    """A prover with all its settings. Results under one label are comparable."""

    label: str
    prover: str
    arguments: list[str]
    limit: float
    cores: int
    scramble: int | None
    certify: bool
    bases: list[str]
    stats: bool


class Job(TypedDict):
    entrant: Entrant
    problem: Problem
    margay: str
    tptp: str
    failures: str  # The folder that keeps the evidence of what went wrong.


class Check(TypedDict):
    accepted: bool
    seconds: float
    timed_out: NotRequired[bool]  # Lambdapi may take too long over a model, and that is no refusal.


class Result(TypedDict):
    label: str
    problem: str
    expected: str
    rating: float | None
    status: str
    status_lines: int
    exit_code: int
    seconds: float
    cpu_seconds: float
    peak_mb: int  # Of the largest process.
    # Margay only.
    workers_died: NotRequired[int]
    generated: NotRequired[int]
    processed: NotRequired[int]
    rules: NotRequired[dict[str, list[int]]]  # Fired, and used in the proof.
    strategy: NotRequired[str]
    search_seconds: NotRequired[float]
    writing_seconds: NotRequired[float]
    certificate_bytes: NotRequired[int]  # problem.lp and proof.lp, or model.lp.
    checks: NotRequired[dict[str, Check]]  # "check", "problem", and Lambdapi's by their base.


def is_wrong(result: Result) -> bool:
    status, expected = result["status"], result["expected"]
    return (status in PROVED and expected in DISPROVED) or (
        status in DISPROVED and expected in PROVED
    )


def refusals(result: Result) -> list[str]:
    checks = result.get("checks", {}).items()
    return [name for name, check in checks if not check["accepted"] and not check.get("timed_out")]


def is_refused(result: Result) -> bool:
    return bool(refusals(result))


def is_proved(result: Result) -> bool:
    return result["status"] in PROVED and not is_wrong(result) and not is_refused(result)


def is_disproved(result: Result) -> bool:
    return result["status"] in DISPROVED and not is_wrong(result) and not is_refused(result)


def is_decided(result: Result) -> bool:
    return is_proved(result) or is_disproved(result)


def faults(result: Result, entrant: Entrant) -> list[str]:
    """A wrong answer from anyone, and each broken promise of Margay's."""
    found = []
    if is_wrong(result):
        found.append(f"WRONG: {result['status']}, known to be {result['expected']}")
    if entrant["prover"] != "margay":
        return found
    found += (f"certificate refused ({name})" for name in refusals(result))
    if result["status_lines"] != 1:
        found.append(f"{result['status_lines']} status lines, exit code {result['exit_code']}")
    elif result["exit_code"] not in (0, 1) and result["status"] != result["expected"]:
        found.append(f"{result['status']}, exit code {result['exit_code']}")
    if result.get("workers_died"):
        found.append(f"{result['workers_died']} workers died")
    if result["seconds"] > entrant["limit"] + 0.2:
        found.append(f"overran by {result['seconds'] - entrant['limit']:.2f} s")
    return found
