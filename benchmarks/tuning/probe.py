"""A running `margay_probe`, which holds one problem. probe.cpp lists what it can be asked."""

import subprocess
from pathlib import Path


class Probe:
    def __init__(self, program: Path, path: str) -> None:
        self.path = path
        self.process = subprocess.Popen(
            [program, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )

    def ask(self, *words: object) -> list[str]:
        """The lines of the answer."""
        assert self.process.stdin is not None and self.process.stdout is not None
        print(*words, file=self.process.stdin, flush=True)
        lines: list[str] = []
        for line in self.process.stdout:
            if line == "\n":
                return lines
            lines.append(line.rstrip())
        raise ValueError(f"Margay gives no answer on {self.path}")

    def close(self) -> None:
        self.process.communicate()
