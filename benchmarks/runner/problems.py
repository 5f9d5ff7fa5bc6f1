"""Finds the problems that the user has named, with their known status and rating."""

import argparse
import csv
import os
import re
from pathlib import Path

from .records import Problem, RunnerError


def parse_rating(text: str | None) -> float | None:
    try:
        return float(text or "")
    except ValueError:
        return None


def from_file(path: Path) -> Problem:
    text = path.read_text(errors="replace")
    status, rating = (re.search(rf"^% {key} *: (\S+)", text, re.M) for key in ("Status", "Rating"))
    return {
        "name": str(path),
        "path": str(path.absolute()),
        "expected": status[1] if status else "Unknown",
        "rating": parse_rating(rating[1] if rating else None),
    }


def from_list(path: Path, tptp: str) -> list[Problem]:
    """A table with a column `problem`, and perhaps `status` and `rating`."""
    with path.open(newline="") as file:
        table = csv.DictReader(file, delimiter="\t")
        if "problem" not in (table.fieldnames or []):
            raise RunnerError(f"{path}: the first line names no column `problem`")
        rows = list(table)
    problems: list[Problem] = []
    for row in rows:
        places = [Path(root, row["problem"]) for root in (tptp, str(path.parent)) if root]
        found = next(filter(Path.is_file, places), None)
        if found is None:
            raise RunnerError(f"{path}: {row['problem']} is not under $TPTP, nor beside the list")
        problems.append(
            {
                "name": row["problem"],
                "path": str(found.absolute()),
                "expected": row.get("status") or "Unknown",
                "rating": parse_rating(row.get("rating")),
            }
        )
    return problems


def find_problems(sources: list[Path], tptp: str) -> list[Problem]:
    """Each problem once, in the order given."""
    problems: list[Problem] = []
    for source in sources:
        if source.is_dir():
            problems += map(from_file, sorted(source.rglob("*.p")))
        elif source.suffix == ".tsv":
            problems += from_list(source, tptp)
        else:
            problems.append(from_file(source))
    return list({problem["path"]: problem for problem in problems}.values())


def named_problems(parser: argparse.ArgumentParser, sources: list[Path]) -> list[Problem]:
    """Those of a command line, under $TPTP. A source that cannot be read is a usage error."""
    try:
        return find_problems(sources, os.environ.get("TPTP", ""))
    except (OSError, RunnerError) as error:
        parser.error(str(error))
