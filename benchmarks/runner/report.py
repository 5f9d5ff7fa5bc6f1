"""Results as Markdown tables."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from statistics import mean

from .records import DISPROVED, PROVED, Entrant, Result, faults
from .records import is_decided, is_disproved, is_proved, is_refused, is_wrong
from .results import Results

CHECKER_NAMES = {
    "check": "--check",
    "problem": "--check --problem",
    "bundled": "Lambdapi, bundled",
    "stdlib": "Lambdapi, stdlib",
}
MODEL_CHECKER_NAMES = {
    "check": "--check-model",
    "problem": "--check-model --problem",
    "bundled": "Lambdapi",
}


def table(title: str, header: list[str], rows: Sequence[Sequence[object]]) -> str:
    if not rows:
        return ""
    cells = [header, *([str(cell) for cell in row] for row in rows)]
    widths = [max(3, *map(len, column)) for column in zip(*cells)]
    cells.insert(1, ["-" * width for width in widths])
    lines = (" | ".join(map(str.ljust, row, widths)) for row in cells)
    return f"## {title}\n\n" + "".join(f"| {line} |\n" for line in lines) + "\n"


def settings(entrant: Entrant) -> str:
    words = [f"{entrant['limit']:g} s", f"cores {entrant['cores']}", *entrant["arguments"]]
    return ", ".join(words + ([] if entrant["scramble"] is None else ["scrambled"]))


def summary_table(results: Results) -> str:
    # Variants of one prover are no rivals.
    provers_of = defaultdict(set)
    for run in filter(is_decided, results.results.values()):
        provers_of[run["problem"]].add(results.entrants[run["label"]]["prover"])
    rows = []
    for label, entrant in results.entrants.items():
        runs = results.of(label)
        decided = [run for run in runs if is_decided(run)]
        others = Counter(run["status"] for run in runs if not is_decided(run))
        rows.append([
            label,
            settings(entrant),
            len(runs),
            sum(map(is_proved, runs)),
            sum(map(is_disproved, runs)),
            sum(len(provers_of[run["problem"]]) == 1 for run in decided),
            sum(map(is_wrong, runs)),
            sum(map(is_refused, runs)),
            ", ".join(f"{status} {count}" for status, count in others.most_common()),
        ])
    header = ["prover", "settings", "run", "proved", "disproved", "alone", "wrong", "refused"]
    return table("Summary", [*header, "the rest"], rows)


def conduct_table(results: Results) -> str:
    rows = [
        [
            label,
            sum(run["status_lines"] == 1 for run in runs),
            f"{max(0, *(run['seconds'] - entrant['limit'] for run in runs)):.3f} s",
            f"{max(run['peak_mb'] for run in runs)} MB",
            f"{sum(run['cpu_seconds'] for run in runs):.1f} s",
        ]
        for label, entrant in results.entrants.items()
        if (runs := results.of(label))
    ]
    header = ["prover", "exactly one status", "worst overrun", "largest process", "CPU in all"]
    return table("Limits", header, rows)


def domain_of(result: Result) -> str:
    folder, name = os.path.split(result["problem"])
    return name[:3] if re.match(r"[A-Z]{3}\d{3}", name) else os.path.basename(folder) or "."


def rating_band_of(result: Result) -> str:
    rating = result["rating"]
    if rating is None:
        return "unrated"
    if rating in (0, 1):
        return f"{rating:.2f}"
    fifth = (round(rating * 100) - 1) // 20
    return f"{fifth * 0.2 + 0.01:.2f} to {min(fifth * 0.2 + 0.2, 0.99):.2f}"


def breakdown_table(results: Results, heading: str, group_of: Callable[[Result], str]) -> str:
    runs = results.results.values()
    problems = Counter({run["problem"]: group_of(run) for run in runs}.values())
    decided = Counter((group_of(run), run["label"]) for run in runs if is_decided(run))
    rows = [
        [group, count, *(decided[group, label] for label in results.entrants)]
        for group, count in sorted(problems.items())
    ]
    return table(f"Decided, by {heading}", [heading, "problems", *results.entrants], rows)


def first_answers_table(results: Results) -> str:
    """Answers to problems that, by their list, no prover has solved."""
    rows = [
        [label, problem, run["expected"], run["status"], f"{run['seconds']:.2f} s"]
        for (label, problem), run in sorted(results.results.items())
        if run["rating"] == 1 and is_decided(run)
    ]
    header = ["prover", "problem", "listed", "answer", "in"]
    return table("Decided, though rated 1.00", header, rows)


def certificate_tables(results: Results, statuses: frozenset[str], checkers: dict[str, str],
                       titles: tuple[str, str]) -> str:
    writing, checking = [], []
    for label in results.entrants:
        runs = [run for run in results.of(label) if "checks" in run and run["status"] in statuses]
        if not runs:
            continue
        sizes = [run["certificate_bytes"] / 1000 for run in runs]
        seconds = sum(run.get("writing_seconds", 0) for run in runs)
        share = seconds / sum(run["seconds"] for run in runs)
        writing.append([label, len(runs), f"{mean(sizes):.1f} kB", f"{max(sizes):.0f} kB",
                        f"{seconds:.2f} s", f"{share:.2%}"])
        for name in runs[0]["checks"]:
            times = [run["checks"][name]["seconds"] for run in runs]
            accepted = sum(run["checks"][name]["accepted"] for run in runs)
            checking.append([label, checkers[name], f"{accepted} of {len(runs)}",
                             *(f"{time:.3f} s" for time in (mean(times), max(times), sum(times)))])
    header = ["prover", "written", "mean size", "largest", "writing", "of those runs' time"]
    return table(titles[0], header, writing) + table(
        titles[1], ["prover", "checker", "accepted", "mean", "longest", "in all"], checking
    )


def rule_table(results: Results, label: str) -> str:
    totals: dict[str, list[int]] = {}
    for run in results.of(label):
        for rule, (fired, used) in run.get("rules", {}).items():
            before = totals.get(rule, [0, 0, 0])
            totals[rule] = [before[0] + fired, before[1] + used, before[2] + (used > 0)]
    rows = [[rule, *counts] for rule, counts in totals.items()]
    return table(f"Rules of {label}", ["rule", "fired", "used", "proofs that use it"], rows)


def fault_rows(results: Results) -> list[list[str]]:
    return [
        [label, problem, fault]
        for (label, problem), result in sorted(results.results.items())
        for fault in faults(result, results.entrants[label])
    ]


def report(results: Results, brief: bool) -> str:
    parts = [summary_table(results), conduct_table(results)]
    parts.append(certificate_tables(results, PROVED, CHECKER_NAMES, ("Certificates", "Checking")))
    parts.append(
        certificate_tables(results, DISPROVED, MODEL_CHECKER_NAMES, ("Models", "Checking models")))
    if not brief:
        parts.append(breakdown_table(results, "domain", domain_of))
        parts.append(breakdown_table(results, "rating", rating_band_of))
        parts.append(first_answers_table(results))
    parts += (rule_table(results, label) for label in results.entrants)
    parts.append(table("Faults", ["prover", "problem", "fault"], fault_rows(results)))
    return "".join(parts).rstrip() + "\n"
