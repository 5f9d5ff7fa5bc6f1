"""A results file: JSON Lines that are only ever appended to, so a run can stop at any moment.

The first line names the format. Each other line is {"entrant": ...} or {"result": ...}.
"""

import fcntl
import json
from pathlib import Path

from .records import Entrant, Result, RunnerError

HEADER = {"format": "margay-results", "version": 1}


class Results:
    def __init__(self, path: Path) -> None:
        """Reads the file, if there is one. A last line that was cut short does not count."""
        self.path = path
        self.entrants: dict[str, Entrant] = {}
        self.results: dict[tuple[str, str], Result] = {}
        data = path.read_bytes() if path.exists() else b""
        self._whole_bytes = data.rfind(b"\n") + 1
        try:
            lines = [json.loads(line) for line in data[: self._whole_bytes].splitlines()]
            if data and lines[:1] != [HEADER]:
                raise ValueError(f"its first line is not {json.dumps(HEADER)}")
            for line in lines[1:]:
                if "entrant" in line:
                    self.entrants[line["entrant"]["label"]] = line["entrant"]
                else:
                    result = line["result"]
                    self.results[result["label"], result["problem"]] = result
        except (ValueError, KeyError, TypeError) as error:
            raise RunnerError(f"{path} is not a results file of this version: {error}") from error

    def of(self, label: str) -> list[Result]:
        return [result for result in self.results.values() if result["label"] == label]


class ResultsWriter(Results):
    def __init__(self, path: Path) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        self._file = path.open("a")
        try:
            fcntl.flock(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError as error:
            raise RunnerError(f"another run is writing to {path}") from error
        super().__init__(path)
        self._file.truncate(self._whole_bytes)
        if self._whole_bytes == 0:
            self._append(HEADER)

    def _append(self, line: object) -> None:
        self._file.write(json.dumps(line, separators=(",", ":")) + "\n")
        self._file.flush()

    def enter(self, entrant: Entrant) -> None:
        label = entrant["label"]
        if label not in self.entrants:
            self.entrants[label] = entrant
            self._append({"entrant": entrant})
        known = dict(self.entrants[label])
        changed = [f"{key} {old}" for key, old in known.items() if entrant.get(key) != old]
        if changed:
            raise RunnerError(
                f"{self.path} has `{label}` with {', '.join(changed)}; repeat those settings, "
                f"or take a new label, as in --prover other={entrant['prover']}"
            )

    def add(self, result: Result) -> None:
        key = result["label"], result["problem"]
        if key not in self.results:
            self.results[key] = result
            self._append({"result": result})
