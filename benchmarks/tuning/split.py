"""Sets a third of each list aside, so that results can be reported on problems no tuning has seen.

Relatives are alike, so a family goes one way as a whole, and the same way in every list.
"""

import hashlib
import re
from pathlib import Path

from runner.records import Problem


def family_of_stem(stem: str) -> str:
    """A TPTP name up to the sign of its language, as in SEU600^2. Any other name as it is."""
    found = re.match(r"[A-Z]{2}[A-Z\d]\d{3,5}(?=[-+^_=])", stem)
    return found[0] if found else stem


def family_of(problem: Problem) -> str:
    """Why3's name for a goal, which is FILE-MODULE-GOAL, counts up to the program's file."""
    stem = Path(problem["name"]).stem
    if Path(problem["name"]).parent.name == "why3":
        return stem.partition("-")[0]
    return family_of_stem(stem)


def is_set_aside(problem: Problem) -> bool:
    return hashlib.sha256(family_of(problem).encode()).digest()[0] % 3 == 0


def write_list(path: Path, problems: list[Problem]) -> None:
    rows = [f"{p['name']}\t{p['expected']}\t{p['rating']}" for p in problems]
    path.write_text("\n".join(["problem\tstatus\trating", *rows]) + "\n")


def split(
    lists: dict[str, list[Problem]], others: list[Problem], excluded: list[Problem], folder: Path
) -> None:
    """Writes NAME-aside.tsv for each list, and tuning.tsv with all that may be tuned on."""
    folder.mkdir(parents=True, exist_ok=True)
    families: set[str] = set()
    for name, problems in lists.items():
        aside = [problem for problem in problems if is_set_aside(problem)]
        write_list(folder / f"{name}-aside.tsv", aside)
        families.update(map(family_of, aside))
    barred = {problem["path"] for problem in excluded}
    candidates = {p["path"]: p for problems in [*lists.values(), others] for p in problems}
    allowed = (p for p in candidates.values() if p["path"] not in barred)
    write_list(folder / "tuning.tsv", [p for p in allowed if family_of(p) not in families])
