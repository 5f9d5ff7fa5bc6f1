"""Runs the prover as a process, and reads its JSON."""

import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from .errors import Error, InputError
from .problems import Source

JSON_VERSION = 1
SECONDS_TO_STOP = 1.0


def program(name: str) -> str:
    """The package's own. In a checkout it has none, and takes the one on the PATH."""
    own = Path(__file__).parent / "bin" / name
    found = str(own) if own.exists() else shutil.which(name)
    if found is None:
        raise Error(f"this package holds no program {name}, and there is none on the PATH")
    return os.path.abspath(found)


class Run:
    """One process, with a folder for what it reads and writes. close() leaves neither behind."""

    def __init__(self, source: Source, arguments: Callable[[Path, str], Sequence[str]]) -> None:
        """`arguments` is given that folder, and the word for the problem."""
        if source.path is not None and os.path.isdir(source.path):
            raise InputError(f"{source.path!r} is a folder: give its files to prove_all()",
                             "InputError", file=source.path)
        self._folder = tempfile.TemporaryDirectory(prefix="margay-")
        self._process: subprocess.Popen[bytes] | None = None
        self._output = bytearray()
        self.folder = Path(self._folder.name)
        try:
            command = [program("margay"), "--json", *arguments(self.folder, source.path or "-")]
            (self.folder / "input").write_bytes((source.text or "").encode(errors="surrogatepass"))
            with open(self.folder / "input") as text, open(self.folder / "errors", "w") as errors:
                self._process = subprocess.Popen(command, cwd=source.folder, stdin=text,
                                                 stdout=subprocess.PIPE, stderr=errors)
        except BaseException:
            self.close()
            raise

    def fileno(self) -> int:
        assert self._process is not None and self._process.stdout is not None
        return self._process.stdout.fileno()

    def read(self) -> bool:
        """Waits for more output. False if there is no more."""
        block = os.read(self.fileno(), 1 << 16)
        self._output += block
        return bool(block)

    def reports(self) -> list[dict[str, Any]]:
        """Waits for the end, and gives an object for each line."""
        assert self._process is not None
        while self.read():
            pass
        code = self._process.wait()
        if not 0 <= code <= 3 or not self._output.endswith(b"}\n"):
            complaint = (self.folder / "errors").read_text(errors="replace").strip()
            raise Error(f"the prover ended without a result, with exit code {code}. {complaint}")
        reports = [json.loads(line) for line in self._output.splitlines()]
        if reports[0]["version"] != JSON_VERSION:
            raise Error(f"the prover writes version {reports[0]['version']} of the JSON format")
        return reports

    def close(self) -> None:
        if self._process is not None:
            assert self._process.stdout is not None
            self._process.stdout.close()
            self._process.terminate()  # It then waits for its own workers to go.
            try:
                self._process.wait(SECONDS_TO_STOP)
            except subprocess.TimeoutExpired:
                self._process.kill()
                self._process.wait()
        self._folder.cleanup()
