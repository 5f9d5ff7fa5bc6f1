"""The recorded runs: each problem's class, and which strategy proved what in how long."""

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from .options import parse, text_of

HEADER = "# Margay tuning runs, format 1"


@dataclass
class Runs:
    classes: dict[str, str] = field(default_factory=dict)
    # Seconds of search, by strategy and problem.
    proofs: dict[str, dict[str, float]] = field(default_factory=lambda: defaultdict(dict))

    def proved(self) -> set[str]:
        return {problem for times in self.proofs.values() for problem in times}

    def of_class(self, name: str) -> dict[str, dict[str, float]]:
        within = {
            strategy: {p: t for p, t in times.items() if self.classes[p] == name}
            for strategy, times in self.proofs.items()
        }
        return {strategy: times for strategy, times in within.items() if times}

    def save(self, path: Path) -> None:
        lines = [HEADER]
        for name in sorted(set(self.classes.values())):
            members = sorted(p for p, c in self.classes.items() if c == name)
            lines.append("\t".join(["class", name, *members]))
        for strategy, times in sorted(self.proofs.items()):
            if times:
                cells = [f"{p}={round(t * 1000)}" for p, t in sorted(times.items())]
                lines.append("\t".join(["strategy", strategy, *cells]))
        draft = path.with_suffix(".draft")
        draft.write_text("\n".join(lines) + "\n")
        draft.replace(path)


def load_runs(path: Path) -> Runs:
    runs = Runs()
    header, *lines = path.read_text().splitlines() or [""]
    if header != HEADER:
        raise ValueError(f"{path} does not start with `{HEADER}`")
    for line in lines:
        kind, name, *cells = line.split("\t")
        if kind == "strategy":
            name = text_of(parse(name))  # One spelling, whether it has numbers or names.
        for cell in cells:
            if kind == "class":
                runs.classes[cell] = name
            else:
                problem, milliseconds = cell.rsplit("=", 1)
                runs.proofs[name][problem] = int(milliseconds) / 1000
    return runs
